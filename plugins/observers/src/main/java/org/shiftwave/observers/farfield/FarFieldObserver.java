package org.shiftwave.observers.farfield;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Options;
import org.shiftwave.api.Response;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.Observer;
import org.shiftwave.api.spi.Plot;
import org.shiftwave.api.spi.Solution;
import org.shiftwave.api.spi.Surroundings;

/** Samples u around the surface a few times in each period, and at the end of the run computes the far field. */
final class FarFieldObserver implements Observer {
    /** What {@link #begin} sets up. */
    private record State(Surroundings surroundings, SamplePoints samplePoints, ToneRecord tones) {}

    private final Options options;
    private final Sphere sphere;
    private final Equation equation;
    private final Optional<Path> folder;
    private final List<Double> frequencies;
    private final double[] omegas;
    private final Optional<Response> response;
    private @Nullable State state;
    private @Nullable Directivity result;

    private double nextLook = Double.POSITIVE_INFINITY;

    FarFieldObserver(Options options, Sphere sphere, List<Double> frequencies, Context context) {
        this.options = options;
        this.sphere = sphere;
        this.frequencies = frequencies;
        equation = context.get(Equation.class);
        folder = context.outputDirectory();
        response = context.response();
        omegas = frequencies.stream()
                .mapToDouble(frequency -> 2 * Math.PI * frequency)
                .toArray();
    }

    private State state() {
        return Objects.requireNonNull(state, "the observer has not begun");
    }

    @Override
    public void begin(Surroundings surroundings, Solution start) {
        String field = options.get(FarField.OF);
        if (!field.equals("u") && !start.fields().contains(field)) {
            throw new InputException(
                    FarField.OF.name(),
                    "there is no field '" + field + "'",
                    "Choose one of " + String.join(", ", start.fields()) + ".");
        }
        SamplePoints samplePoints =
                new SamplePoints(sphere, omegas, options.get(FarField.DISTANCE), surroundings, start);
        ToneRecord tones = response.isPresent()
                ? new PulsedTones(response.get(), frequencies, surroundings, samplePoints)
                : new SteadyTones(
                        frequencies,
                        options.find(FarField.FROM).orElse(surroundings.end() / 2),
                        surroundings,
                        samplePoints);
        state = new State(surroundings, samplePoints, tones);
        if (response.isPresent() && start.time() > 0) {
            // A saved state takes this place. Without one, the pulse has been missed.
            return;
        }
        nextLook = Math.max(start.time(), tones.from());
    }

    @Override
    public boolean isSettled() {
        return state().tones().isEmpty() || state().tones().isSettled();
    }

    @Override
    public double[] observe(Solution solution) {
        return new double[0];
    }

    @Override
    public double nextLook() {
        return nextLook;
    }

    @Override
    public void look(Solution solution) {
        state().tones().add(solution.time(), state().samplePoints().sample(solution, options.get(FarField.OF)));
        double interval = state().tones().interval();
        // Counting from this step keeps the samples a whole number of steps apart.
        double regular = solution.time() + interval;
        nextLook = regular > nextLook ? regular : nextLook + interval;
    }

    @Override
    public byte[] saveState() {
        if (state().tones().isEmpty()) {
            return new byte[0];
        }
        ByteBuffer bytes =
                ByteBuffer.allocate(Double.BYTES * (1 + state().tones().size()));
        state().tones().save(bytes.asDoubleBuffer().put(nextLook));
        return bytes.array();
    }

    @Override
    public void restoreState(byte[] state) {
        DoubleBuffer numbers = ByteBuffer.wrap(state).asDoubleBuffer();
        if (numbers.remaining() != 1 + state().tones().size()) {
            throw new InputException(
                    "",
                    "the checkpoint holds the far field of another surface",
                    "Start anew with --force in place of --resume.");
        }
        nextLook = numbers.get();
        state().tones().restore(numbers);
    }

    @Override
    public List<String> files() {
        return List.of(options.get(FarField.FILE));
    }

    @Override
    public void finish() {
        if (response.isPresent() && state().tones().isEmpty()) {
            state().surroundings()
                    .warn("", "It was added after the pulse began, so there is no far field. Start anew with --force.");
            return;
        }
        state().tones().amplitudes().ifPresent(this::extrapolate);
    }

    private void extrapolate(Phasor[][] amplitudes) {
        SamplePoints samplePoints = state().samplePoints();
        List<Directivity.Tone> tones = IntStream.range(0, omegas.length)
                .mapToObj(tone -> new Directivity.Tone(
                        frequencies.get(tone),
                        new KirchhoffIntegral(samplePoints.band, samplePoints.stream, omegas[tone], amplitudes[tone])))
                .toList();
        Directivity directivity = new Directivity(options, sphere, tones, pressureRule());
        result = directivity;
        if (folder.isPresent()) {
            try {
                Files.writeString(folder.get().resolve(options.get(FarField.FILE)), directivity.table());
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }

    /** Takes the equation's own pressure. Without one, u stands for a velocity potential. */
    private Directivity.PressureRule pressureRule() {
        SamplePoints samplePoints = state().samplePoints();
        Field pressure = equation.outputs().get("pressure");
        if (pressure == null || !pressure.names().isEmpty()) {
            return new Directivity.PressureRule(0, -samplePoints.stream.meanB() / samplePoints.stream.rho);
        }
        DoubleBinaryOperator mean = (u, w) -> samplePoints.surface.mean(state().surroundings()
                .valuesAt(
                        pressure.substitute(Variable.U, Field.of(u))
                                .substitute(Variable.W, Field.of(w))
                                .substitute(Variable.T, Field.ZERO),
                        samplePoints.surface.points));
        double still = mean.applyAsDouble(0, 0);
        return new Directivity.PressureRule(mean.applyAsDouble(1, 0) - still, mean.applyAsDouble(0, 1) - still);
    }

    @Override
    public List<Plot> plots() {
        return result == null ? List.of() : result.plots();
    }
}
