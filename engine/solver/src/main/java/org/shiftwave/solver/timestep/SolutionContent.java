package org.shiftwave.solver.timestep;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.shiftwave.api.Response;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.SchemeTraits;
import org.shiftwave.solver.measure.Measurements;
import org.shiftwave.solver.measure.Quantities;
import org.shiftwave.solver.medium.MediumExtremes;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.medium.MovingCoefficients;
import org.shiftwave.solver.medium.TravelSurvey;
import org.shiftwave.solver.mesh.Domain;
import org.shiftwave.solver.subject.Subject;
import org.shiftwave.solver.sweep.Discretisation;
import org.shiftwave.solver.sweep.SampledProblem;

/** Finds the frequencies and the brief events that a run will have, before it begins. All is collective. */
final class SolutionContent {
    /** A mesh resolves waves of down to about four nodes, which turn by this many radians for each degree in half an element. */
    private static final double RESOLVED = 0.8;

    /** More tones tell more, but only where the energy is kept, and each costs about eight evaluations. */
    private static final int LEAST_TONES = 4;

    private static final int MOST_TONES = 48;
    private static final int MOST_TONES_WITH_LOSS = 5;
    private static final double EVALUATIONS_FOR_A_TONE = 600;

    /** A departure from a background counts as at least this share of it, so that faint noise does not shorten the step. */
    private static final double FAINT = 3e-7;

    private final Measurements measurements;
    private final Discretisation discretisation;
    private final Model model;
    private final SampledProblem sampled;
    private final Domain domain;
    private final double end;
    private final double band;

    SolutionContent(Measurements measurements, Model model, SampledProblem sampled) {
        this.measurements = measurements;
        this.model = model;
        this.sampled = sampled;
        discretisation = measurements.discretisation();
        domain = discretisation.grid().domain();
        end = model.problem().end();
        MediumExtremes extremes = sampled.medium().extremes();
        band = Math.hypot(RESOLVED * model.problem().degree() * extremes.crossing(), extremes.oscillation());
    }

    /** Returns the start's root mean square frequency under the waves alone, or 0. It overwrites a scratch register. */
    double typicalFrequency() {
        sampled.sources().ofWavesAlone(() -> measurements.rightHandSide().take(0, 0, 1, 1, false));
        double square = measurements.energy(Quantities.RIGHT_HAND_SIDE, 0, false) / measurements.energy(0, 0, false);
        return square > 0 && Double.isFinite(square) ? Math.sqrt(square) : 0;
    }

    /** Returns the model of the run's error. The start is the same afterwards. */
    TimeError survey(SchemeTraits traits, SourceStiffness stiffness, double fastest, double accuracy) {
        Response response = model.problem().response().orElse(null);
        if (response != null) {
            return ofResponse(response, stiffness, fastest, accuracy);
        }
        TimeError error = new TimeError(end, accuracy, fastest, stiffness);
        if (!model.hasBackground()
                && model.moving().filter(MovingCoefficients::areNonlinear).isPresent()) {
            error.expectSteepening();
        }
        List<Forcing> forcings = Forcing.of(model, domain, sampled.incident());
        forcings.forEach(forcing -> follow(forcing, accuracy, error));
        stiffness
                .signals()
                .forEach(signal -> error.addEvents("the source", Transient.in(signal, band, end, accuracy / 10)));
        if (forcings.isEmpty() && !model.hasInteraction() && hasUnsteadyPlugin(traits)) {
            // A plugin drives the run, or is nonlinear, at frequencies that only the mesh limits.
            error.addWaves(new TimeError.Waves(
                    new Forcing("a plugin", Field.T, Forcing.Kind.DATA),
                    List.of(new Spectrogram.Window(0, Spectrum.tone(band / 2)))));
        }

        // An exact solution that is followed stands for the start, which fits the boundaries only with their data.
        boolean followed = model.problem().initialValue().isEmpty()
                && forcings.stream().anyMatch(forcing -> forcing.kind() == Forcing.Kind.EXACT);
        if (!followed && model.hasBackground()) {
            error.addMotion(motion());
        } else if (!followed) {
            boolean conservative = traits.keepsEnergy()
                    && traits.mach() < 1
                    && discretisation.state().registers() > LanczosSpectrum.IMAGE;
            int most = conservative ? MOST_TONES : MOST_TONES_WITH_LOSS;
            double affordable =
                    end * fastest / EVALUATIONS_FOR_A_TONE / model.unknowns().count();
            int tones = (int) Math.max(LEAST_TONES, Math.min(most, affordable));
            startSpectra(new LanczosSpectrum(measurements, conservative), tones).forEach(error::addStart);
        }
        if (!model.potential().isZero()) {
            // The energy is no norm under a negative potential, so its rate of growth counts as a frequency.
            double growth = measurements.maximum(model.potential().negate().dividedBy(model.rho()), 0);
            error.addStart(Spectrum.tone(Math.sqrt(Math.max(0, growth))));
        }
        model.moving().ifPresent(medium -> follow(medium, error));
        return error;
    }

    private boolean hasUnsteadyPlugin(SchemeTraits traits) {
        if (model.moving().isEmpty()) {
            return !traits.isLinearAutonomous();
        }
        double[] unsteady = {sampled.boundaries().firstUnsteadyOrNonLinear().isPresent() ? 1 : 0};
        discretisation.grid().cluster().max(unsteady);
        return unsteady[0] > 0;
    }

    private void follow(MovingCoefficients medium, TimeError error) {
        double frequency = error.typicalFrequency() > 0 ? error.typicalFrequency() : band / 4;
        for (Field coefficient : Modulation.signals(medium, frequency)) {
            Signal.of(domain, coefficient, end)
                    .forEach(signal -> error.addModulation(signal, band, frequency, !Signal.varies(coefficient)));
        }
    }

    /** The pulse is weak at the top of the band, but the response there must be as accurate as anywhere. */
    private TimeError ofResponse(Response response, SourceStiffness stiffness, double fastest, double accuracy) {
        double residence = TravelSurvey.of(model, domain.geometry()).residence(response);
        TimeError error = new TimeError(residence, accuracy, fastest, stiffness);
        error.addWaves(new TimeError.Waves(
                new Forcing("the top of the band", response.pulse(), Forcing.Kind.DATA),
                List.of(new Spectrogram.Window(0, Spectrum.tone(2 * Math.PI * response.to())))));
        return error;
    }

    private void follow(Forcing forcing, double accuracy, TimeError error) {
        List<Spectrogram.Window> windows = new ArrayList<>();
        for (Signal signal : Signal.of(domain, forcing.formula(), end)) {
            windows.addAll(Spectrogram.of(signal, band, end, forcing.kind() != Forcing.Kind.EXACT));
            error.addEvents(forcing.name(), Transient.in(signal, band, end, accuracy / 10));
        }
        error.addWaves(new TimeError.Waves(forcing, windows));
    }

    /**
     * Returns the tones of the start's rate of change, over all fields. A background that varies in space would seem to
     * oscillate under the waves alone, although its sources hold it still. The tones are shares of the whole solution there,
     * and about a uniform background shares of the departure from it.
     */
    private Spectrum motion() {
        Field square = Field.ZERO;
        for (int field = 0; field < model.unknowns().count(); field++) {
            Field value = Field.named(model.unknowns().name(field));
            Field background = model.orBackground(Subject.EQUATION_PLUGIN.key(), Field.ZERO, field);
            square = square.plus(
                    background.isConstant()
                            ? value.minus(background)
                                    .pow(2)
                                    .plus(value.times(FAINT).pow(2))
                            : value.pow(2));
        }
        double whole = measurements.integral(square.times(model.rho()), 0);
        int spare = discretisation.state().spare();
        discretisation.copy(0, spare);
        measurements.rightHandSide().take(0, 0, 1, 1, true);
        discretisation.copy(Quantities.RIGHT_HAND_SIDE, 0);
        double energy = measurements.energy(0, 0, false);
        Spectrum tones = new LanczosSpectrum(measurements, false).measure(LEAST_TONES, band);
        discretisation.copy(spare, 0);
        // The energy of a tone's rate is ω⁴ times the tone's own square.
        double size = Math.sqrt(energy / whole);
        return new Spectrum(tones.lines().stream()
                .filter(line -> line.frequency() > 0)
                .map(line -> new Spectrum.Line(
                        line.frequency(), Math.min(1, line.amplitude() * size / (line.frequency() * line.frequency()))))
                .toList());
    }

    /** Each field has its own spectrum, so that none hides another by its unit. A source that acts at once sets off waves too. */
    private List<Spectrum> startSpectra(LanczosSpectrum lanczos, int tones) {
        List<Spectrum> spectra = new ArrayList<>();
        int spare = discretisation.state().spare();
        discretisation.copy(0, spare);
        for (int field = 0; field < model.unknowns().count(); field++) {
            spectra.add(spectrumOf(field, lanczos, tones));
            discretisation.copy(spare, 0);
            if (isForcedAtStart(field)) {
                measurements.rightHandSide().take(0, 0, 1, 1, true);
                discretisation.copy(Quantities.RIGHT_HAND_SIDE, 0);
                spectra.add(spectrumOf(field, lanczos, tones));
                discretisation.copy(spare, 0);
            }
        }
        return spectra;
    }

    private boolean isForcedAtStart(int field) {
        Field source = model.forcing(field);
        return !source.substitute(Variable.T, Field.ZERO).isZero()
                || IntStream.range(model.unknowns().count(), model.unknowns().total())
                        .anyMatch(local -> !model.start(local).isZero())
                || model.problem().pointSources().stream()
                        .anyMatch(point -> !point.signal().dependsOn(Variable.T))
                || domain.boundaries().stream()
                        .flatMap(condition -> condition.data().stream())
                        .anyMatch(data -> !data.isZero() && !data.dependsOn(Variable.T));
    }

    private Spectrum spectrumOf(int field, LanczosSpectrum lanczos, int tones) {
        if (model.unknowns().count() > 1) {
            discretisation.keepOnly(0, field);
        }
        return sampled.sources().ofWavesAlone(() -> lanczos.measure(tones, band));
    }
}
