package org.shiftwave.solver.medium;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shiftwave.api.field.Field.T;
import static org.shiftwave.api.field.Field.U;
import static org.shiftwave.api.field.Field.X;
import static org.shiftwave.api.field.Field.Y;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.api.spi.InterfaceBatch;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.testing.Runs;
import org.shiftwave.solver.testing.Simplices;

/** Coefficients that depend on time and on the fields, against closed forms. */
class MovingMediumTest {
    private static final Field GROWTH = T.plus(1).pow(2);

    static Problem ring(int elements, int degree) {
        return Problem.on(Mesh.interval(0, 2 * Math.PI, elements), degree)
                .operator("spectral")
                .quadrature("gll")
                .integrator("rk4")
                .boundaries("periodic");
    }

    private static double error(Problem problem) {
        try (Engine engine = Runs.start(problem, Runs.SCALAR)) {
            return engine.frameAt(problem.end()).l2Error().orElseThrow();
        }
    }

    private static void assertOrder(double least, int coarse, IntFunction<Problem> problem) {
        double rate = Math.log(error(problem.apply(coarse)) / error(problem.apply(2 * coarse))) / Math.log(2);
        assertTrue(rate > least, "the order is " + rate);
    }

    /** The shift passes 1 and then -1, so each open end goes through all three regimes. */
    @ParameterizedTest
    @CsvSource({
        "auto, periodic, gll",
        "auto, open, gll",
        "auto, open, gauss",
        "damped-upwind, open, gll",
        "upwind, periodic, gll"
    })
    void aShiftOfTimeKeepsTheOrderThroughMachOne(String flux, String ends, String nodes) {
        assertOrder(
                4.6,
                20,
                elements -> ring(elements, 4)
                        .equation(Runs.wave(1.0, T.times(2).cos().times(1.5)))
                        .exact(X.plus(T.times(2).sin().times(0.75)).minus(T).sin())
                        .flux(flux)
                        .quadrature(nodes)
                        .boundaries(ends)
                        .step(0.04 / elements)
                        .end(1.5));
    }

    @ParameterizedTest
    @CsvSource({"auto, periodic", "auto, dirichlet", "auto, wall", "penalty, open"})
    void anExpandingMediumKeepsTheOrder(String flux, String ends) {
        assertOrder(
                4.6,
                8,
                elements -> ring(elements, 4)
                        .equation(Runs.wave(GROWTH, 0.0).with("rho", GROWTH))
                        .exact(X.minus(T).sin().dividedBy(T.plus(1)))
                        .flux(flux)
                        .boundaries(ends)
                        .step(0.04 / elements)
                        .end(2));
    }

    @Test
    void theEnergyHasTheCoefficientsOfItsTime() {
        Problem problem = ring(6, 8)
                .equation(Runs.wave(GROWTH, 0.0).with("rho", GROWTH))
                .exact(X.minus(T).sin().dividedBy(T.plus(1)))
                .end(2);
        try (Engine engine = Runs.start(problem, Runs.SCALAR)) {
            assertEquals(
                    "characteristic", engine.info().scheme().flux().choice().id());
            assertEquals(Math.PI * (2 + 1 / (2.3 * 2.3)), engine.frameAt(1.3).energy(), 1e-5);
            assertEquals(
                    -Math.cos(0.7) / 2.3 - Math.sin(0.7) / (2.3 * 2.3),
                    engine.frameAt(1.3).valueAt("u_t", 2),
                    1e-5);
        }
    }

    /** A simple wave keeps each value of u on a straight line, at the speed that goes with it. */
    @Test
    void westerveltsSimpleWaveKeepsTheOrder() {
        double k = 0.1;
        Field rho = Field.ONE.minus(U.times(2 * k));
        Field exact = Field.of((x, y, z, t) -> {
            double u = 0;
            for (int i = 0; i < 60; i++) {
                u = Math.sin(x - t / Math.sqrt(1 - 2 * k * u));
            }
            return u;
        });
        assertOrder(
                4.5,
                16,
                elements -> ring(elements, 4)
                        .equation(Runs.wave(1.0, 0.0).with("rho", rho))
                        .initial(
                                X.sin(),
                                X.cos()
                                        .negate()
                                        .dividedBy(rho.substitute(Variable.U, X.sin())
                                                .sqrt()))
                        .exact(exact)
                        .step(0.1 / elements)
                        .end(3));
    }

    /** Everything moves, b is a full matrix, two fields share it, and the flow rises from rest to Mach 1.5. */
    static Problem manufactured(Mesh mesh, int degree) {
        Field p = Field.named("p");
        Field q = Field.named("q");
        Field across = p.times(q).times(0.1);
        List<List<Field>> b = List.of(
                List.of(p.pow(2).times(0.2).plus(1), across),
                List.of(across, T.plus(Y).sin().times(0.2).plus(1)));
        Field phase = X.times(2).plus(Y).minus(T.times(3));
        return Runs.pulse(mesh, degree)
                .fields("p", "q")
                .equation(Runs.wave(b, T.times(3), q.times(0.3))
                        .with("rho", Field.ONE.minus(p.times(0.2)))
                        .with("potential", T.plus(q.pow(2))))
                .flux("auto")
                .initial(
                        Field.ofComponents(Map.of("p", phase.sin(), "q", phase.cos())),
                        Field.ofComponents(Map.of(
                                "p", phase.cos().times(-3), "q", phase.sin().times(3))))
                .exact(Field.ofComponents(Map.of("p", phase.sin(), "q", phase.cos())))
                .manufacturedSource()
                .end(0.5);
    }

    @Test
    void aManufacturedSolutionOnTrianglesKeepsTheOrder() {
        assertOrder(
                4.5,
                1,
                parts -> manufactured(Simplices.unitBox(2, 2).split(parts), 4).step(0.002 / parts));
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"auto, gll, 4.5", "auto, gauss, 4.5", "damped-upwind, gll, 4.5"})
    void soDoesOneOnACurvedMesh(String flux, String nodes, double order) {
        assertOrder(
                order,
                6,
                elements -> manufactured(Runs.bent(Runs.unitBox(elements, elements)), 4)
                        .flux(flux)
                        .quadrature(nodes)
                        .step(0.004 / elements));
    }

    /** A flux without formulas is called at every stage, and must see the same medium as the compiled one. */
    @Test
    void aFluxThatIsCalledGivesWhatItsFormulasDo() {
        Problem problem =
                manufactured(Runs.bent(Runs.unitBox(3, 2)), 3).step(0.005).end(0.2);
        try (Engine compiled = Runs.start(problem, Runs.SCALAR)) {
            Flux builtIn = compiled.parts().flux();
            Flux plain = new Flux() {
                @Override
                public void value(InterfaceBatch face, double[] uStar) {
                    builtIn.value(face, uStar);
                }

                @Override
                public void flux(InterfaceBatch face, double[] fStar) {
                    builtIn.flux(face, fStar);
                }
            };
            try (Engine called = Runs.start(problem, plain, Runs.SCALAR)) {
                Runs.assertClose(Runs.finish(called), Runs.finish(compiled), 1e-12, "the state");
            }
        }
    }

    /** Factors that are 1 at all times take a steady problem along the path of a moving one, with its jump and its seam. */
    @ParameterizedTest
    @CsvSource({"characteristic, 1", "characteristic, 0", "upwind, 1", "damped-upwind, 1", "central, 1", "penalty, 1"})
    void aMediumThatOnlySeemsToMoveGivesTheSteadyResult(String flux, double jump) {
        Field one = T.plus(U.pow(2)).plus(2).min(Field.ONE);
        Field rho = X.minus(0.5).sign().times(jump).plus(Y).plus(2);
        Field shift = flux.equals("penalty") ? Field.ZERO : Y.times(0.1).plus(0.1);
        Function<Field, Problem> problem = factor -> Runs.pulse(
                        Mesh.ofEdges(new double[] {0, 0.2, 0.5, 1}, new double[] {0, 0.4, 1}), 4)
                .equation(Runs.wave(factor.times(1.5), shift.times(factor), 0.0).with("rho", rho.times(factor)))
                .boundary(Face.YMIN, Choice.of("periodic"))
                .boundary(Face.YMAX, Choice.of("periodic"))
                .flux(flux)
                .step(0.005);
        try (Engine steady = Runs.start(problem.apply(Field.ONE), Runs.SCALAR);
                Engine moving = Runs.start(problem.apply(one), Runs.SCALAR)) {
            Runs.assertClose(Runs.finish(steady), Runs.finish(moving), 1e-11, "the state");
        }
    }

    /** The two halves are alike at the start, and later w jumps between them by a factor of 4. */
    @Test
    void aJumpThatOpensLaterKeepsTheOrder() {
        Field rho = X.minus(Math.PI).sign().plus(1).times(T.times(1.5)).plus(1);
        assertOrder(
                4.5,
                8,
                elements -> ring(elements, 4)
                        .equation(Runs.wave(1.0, 0.0).with("rho", rho))
                        .exact(X.minus(T).sin())
                        .manufacturedSource()
                        .step(0.04 / elements)
                        .end(1));
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(ints = {3, 13, 20})
    void vectorKernelsGiveWhatScalarOnesDo(int degree) {
        Field factor = T.times(3).sin().times(0.2).plus(1);
        Problem ofTime = Runs.pulse(Runs.bent(Runs.unitBox(3, 1)), degree)
                .equation(Runs.wave(factor, factor.times(0.3), T))
                .flux("auto");
        for (Problem problem : List.of(ofTime, manufactured(Runs.bent(Runs.unitBox(3, 1)), degree))) {
            try (Engine scalar = Runs.start(problem.step(1e-4).end(5e-4), Runs.SCALAR);
                    Engine vector = Runs.start(problem.step(1e-4).end(5e-4), Runs.VECTOR)) {
                Runs.assertClose(Runs.finish(scalar), Runs.finish(vector), 1e-11, "the state");
            }
        }
    }
}
