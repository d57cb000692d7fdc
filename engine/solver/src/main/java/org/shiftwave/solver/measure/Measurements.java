package org.shiftwave.solver.measure;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Stage;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.sweep.Discretisation;
import org.shiftwave.solver.sweep.StepSweep;

/**
 * The discretisation, with the means of measuring its state.
 *
 * @param discretisation the state
 * @param model the equation and its problem
 * @param locations the points that have been looked up
 * @param faces the reader of whole boundaries
 * @param reductions the sums
 * @param quantities the reader of nodal values
 * @param rightHandSide the sweep that leaves the right-hand side of the solution in {@link Quantities#RIGHT_HAND_SIDE}
 * @param operator the sweep that replaces that scratch register with its own right-hand side
 * @param squaredError the square of the error, summed over the fields, if there is an exact solution
 */
public record Measurements(
        Discretisation discretisation,
        Model model,

        LocationCache locations,
        FaceReader faces,
        Reductions reductions,
        Quantities quantities,
        StepSweep rightHandSide,
        StepSweep operator,
        Optional<Field> squaredError) {
    /** Makes the measurements for a problem whose equation has these outputs. */
    public static Measurements of(Discretisation discretisation, Model model, Map<String, Field> outputs) {
        Grid grid = discretisation.grid();
        Quantities quantities = new Quantities(
                grid, discretisation.state(), model.unknowns(), new NodalScale(grid, model.scale()), outputs);
        return new Measurements(
                discretisation,
                model,
                new LocationCache(grid),
                new FaceReader(grid),
                new Reductions(discretisation, quantities),
                quantities,
                rightHandSideOf(0, discretisation),
                rightHandSideOf(Quantities.RIGHT_HAND_SIDE, discretisation),
                model.problem().exact().map(exact -> squaredError(model)));
    }

    private static Field squaredError(Model model) {
        return IntStream.range(0, model.unknowns().total())
                .filter(model::hasExact)
                .mapToObj(field -> Field.named(model.unknowns().name(field))
                        .minus(model.exact(field))
                        .pow(2))
                .reduce(Field.ZERO, Field::plus);
    }

    private static StepSweep rightHandSideOf(int register, Discretisation discretisation) {
        return new StepSweep(
                discretisation,
                List.of(Stage.at(0, register).update(Quantities.RIGHT_HAND_SIDE, 1)),
                Quantities.RIGHT_HAND_SIDE);
    }

    /** Returns the energy of a register. It is collective. */
    public double energy(int register, double time, boolean forced) {
        return reductions.totals(register, time, forced).energy();
    }

    /** Returns the integral of a field over the mesh. It is collective. */
    public double integral(Field field, double time) {
        return field.isZero() ? 0 : reductions.summarise(field, time).integral();
    }

    /** Returns the maximum of a field over the nodes. It is collective. */
    public double maximum(Field field, double time) {
        return field.isZero() ? 0 : reductions.summarise(field, time).maximum();
    }

    /** Returns the grid. */
    public Grid grid() {
        return discretisation.grid();
    }

    /** Returns the problem. */
    public Problem problem() {
        return model.problem();
    }
}
