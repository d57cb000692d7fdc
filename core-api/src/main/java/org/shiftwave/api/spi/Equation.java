package org.shiftwave.api.spi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;

/** A physical model, stated as coefficients of the general equation. */
@FunctionalInterface
public interface Equation {
    /** Returns the coefficients. */
    Coefficients coefficients();

    /**
     * Lets a model compute its medium on the mesh. The solver calls it once, before it samples anything. Until then the
     * model's fields are stand-ins, as its {@link #fluid()} is, and only its names and its symmetry must be final. Every
     * process of a cluster must compute the same.
     *
     * @return whether its fields have changed
     * @throws org.shiftwave.api.InputException under the name of an option, to refuse the case
     */
    default boolean prepare(Elements mesh) {
        return false;
    }

    /** Returns further quantities to write, by name, as fields of position, t, u and w. */
    default Map<String, Field> outputs() {
        return Map.of();
    }

    /**
     * Returns fields that must be positive at every node, by the name of the option to blame. The solver checks these
     * before b and rho, so that a refusal is in the user's own terms.
     */
    default Map<String, Field> mustBePositive() {
        return Map.of();
    }

    /** Returns the names of the {@link #outputs()} that probes record beside the fields, unless a case chooses. */
    default List<String> recordedOutputs() {
        return List.of();
    }

    /** Returns the medium, if this is an equation of sound. */
    default Optional<Fluid> fluid() {
        return Optional.empty();
    }

    /** Returns the symmetry, if the mesh is a section through a body of revolution. */
    default Optional<Axisymmetry> axisymmetry() {
        return Optional.empty();
    }

    /** Returns what the report of a run leads with. */
    default Presentation presentation() {
        return Presentation.PLAIN;
    }

    /** Returns what the signal of a point source means. */
    default Monopole monopole() {
        return Monopole.PLAIN;
    }

    /**
     * Returns a positive field of position s, for a model in which s·u is continuous and u is not. The solver then
     * solves the general equation for s·u and w/s, with b, rho and the potential divided by s² and the source by s. A
     * constant s changes nothing.
     *
     * <p>The problem, the outputs and a {@link Solution} stay in terms of u and w, where the gradient of u stands for
     * ∇(s·u)/s. Only fluxes and boundary conditions see the scaled equation, and the momentum is the integral of w/s.
     *
     * @param sample gives a field of position at points all over the mesh, the same ones in every call and process
     */
    default Field scale(Function<Field, double[]> sample) {
        return Field.ONE;
    }

    /**
     * Returns the state about which the model works, as a field of position {@linkplain Field#ofComponents with
     * components}, for a model in which that is not 0. A field that the start, the exact solution or a boundary's data
     * leave out has this value.
     */
    default Field background() {
        return Field.ZERO;
    }

    /** Returns a solution that stands in for the exact one, as the start, the data and the measure of error, if a problem has none. */
    default Optional<Field> reference() {
        return Optional.empty();
    }

    /**
     * Returns what is added to the start, as a field with components. If it depends on t, its rate at time 0 is added too.
     * The solver blames the option {@code perturbation} for it.
     */
    default Field perturbation() {
        return Field.ZERO;
    }

    /** Returns the id of the condition for the boundaries to which a problem gives none. */
    default Optional<String> defaultBoundary() {
        return Optional.empty();
    }

    /**
     * Returns the condition that {@code open} stands for, in a model whose fields cannot each radiate by themselves.
     *
     * @param radiation the condition that lets the waves of one field leave
     */
    default Boundary open(Boundary radiation) {
        return radiation;
    }

    /**
     * Checks a face that has the condition {@code outflow}, before that does, so as to refuse it in the model's own terms.
     *
     * @throws org.shiftwave.api.InputException to refuse the face
     */
    default void checkOutflow(BoundaryNodes face) {}

    /** Returns new observers that watch every run of the model, after those of the problem. */
    default List<Observer> observers() {
        return List.of();
    }

    /**
     * Returns whether products of fields alias so that a case which names no filter should get one. By default that is so
     * where a, b or rho depends on a field.
     */
    default boolean needsFilter() {
        Coefficients stated = coefficients();
        return Stream.of(stated.a().stream(), stated.b().stream().flatMap(List::stream), Stream.of(stated.rho()))
                .flatMap(Function.identity())
                .anyMatch(field -> field.dependsOn(Variable.U) || !field.names().isEmpty());
    }

    /** Returns the exponential filter's rate over the mesh's highest angular frequency, where a case gives no rate. */
    default double filterStrength() {
        return 2;
    }

    /**
     * Returns a steady solution that a filter must spare, such as a background that is large beside its waves. The filter
     * then damps only the departure from it. Several fields take one {@linkplain Field#ofComponents with components}.
     */
    default Optional<Field> filterReference() {
        return Optional.empty();
    }

    /** Checks the medium before the run, and warns where the model does not hold for it. */
    default void review(Survey survey) {}
}
