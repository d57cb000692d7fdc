package org.shiftwave.solver.setup;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.codegen.Kernel;
import org.shiftwave.codegen.Operands;
import org.shiftwave.codegen.Slice;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Rows;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.incident.IncidentWave;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.medium.SourceTerm;
import org.shiftwave.solver.mesh.Condition;
import org.shiftwave.solver.mesh.Fields;
import org.shiftwave.solver.mesh.PointSampler;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.parts.Unknowns;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.source.Sources;
import org.shiftwave.solver.state.WaveFields;
import org.shiftwave.solver.subject.Subject;
import org.shiftwave.solver.sweep.Discretisation;

/** Puts the initial data into register 0. */
final class InitialState {
    private final Discretisation discretisation;
    private final Grid grid;
    private final Model model;
    private final Sources sources;
    private final Optional<IncidentWave> incident;
    private final InitialArrays arrays;

    private InitialState(Discretisation discretisation, Model model, Sources sources, Optional<IncidentWave> wave) {
        // An exact solution is the whole field already.
        incident = wave.filter(unused -> model.problem().initialValue().isPresent()
                || model.problem().exact().isEmpty());
        this.sources = sources;
        this.discretisation = discretisation;
        this.model = model;
        grid = discretisation.grid();
        arrays = new InitialArrays(grid, model);
    }

    static void impose(Discretisation discretisation, Model model, Sources sources, Optional<IncidentWave> incident) {
        new InitialState(discretisation, model, sources, incident).impose(model.problem());
    }

    private void impose(Problem problem) {
        Unknowns unknowns = model.unknowns();
        if (problem.initialValue().isEmpty() && problem.exact().isEmpty() && !model.hasBackground() && !isDriven()) {
            String names = String.join(", ", unknowns.names());
            throw new InputException(
                    Subject.INITIAL.key(),
                    "there is no start, and no source or boundary that drives the solution",
                    "Add " + Subject.INITIAL.statement() + " with " + names + ", or " + Subject.EXACT.statement()
                            + " with " + names + ".");
        }
        for (int field = 0; field < unknowns.total(); field++) {
            if (!fillFromArray(field, Unknowns.Aspect.VALUE, 0)) {
                fill(
                        model.startKey(field, Unknowns.Aspect.VALUE),
                        unknowns.name(field),
                        value(field).plus(ofIncident(field, IncidentWave::field)),
                        0,
                        field,
                        WaveFields.U);
            }
        }
        discretisation.tieAxis();
        discretisation.startBoundaries();
        discretisation.startMemory(0);
        BitSet fromRate = new BitSet();
        for (int field = 0; field < unknowns.count(); field++) {
            fromRate.set(field, fillMomentumOrRate(problem, field));
        }
        if (!fromRate.isEmpty()) {
            deriveMomentum(fromRate);
        }
        for (int field = 0; field < unknowns.count(); field++) {
            for (Tile tile : grid.tiling().tiles()) {
                sources.switchOn(tile, field, discretisation.state().fields().half(tile, 0, field, WaveFields.W));
            }
        }
        discretisation.tieAxis();
        discretisation.startMemory(1);
        for (int field = unknowns.count(); field < unknowns.total(); field++) {
            checkLocalStart(problem, field);
        }
        for (int field = 0; field < unknowns.count(); field++) {
            checkSource(Subject.EQUATION_PLUGIN.key(), "the model's source", model.equationSource(field), field);
            if (!model.problem().source().isZero() || model.problem().isManufactured()) {
                checkSource(
                        unknowns.key(Subject.SOURCE.key(), field),
                        "the source",
                        model.sources().get(field),
                        field);
            }
        }
    }

    private void checkLocalStart(Problem problem, int field) {
        String name = model.unknowns().name(field);
        if (Stream.concat(Stream.of(problem.initialRate()), problem.initialMomentum().stream())
                .anyMatch(given -> given.components().contains(name))) {
            throw new InputException(
                    Subject.INITIAL.key(),
                    "the local field " + name + " is given a rate or a momentum to start with",
                    "Give only its value: its rate follows from its formula.");
        }
        checkSource(
                model.localKey(field),
                "the rate of " + name,
                model.sourcesAndRates().get(field),
                field);
    }

    /** Returns whether a solution that starts from 0 would leave it. */
    private boolean isDriven() {
        return incident.isPresent()
                || !model.problem().pointSources().isEmpty()
                || grid.domain().boundaries().stream().anyMatch(Condition::drives)
                || model.sourcesAndRates().stream()
                        .anyMatch(source ->
                                !SourceTerm.withoutFields(source.whole()).isZero());
    }

    /** Checks the forcing, and the interaction too if formulas give all that it uses at the start. */
    private void checkSource(String key, String name, SourceTerm term, int field) {
        List<String> fields = model.unknowns().all();
        Field source = term.forcing();
        if (arrays.isEmpty() && fields.containsAll(term.interaction().names())) {
            source = term.whole()
                    .substitute(fields.stream()
                            .collect(Collectors.toMap(each -> each, each -> value(fields.indexOf(each)))));
        }
        if (!source.isZero()) {
            fill(key, name, source, 1, field, WaveFields.U);
        }
    }

    /** Returns a quantity of the incident wave, which only the first field has. */
    private Field ofIncident(int field, Function<IncidentWave, Field> quantity) {
        return incident.filter(unused -> field == 0).map(quantity).orElse(Field.ZERO);
    }

    private Field value(int field) {
        return model.scale().ofValue(model.start(field));
    }

    /** Puts a field's momentum into register 0, or else its rate into register 1; and returns whether it was the rate. */
    private boolean fillMomentumOrRate(Problem problem, int field) {
        if (fillFromArray(field, Unknowns.Aspect.MOMENTUM, 0)) {
            return false;
        } else if (fillFromArray(field, Unknowns.Aspect.RATE, 1)) {
            return true;
        }
        Unknowns unknowns = model.unknowns();
        Optional<Field> momenta = problem.initialMomentum();
        Field w = model.scale().ofMomentum(unknowns.part(Subject.INITIAL.key(), momenta.orElse(Field.ZERO), field));
        if (momenta.map(Field::components)
                .filter(given -> given.isEmpty() || given.contains(unknowns.name(field)))
                .isPresent()) {
            String name = unknowns.name(field, Unknowns.Aspect.MOMENTUM);
            fill(
                    model.startKey(field, Unknowns.Aspect.MOMENTUM),
                    name,
                    w.plus(ofIncident(field, IncidentWave::momentum)),
                    0,
                    field,
                    WaveFields.W);
            return false;
        }
        String key = model.startKey(field, Unknowns.Aspect.RATE);
        Field rate = problem.initialValue().isPresent()
                ? model.scale()
                        .ofValue(unknowns.part(Subject.INITIAL.key(), problem.initialRate(), field)
                                .plus(Fields.derivative(key, model.perturbation(field), Variable.T)))
                : Fields.derivative(key, value(field), Variable.T);
        fill(
                key,
                unknowns.name(field, Unknowns.Aspect.RATE),
                rate.plus(ofIncident(field, IncidentWave::rate)),
                1,
                field,
                WaveFields.U);
        return true;
    }

    /** Copies the array for an aspect of a field into a register, with the equation's scale, and returns whether there is one. */
    private boolean fillFromArray(int field, Unknowns.Aspect aspect, int register) {
        double[] array = arrays.get(field, aspect);
        if (array != null) {
            boolean isMomentum = aspect == Unknowns.Aspect.MOMENTUM;
            Field scale = isMomentum
                    ? model.scale().ofMomentum(Field.ONE)
                    : model.scale().ofValue(Field.ONE);
            int half = isMomentum ? WaveFields.W : WaveFields.U;
            fill(model.startKey(field, aspect), "the model's scale", scale, array, register, field, half);
        }
        return array != null;
    }

    /** Samples a formula at time 0 into one half of a field in a register, and refuses values that are not finite. */
    private void fill(String key, String name, Field formula, int register, int field, int half) {
        fill(key, name, formula, null, register, field, half);
    }

    /** Does the same, and multiplies the formula by an array with an entry for each node of the mesh, if there is one. */
    private void fill(
            String key, String name, Field formula, double @Nullable [] array, int register, int field, int half) {
        Fields.allow(key, name, formula, Variable.T);
        if (formula.isZero()) {
            grid.tiling().tiles().forEach(tile -> {
                Slice values = discretisation.state().half(tile, register, field, half);
                Arrays.fill(values.array(), values.offset(), values.offset() + grid.length(tile), 0);
            });
            return;
        }
        grid.cluster()
                .agree(() -> grid.tiling().setUp(() -> {
                    Rows rows = new Rows(grid);
                    PointSampler sampler = PointSampler.careful(List.of(formula), rows.points());
                    return tile -> {
                        Slice values = discretisation.state().half(tile, register, field, half);
                        for (rows.start(tile); rows.next(); ) {
                            sampler.follow();
                            double[] row = sampler.values(0);
                            for (int point = 0; point < rows.count(); point++) {
                                requireFinite(key, name, row[point], rows.points(), point);
                                double value =
                                        array == null ? row[point] : array[nodeOf(tile, rows, point)] * row[point];
                                values.set(
                                        rows.offset(point),
                                        half == WaveFields.W
                                                ? value * rows.points().jacobian(point)
                                                : value);
                            }
                        }
                    };
                }));
    }

    private int nodeOf(Tile tile, Rows rows, int point) {
        return (int) tile.element(rows.element(point)) * grid.layout().nodes()
                + rows.firstNode()
                + point % grid.layout().size();
    }

    private static void requireFinite(String key, String name, double value, Points points, int point) {
        if (!Double.isFinite(value)) {
            throw new InputException(
                    key,
                    name + " gives " + value + " at " + Numbers.point(points.physicalPoint(point)) + " at the start",
                    "Give a formula that is finite everywhere in the domain.");
        }
    }

    /** Sets W = rho (u_t - a·G + damping·U) with the discrete G, from u_t in register 1. */
    private void deriveMomentum(BitSet wanted) {
        OptionalDouble uniform = discretisation.medium().storage().value(Slots.INVERSE_RHO);
        Optional<Kernel> spread =
                model.moving().map(medium -> discretisation.pointKernels().spread(Slots.INVERSE_RHO));
        discretisation.inspect(0, 0, true, (tile, block, field, workspace) -> {
            if (!wanted.get(field)) {
                return;
            }
            // W is still zero, so this leaves a·G - damping·U as the slope of U, and the excess is W / rho.
            discretisation.fluxes().run(workspace.operands(field), block);
            spread.ifPresent(kernel -> kernel.run(workspace.operands(field), block));
            momentumFromExcess(
                    uniform, spread.isPresent() ? Slots.SPARE : Slots.INVERSE_RHO, workspace.operands(field), block);
        });
    }

    /** Takes 1/rho from a slot, unless it is uniform. */
    private void momentumFromExcess(OptionalDouble uniform, int slot, Operands operands, int block) {
        Slice w = operands.slice(Slots.W, block);
        Slice wanted = operands.slice(Slots.register(1, WaveFields.U), block);
        Slice carried = operands.slice(Slots.RATE_U, block);
        Slice inverseRho = operands.slice(slot, block);
        for (int i = 0; i < grid.layout().volume(); i++) {
            double inverse = uniform.isPresent() ? uniform.getAsDouble() : inverseRho.get(i);
            // Padding has no medium.
            w.set(i, inverse == 0 ? 0 : (wanted.get(i) - carried.get(i)) / inverse);
        }
    }
}
