package org.shiftwave.solver.boundary;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shiftwave.api.Context;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.spi.BoundaryPlugin;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.spi.FaceValues;
import org.shiftwave.api.spi.NonlocalBoundary;
import org.shiftwave.api.spi.StatefulBoundary;
import org.shiftwave.api.spi.WholeFace;
import org.shiftwave.solver.assembly.Assembler;
import org.shiftwave.solver.cluster.InMemoryCluster;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Progress;
import org.shiftwave.solver.control.Settings;
import org.shiftwave.solver.plugins.PluginCatalog;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.testing.Runs;
import org.shiftwave.solver.testing.ShuffledCells;
import org.shiftwave.solver.testing.Simplices;

class NonlocalBoundaryTest {
    private static final PluginCatalog CATALOG = PluginCatalog.load(List.of());

    /** Each node integrates u in time, and the face state the sum of u. The flux reads both, and the opposite node's. */
    private record Mixer(Consumer<WholeFace> seen) implements NonlocalBoundary, StatefulBoundary, BoundaryPlugin {
        @Override
        public PluginInfo info() {
            return PluginInfo.of("mixer", "the condition under test");
        }

        @Override
        public Boundary create(Options options, Context context) {
            return this;
        }

        @Override
        public void prepare(WholeFace face) {
            seen.accept(face);
        }

        @Override
        public int variables() {
            return 1;
        }

        @Override
        public int faceVariables() {
            return 2;
        }

        @Override
        public void flux(BoundaryBatch face, double[] fStar) {
            FaceValues whole = face.whole();
            for (int i = 0; i < face.size(); i++) {
                int opposite = whole.u().length - 1 - whole.places()[i];
                fStar[i] = -whole.u()[opposite] - whole.state(0)[opposite] - whole.faceState()[1] / 100;
            }
        }

        @Override
        public void rates(BoundaryBatch face, double[][] rates) {
            System.arraycopy(face.inside().u(), 0, rates[0], 0, face.size());
        }

        @Override
        public void faceRates(BoundaryBatch face, double[] rates) {
            rates[0] = Arrays.stream(face.whole().u()).sum();
            rates[1] = face.whole().faceState()[0]
                    - Arrays.stream(face.whole().state(0)).sum()
                    + face.time();
        }
    }

    private static Engine start(Problem problem, Settings settings, Consumer<WholeFace> seen) {
        return new Assembler(CATALOG.with(new Mixer(seen))).start(problem, settings);
    }

    private static Engine start(Problem problem, Settings settings) {
        return start(problem, settings, face -> {});
    }

    private static WholeFace face(Problem problem) {
        List<WholeFace> faces = new ArrayList<>();
        start(problem.step(1e-3), Runs.SCALAR, faces::add).close();
        return faces.get(0);
    }

    private static double energy(WholeFace face, Field field) {
        double[][] values = Arrays.stream(face.valuesOf(field))
                .mapToObj(value -> new double[] {value})
                .toArray(double[][]::new);
        double[][] products = new double[values.length][1];
        face.stiffness(values, products);
        return IntStream.range(0, values.length)
                .mapToDouble(node -> values[node][0] * products[node][0])
                .sum();
    }

    /** Any two nodes that were wrongly matched would add the penalty of their jump. */
    @ParameterizedTest
    @CsvSource({"gll", "gauss"})
    void theSurfaceOfShuffledTetrahedraIsOneFace(String quadrature) {
        Mesh mesh = Mesh.of(new ShuffledCells(Simplices.unitBox(3, 1).cells(), 5));
        WholeFace face = face(Runs.pulse(mesh, 2).quadrature(quadrature).boundaries("mixer"));
        Field slope = Field.X.plus(Field.Y.times(2)).plus(Field.Z.times(3));
        assertEquals(6, Arrays.stream(face.weights()).sum(), 1e-12);
        assertEquals(2 * (13 + 10 + 5), energy(face, slope), 1e-9);
        assertEquals(6, face.peak(face.valuesOf(slope)), 1e-12);
    }

    /** The energy of u = y is 1 between walls. Its jump of 1 at the rim, or across the period, adds a penalty. */
    @ParameterizedTest
    @CsvSource({"wall, wall, false", "dirichlet, wall, false", "wall, dirichlet, true", "periodic, periodic, true"})
    void theRimFollowsTheAdjoiningCondition(String below, String above, boolean jumps) {
        WholeFace face = face(Runs.pulse(Runs.unitBox(1, 2), 4)
                .boundary(Face.XMAX, Choice.of("mixer"))
                .boundary(Face.YMIN, Choice.of(below))
                .boundary(Face.YMAX, Choice.of(above)));
        assertEquals(jumps, Math.abs(energy(face, Field.Y) - 1) > 1e-9);
        assertEquals(1, energy(face, Field.Y.times(Field.Y.minus(1))) * 3, 1e-9);
    }

    /** The two ways to sum u over the face and the time agree only if all tiles see one stage, which leaves t²/2. */
    @ParameterizedTest
    @CsvSource({"rk4, gll", "lsrk54, gauss", "dop853, gll"})
    void theWholeFaceIsSeenAtTheTimeOfTheStage(String integrator, String quadrature) {
        Problem problem = Runs.pulse(Runs.unitBox(2, 1), 3)
                .integrator(integrator)
                .quadrature(quadrature)
                .boundary(Face.XMAX, Choice.of("mixer"));
        try (Engine engine = start(problem, Runs.SCALAR)) {
            double[] state = Runs.finish(engine);
            assertEquals(0.005, state[state.length - 1], 1e-14);
            assertEquals(
                    Arrays.stream(state, state.length - 6, state.length - 2).sum(), state[state.length - 2], 1e-14);
        }
    }

    @Test
    void aSolutionGivesItsTracesInTheOrderOfTheFace() {
        Field u = Field.X.plus(Field.Y.times(Field.Z).times(3));
        Mesh mesh = Mesh.of(new ShuffledCells(Runs.unitBox(2, 2, 2).cells(), 3));
        List<WholeFace> faces = new ArrayList<>();
        Problem problem =
                Runs.pulse(mesh, 2).quadrature("gauss").initial(u, Field.ZERO).boundary("ymax", Choice.of("mixer"));
        try (Engine engine = start(problem.step(0.01), Runs.SCALAR, faces::add)) {
            assertArrayEquals(faces.get(0).valuesOf(u), engine.frame().valuesOn("u", "ymax"), 1e-12);
        }
    }

    @ParameterizedTest
    @CsvSource({"true, 2", "false, 3", "true, 4"})
    void ranksAndResumingChangeNoBit(boolean box, int ranks) {
        Problem plain = Runs.pulse(box ? Runs.unitBox(4, 5) : Simplices.unitBox(2, 2), 2)
                .boundaries("mixer");
        Field pulse = Field.X.plus(Field.Y.times(2)).sin();
        Problem problem =
                plain.fields("p", "q").initial(Field.ofComponents(Map.of("p", pulse, "q", Field.Y)), Field.ZERO);
        double[] halfway;
        Progress progress;
        double[] expected;
        try (Engine engine = start(problem, Runs.SCALAR)) {
            engine.advance(problem.end(), 2);
            halfway = Runs.state(engine);
            progress = engine.progress();
            expected = Runs.finish(engine);
        }
        List<double[]> states = InMemoryCluster.run(ranks, cluster -> {
            try (Engine engine = start(problem, new Settings(1, cluster, true))) {
                Runs.setState(engine, halfway);
                engine.resume(progress);
                double[] state = Runs.finish(engine);
                cluster.sum(state);
                return state;
            }
        });
        assertArrayEquals(expected, states.get(0), 0.0);
    }

    @Test
    @Tag("slow")
    void threadsChangeNoBit() {
        Problem problem =
                Runs.pulse(Simplices.unitBox(2, 14), 4).boundaries("mixer").end(0.01);
        try (Engine one = start(problem, Runs.SCALAR);
                Engine three = start(problem, new Settings(3, Runs.SCALAR.cluster(), true))) {
            assertEquals(3, three.info().threads());
            assertArrayEquals(Runs.finish(one), Runs.finish(three));
        }
    }
}
