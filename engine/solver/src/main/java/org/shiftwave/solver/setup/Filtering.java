package org.shiftwave.solver.setup;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Filter;
import org.shiftwave.codegen.Lanes;
import org.shiftwave.solver.filter.ModalFilter;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.mesh.Fields;
import org.shiftwave.solver.parts.Candidates;
import org.shiftwave.solver.parts.Selected;
import org.shiftwave.solver.parts.Traits;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.subject.Subject;
import org.shiftwave.solver.sweep.Discretisation;
import org.shiftwave.solver.sweep.SampledProblem;
import org.shiftwave.solver.timestep.DerivativeNorm;

/**
 * The filter of a run.
 *
 * @param selected the plugin's filter, unless the problem names none and its equation needs none
 * @param modal the same on the grid, unless it damps nothing
 */
record Filtering(Optional<Selected<Filter>> selected, Optional<ModalFilter> modal) {
    /**
     * Below this degree the default filter removes the highest mode and hardly damps the next. A strong wave that is
     * barely resolved then grows, where it would last without a filter.
     */
    private static final int LOWEST_DEGREE_WITHOUT_BACKGROUND = 8;

    /** Chooses the filter and checks it. It is collective, and works in the registers, so it comes before the start. */
    static Filtering of(
            Lanes lanes, Discretisation discretisation, Model model, SampledProblem sampled, Candidates parts) {
        boolean isNeeded = parts.equation().needsFilter()
                && (model.hasBackground() || model.problem().degree() >= LOWEST_DEGREE_WITHOUT_BACKGROUND);
        if (parts.filter().given().isEmpty() && !isNeeded) {
            return new Filtering(Optional.empty(), Optional.empty());
        }
        Grid grid = discretisation.grid();
        Traits traits =
                Traits.of(model.problem(), parts, sampled.medium().extremes().mach());
        Selected<Filter> selected = parts.filter().best(traits).get(0);
        double highest = sampled.medium().extremes().crossing() * DerivativeNorm.of(grid.operator());
        double[] rates = IntStream.range(0, grid.operator().size())
                .mapToDouble(mode -> checked(mode, selected.part().rate(mode, highest)))
                .toArray();
        if (Arrays.stream(rates).allMatch(rate -> rate == 0)) {
            return new Filtering(Optional.of(selected), Optional.empty());
        } else if (!traits.isSpectral()) {
            throw new InputException(
                    Subject.FILTER.key(),
                    "a filter damps the Legendre modes of spectral elements, and this operator has none",
                    "Leave out " + Subject.FILTER + " or " + Subject.OPERATOR + ".");
        }
        ModalFilter modal = new ModalFilter(lanes, grid, discretisation.state().fields(), rates);
        parts.equation().filterReference().ifPresent(reference -> {
            Model started = new Model(startingFrom(reference, model), parts.equation());
            InitialState.impose(
                    discretisation,
                    started.on(grid.domain(), () -> DerivativeNorm.of(grid.operator())),
                    sampled.sources(),
                    Optional.empty());
            modal.spareSolution();
            discretisation.scale(0, 0);
        });
        return new Filtering(Optional.of(selected), Optional.of(modal));
    }

    private static double checked(int mode, double rate) {
        if (mode == 0 ? rate != 0 : !(rate >= 0)) {
            throw new InputException(
                    Subject.FILTER.key(),
                    "the filter gives mode " + mode + " the rate " + rate,
                    "Its rate must be 0 for the mean, mode 0, and at least 0 for the others.");
        }
        return rate;
    }

    /** The start adds the equation's perturbation, so that is taken off here. */
    private static Problem startingFrom(Field reference, Model model) {
        String key = Subject.EQUATION_PLUGIN.key();
        Map<String, Field> values = new HashMap<>();
        Map<String, Field> rates = new HashMap<>();
        for (int field = 0; field < model.unknowns().count(); field++) {
            Field value = model.orBackground(key, reference, field).minus(model.perturbation(field));
            values.put(model.unknowns().name(field), value);
            rates.put(model.unknowns().name(field), Fields.derivative(key, value, Variable.T));
        }
        return model.problem().initial(Field.ofComponents(values), Field.ofComponents(rates));
    }
}
