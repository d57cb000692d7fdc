package org.shiftwave.verification.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shiftwave.analysis.convergence.ErrorMeter;
import org.shiftwave.analysis.convergence.Limit;
import org.shiftwave.analysis.convergence.Measurement;
import org.shiftwave.analysis.spectrum.Spectrum;
import org.shiftwave.api.InputException;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.verification.support.Examples;

/** The analysis tools on real engines. */
class StudiesTest {
    private static final ErrorMeter METER = new ErrorMeter(Examples::startScalar);

    @ParameterizedTest
    @CsvSource({"3, 10, MESH", "10, 3, MESH", "14, 2, TIME_STEP", "12, 40, ROUNDING"})
    void saysWhatSetsTheErrorUnderThePapersStep(int degree, int elements, Limit expected) {
        Problem problem = Examples.problem("wave-1d", "scheme.degree=" + degree, "mesh.elements=" + elements);
        assertEquals(expected, METER.measure(problem).limit());
    }

    @ParameterizedTest
    @ValueSource(strings = {"rk4", "dop853"})
    void shortensAnyOtherStepUntilTheMeshSetsTheError(String integrator) {
        Problem problem = Examples.problem(
                "wave-1d",
                "scheme.degree=8",
                "boundary.default=open",
                "time.step=0.004",
                "time.integrator=" + integrator);
        Measurement measurement = METER.measure(problem);
        assertEquals(Limit.MESH, measurement.limit());
        assertEquals(METER.measureOnce(problem.step(2e-5)).error(), measurement.error(), 0.01 * measurement.error());
    }

    @ParameterizedTest
    @CsvSource({"-0.5, 1", "-1, 0.25", "-0.5, 0.25"})
    void findsNoGrowthInConstantFlow(double a, double b) {
        for (String flux : List.of("central", "upwind")) {
            for (String boundary : List.of("periodic", "open")) {
                String[] set = {
                    "parameters.A=" + a, "parameters.B=" + b, "scheme.flux=" + flux, "boundary.default=" + boundary
                };
                assertEquals(
                        List.of(), spectrum(Examples.problem("wave-1d", set)).growing(), Arrays.toString(set));
            }
        }
    }

    @Test
    void findsTheGrowthOfANegativePotential() {
        Spectrum spectrum = spectrum(Examples.problem("wave-1d", "equation.potential=-1e-6"));
        assertEquals(1e-3, spectrum.growing().get(0).getReal(), 1e-8);
    }

    @Test
    void refusesALargeMatrixAndSuggestsAMeshThatFits() {
        String cure = assertThrows(InputException.class, () -> spectrum(Examples.problem("wave-3d")))
                .cure();
        String[] overrides = Pattern.compile("--set '?([^ ']*\\w]?)")
                .matcher(cure)
                .results()
                .map(match -> match.group(1))
                .toArray(String[]::new);
        try (Engine engine = Examples.startScalar(Examples.problem("wave-3d", overrides))) {
            assertTrue(engine.state().size() <= Spectrum.MOST_UNKNOWNS, cure);
        }
    }

    private static Spectrum spectrum(Problem problem) {
        try (Engine engine = Examples.startScalar(problem)) {
            return Spectrum.of(engine, Spectrum.MOST_UNKNOWNS);
        }
    }
}
