package org.shiftwave.verification.cases;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shiftwave.api.field.Field.T;
import static org.shiftwave.verification.support.QuotedFigures.assertBelow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Observer;
import org.shiftwave.api.spi.Solution;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Settings;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.verification.support.CaseRuns;
import org.shiftwave.verification.support.Examples;

/** Black holes and gravitational waves under Einstein's equations. {@code verify} has the periodic spacetimes. */
class EinsteinTest {
    private static final String HOLE = "einstein/hole";
    private static final Field R =
            Field.X.pow(2).plus(Field.Y.pow(2)).plus(Field.Z.pow(2)).sqrt();

    private static Problem hole(String overrides) {
        return Examples.problem(HOLE, overrides.split(" "));
    }

    private static Field along(int axis, Field field) {
        return field.derivative(Variable.coordinate(axis)).orElseThrow();
    }

    /**
     * Adds to a metric the weak wave with l = 2 and m = 0 that a solution ψ of the scalar wave equation gives:
     * h_ij = A_(i B_j) ψ, with A = (∂_y, −∂_x, 0) and B = ∇ ∂_z − e_z ∇². It has no trace and no divergence.
     */
    private static Field withWave(Field metric, Field psi) {
        Field laplacian =
                IntStream.range(0, 3).mapToObj(i -> along(i, along(i, psi))).reduce(Field.ZERO, Field::plus);
        List<Field> b = List.of(
                along(0, along(2, psi)),
                along(1, along(2, psi)),
                along(2, along(2, psi)).minus(laplacian));
        Map<String, Field> wave = Map.of(
                "gxx", along(1, b.get(0)),
                "gxy", along(1, b.get(1)).minus(along(0, b.get(0))).times(0.5),
                "gxz", along(1, b.get(2)).times(0.5),
                "gyy", along(0, b.get(1)).negate(),
                "gyz", along(0, b.get(2)).times(-0.5));
        Map<String, Field> sum = new HashMap<>();
        wave.forEach((name, part) -> sum.put(name, metric.component(name).plus(part)));
        return Field.ofComponents(sum);
    }

    private static Field packet(Field phase, double frequency, double width) {
        return phase.times(frequency)
                .sin()
                .times(phase.dividedBy(width).pow(2).times(-0.5).exp());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            mesh.inner=1.75;                                                  Excise at the radius 1.62
            parameters.spin=0 mesh.inner=2.1 boundary.inner=outflow;          Excise at the radius 1.8
            parameters.spin=0.9 mesh.inner=1;                                 not outside the inner horizon
            equation.background.name=kerr;                                    must be "kerr-schild"
            equation.perturbation.gxx=u;                                      cannot depend on the fields
            """)
    void aHoleThatCannotBeRightIsRefused(String overrides, String words) {
        String message = assertThrows(
                        InputException.class,
                        () -> Examples.startScalar(hole("scheme.degree=2 " + overrides))
                                .close())
                .getMessage();
        assertTrue(message.contains(words), message);
    }

    @Tag("slow")
    @Test
    void theErrorOfAHoleFallsExponentiallyWithTheDegree() {
        double before = Double.NaN;
        for (int degree : List.of(5, 7, 9)) {
            try (Engine engine = Examples.start(hole("parameters.noise=0 time.end=2 scheme.degree=" + degree))) {
                double error = engine.frameAt(2).l2Error().orElseThrow();
                if (degree > 5) {
                    assertBelow(0.125, error / before, "error at degree " + degree + " over that two degrees lower");
                }
                before = error;
            }
        }
    }

    @Tag("slow")
    @Test
    void theOuterFaceLetsAWaveOut() {
        Field flat = Field.ofComponents(Map.of("gxx", Field.ONE, "gyy", Field.ONE));
        Field exact = withWave(flat, packet(T.minus(R), 0.37, 10).times(1e-5).dividedBy(R));
        Field error = Field.ZERO;
        Field size = Field.ZERO;
        for (String name : exact.components()) {
            error = error.plus(Field.named(name).minus(exact.component(name)).pow(2));
            size = size.plus(Field.named(name).minus(flat.component(name)).pow(2));
        }
        Problem problem = hole("mesh.inner=42 mesh.outer=50 mesh.elements=[1,1] time.end=66")
                .equation(Choice.of("einstein").with("constraint_damping", 0.1))
                .exact(exact)
                .boundary("inner", Choice.of("dirichlet"))
                .boundary("outer", Choice.of("open").with("data", flat));
        double largestError = 0;
        double largestSize = 0;
        try (Engine engine = Examples.start(problem)) {
            for (int time = 34; time <= 66; time += 4) {
                Solution now = engine.frameAt(time);
                largestError = Math.max(largestError, now.maximum(error));
                largestSize = Math.max(largestSize, now.maximum(size));
            }
        }
        assertBelow(0.02, Math.sqrt(largestError / largestSize), "share of the wave that comes back");
    }

    @Test
    void anOpenFaceAroundACavityIsRefused() {
        Problem hollow = hole("mesh.elements=[1,1] scheme.degree=2")
                .equation(Choice.of("einstein"))
                .exact(Field.ofComponents(Map.of("gxx", Field.ONE)))
                .boundary("inner", Choice.of("open"))
                .boundary("outer", Choice.of("open"));
        String message = assertThrows(
                        InputException.class, () -> Examples.startScalar(hollow).close())
                .getMessage();
        assertTrue(message.contains("curves into the mesh"), message);
    }

    @Tag("slow")
    @Test
    void theMassGrowsByTheEnergyOfAWaveThatFallsIn() {
        Field signal = packet(T.minus(16), 0.9, 4).times(0.05);
        Problem still =
                hole("parameters={spin=0,noise=0} mesh={shape='shell',radii=[1.8,4,8,12,16],elements=1} time.end=60");
        Field wave = withWave(
                still.exact().orElseThrow(),
                signal.substitute(Variable.T, T.plus(R).minus(16)).dividedBy(R));
        // Far from the hole, this wave's power is the square of its signal's fourth derivative, over 30.
        Field fourth = IntStream.range(0, 4)
                .boxed()
                .reduce(signal, (field, unused) -> field.derivative(Variable.T).orElseThrow(), Field::plus);
        double energy = IntStream.range(0, 400)
                .mapToDouble(i -> 0.1 * Math.pow(fourth.at(0, 0, 0, 0.1 * i), 2) / 30)
                .sum();
        Problem problem = still.boundary("outer", Choice.of("open").with("data", wave));
        try (Engine engine = Examples.start(problem.accuracy(0.02))) {
            Observer horizon =
                    Examples.ASSEMBLER.observers(problem, Optional.empty()).get(0);
            double before = horizon.observe(engine.frameAt(5))[0];
            double gain = horizon.observe(engine.frameAt(60))[0] - before;
            assertBelow(0.05, Math.abs(gain / energy - 1), "error of the gain " + gain + " against " + energy);
        }
    }

    @Tag("slow")
    @Test
    void threadsChangeNoBit() {
        Problem problem = hole("scheme.degree=5 mesh.elements=[2,3] time.end=0.5");
        List<double[]> values = IntStream.of(1, 2)
                .mapToObj(threads -> {
                    try (Engine engine = Examples.ASSEMBLER.start(problem, Settings.ofThreads(threads))) {
                        return engine.frameAt(0.5).values("constraint");
                    }
                })
                .toList();
        assertArrayEquals(values.get(0), values.get(1));
    }

    @Tag("slow")
    @Test
    void aResumedRunHasTheSameSeries(@TempDir Path folder) throws IOException {
        String text = Files.readString(Examples.FOLDER.resolve(HOLE + ".toml"));
        String common = "scheme.degree=5 time.step=0.0625 output.series_every=0.25 output.snapshots=0"
                + " output.observers=['horizon',{name='psi4',radius=8}] time.end=";
        CaseRuns.run(CaseRuns.read(folder, text, (common + 1).split(" ")), folder.resolve("whole"));
        CaseRuns.run(CaseRuns.read(folder, text, (common + 0.5).split(" ")), folder.resolve("parts"));
        CaseRuns.run(CaseRuns.read(folder, text, (common + 1).split(" ")), folder.resolve("parts"));
        assertEquals(
                Files.readString(folder.resolve("whole/series.csv")),
                Files.readString(folder.resolve("parts/series.csv")));
    }
}
