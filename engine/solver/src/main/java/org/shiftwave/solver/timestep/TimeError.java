package org.shiftwave.solver.timestep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.shiftwave.solver.method.Oscillator;

/**
 * Predicts the error that the steps add to a run, as a share of the solution's size. Each tone of the start and of the forcing
 * is followed on a model oscillator for as long as its waves stay in the mesh.
 */
final class TimeError {
    /**
     * The largest of the errors.
     *
     * @param share its size
     * @param cause what has it, such as "the start"
     */
    record Estimate(double share, String cause) {
        Estimate orLarger(double other, String otherCause) {
            return other <= share ? this : new Estimate(Double.isNaN(other) ? 2 : other, otherCause);
        }
    }

    /**
     * A forcing's waves.
     *
     * @param forcing the formula
     * @param windows its spectra at some points and times, the largest first
     */
    record Waves(Forcing forcing, List<Spectrogram.Window> windows) {}

    /** Something brief in a formula, and what the outline calls that. */
    private record Event(String cause, Transient event, double weight) {}

    private static final String START = "the start";
    private static final String SOURCE = "the source";
    private static final String MEDIUM = "the changes of the medium";

    /** A tone under this share of the accuracy cannot matter. */
    private static final double NEGLIGIBLE = 0.02;

    /** A nonlinear source turns a forcing's tones into higher ones. */
    private static final double HARMONICS = 1.5;

    /** Waves that steepen have about the error of their second harmonic. */
    private static final double STEEPENING = 2;

    private final double end;
    private final double accuracy;
    private final double fastest;
    private final SourceStiffness stiffness;
    private final List<Spectrum> starts = new ArrayList<>();
    private final List<Waves> driven = new ArrayList<>();
    private final List<Event> events = new ArrayList<>();
    private final List<Modulation> modulations = new ArrayList<>();
    private double steepening = 1;
    private double stiffestAngle = Double.POSITIVE_INFINITY;

    /** The frequency of the start under the nonlinear sources, and their share of its square. */
    private double nonlinearFrequency;

    private double nonlinearShare;
    private double startResidence;
    private double forcedResidence;

    /** Begins with nothing that changes, for an operator whose eigenvalues reach some magnitude. */
    TimeError(double end, double accuracy, double fastest, SourceStiffness stiffness) {
        this.end = end;
        this.accuracy = accuracy;
        this.fastest = fastest;
        this.stiffness = stiffness;
        startResidence = end;
        forcedResidence = end;
    }

    /** Adds the spectrum of a field's start under the waves alone. */
    void addStart(Spectrum free) {
        starts.add(new Spectrum(free.above(NEGLIGIBLE * accuracy).lines().stream()
                .map(line -> new Spectrum.Line(steepening * stiffness.frequency(line.frequency()), line.amplitude()))
                .toList()));
        double frequency = stiffness.isNonlinear() ? stiffness.frequency(free.typicalFrequency()) : 0;
        if (frequency > nonlinearFrequency) {
            nonlinearFrequency = frequency;
            nonlinearShare =
                    Math.max(0, 1 - Math.pow(stiffness.linearFrequency(free.typicalFrequency()) / frequency, 2));
        }
    }

    /** Adds the spectrum of a departure from a background, whose sources add harmonics but are no spring. */
    void addMotion(Spectrum motion) {
        starts.add(new Spectrum(motion.above(NEGLIGIBLE * accuracy).lines().stream()
                .map(line -> new Spectrum.Line(HARMONICS * line.frequency(), line.amplitude()))
                .toList()));
    }

    void addWaves(Waves waves) {
        if (!waves.windows.isEmpty()) {
            driven.add(waves);
        }
    }

    void addEvents(String cause, List<Transient> brief) {
        brief.forEach(event -> events.add(new Event(cause, event, 1)));
    }

    /** Has the waves that are added from now on count with the harmonics that a nonlinear medium gives them. */
    void expectSteepening() {
        steepening = STEEPENING;
    }

    /** Adds the course of a coefficient in time. An error in its integral is one in the phase of the waves. */
    void addModulation(Signal signal, double band, double frequency, boolean isUniform) {
        Modulation.in(signal, band, end)
                .forEach(tone -> modulations.add(isUniform ? tone.ofUniformMedium(frequency) : tone));
        Transient.in(signal, band, end, accuracy / 10)
                .forEach(event ->
                        events.add(new Event(MEDIUM, event, frequency * Math.min(end, Transient.REACH / band))));
    }

    /** Returns the highest of the typical frequencies of the start and the forcing, or 0. */
    double typicalFrequency() {
        return Stream.concat(
                        starts.stream(),
                        driven.stream().map(waves -> waves.windows.get(0).spectrum()))
                .mapToDouble(Spectrum::typicalFrequency)
                .max()
                .orElse(0);
    }

    /** Returns the longest step that each kind of error allows by itself, given one that all do. An adaptive one minds only events. */
    StepLaw.Accurate longestSteps(Oscillator oscillator, double step, double tolerance, boolean adapts) {
        // A longer step is taken only once the fastest modes have slowed down.
        stiffestAngle = fastest * step;
        ToDoubleFunction<DoubleUnaryOperator> longest =
                error -> longest(step, tried -> error.applyAsDouble(tried) <= tolerance);
        double ofEvents = longest.applyAsDouble(tried -> ofEvents(oscillator, tried).share);
        double frequency = Math.max(typicalFrequency(), 1 / end);
        if (adapts) {
            return new StepLaw.Accurate(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, ofEvents, frequency);
        }
        return new StepLaw.Accurate(
                longest.applyAsDouble(tried -> Math.max(ofStart(oscillator, tried), ofSource(oscillator, tried))),
                longest.applyAsDouble(tried -> ofDriven(oscillator, tried, false)),
                Math.min(
                        ofEvents,
                        longest.applyAsDouble(
                                tried -> Math.max(ofDriven(oscillator, tried, true), ofMedium(oscillator, tried)))),
                frequency);
    }

    private double longest(double step, DoublePredicate holds) {
        double longest = step;
        while (longest < end && holds.test(2 * longest)) {
            longest *= 2;
        }
        for (double factor = Math.sqrt(2); longest < end && factor > 1.02; factor = Math.sqrt(factor)) {
            longest *= holds.test(factor * longest) ? factor : 1;
        }
        return longest < end ? longest : Double.POSITIVE_INFINITY;
    }

    /** An exact solution shows its frequencies of the whole run, whatever the speeds do. */
    private double ofDriven(Oscillator oscillator, double step, boolean exact) {
        return driven.stream()
                .filter(waves -> (waves.forcing.kind() == Forcing.Kind.EXACT) == exact)
                .mapToDouble(waves -> ofWaves(waves, oscillator, step))
                .max()
                .orElse(0);
    }

    private double ofMedium(Oscillator oscillator, double step) {
        return modulations.stream()
                .mapToDouble(tone -> tone.error(oscillator, step))
                .max()
                .orElse(0);
    }

    /** Returns the error of steps of some length. */
    Estimate of(Oscillator oscillator, double step) {
        Estimate worst = ofEvents(oscillator, step).orLarger(ofStart(oscillator, step), START);
        for (Waves waves : driven) {
            worst = worst.orLarger(ofWaves(waves, oscillator, step), waves.forcing.name());
        }
        for (SourceStiffness.Decay decay : stiffness.decays()) {
            worst = worst.orLarger(
                    decay.share() * oscillator.decayError(decay.rate() * step), "the start of " + decay.name());
        }
        return worst.orLarger(ofSource(oscillator, step), SOURCE).orLarger(ofMedium(oscillator, step), MEDIUM);
    }

    private double ofSource(Oscillator oscillator, double step) {
        return Math.max(
                nonlinearShare > 0
                        ? oscillator.nonlinearError(nonlinearFrequency * step, nonlinearShare, end / step)
                        : 0,
                stiffness.changingDrag() > 0 ? oscillator.decayError(stiffness.changingDrag() * step) : 0);
    }

    /** Returns the error in the impulse of what is brief. */
    Estimate ofEvents(Oscillator oscillator, double step) {
        Estimate worst = new Estimate(0, START);
        for (Event each : events) {
            worst = worst.orLarger(each.weight * each.event.error(oscillator, step), each.cause);
        }
        return worst;
    }

    private double ofStart(Oscillator oscillator, double step) {
        return starts.stream()
                .mapToDouble(start ->
                        start.error(frequency -> oscillator.freeError(frequency * step, startResidence / step)))
                .max()
                .orElse(0);
    }

    private double ofWaves(Waves waves, Oscillator oscillator, double step) {
        Map<Double, Double> known = new HashMap<>();
        DoubleUnaryOperator ofTone = frequency -> known.computeIfAbsent(
                frequency,
                unused -> ofForcedTone(
                        waves.forcing.kind(),
                        frequency
                                * Math.max(
                                        waves.forcing.kind() == Forcing.Kind.EXACT ? 1 : steepening,
                                        stiffness.isNonlinear() ? HARMONICS : 1),
                        oscillator,
                        step));
        return waves.windows.stream()
                .mapToDouble(
                        window -> window.spectrum().above(NEGLIGIBLE * accuracy).error(ofTone))
                .max()
                .orElse(0);
    }

    /**
     * A forced tone has three errors: in the phase of its wave, in the forcing's integral, and in the stiff modes that follow
     * the forcing where it enters. Those hold a thin layer of the solution at a boundary, and far less at a source. That layer
     * costs about half an order, which the model's single stiff mode does not show.
     */
    private double ofForcedTone(Forcing.Kind kind, double frequency, Oscillator oscillator, double step) {
        double angle = frequency * step;
        double stiffest = Math.min(fastest, stiffestAngle / step);
        double detuning = Math.max(2, 0.7 * stiffest / frequency);
        double stiffShare =
                kind == Forcing.Kind.SOURCE ? 1 / detuning : Math.sqrt(Math.max(1, 2 / (stiffest * step)) / detuning);
        return oscillator.freeError(angle, forcedResidence / step)
                + oscillator.forcedError(angle, 0)
                + stiffShare * oscillator.forcedError(angle, detuning);
    }

    /** Shortens the times for which errors add up, to those that trials show. It measures only what spoils a step. */
    void measureResidence(
            Oscillator oscillator, double step, double tolerance, ResidenceTime residence, Runnable restoreStart) {
        if (ofStart(oscillator, step) > tolerance) {
            startResidence = residence.ofState();
            restoreStart.run();
        }
        Waves worst = null;
        double largest = tolerance;
        for (Waves waves : driven) {
            double error = ofWaves(waves, oscillator, step);
            worst = error > largest ? waves : worst;
            largest = Math.max(largest, error);
        }
        if (worst != null) {
            Spectrogram.Window largestWindow = worst.windows.get(0);
            forcedResidence = residence.ofForcing(
                    largestWindow.time(), largestWindow.spectrum().typicalFrequency());
            restoreStart.run();
        }
    }
}
