package org.shiftwave.verification.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.shiftwave.verification.support.QuotedFigures.assertAbove;
import static org.shiftwave.verification.support.QuotedFigures.assertBelow;

import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.shiftwave.api.field.Field;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Frame;
import org.shiftwave.verification.support.Examples;
import org.shiftwave.verification.support.ReferenceTable;

class AcousticsTest {
    @Test
    void pulseInAStreamFollowsItsClosedForm() {
        assertBelow(2e-4, errorAlongALine("pulse-in-flow", "x", x -> new double[] {x, 0}), "pulse-in-flow error");
    }

    @Tag("slow")
    @Test
    void pulseAndItsEchoFollowTheirClosedForm() {
        assertBelow(4e-4, errorAlongALine("wall-reflection", "y", y -> new double[] {20, y}), "wall-reflection error");
    }

    private static double errorAlongALine(String name, String axis, Function<Double, double[]> point) {
        double[] positions = ReferenceTable.column(name, axis);
        double largest = 0;
        try (Engine engine = Examples.start(name, "time.end=60", "time.step=0.1")) {
            for (int time : new int[] {30, 60}) {
                Frame frame = engine.frameAt(time);
                double[] expected = ReferenceTable.column(name, "u_t" + time);
                for (int i = 0; i < positions.length; i++) {
                    largest = Math.max(largest, Math.abs(frame.valueAt(point.apply(positions[i])) - expected[i]));
                }
            }
        }
        return largest;
    }

    @Test
    @Tag("slow")
    void cylinderScattersAsItsClosedFormSays() {
        String name = "cylinder-scattering";
        double[] times = ReferenceTable.column(name, "t");
        double largest = 0;
        try (Engine engine = Examples.start(name)) {
            for (int i = 0; i < times.length; i++) {
                Frame frame = engine.frameAt(times[i]);
                for (int degrees : new int[] {90, 135, 180}) {
                    double angle = Math.toRadians(degrees);
                    double u = frame.valueAt(5 * Math.cos(angle), 5 * Math.sin(angle));
                    largest = Math.max(largest, Math.abs(u - ReferenceTable.column(name, "u_" + degrees)[i]));
                }
            }
        }
        assertBelow(1e-4, largest, "cylinder-scattering error");
    }

    @Test
    @Tag("slow")
    void sphericalPulseAndItsEchoFollowTheirClosedForm() {
        double time = 5;
        try (Engine engine = Examples.start("pulse-3d", "time.end=" + time)) {
            Frame frame = engine.frameAt(time);
            double largest = 0;
            for (double x = -4; x <= 9; x += 0.37) {
                for (double z = 0; z <= 10; z += 0.41) {
                    double across = Math.hypot(x - 0.5 * time, 0.7);
                    double expected =
                            spherical(Math.hypot(across, z - 4), time) + spherical(Math.hypot(across, z + 4), time);
                    largest = Math.max(largest, Math.abs(frame.valueAt(x, 0.7, z) - expected));
                }
            }
            assertBelow(1e-3, largest, "pulse-3d error");
        }
    }

    private static double spherical(double r, double t) {
        return ((r - t) * Math.exp(-(r - t) * (r - t)) + (r + t) * Math.exp(-(r + t) * (r + t))) / (2 * r);
    }

    /** A short wave travels at v + c, and keeps its action: its potential goes as the root of v c. */
    @Test
    void nozzleCarriesAPulseAsRayAcousticsSays() {
        UnivariateFunction mach = x -> 1 + 0.6 * Math.tanh(x);
        UnivariateFunction sound = x -> 1 / Math.sqrt(1 + 0.2 * mach.value(x) * mach.value(x));
        double arrival =
                new SimpsonIntegrator().integrate(10_000, x -> 1 / (sound.value(x) * (1 + mach.value(x))), -2, 3);
        double height = 0.5 * Math.sqrt(mach.value(3) / mach.value(-2)) * sound.value(3) / sound.value(-2);
        try (Engine engine = Examples.startScalar(Examples.problem("transonic-nozzle"))) {
            Frame frame = engine.frameAt(arrival);
            double peak = IntStream.range(0, 1000)
                    .mapToObj(i -> 2.5 + 0.001 * i)
                    .max(Comparator.comparingDouble(x -> frame.valueAt(x)))
                    .orElseThrow();
            assertEquals(3, peak, 0.02);
            assertEquals(height, frame.valueAt(peak), 0.05 * height);
        }
    }

    @Test
    void noSoundReturnsThroughASonicThroat() {
        try (Engine engine = Examples.startScalar(Examples.problem("transonic-nozzle", "parameters.start=1.5"))) {
            Field upstream = Field.U.abs().times(Field.X.negate().sign().max(Field.ZERO));
            assertAbove(0.4, engine.frameAt(0.5).maximum(Field.U), "the pulse beyond the throat");
            double largest = DoubleStream.of(1, 2, 3, 4)
                    .map(time -> engine.frameAt(time).maximum(upstream))
                    .max()
                    .orElseThrow();
            assertBelow(1e-12, largest, "sound before the throat");
        }
    }
}
