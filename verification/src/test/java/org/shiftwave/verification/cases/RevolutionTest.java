package org.shiftwave.verification.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shiftwave.verification.support.QuotedFigures.assertAbove;
import static org.shiftwave.verification.support.QuotedFigures.assertBelow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Observer;
import org.shiftwave.caseio.CaseFile;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.verification.support.CaseRuns;
import org.shiftwave.verification.support.Examples;

/** Bodies of revolution, against closed forms in 3D. */
class RevolutionTest {
    /** The section from (-3, 0) to (3, 3) in triangles, of which some touch the axis at one vertex. */
    private static final String TRIANGLES = "mesh={file='"
            + Path.of("src/test/resources/meshes/half-section.msh").toAbsolutePath() + "'}";

    private static final String BOX = "mesh={lower=[-3,0],upper=[3,3],elements=[6,3]}";

    /** For any m, y^m sin(x - (1 + M) t) cos mθ is an exact wave in a stream. */
    private static final String CYLINDER = """
            [parameters]
            m = 0
            M = 0
            [equation]
            model = "acoustics"
            flow = ["M", 0]
            axisymmetric = true
            azimuthal = "m"
            [mesh]
            lower = [-3, 0]
            upper = [3, 3]
            elements = [6, 3]
            [scheme]
            degree = 4
            [boundary]
            default = "open"
            [exact]
            u = "(y/3)^m*sin(x - (1 + M)*t)"
            [time]
            end = 1
            """;

    private static final String TONE = """
            [parameters]
            tone = "cos(pi*t)*(1 - exp(-(t/2)^2))"
            [equation]
            model = "acoustics"
            axisymmetric = true
            [[point_source]]
            at = [0, 0]
            signal = "-tone"
            [mesh]
            lower = [-3, 0]
            upper = [3, 3]
            elements = [6, 3]
            [scheme]
            degree = 6
            [boundary]
            default = "open"
            [absorb]
            thickness = 1
            [time]
            end = 14
            [output]
            observers = [{ name = "far-field", radius = 1.4, frequencies = [0.5], from = 9, distance = 20, angles = 12 }]
            """;

    /** 0.05 dB, as a share. */
    private static final double TWENTIETH_DB = 0.0057;

    @TempDir
    Path folder;

    private Engine start(String text, String... overrides) throws IOException {
        return Examples.startScalar(CaseRuns.read(folder, text, overrides).problem());
    }

    private static String mesh(String name) {
        return name.equals("box") ? BOX : TRIANGLES;
    }

    private double error(String... overrides) throws IOException {
        try (Engine engine = start(CYLINDER, overrides)) {
            engine.advance(1, Long.MAX_VALUE);
            return engine.frame().maxError().orElseThrow();
        }
    }

    @ParameterizedTest
    @CsvSource({"box, 0, 0, gll", "triangles, 0, 0.5, gll", "box, 2, 0.5, gll", "box, 1, 0.5, gauss"})
    void convergesRightUpToTheAxis(String mesh, int m, double mach, String nodes) throws IOException {
        double[] errors = new double[2];
        for (int i = 0; i < 2; i++) {
            errors[i] = error(
                    mesh(mesh),
                    "parameters={m=" + m + ",M=" + mach + "}",
                    "scheme={degree=" + (3 + 3 * i) + ",quadrature='" + nodes + "'}",
                    "exact.u=(y/3)^m*cos(y^2/4)*sin(x - t)",
                    "equation.source=manufactured",
                    "time.accuracy=1e-7");
        }
        assertBelow(3e-5, errors[1], "the error at degree 6");
        assertAbove(100, errors[0] / errors[1], "the gain from degree 3");
    }

    @Tag("slow")
    @Test
    void carriesAnExactWaveOfHighOrder() throws IOException {
        assertBelow(
                1e-3,
                error("parameters={m=30,M=0.3}", "scheme.degree=8", "mesh.elements=[2,6]"),
                "the error for m = 30");
    }

    @ParameterizedTest
    @CsvSource({"box, 0", "box, 30", "triangles, 0", "triangles, 30"})
    void takesThePlanarStep(String mesh, int m) throws IOException {
        String[] common = {mesh(mesh), "time.integrator=rk4", "parameters.m=" + m};
        try (Engine revolved = start(CYLINDER, common);
                Engine planar = start(CYLINDER.replaceAll("(axisymmetric|azimuthal) = .*", ""), common)) {
            assertAbove(0.92, revolved.stableStep() / planar.stableStep(), "the step over the planar one");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void measuresTheWholeBody(int m) throws IOException {
        // u is 1 or the Cartesian coordinate y cos θ, times x, in a cylinder of radius 3 and length 6.
        try (Engine engine = start(CYLINDER, "parameters.m=" + m, "exact.u=x*y^m")) {
            double volume = 54 * Math.PI;
            assertEquals(volume, engine.frame().integral(Field.ONE), 1e-10);
            assertEquals(volume * (m == 0 ? 3 : 3 * 2.25), engine.frame().integral(Field.U.pow(2)), 1e-9);
            assertEquals(volume * (m == 0 ? 1 : 3 + 2.25), engine.frame().energy(), 1e-9);
        }
    }

    /** Runs a tone, and returns the largest error of û far away, as a share of the peak, against a ring of monopoles. */
    private double farError(int m, double mach, double radius, String... overrides) throws IOException {
        String[] all = Stream.concat(
                        Stream.of(
                                "equation.azimuthal=" + m,
                                "equation.flow=[" + mach + ",0]",
                                "point_source.0.at=[0," + radius + "]"),
                        Stream.of(overrides))
                .toArray(String[]::new);
        Problem problem = CaseRuns.read(folder, TONE, all).problem();
        List<Observer> observers = Examples.ASSEMBLER.observers(problem, Optional.of(folder));
        try (Engine engine = Examples.startScalar(problem)) {
            engine.introduce(observers);
            engine.advance(problem.end(), Long.MAX_VALUE);
            observers.forEach(Observer::finish);
            assertEquals(List.of(), engine.raisedByObservers());
        }
        Path table = folder.resolve("far-field.csv");
        double[] angles = CaseRuns.column(table, "angle");
        double[] real = CaseRuns.column(table, "u_real");
        double[] imaginary = CaseRuns.column(table, "u_imag");
        boolean flanged = List.of(overrides).contains("boundary.xmin=wall");
        double peak = 0;
        double worst = 0;
        for (int row = 0; row < angles.length; row++) {
            double x = 20 * Math.cos(Math.toRadians(angles[row]));
            double y = 20 * Math.sin(Math.toRadians(angles[row]));
            double[] exact = ring(m, mach, radius, x, y);
            double[] image = flanged ? ring(m, mach, radius, x + 1, y) : new double[2];
            peak = Math.max(peak, Math.hypot(exact[0] + image[0], exact[1] + image[1]));
            worst = Math.max(worst, Math.hypot(real[row] - exact[0] - image[0], imaginary[row] - exact[1] - image[1]));
        }
        return worst / peak;
    }

    private static double[] ring(int m, double mach, double radius, double x, double y) {
        double contraction = 1 - mach * mach;
        double[] sum = new double[2];
        for (int k = 0; k < 64; k++) {
            double angle = 2 * Math.PI * k / 64;
            double r = Math.sqrt(x * x + contraction * (y * y + radius * radius - 2 * y * radius * Math.cos(angle)));
            double phase = Math.PI * (r - mach * x) / contraction;
            double size = Math.cos(m * angle) / (64 * 4 * Math.PI * r);
            sum[0] += size * Math.cos(phase);
            sum[1] += size * Math.sin(phase);
        }
        return sum;
    }

    @Tag("slow")
    @Test
    void aMonopoleInAStreamHasItsFarField() throws IOException {
        assertBelow(
                TWENTIETH_DB, farError(0, 0.2, 0, "mesh.elements=[12,6]", "scheme.degree=4"), "the far field's error");
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"triangles, 0, 0, 0", "box, 1, 0, 0.5", "triangles, 3, 0.3, 0.8"})
    void soHasARing(String mesh, int m, double mach, double radius) throws IOException {
        assertBelow(TWENTIETH_DB, farError(m, mach, radius, mesh(mesh), "scheme.degree=7"), "the far field's error");
    }

    @Tag("slow")
    @Test
    void aFlangeActsByItsImage() throws IOException {
        assertBelow(
                TWENTIETH_DB,
                farError(1, 0, 0.5, "mesh={lower=[-0.5,0],upper=[3,3],elements=[7,6]}", "boundary.xmin=wall"),
                "the far field's error");
    }

    /** The case states its symmetry only by the cross-section 2πy. */
    @Tag("slow")
    @Test
    void aMonopoleOnTheAxisHasItsLevelNearby() throws IOException {
        String text = Files.readString(Path.of("src/test/resources/faults/acoustics/axis-source.toml"));
        double[][] probes = {{1.2, 0}, {0, 1.2}, {0.72, 0.96}};
        try (Engine engine = start(text, "absorb.thickness=1", "time.step=1/(80*f)")) {
            double[] squares = new double[probes.length];
            engine.advance(engine.problem().end(), 800);
            for (int sample = 0; sample < 8; sample++) {
                engine.advance(engine.problem().end(), 10);
                double[] pressures = engine.frame().valuesAt("pressure", probes);
                for (int probe = 0; probe < probes.length; probe++) {
                    squares[probe] += pressures[probe] * pressures[probe] / 8;
                }
            }
            for (double square : squares) {
                assertEquals(94.071, 10 * Math.log10(square / 4e-10), 0.01);
            }
        }
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"0, 0.6", "12, 0"})
    void noiseDiesInLayersOnTriangles(int m, double mach) throws IOException {
        try (Engine engine = start(
                CYLINDER,
                TRIANGLES,
                "parameters={m=" + m + ",M=" + mach + "}",
                "exact.u=0*m",
                "absorb.thickness=1",
                "time.end=1e4")) {
            SplittableRandom random = new SplittableRandom(1);
            engine.state().write((offset, values, count) -> {
                for (int i = 0; i < count; i++) {
                    values[i] = random.nextDouble(-1, 1);
                }
            });
            // The first step ties the axis.
            engine.advance(1e4, 1);
            double start = engine.frame().energy();
            engine.advance(1e4, 2000);
            assertBelow(0.05, engine.frame().energy() / start, "the energy that is left");
        }
    }

    @Tag("slow")
    @Test
    void resumesToTheSameBits() throws IOException {
        CaseRuns.assertResumesToTheSameBits(folder, TONE, "output.observers=[]", "scheme.degree=3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mesh.lower=[-3,-1] | reaches below the axis",
                "equation.axisymmetric=false | only a body of revolution",
                "equation.azimuthal=-1 | at least 0",
                "equation.cross_section=2*pi*y | cross-section already",
                "equation.flow=[0,0.3] | goes through the axis",
                "equation.source=u^3 | not linear",
                "absorb.faces=['y'] | along the axis",
                "point_source.0.at=[0,0] | on the axis",
                "output.observers.0.centre=[0,1] | off the axis"
            })
    void refusesWhatHasNoSuchSymmetry(String override, String reason) {
        InputException refusal = assertThrows(InputException.class, () -> {
            CaseFile file = CaseRuns.read(
                    folder, TONE, "equation.azimuthal=1", "point_source.0.at=[0,1]", "scheme.degree=2", override);
            Examples.ASSEMBLER.observers(file.problem(), Optional.empty());
            try (Engine engine = Examples.startScalar(file.problem())) {
                engine.validate(List.of());
            }
        });
        assertTrue(String.valueOf(refusal.getMessage()).contains(reason), refusal.getMessage());
    }
}
