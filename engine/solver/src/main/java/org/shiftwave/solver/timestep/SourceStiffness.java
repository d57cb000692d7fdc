package org.shiftwave.solver.timestep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.solver.measure.Measurements;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.medium.SourceTerm;
import org.shiftwave.solver.method.SpectralRadius;
import org.shiftwave.solver.parts.Unknowns;
import org.shiftwave.solver.subject.Subject;

/**
 * How strongly the sources respond to the solution. A source that uses a field acts as a potential, one that uses a rate as a
 * drag or a spin, and one that uses a gradient as a drift. Each makes the modes faster. The responses form a matrix over the
 * fields, and its spectral radius counts, so the unit of a field does not matter and a one-way coupling costs nothing.
 */
final class SourceStiffness {
    /** For stability, a response that changes with the solution is given room to raise the frequency by this factor. */
    private static final double ROOM = 2;

    /** A response that changes with time is sampled at its peaks, and at the ends of this many equal parts of the run. */
    private static final int TIMES = 37;

    /**
     * The derivative of one field's source by one quantity, over the inertia.
     *
     * @param field whose source it is
     * @param quantity what it responds to
     * @param slope the derivative
     * @param largest its largest magnitude at any node and time, or 0 until that is measured
     */
    private record Response(int field, Unknowns.Quantity quantity, Field slope, double largest) {
        boolean isNonlinear() {
            return !slope.names().isEmpty();
        }

        boolean isToValue() {
            return quantity.aspect() == Unknowns.Aspect.VALUE;
        }

        boolean isToOwnRate() {
            return quantity.aspect() == Unknowns.Aspect.RATE && quantity.field() == field;
        }
    }

    private final Measurements measurements;
    private final Model model;
    private final List<Response> responses = new ArrayList<>();
    private final List<Signal> signals = new ArrayList<>();

    /** It stands in for the responses of sources that are too large to differentiate. */
    private @Nullable SourceJacobian jacobian;

    /** All the responses again, with their signs, if there are local fields. */
    private @Nullable LocalResponses locals;

    private final List<Decay> decays = new ArrayList<>();

    /**
     * A local field that does not start at its equilibrium.
     *
     * @param name its name
     * @param rate how fast it gets there
     * @param share how far from there it starts, as a share of its size
     */
    record Decay(String name, double rate, double share) {}

    /** Measures it, and refuses a source that is not finite. It is collective, and overwrites a scratch register. */
    SourceStiffness(Measurements measurements, Model model, DoubleSupplier waveFrequency) {
        this.measurements = measurements;
        this.model = model;
        if (model.unknowns().locals().isEmpty() && SourceJacobian.isNeededFor(model)) {
            jacobian = new SourceJacobian(measurements, model);
            requireFinite();
            return;
        }
        List<Response> found = IntStream.range(0, model.unknowns().total())
                .boxed()
                .flatMap(field -> responsesOf(field).stream())
                .toList();
        if (found.isEmpty()) {
            return;
        }
        double frequency = found.stream().anyMatch(Response::isNonlinear) ? waveFrequency.getAsDouble() : 0;
        measurements.rightHandSide().take(0, 0, 1, 1, true);
        requireFinite();
        double swing = timeToPeak(found, frequency);
        for (Response response : found) {
            double largest = 0;
            Field ahead = extrapolated(response.slope, swing);
            for (double time : timesOf(response)) {
                largest = Math.max(largest, largest(response.slope, time));
                largest = Math.max(largest, response.isNonlinear() ? largest(ahead, time) : 0);
            }
            responses.add(new Response(response.field, response.quantity, response.slope, largest));
        }
        if (!model.unknowns().locals().isEmpty()) {
            locals = new LocalResponses(
                    model.unknowns(), responses.stream().map(this::withSign).toList());
            responses.stream()
                    .filter(response -> model.unknowns().isLocal(response.field)
                            && response.quantity.field() == response.field
                            && response.largest > 0)
                    .forEach(response -> decays.add(decayOf(response)));
        }
    }

    private LocalResponses.Slope withSign(Response response) {
        double time = model.problem().end() / 2;
        boolean falls =
                measurements.maximum(response.slope.negate(), time) > measurements.maximum(response.slope, time);
        boolean isSpring = response.isToValue() && !model.unknowns().isLocal(response.field);
        return new LocalResponses.Slope(
                response.field,
                response.quantity,
                falls ? -response.largest : response.largest,
                !response.isNonlinear() ? 1 : isSpring ? ROOM * ROOM : ROOM);
    }

    private Decay decayOf(Response own) {
        String name = model.unknowns().name(own.field);
        double distance = largest(Field.named(model.unknowns().name(own.field, Unknowns.Aspect.RATE)), 0) / own.largest;
        return new Decay(name, own.largest, distance > 0 ? Math.min(1, distance / largest(Field.named(name), 0)) : 0);
    }

    /** Returns how each local field first relaxes. */
    List<Decay> decays() {
        return decays;
    }

    private List<Response> responsesOf(int field) {
        SourceTerm source = model.sourcesAndRates().get(field);
        return source.interaction().names().stream()
                .map(name -> response(field, name, source.slope(name)))
                .toList();
    }

    private Response response(int field, String name, Field slope) {
        Unknowns.Quantity quantity = model.unknowns().find(name).orElseThrow();
        int axis = quantity.aspect().axis();
        if (model.unknowns().isLocal(field)) {
            Field speed = axis < 0
                    ? Field.ONE
                    : model.b(axis, axis).dividedBy(model.rho()).sqrt();
            return new Response(field, quantity, slope.dividedBy(speed), 0);
        }
        Field inertia =
                axis < 0 ? model.rho() : model.rho().times(model.b(axis, axis)).sqrt();
        return new Response(field, quantity, slope.dividedBy(inertia), 0);
    }

    private void requireFinite() {
        for (int field = model.unknowns().count(); field < model.unknowns().total(); field++) {
            if (!isFinite(model.sourcesAndRates().get(field).interaction())) {
                throw new InputException(
                        model.localKey(field),
                        "the rate of " + model.unknowns().name(field) + " is not finite at the start",
                        "Give a formula that is finite everywhere in the domain, or start elsewhere.");
            }
        }
        // The sources share much of their work, so one pass over all is much faster than one for each.
        if (isFinite(model.sources().stream()
                .map(source -> source.interaction().abs())
                .reduce(Field.ZERO, Field::plus))) {
            return;
        }
        for (int field = 0; field < model.unknowns().count(); field++) {
            if (!isFinite(model.sources().get(field).interaction())) {
                boolean ofModel = !isFinite(model.equationSource(field).interaction());
                throw new InputException(
                        ofModel
                                ? Subject.EQUATION_PLUGIN.key()
                                : model.unknowns().key(Subject.SOURCE.key(), field),
                        (ofModel ? "the model's" : "the") + " source of "
                                + model.unknowns().name(field) + " is not finite at the start",
                        "Give a formula that is finite everywhere in the domain, or start elsewhere.");
            }
        }
    }

    private boolean isFinite(Field field) {
        return Double.isFinite(measurements.maximum(field.abs(), 0));
    }

    private double largest(Field slope, double time) {
        double found = slope.isConstant() ? Math.abs(slope.constantValue()) : measurements.maximum(slope.abs(), time);
        return Double.isFinite(found) ? found : 0;
    }

    /**
     * A start with a rate has not reached its amplitude, so a hardening nonlinearity will be stiffer than it is at first. Returns
     * how long the fields grow at their first rate before the waves or that nonlinearity reverse them.
     */
    private double timeToPeak(List<Response> found, double waveFrequency) {
        List<Response> springs = found.stream()
                .filter(response ->
                        response.isNonlinear() && response.isToValue() && response.quantity.field() == response.field)
                .toList();
        double longest = Math.min(model.problem().end(), 1 / waveFrequency);
        for (Response spring : springs) {
            for (int cut = 0;
                    cut < 100 && longest * longest * largest(extrapolated(spring.slope, longest), 0) > 4;
                    cut++) {
                longest /= 1.25;
            }
        }
        return longest;
    }

    private Field extrapolated(Field slope, double duration) {
        Field moved = slope;
        for (int field = 0; field < model.unknowns().total(); field++) {
            String name = model.unknowns().name(field);
            Field rate = Field.named(model.unknowns().name(field, Unknowns.Aspect.RATE));
            moved = moved.substitute(name, Field.named(name).plus(rate.times(duration)));
        }
        return moved;
    }

    private List<Double> timesOf(Response response) {
        if (!response.slope.dependsOn(Variable.T)) {
            return List.of(0.0);
        }
        double end = model.problem().end();
        Field known = response.slope;
        for (String name : response.slope.names()) {
            known = known.substitute(name, Field.ONE);
        }
        List<Signal> own = Signal.of(measurements.grid().domain(), known, end);
        signals.addAll(own);
        List<Double> times = new ArrayList<>(
                IntStream.rangeClosed(0, TIMES).mapToObj(i -> i * end / TIMES).toList());
        own.stream().flatMap(signal -> signal.peaks(end).stream()).distinct().forEach(times::add);
        return times;
    }

    /** Returns how the responses change with time. */
    List<Signal> signals() {
        return signals;
    }

    /** Returns whether a source responds to a rate or a gradient, or a local field to anything. */
    boolean dependsOnRateOrGradient() {
        return locals != null
                || (jacobian != null && jacobian.drag > 0)
                || responses.stream().anyMatch(response -> !response.isToValue() && response.largest > 0);
    }

    /** Returns whether unforced steps show how the solution decays. They do if it has one field and at most a steady linear interaction. */
    boolean showsInUnforcedSteps() {
        return jacobian == null
                && (responses.isEmpty()
                        || (model.unknowns().count() == 1
                                && responses.stream()
                                        .noneMatch(response ->
                                                response.isNonlinear() || response.slope.dependsOn(Variable.T))));
    }

    /** Returns whether a source is not linear in the solution. */
    boolean isNonlinear() {
        return jacobian != null || responses.stream().anyMatch(Response::isNonlinear);
    }

    /** Returns the largest drag on a field's own rate that comes and goes. A steady one only removes what the steps get wrong. */
    double changingDrag() {
        return responses.stream()
                .filter(response ->
                        response.isToOwnRate() && (response.slope.dependsOn(Variable.T) || response.isNonlinear()))
                .mapToDouble(Response::largest)
                .max()
                .orElse(0);
    }

    /**
     * Bounds the magnitude of a mode's eigenvalue, with room for the solution to grow.
     *
     * @param free its frequency without the sources
     * @param waves the part of that which comes from the derivatives
     */
    double fastest(double free, double waves) {
        if (jacobian != null) {
            // This is the root of λ² = free² + spring + λ drag.
            double half = ROOM * jacobian.drag / 2;
            return half + Math.sqrt(half * half + free * free + ROOM * ROOM * jacobian.spring);
        }
        return locals != null
                ? locals.fastest(free, waves, 1e-9 / model.problem().end())
                : root(response -> true, free, waves, ROOM);
    }

    /** Bounds the frequency of a mode that has some frequency without the sources. A drag does not add to it. */
    double frequency(double free) {
        if (locals != null) {
            return Math.max(locals.frequency(free), root(response -> !response.isToOwnRate(), free, free, 1));
        }
        return jacobian != null
                ? Math.sqrt(free * free + jacobian.spring)
                : root(response -> !response.isToOwnRate(), free, free, 1);
    }

    /** Returns the same without the nonlinear responses. */
    double linearFrequency(double free) {
        return root(response -> !response.isToOwnRate() && !response.isNonlinear(), free, free, 1);
    }

    /** Solves λ² = free² + the spectral radius of (value + λ rate + waves · gradient). The iteration rises toward the root. */
    private double root(Predicate<Response> counts, double free, double waves, double room) {
        List<Response> counted = responses.stream()
                .filter(response -> Math.max(response.field, response.quantity.field())
                        < model.unknowns().count())
                .filter(counts)
                .toList();
        if (counted.isEmpty()) {
            return free;
        }
        int fields = model.unknowns().count();
        double root = Math.max(free, 1e-9 / model.problem().end());
        for (double last = 0; root > last * (1 + 1e-4); ) {
            double[][] matrix = new double[fields][fields];
            for (Response response : counted) {
                double factor =
                        response.isToValue() ? 1 : response.quantity.aspect().axis() < 0 ? root : waves;
                double spare = !response.isNonlinear() ? 1 : response.isToValue() ? room * room : room;
                matrix[response.field][response.quantity.field()] += response.largest * factor * spare;
            }
            last = root;
            root = Math.sqrt(free * free + SpectralRadius.of(matrix));
        }
        return root;
    }
}
