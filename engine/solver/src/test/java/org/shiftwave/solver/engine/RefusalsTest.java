package org.shiftwave.solver.engine;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Coefficients;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.Face;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.testing.Runs;

/** Each refusal of the engine, beside a problem that is nearly the same and is accepted. */
class RefusalsTest {
    private static final Field X = Field.X;
    private static final Field Y = Field.Y;
    private static final Problem FIT = Runs.pulse(Runs.unitBox(4, 3), 2);
    private static final Problem LAYERED = FIT.absorb(0.2);
    private static final Choice PERIODIC = Choice.of("periodic");

    static Stream<Arguments> coefficients() {
        Choice still = Runs.wave(1.0, 0, 0);
        return Stream.of(
                arguments("Problem.equation.b", "gives", withB(X.minus(0.1)), withB(X.plus(0.1))),
                arguments("Problem.equation.b", "gives 0", withB(0), withB(0.2)),
                arguments(
                        "Problem.equation.b",
                        "not positive definite",
                        withB(matrix(1.1, 1.1)),
                        withB(matrix(0.5, 0.5))),
                arguments("Problem.equation.b", "not symmetric", withB(matrix(0.2, 0.1)), withB(matrix(0.2, 0.2))),
                arguments(
                        "Problem.equation.rho",
                        "gives",
                        FIT.equation(still.with("rho", Y.negate().plus(1))),
                        FIT.equation(still.with("rho", Y.negate().plus(1.1)))),
                arguments(
                        "Problem.equation.a",
                        "gives",
                        FIT.equation(Runs.wave(1.0, Field.ONE.dividedBy(X), 0)),
                        FIT.equation(Runs.wave(1.0, Field.ONE.dividedBy(X.plus(2)), 0))),
                arguments("Problem.source", "depends on w", FIT.source(Field.W), FIT.source(Field.U)),
                arguments(
                        "Problem.source",
                        "needs an exact solution",
                        FIT.manufacturedSource(),
                        FIT.manufacturedSource().exact(X)),
                arguments(
                        "Problem.initial.u",
                        "at the start",
                        FIT.initial(X.log(), X),
                        FIT.initial(X.plus(1).log(), X)));
    }

    static Stream<Arguments> maps() {
        return Stream.of(
                arguments("Mesh.mapped", "folded", mapped(ripple(0.3), Y), mapped(ripple(0.1), Y)),
                arguments("Mesh.mapped", "singular", polar(X), polar(X.plus(0.1))),
                arguments("Mesh.mapped", "mirrored", mapped(Y, X), mapped(Y, X.negate())),
                arguments("Mesh.mapped", "depends on t", mapped(X.plus(Field.T), Y), mapped(X.plus(1), Y)),
                arguments("Mesh.mapped", "lambda", mapped(Field.of((x, y, z) -> x), Y), mapped(X, Y)));
    }

    static Stream<Arguments> layers() {
        Problem channel = FIT.boundary(Face.YMIN, PERIODIC).boundary(Face.YMAX, PERIODIC);
        return Stream.of(
                arguments(
                        "Problem.absorb",
                        "nowhere",
                        LAYERED.boundaries("wall"),
                        FIT.boundaries("wall").absorb(0.2, Face.XMIN)),
                arguments("Problem.layerFaces", "periodic", channel.absorb(0.2, Face.YMIN), channel.absorb(0.2)),
                arguments("Problem.layerFaces", "not a face", FIT.absorb(0.2, Face.ZMIN), FIT.absorb(0.2, Face.YMIN)),
                arguments("Problem.layerThickness", "whole box", FIT.absorb(0.5), FIT.absorb(0.5, Face.XMAX)),
                arguments("Problem.absorb", "not subsonic", layered(1, 1, 0), layered(1, 0.9, 0)),
                arguments("Problem.absorb", "not subsonic", layered(1, 0.8, 0.8), layered(1, 0.6, 0.6)));
    }

    static Stream<Arguments> others() {
        Problem taylor = FIT.integrator("taylor");
        Problem walled = FIT.boundaries("wall");
        return Stream.of(
                arguments(
                        "Problem.boundary.ymax",
                        "ymin is not",
                        FIT.boundary(Face.YMAX, PERIODIC),
                        FIT.boundary(Face.YMAX, PERIODIC).boundary(Face.YMIN, PERIODIC)),
                arguments("Problem.boundary.xmin", "supersonic", walled.equation(Runs.wave(1, 1.5, 0)), walled),
                arguments(
                        "Problem.pointSource.0.at",
                        "outside the domain",
                        FIT.pointSource(Field.T, 1.1, 0.5),
                        FIT.pointSource(Field.T, 1, 0.5)),
                arguments("Mesh.elements", "GiB", FIT.mesh(Runs.unitBox(10_000_000, 10_000_000)), FIT),
                arguments("Problem.step", "limit", FIT.step(1e-14), FIT.step(1e-12)),
                arguments("Problem.step", "limit", FIT.end(1e13), FIT.end(1e9)),
                arguments("Problem.integrator", "depends on time", taylor.source(Field.T), taylor.source(X)),
                arguments(
                        "Problem.integrator", "not linear in u", taylor.source(Field.U.sin()), taylor.source(Field.U)),
                arguments("Problem.integrator", "not linear in u", taylor.source(Field.U.sign()), taylor),
                arguments("Problem.integrator", "time-dependent data", taylor.exact(Field.T), taylor.exact(X)));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource({"coefficients", "maps", "layers", "others"})
    void aRefusalNamesItsKeyCauseAndCure(String key, String cause, Problem unfit, Problem fit) {
        InputException refusal = assertThrows(
                InputException.class, () -> Runs.start(unfit, Runs.SCALAR).close());
        assertEquals(key, refusal.key(), refusal.getMessage());
        assertTrue(refusal.reason().contains(cause), refusal.getMessage());
        assertTrue(refusal.cure().endsWith("."), refusal.getMessage());
        assertDoesNotThrow(() -> Runs.start(fit, Runs.SCALAR).close());
    }

    private static Problem withB(Object b) {
        return FIT.equation(Runs.wave(b, 0, 0));
    }

    private static Problem layered(Object b, Object... a) {
        return LAYERED.equation(Runs.wave(b, a));
    }

    private static List<List<Double>> matrix(double above, double below) {
        return List.of(List.of(1.0, above), List.of(below, 1.0));
    }

    private static Problem mapped(Field x, Field y) {
        return FIT.mesh(FIT.mesh().mapped(List.of(x, y)));
    }

    private static Problem polar(Field radius) {
        return mapped(radius.times(Y.cos()), radius.times(Y.sin()));
    }

    private static Field ripple(double height) {
        return X.plus(X.times(2 * Math.PI).sin().times(height));
    }

    private static String refusalWith(Coefficients coefficients, Field ownSource) {
        Equation equation = () -> coefficients;
        Problem problem = Runs.pulse(Runs.unitBox(2), 2).source(ownSource);
        InputException refusal = assertThrows(
                InputException.class,
                () -> Runs.assembler(binder -> binder.bind(Equation.class).toInstance(equation))
                        .start(problem, Runs.SCALAR)
                        .close());
        return refusal.key() + ": " + refusal.reason();
    }

    @Test
    void aFaultInASourceIsBlamedOnWhoeverGaveIt() {
        Coefficients still = Coefficients.of(List.of(Field.ZERO), Field.ONE);
        for (Field argument : List.of(Field.X, Field.U, Field.named("u_t"))) {
            Field faulty = argument.minus(2).sqrt();
            String ofPlugin = refusalWith(still.withSource(faulty), argument);
            assertTrue(ofPlugin.startsWith("Problem.equation.id(): the model's source"), ofPlugin);
            String ofCase = refusalWith(still.withSource(argument), faulty);
            assertTrue(ofCase.startsWith("Problem.source: the source"), ofCase);
        }
    }

    @Test
    void aCoefficientThatThePluginComputesIsBlamedOnIt() {
        Coefficients still = Coefficients.of(List.of(Field.ZERO), Field.ONE);
        String ofDamping = refusalWith(still.withDamping(X.minus(2)), Field.ZERO);
        assertTrue(ofDamping.startsWith("Problem.equation.id(): the model's damping gives -"), ofDamping);
        String ofPotential = refusalWith(still.withPotential(X.minus(2).sqrt()), Field.ZERO);
        assertTrue(ofPotential.startsWith("Problem.equation.id(): the model's potential gives"), ofPotential);
    }

    @Test
    void aCoefficientThatDependsOnMoreThanTheFieldsValuesIsNamed() {
        assertEquals(
                "Problem.equation.id(): the model's potential depends on w, which it must not",
                refusalWith(Coefficients.of(List.of(Field.ZERO), Field.ONE).withPotential(Field.W), Field.ZERO));
        Problem problem = Runs.pulse(Runs.unitBox(2), 2).equation(Runs.wave(1.0, Field.named("u_x")));
        InputException refusal = assertThrows(InputException.class, () -> Runs.start(problem, Runs.SCALAR));
        assertEquals("Problem.equation.a", refusal.key());
        assertTrue(refusal.reason().startsWith("a depends on u_x, but only the fields' values"), refusal.reason());
    }
}
