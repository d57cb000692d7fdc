package org.shiftwave.verification.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shiftwave.verification.support.QuotedFigures.assertBelow;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Observer;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.verification.support.CaseRuns;
import org.shiftwave.verification.support.Examples;

/** Computed potential flows, against closed forms. */
class PotentialFlowTest {
    private static final String CYLINDER = """
            [equation]
            model = "acoustics"
            flow = "potential"
            stream = [0.001, 0]
            [mesh]
            lower = [0, 0]
            upper = [1, "2*pi"]
            elements = [3, 12]
            map = ["5^xi*cos(eta)", "5^xi*sin(eta)"]
            [scheme]
            degree = 5
            [boundary]
            xmin = "wall"
            xmax = "open"
            y = "periodic"
            [initial]
            u = "exp(-(x + 2.5)^2 - y^2)"
            [time]
            end = 1
            """;

    /** Its area falls to a half. */
    private static final String DUCT = """
            [equation]
            model = "acoustics"
            flow = "potential"
            stream = [80, 0]
            sound_speed = 340
            density = 1.2
            [mesh]
            lower = [-6, 0]
            upper = [6, 1]
            elements = [12, 1]
            map = ["xi", "eta*(0.75 - 0.25*tanh(1.5*xi))"]
            [scheme]
            degree = 5
            [boundary]
            x = "open"
            y = "wall"
            [initial]
            u = 0
            [time]
            end = 0.001
            """;

    @TempDir
    Path folder;

    private Engine start(String text, String... overrides) throws IOException {
        return Examples.startScalar(CaseRuns.read(folder, text, overrides).problem());
    }

    /** Returns the largest error, over the stream, of the flow past a cylinder or a sphere of some radius. */
    private static double error(Engine engine, int space, double radius, double... stream) {
        double[][] x = new double[stream.length][];
        double[][] flow = new double[stream.length][];
        for (int axis = 0; axis < x.length; axis++) {
            x[axis] = engine.frame().positions(axis);
            flow[axis] = engine.frame().values("flow_" + "xyz".charAt(axis));
        }
        double worst = 0;
        for (int node = 0; node < x[0].length; node++) {
            double squared = 0;
            double along = 0;
            for (int axis = 0; axis < x.length; axis++) {
                squared += x[axis][node] * x[axis][node];
                along += x[axis][node] * stream[axis];
            }
            double dipole = Math.pow(radius * radius / squared, space / 2.0) / (space - 1);
            for (int axis = 0; axis < x.length; axis++) {
                double exact = stream[axis] + dipole * (stream[axis] - space * along * x[axis][node] / squared);
                worst = Math.max(worst, Math.abs(flow[axis][node] - exact));
            }
        }
        return worst / Math.hypot(stream[0], stream[1]);
    }

    @Test
    void passesACylinderAsALiquidDoesAtLowMach() throws IOException {
        try (Engine engine = start(CYLINDER, "equation.stream=[0.0006,0.0008]")) {
            assertBelow(1e-4, error(engine, 2, 1, 0.0006, 0.0008), "the error past a cylinder");
        }
    }

    @Tag("slow")
    @Test
    void aSquareOfTrianglesDoesNotConfineIt() throws IOException {
        try (Engine engine =
                start(CYLINDER, CaseRuns.CYLINDER, "boundary={body='wall',default='open'}", "scheme.degree=3")) {
            // Walls or a fixed potential at that square would change the speed at the body by 2 % of the stream.
            assertEquals(0.002, engine.frame().valueAt("flow_x", 0, 0.5), 5e-6);
            assertEquals(0.001 * (1 + 0.25 / 16), engine.frame().valueAt("flow_x", 0, 4), 1e-7);
        }
    }

    @Test
    void passesASphereAboutItsAxis() throws IOException {
        try (Engine engine = start(
                CYLINDER,
                "equation.axisymmetric=true",
                "mesh.upper=[1,'pi']",
                "mesh.elements=[4,6]",
                "boundary={xmin='wall',xmax='open'}")) {
            assertBelow(2e-4, error(engine, 3, 1, 0.001, 0), "the error past a sphere");
        }
    }

    @Tag("slow")
    @Test
    void passesASphereInSpace() throws IOException {
        try (Engine engine = start(
                CYLINDER,
                "equation.stream=[0.0006,0.0008,0]",
                "mesh={shape='shell',radii=[1,1.5,2.5],elements=2}",
                "boundary={inner='wall',outer='open'}")) {
            assertBelow(2e-3, error(engine, 3, 1, 0.0006, 0.0008, 0), "the error past a sphere in 3D");
        }
    }

    @Test
    void hasJanzenAndRayleighsCorrection() throws IOException {
        for (double mach : new double[] {0.05, 0.3}) {
            try (Engine engine = start(CYLINDER, "equation.stream=[" + mach + ",0]", "mesh.elements=[6,16]")) {
                // Their series for the top speed, in powers of M², at γ = 1.4.
                double[] terms = {2, 7.0 / 6, 2.57833, 7.51465, 25.5904, 96.2633, 387.923, 1643.01};
                double series = 0;
                for (int power = 0; power < terms.length; power++) {
                    series += terms[power] * Math.pow(mach, 2 * power);
                }
                assertEquals(series, engine.frame().valueAt("flow_x", 0, 1) / mach, 1e-4);
            }
        }
    }

    /** Returns the mass flux of air at a speed, in the duct's stream and over its density. */
    private static double massFlux(double speed, double stream) {
        return speed * Math.pow(1 + 0.2 * (stream * stream - speed * speed) / (340 * 340), 2.5);
    }

    @ParameterizedTest
    @CsvSource({"80, 0.5, false", "-250, 0.5, false", "35, 0.25, true"})
    void aDuctKeepsItsMassFlow(double stream, double ratio, boolean revolved) throws IOException {
        try (Engine engine = start(DUCT, "equation.stream=[" + stream + ",0]", "equation.axisymmetric=" + revolved)) {
            double wide = engine.frame().valueAt("flow_x", -5.5, 0.3);
            double narrow = engine.frame().valueAt("flow_x", 5.5, 0.3);
            assertEquals(stream, stream > 0 ? wide : narrow, 1e-3);
            assertEquals(massFlux(wide, stream), ratio * massFlux(narrow, stream), 1e-3);
        }
    }

    @Test
    void anOutflowDrawsAirThroughAPort() throws IOException {
        try (Engine engine = start(DUCT, "equation.stream=[0,0]", "equation.outflow={xmax=150}", "boundary.x=port")) {
            assertEquals(150, engine.frame().valueAt("flow_x", 5.5, 0.3), 1e-3);
            assertEquals(massFlux(150, 0) / 2, massFlux(engine.frame().valueAt("flow_x", -5.5, 0.3), 0), 1e-3);
        }
    }

    @Test
    void aNozzleInOneDimensionFollowsItsCrossSection() throws IOException {
        try (Engine engine = start(
                DUCT,
                "mesh={lower=-6,upper=6,elements=48}",
                "boundary={x='open'}",
                "equation.stream=80",
                "equation.cross_section=1 - 0.5*exp(-x^2)")) {
            assertEquals(160, massFlux(engine.frame().valueAt("flow_x", 0), 80), 0.01);
        }
    }

    @Tag("slow")
    @Test
    void layersLetAPulseLeaveIt() throws IOException {
        try (Engine engine = start(
                CYLINDER,
                "equation.stream=[0.3,0]",
                "absorb={lower=[-3,-3],upper=[3,3]}",
                "scheme.degree=4",
                "time.end=200")) {
            double start = engine.frame().energy();
            engine.advance(200, Long.MAX_VALUE);
            assertBelow(1e-7, engine.frame().energy() / start, "the energy that is left");
        }
    }

    @Tag("slow")
    @Test
    void resumesToTheSameBits() throws IOException {
        CaseRuns.assertResumesToTheSameBits(folder, CYLINDER, "equation.stream=[0.3,0]", "scheme.degree=3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "equation.stream=[130,0] | turns supersonic",
                "equation.stream=[400,0] | must be subsonic",
                "equation.stream=80 | 1 entry",
                "equation.flow=[80,0] | only a potential flow",
                "equation.flow=potentail | Did you mean 'potential'",
                "equation.density=1+x^2 | uniform stream",
                "equation.unknown=pressure | does not hold",
                "equation.outflow={ymin=10} | is a wall",
                "equation.outflow={fan=10} | no boundary 'fan'",
                "equation.outflow={xmax=10} | miss their balance",
                "boundary.xmax=wall | miss their balance",
                "boundary.x=wall | no way into the mesh"
            })
    void refusesAFlowThatCannotBe(String override, String reason) {
        InputException refusal = assertThrows(
                InputException.class,
                () -> start(DUCT, "scheme.degree=3", override).close());
        assertTrue(String.valueOf(refusal.getMessage()).contains(reason), refusal.getMessage());
    }

    @Tag("slow")
    @Test
    void theIntakeGivesTheTutorialsLevelWithoutAWarning() throws IOException {
        Problem problem = Examples.problem("intake");
        List<Observer> observers = Examples.ASSEMBLER.observers(problem, Optional.of(folder));
        try (Engine engine = Examples.start(problem)) {
            engine.introduce(observers);
            engine.advance(problem.end(), Long.MAX_VALUE);
            observers.forEach(Observer::finish);
            assertEquals(List.of(), engine.warnings());
            assertEquals(List.of(), engine.raisedByObservers());
        }
        assertEquals(
                105.43, CaseRuns.column(folder.resolve("far-field.csv"), "spl")[27], 0.15, "the level at degree 6");
    }

    @Test
    void aParameterHidesTheWord() throws IOException {
        try (Engine engine = start(
                DUCT.replaceFirst("stream = .*", ""),
                "mesh={lower=0,upper=1,elements=1}",
                "boundary={x='open'}",
                "parameters.potential=10*x")) {
            assertEquals(5, engine.frame().valueAt("flow_x", 0.5), 1e-12);
        }
    }
}
