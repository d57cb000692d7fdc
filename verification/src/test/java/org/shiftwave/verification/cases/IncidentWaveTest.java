package org.shiftwave.verification.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Solution;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.verification.support.CaseRuns;
import org.shiftwave.verification.support.Examples;

/** An incident pulse where nothing scatters it but planes, so that the whole field is a sum of its copies. */
class IncidentWaveTest {
    private static final String PULSE = """
            [equation]
            model = "acoustics"
            sound_speed = 2
            density = 3
            [incident]
            direction = [3, -4]
            signal = "exp(-4*(t - 2.5)^2)"
            [mesh]
            lower = [-2, -2]
            upper = [2, 2]
            elements = [4, 4]
            [scheme]
            degree = 7
            [boundary]
            default = "open"
            [absorb]
            thickness = 1
            [time]
            end = 3
            """;

    private static final String[] LINE = {
        "mesh={lower=-2, upper=2, elements=8}", "incident.direction=1", "absorb.thickness=0.5"
    };

    @TempDir
    Path folder;

    /** The pressure at a place and a time. */
    private interface Pressure {
        double at(double x, double y, double t);
    }

    private void assertField(Pressure exact, String... overrides) throws IOException {
        Problem problem = CaseRuns.read(folder, PULSE, overrides).problem();
        try (Engine engine = Examples.startScalar(problem)) {
            engine.validate(List.of());
            assertEquals(List.of(), engine.warnings());
            for (double time : new double[] {2.2, 2.6, 3}) {
                engine.advance(time, Long.MAX_VALUE);
                Solution now = engine.frame();
                for (double x = -0.95; x < 1; x += 0.3) {
                    double y = 0.9 * Math.cos(7 * x);
                    double found = now.dimension() == 1 ? now.valueAt("pressure", x) : now.valueAt("pressure", x, y);
                    assertEquals(exact.at(x, y, now.time()), found, 1e-3, "at x = " + x + ", t = " + time);
                }
            }
        }
    }

    private static double pulse(double t) {
        return Math.exp(-4 * (t - 2.5) * (t - 2.5));
    }

    private static String[] onALine(String... overrides) {
        return ObjectArrays.concat(LINE, overrides, String.class);
    }

    @Test
    void itCrossesTheLayersOfAnObliqueStream() throws IOException {
        assertField((x, y, t) -> pulse(t - (0.6 * x - 0.8 * y) / 2.1), "equation.flow=[0.7, 0.4]");
    }

    @Tag("slow")
    @Test
    void itCrossesThemOnAnyMeshAndNodes() throws IOException {
        Pressure plane = (x, y, t) -> pulse(t - (0.6 * x - 0.8 * y) / 2);
        assertField(plane, "absorb=");
        assertField(plane, "scheme.quadrature=gauss", "equation.unknown=pressure", "time.integrator=dop853");
        assertField(plane, "scheme={degree=20, operator={name='fd', order=6}}", "mesh.elements=[2, 2]");
        assertField(plane, "mesh.map=['xi + 0.1*sin(pi*xi/2)*eta', 'eta + 0.05*sin(pi*eta/2)*xi']");
    }

    @Tag("slow")
    @Test
    void aGroundReflectsItFromBeyondTheMeshToo() throws IOException {
        assertField(
                (x, y, t) -> pulse(t - (0.6 * x - 0.8 * y) / 2.3) + pulse(t - (0.6 * x + 0.8 * (y + 2)) / 2.3),
                "mesh={lower=[-2, -1], upper=[2, 2], elements=[4, 3]}",
                "boundary.ymin=wall",
                "equation.flow=[0.5, 0]");
    }

    @Tag("slow")
    @Test
    void aSoftAndARigidWallMakeACorner() throws IOException {
        DoubleBinaryOperator delay = (x, y) -> (0.6 * x - 0.8 * y) / 2;
        assertField(
                (x, y, t) -> pulse(t - delay.applyAsDouble(x, y))
                        + pulse(t - delay.applyAsDouble(x, -2 - y))
                        - pulse(t - delay.applyAsDouble(2 - x, y))
                        - pulse(t - delay.applyAsDouble(2 - x, -2 - y)),
                "mesh={lower=[-2, -1], upper=[1, 2], elements=[3, 3]}",
                "boundary={default='open', ymin='wall', xmax='dirichlet'}");
    }

    /** The outlet has another medium, and its layer must not expect the incident wave. */
    @Test
    void itPassesIntoAnotherMedium() throws IOException {
        assertField(
                (x, y, t) -> x < 0 ? pulse(t - x / 2) + pulse(t + x / 2) / 3 : 4 * pulse(t - x / 3) / 3,
                onALine("equation.sound_speed=2.5 + sign(x)/2", "equation.density=3.5 + sign(x)/2"));
    }

    @Test
    void anImpedanceWallSeesTheWholeField() throws IOException {
        assertField(
                (x, y, t) -> pulse(t - x / 2) + pulse(t - (2 - x) / 2) / 2,
                onALine("mesh={lower=-2, upper=1, elements=6}", "boundary.xmax={name='impedance', value=3}"));
    }

    /** The pulse reaches the mesh before the origin in the one case, and long after it in the other. */
    @Tag("slow")
    @Test
    void aResponseIsToAUnitWaveAtTheOrigin() throws IOException {
        for (double wall : new double[] {-7, 31}) {
            Path out = folder.resolve("wall" + wall);
            String[] overrides = onALine(
                    "mesh={lower=" + (wall - 3) + ", upper=" + wall + ", elements=6}",
                    "boundary.xmax=wall",
                    "incident.signal=",
                    "time=",
                    "response={from=0.5, to=1, every=0.25}",
                    "output.probes=[[" + wall + "]]");
            assertEquals("", CaseRuns.run(CaseRuns.read(folder, PULSE, overrides), out));
            for (int row = 0; row < 3; row++) {
                double phase = Math.PI * (0.5 + 0.25 * row) * wall;
                Path table = out.resolve("response.csv");
                assertEquals(2 * Math.cos(phase), CaseRuns.column(table, "pressure_1_real")[row], 3e-3);
                assertEquals(2 * Math.sin(phase), CaseRuns.column(table, "pressure_1_imag")[row], 3e-3);
            }
        }
    }

    private String said(String... overrides) throws IOException {
        try (Engine engine =
                Examples.startScalar(CaseRuns.read(folder, PULSE, overrides).problem())) {
            engine.validate(List.of());
            return engine.warnings().toString();
        }
    }

    private void assertRefused(String expected, String... overrides) {
        String said = assertThrows(InputException.class, () -> said(overrides)).getMessage();
        assertTrue(said.contains(expected), said);
    }

    @Test
    void refusesAWaveThatCannotFit() {
        assertRefused("is no direction", "incident.direction=[0, 0]");
        assertRefused("cannot come in", onALine("boundary.xmin=wall"));
        assertRefused("not periodic", "boundary.y=periodic");
        assertRefused("from behind it", "boundary.y=wall");
        assertRefused("neither rigid nor held", "boundary.ymin={name='impedance', value=2}");
        assertRefused("behind an absorbing layer", "boundary.ymin=wall", "absorb.faces=['x', 'y']");
        assertRefused("not subsonic", "absorb=", "equation.flow=[3, 0]");
        assertRefused("is not uniform", "absorb=", "equation.sound_speed=2 + x/10");
        assertRefused("must run along it", "equation.axisymmetric=true", "mesh.lower=[-2, 0]");
        assertRefused("Delay it by", onALine("boundary.xmax=wall", "incident.signal=exp(-4*(t + 1)^2)"));
    }

    @Test
    void warnsOfASignalThatTheMeshOrTheStartSpoils() throws IOException {
        assertTrue(said(onALine("incident.signal=sin(90*t)")).contains("does not resolve the waves"));
        assertTrue(said(onALine("incident.signal=sin(5*t)*(1 - exp(-3*t))")).contains("before t = 0"));
    }
}
