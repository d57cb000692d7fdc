package org.shiftwave.verification.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shiftwave.verification.support.QuotedFigures.assertBelow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shiftwave.api.InputException;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.verification.support.CaseRuns;
import org.shiftwave.verification.support.Examples;
import org.shiftwave.verification.support.RandomStart;

/** Ports under signals of the case's own, in long runs, and where they cannot hold. */
class PortFaultsTest {
    private static final String IN_TIME =
            "response= scheme.degree=4 time.end=40 boundary.xmin.signal=sin(8*t)*(1-exp(-t^2/9)) ";

    @TempDir
    Path folder;

    private Problem duct(String overrides) throws IOException {
        return CaseRuns.read(folder, PortsTest.DUCT, overrides.strip().split(" +"))
                .problem();
    }

    /** Returns the amplitudes of a tone at some points, from two times a quarter of its period apart. */
    private static double[] amplitudes(Problem problem, String quantity, double omega, double[]... points) {
        try (Engine engine = Examples.startScalar(problem)) {
            double[] first = engine.frameAt(problem.end() - Math.PI / 2 / omega).valuesAt(quantity, points);
            double[] second = engine.frameAt(problem.end()).valuesAt(quantity, points);
            return IntStream.range(0, points.length)
                    .mapToDouble(point -> Math.hypot(first[point], second[point]))
                    .toArray();
        }
    }

    /** The share that returns is read off the standing wave along the wall. */
    @Test
    void aPortReturnsNoneOfTheSpinningMode() throws IOException {
        String text = Files.readString(Path.of("src/test/resources/faults/acoustics/spinning-open-end.toml"));
        double[][] wall = IntStream.range(0, 16)
                .mapToObj(i -> new double[] {2 + 0.05 * i, 1})
                .toArray(double[][]::new);
        DoubleSummaryStatistics heard = Arrays.stream(amplitudes(
                        CaseRuns.read(folder, text, "boundary.xmax=port").problem(), "u", 5, wall))
                .summaryStatistics();
        assertBelow(
                2e-3,
                (heard.getMax() - heard.getMin()) / (heard.getMax() + heard.getMin()),
                "the share of the spinning mode that returns");
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "pressure, parameters.M=0.4",
        "pressure, parameters.M=-0.4",
        "pressure, equation.density=1+y^2 boundary.xmin.mode=1",
        "u, 'equation={a=[-0.5,0],b=8,rho=2}'"
    })
    void aSignalIsTheLargestValueOfItsMode(String quantity, String overrides) throws IOException {
        Problem problem = duct(IN_TIME + "boundary.xmin.mode=2 " + overrides);
        assertEquals(1, amplitudes(problem, quantity, 8, new double[] {0.6, 0})[0], 3e-3);
    }

    /** The bulge traps modes below their cut-on in the ducts, which a condition that is not passive would feed. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "'mesh.map=[\"xi\",\"eta*(1+0.6*sin(pi*xi)^2)\"]'",
        "'mesh.map=[\"xi\",\"eta*(1+0.6*sin(pi*xi)^2)\"] equation.axisymmetric=true equation.azimuthal=1'",
        "parameters.M=0.9",
        "parameters.M=0.5 scheme.quadrature=gauss"
    })
    void noiseStaysBoundedAtTheStepOfOpenEnds(String overrides) throws IOException {
        String common = IN_TIME + "boundary.xmin=port initial.u=x time.integrator=rk4 " + overrides;
        double step = RandomStart.autoStep(duct(common + " boundary.xmin=open boundary.xmax=open"));
        assertEquals(1, RandomStart.autoStep(duct(common)) / step, 0.01);
        assertTrue(RandomStart.staysBounded(duct(common), step, 10_000, 10));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            mesh.map=['xi*(1+0.1*eta^2)','eta']; boundary.xmax; is not plane
            mesh.map=['xi+0.2*eta','eta'] parameters.M=0.3; boundary.xmin; not normal to the port
            equation.flow=['y*(1-y)',0]; boundary.xmin; not uniform across the port
            equation.sound_speed=2+y; boundary.xmin; speed of sound is not uniform
            equation.flow=[2.5,0]; boundary.xmin; no sound runs against it
            equation.damping=y; boundary.xmin; damping is not uniform
            equation={a=[0,0],b=[[1,0.3],[0.3,1]]}; boundary.xmin; principal axis
            equation={a=[0,0],b=1,potential=-1}; boundary.xmin; would be unstable
            equation.axisymmetric=true boundary.ymax=port; boundary.ymax; a cone or a cylinder
            boundary.xmin.mode=3; boundary.xmin.mode; its cut-on is at 2
            boundary.xmin.mode=40; boundary.xmin.mode; that its mesh resolves
            boundary.xmin.mode=0; boundary.xmin.mode; at least 1
            boundary.xmin={name='port',drive=false,mode=2}; boundary.xmin.mode; no effect
            boundary.xmin.signal=y; boundary.xmin.signal; more than t
            boundary.xmin.signal=sin(t); boundary.xmin.signal; its own pulse
            response= time.end=1; boundary.xmin.drive; no signal to send in
            boundary.ymax=open absorb.thickness=0.3; boundary.xmin; in an absorbing layer
            """)
    void refusesWithThePlaceAndTheCause(String overrides, String key, String cause) {
        InputException refusal = assertThrows(InputException.class, () -> {
            try (Engine engine = Examples.startScalar(duct("scheme.degree=4 " + overrides))) {
                engine.validate(List.of());
            }
        });
        assertTrue(refusal.getMessage().contains(key + ":"), refusal.getMessage());
        assertTrue(refusal.getMessage().contains(cause), refusal.getMessage());
    }

    @Test
    void aMediumThatMovesAtThePortEndsTheRun() throws IOException {
        try (Engine engine = Examples.startScalar(duct(IN_TIME + "equation={a=[0,0],b='1+t'}"))) {
            String said = assertThrows(RuntimeException.class, () -> engine.advance(1, Long.MAX_VALUE))
                    .getMessage();
            assertTrue(said.contains("its modes no longer hold"), said);
        }
    }

    @Tag("slow")
    @Test
    void warnsIfItLeavesOutModesThatTheSoundReaches() throws IOException {
        Problem problem =
                duct(IN_TIME + "mesh={lower=[0,0,0],upper=[1,6,5],elements=[1,6,5]} equation.flow= output.probes="
                        + " boundary.xmax=wall boundary.xmin.signal=sin(20*t)*(1-exp(-t^2))");
        try (Engine engine = Examples.startScalar(problem)) {
            assertTrue(engine.warnings().toString().contains("up to modes = 151"), engine.warnings()::toString);
        }
    }
}
