package org.shiftwave.verification.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shiftwave.api.spi.Observer;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.verification.support.CaseRuns;
import org.shiftwave.verification.support.Examples;
import org.shiftwave.verification.support.OutgoingWaves;

/** The far field of examples/plane-wave.toml against the series of a cylinder and of a sphere, to 0.05 dB in every direction. */
@Tag("slow")
class ScatteringTest {
    private static final double KA = 3;
    private static final double KR = 600;
    private static final int ORDERS = 12;

    @TempDir
    Path folder;

    /** Returns the outgoing wave of an order, whose real part is the regular one. */
    private static Complex radial(boolean ofSphere, int order, double x) {
        return ofSphere
                ? OutgoingWaves.hankel(order + 0.5, x).multiply(Math.sqrt(Math.PI / (2 * x)))
                : OutgoingWaves.hankel(order, x);
    }

    /** Compares the levels, for a wall on which a multiple of the pressure and one of its slope by kr add up to 0. */
    private void assertSeries(boolean ofSphere, Complex ofValue, double ofSlope, String... overrides)
            throws IOException {
        Problem problem = Examples.problem("plane-wave", overrides);
        List<Observer> observers = Examples.ASSEMBLER.observers(problem, Optional.of(folder));
        try (Engine engine = Examples.start(problem)) {
            engine.introduce(observers);
            engine.advance(problem.end(), Long.MAX_VALUE);
            observers.forEach(Observer::finish);
            assertEquals(List.of(), engine.raisedByObservers());
        }
        IntFunction<Complex> term = order -> {
            Complex value = radial(ofSphere, order, KA);
            Complex slope = value.multiply(order / KA).subtract(radial(ofSphere, order + 1, KA));
            return ofValue.multiply(value.getReal())
                    .add(ofSlope * slope.getReal())
                    .divide(ofValue.multiply(value).add(slope.multiply(ofSlope)))
                    .multiply(Complex.I.pow(order))
                    .multiply(radial(ofSphere, order, KR))
                    .multiply(ofSphere ? 2 * order + 1 : order == 0 ? 1 : 2);
        };
        List<Complex> terms = IntStream.range(0, ORDERS).mapToObj(term).toList();
        double[] angles = CaseRuns.column(folder.resolve("far-field.csv"), "angle");
        double[] levels = CaseRuns.column(folder.resolve("far-field.csv"), "spl");
        assertEquals(ofSphere ? 72 : 37, angles.length);
        for (int row = 0; row < angles.length; row++) {
            double angle = Math.toRadians(angles[row]);
            Complex pressure = IntStream.range(0, ORDERS)
                    .mapToObj(order -> terms.get(order)
                            .multiply(
                                    ofSphere
                                            ? PolynomialsUtils.createLegendrePolynomial(order)
                                                    .value(Math.cos(angle))
                                            : Math.cos(order * angle)))
                    .reduce(Complex.ZERO, Complex::add);
            assertEquals(
                    20 * Math.log10(pressure.abs() / Math.sqrt(2) / 20e-6), levels[row], 0.05, "at " + angles[row]);
        }
    }

    @Test
    void aRigidCylinder() throws IOException {
        assertSeries(false, Complex.ZERO, 1);
    }

    @Test
    void aRigidSphere() throws IOException {
        assertSeries(true, Complex.ZERO, 1, "equation.axisymmetric=true");
    }

    @Test
    void aSoftCylinder() throws IOException {
        assertSeries(false, Complex.ONE, 0, "boundary.xmin=dirichlet");
    }

    @Test
    void aSphereWithAnImpedance() throws IOException {
        assertSeries(true, Complex.I, 4, "equation.axisymmetric=true", "boundary.xmin={name='impedance', value=4}");
    }
}
