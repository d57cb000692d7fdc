package org.shiftwave.verification.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shiftwave.api.InputException;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.verification.support.CaseRuns;
import org.shiftwave.verification.support.Examples;

/** Point sources that move, against their retarded potentials. The whole signal is compared, and so its frequency and its level. */
class MovingSourceTest {
    private static final String DUCT = """
            [equation]
            model = "acoustics"
            [[point_source]]
            at = ["0.3*t - 2"]
            signal = "sin(pi*t)*(1 - exp(-(t/3)^4))"
            [mesh]
            lower = -6
            upper = 6
            elements = 15
            [scheme]
            degree = 6
            [boundary]
            default = "open"
            [time]
            end = 14
            """;

    @TempDir
    Path folder;

    private static double tone(double frequency, double ramp, double t) {
        return t > 0 ? Math.sin(2 * Math.PI * frequency * t) * -Math.expm1(-Math.pow(t / ramp, 4)) : 0;
    }

    /** Returns when a sound that is heard at a time set out, given how long it takes from each place of the path. */
    private static double emission(double time, DoubleUnaryOperator travel) {
        double emitted = time;
        for (int pass = 0; pass < 60; pass++) {
            emitted = time - travel.applyAsDouble(emitted);
        }
        return emitted;
    }

    private static double slope(DoubleUnaryOperator function, double at, double width) {
        return (function.applyAsDouble(at + width) - function.applyAsDouble(at - width)) / (2 * width);
    }

    private static void assertHeard(Engine engine, DoubleUnaryOperator exact, double... point) {
        double largest = 0;
        double error = 0;
        for (int look = 1; look <= 97; look++) {
            engine.advance(engine.problem().end() * look / 97, Long.MAX_VALUE);
            double expected = exact.applyAsDouble(engine.frame().time());
            largest = Math.max(largest, Math.abs(expected));
            error = Math.max(error, Math.abs(engine.frame().valueAt("pressure", point) - expected));
        }
        assertTrue(largest > 0);
        assertEquals(0, error / largest, 0.01);
    }

    /** Half of the mass goes each way, squeezed into the time in which it arrives. */
    private void assertPlaneWave(DoubleUnaryOperator path, double flow, double x, String... overrides)
            throws IOException {
        double speed = 1 + Math.signum(x) * flow;
        DoubleUnaryOperator sent = time -> emission(time, t -> Math.abs(x - path.applyAsDouble(t)) / speed);
        try (Engine engine =
                Examples.startScalar(CaseRuns.read(folder, DUCT, overrides).problem())) {
            assertHeard(engine, t -> tone(0.5, 3, sent.applyAsDouble(t)) * slope(sent, t, 1e-5) / (2 * speed), x);
        }
    }

    @Test
    void aheadAndBehind() throws IOException {
        assertPlaneWave(t -> 0.3 * t - 2, 0, 5.5);
        assertPlaneWave(t -> 0.3 * t - 2, 0, -5.5);
    }

    @Test
    void inAStreamAndWithThePressureAsUnknown() throws IOException {
        assertPlaneWave(t -> 0.3 * t - 2, 0.5, 5.5, "equation.flow=0.5", "equation.unknown=pressure");
    }

    @Tag("slow")
    @Test
    void aSourceThatSwingsOnAGradedMesh() throws IOException {
        assertPlaneWave(
                t -> 0.1 * Math.sin(2 * t),
                0,
                5.5,
                "point_source.0.at=['0.1*sin(2*t)']",
                "mesh.map=['xi - sin(xi)/3']",
                "mesh.elements=24");
    }

    @Tag("slow")
    @Test
    void theGallerysSourcePassesItsListener() {
        DoubleUnaryOperator distance = t -> Math.hypot(0.3 * 343 * t - 8, 3);
        DoubleUnaryOperator sent = time -> emission(time, t -> distance.applyAsDouble(t) / 343);
        DoubleUnaryOperator potential = time -> {
            double emitted = sent.applyAsDouble(time);
            return 0.01
                    * tone(200, 0.01, emitted)
                    * slope(sent, time, 1e-6)
                    / (4 * Math.PI * distance.applyAsDouble(emitted));
        };
        try (Engine engine = Examples.start("passing-source")) {
            assertHeard(engine, t -> slope(potential, t, 1e-6), 0, 3);
        }
    }

    private String said(String... overrides) throws IOException {
        Problem problem = CaseRuns.read(folder, DUCT, overrides).problem();
        try (Engine engine = Examples.startScalar(problem)) {
            engine.validate(List.of());
            return engine.warnings().toString();
        }
    }

    private void assertRefused(String expected, String... overrides) {
        String said = assertThrows(InputException.class, () -> said(overrides)).getMessage();
        assertTrue(said.contains(expected), said);
    }

    @Test
    void itMustStayInTheMeshWhileItSounds() throws IOException {
        assertRefused("outside the domain", "time.end=30");
        assertRefused("into an absorbing layer", "time.end=25", "absorb.thickness=1.6");
        assertRefused("no frequency response", "response={from=0.1, to=1, every=0.1}", "point_source.0.signal=1");
        assertEquals("[]", said("time.end=30", "point_source.0.signal=exp(-(t - 4)^2)"));
    }

    @Test
    void theMeshMustResolveTheWavesAheadOfIt() throws IOException {
        assertEquals("[]", said());
        assertTrue(said("point_source.0.at=['0.8*t - 5.9']").contains("does not resolve"));
    }
}
