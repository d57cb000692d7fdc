package org.shiftwave.verification.cases;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Observer;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.verification.support.CaseRuns;
import org.shiftwave.verification.support.Examples;
import org.shiftwave.verification.support.OutgoingWaves;

/** The far field in front of rigid planes, against sums over images. */
class GroundTest {
    private static final String GROUND = """
            [parameters]
            tone = "cos(pi*t)*(1 - exp(-(t/2)^2))"
            [equation]
            model = "acoustics"
            [[point_source]]
            at = [0.2, 0.4]
            signal = "-tone"
            [mesh]
            lower = [-3, 0]
            upper = [3, 3]
            elements = [6, 3]
            [scheme]
            degree = 5
            [boundary]
            default = "open"
            ymin = "wall"
            [absorb]
            thickness = 1
            [time]
            end = 14
            [output]
            observers = [{ name = "far-field", radius = 1.2, frequencies = [0.5], from = 9, distance = 20, angles = 12 }]
            """;

    private static final String OBSERVER = "output.observers.0.";

    @TempDir
    Path folder;

    private void run(boolean toTheEnd, String... overrides) throws IOException {
        Problem problem = CaseRuns.read(folder, GROUND, overrides).problem();
        List<Observer> observers = Examples.ASSEMBLER.observers(problem, Optional.of(folder));
        try (Engine engine = Examples.startScalar(problem)) {
            engine.introduce(observers);
            if (toTheEnd) {
                engine.advance(problem.end(), Long.MAX_VALUE);
                observers.forEach(Observer::finish);
                assertEquals(List.of(), engine.raisedByObservers());
            }
        }
    }

    private double[] column(String name) throws IOException {
        return CaseRuns.column(folder.resolve("far-field.csv"), name);
    }

    /** Compares û with a closed form, to 0.05 dB of the peak. */
    private void assertField(double[] centre, Function<double[], Complex> exact) throws IOException {
        double[] angles = column("angle");
        double[] elevations = centre.length == 3 ? column("elevation") : new double[angles.length];
        List<Complex> expected = IntStream.range(0, angles.length)
                .mapToObj(row -> {
                    double around = Math.toRadians(angles[row]);
                    double up = Math.toRadians(elevations[row]);
                    double[] direction = {Math.cos(around) * Math.cos(up), Math.sin(around) * Math.cos(up), Math.sin(up)
                    };
                    return exact.apply(IntStream.range(0, centre.length)
                            .mapToDouble(axis -> centre[axis] + 20 * direction[axis])
                            .toArray());
                })
                .toList();
        double bound =
                0.0058 * expected.stream().mapToDouble(Complex::abs).max().orElseThrow();
        assertArrayEquals(expected.stream().mapToDouble(Complex::getReal).toArray(), column("u_real"), bound);
        assertArrayEquals(expected.stream().mapToDouble(Complex::getImaginary).toArray(), column("u_imag"), bound);
    }

    private static Complex source(double dx, double dy) {
        return OutgoingWaves.ofSource(2, Math.PI, Math.hypot(dx, dy));
    }

    @Test
    void aSurfaceAroundTheSourceMayCutACorner() throws IOException {
        run(
                true,
                "mesh={lower=[0, 0], upper=[3, 3], elements=[3, 3]}",
                "boundary.xmin=wall",
                OBSERVER + "centre=[0.2, 0.4]");
        assertArrayEquals(new double[] {0, 30, 60, 90}, column("angle"));
        assertField(
                new double[] {0.2, 0.4},
                at -> source(at[0] - 0.2, at[1] - 0.4)
                        .add(source(at[0] + 0.2, at[1] - 0.4))
                        .add(source(at[0] - 0.2, at[1] + 0.4))
                        .add(source(at[0] + 0.2, at[1] + 0.4)));
    }

    @Tag("slow")
    @Test
    void aWindMayBlowAlongTheGround() throws IOException {
        run(true, "equation.flow=[0.3, 0]", "scheme.degree=7");
        double beta = Math.sqrt(0.91);
        assertField(new double[2], at -> {
            double x = (at[0] - 0.2) / 0.91;
            return source(x, (at[1] - 0.4) / beta)
                    .add(source(x, (at[1] + 0.4) / beta))
                    .multiply(new Complex(0, -0.3 * Math.PI * x).exp())
                    .divide(beta);
        });
    }

    @Tag("slow")
    @Test
    void theGroundMayLieWhollyOutsideTheSurface() throws IOException {
        run(
                true,
                "mesh={lower=[-3, -1], upper=[3, 3], elements=[6, 4]}",
                "time.end=17",
                OBSERVER + "from=12",
                OBSERVER + "radius=0.9",
                OBSERVER + "centre=[0.2, 0.4]");
        assertField(
                new double[] {0.2, 0.4}, at -> source(at[0] - 0.2, at[1] - 0.4).add(source(at[0] - 0.2, at[1] + 2.4)));
    }

    /** Rayleigh's integral gives the field of a baffled piston. */
    @Tag("slow")
    @Test
    void aPartOfTheGroundMayMove() throws IOException {
        run(true, "point_source=", "scheme.degree=7", "boundary.ymin={name='wall', data='-y*exp(-8*x^2)*tone'}");
        assertField(
                new double[2],
                at -> IntStream.rangeClosed(-6, 6)
                        .mapToObj(k -> source(at[0] - 0.2 * k, at[1]).multiply(0.4 * Math.exp(-0.32 * k * k)))
                        .reduce(Complex.ZERO, Complex::add));
    }

    @Tag("slow")
    @Test
    void threeWallsMayMeet() throws IOException {
        run(
                true,
                "mesh={lower=[0, 0, 0], upper=[3, 3, 3], elements=[3, 3, 3]}",
                "boundary={default='open', xmin='wall', ymin='wall', zmin='wall'}",
                "point_source.0.at=[0.2, 0.4, 0.3]",
                "time.end=11",
                OBSERVER + "from=8",
                OBSERVER + "radius=1.4",
                OBSERVER + "centre=[0, 0, 0.3]");
        assertField(
                new double[] {0, 0, 0.3},
                at -> IntStream.range(0, 8)
                        .mapToObj(image -> OutgoingWaves.ofSource(
                                3,
                                Math.PI,
                                Math.hypot(
                                        Math.hypot(
                                                at[0] + (image % 2 - 0.5) * 0.4, at[1] + (image / 2 % 2 - 0.5) * 0.8),
                                        at[2] + (image / 4 == 0 ? 0.3 : -0.3))))
                        .reduce(Complex.ZERO, Complex::add));
    }

    private void assertRefused(String expected, String... overrides) {
        String said =
                assertThrows(InputException.class, () -> run(false, overrides)).getMessage();
        assertTrue(said.contains(expected), said);
    }

    @Test
    void refusesWallsThatNoImagesStandFor() {
        assertRefused("no images stand for", "boundary.ymax=wall");
        assertRefused("cuts the boundary 'ymin'", "boundary.ymin=dirichlet");
        assertRefused("cuts the boundary 'ymin'", "mesh.map=['xi', 'eta + 0.01*xi^2*(3 - eta)']");
        assertRefused("moves outside the surface", "boundary.ymin={name='wall', data='y*exp(-x^2)*tone'}");
        assertRefused("behind the wall 'ymin'", OBSERVER + "centre=[0, -0.1]");
        assertRefused("not symmetric", "absorb=", "equation={a=[0, 0], b=[[1, 0.2], [0.2, 1]]}");
    }
}
