package org.shiftwave.data;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.field.Waveform;
import org.shiftwave.data.signal.TimeGrid;
import org.shiftwave.data.vtk.PvdFile;

/**
 * One array of a {@code .pvd} series as a function of position and time, which is zero outside the series' span. Its frames
 * are read as the run reaches them. Formulas may use its field at once, but it has values only once it is {@linkplain #load loaded}.
 */
public final class DataSeries {
    /** Six frames count at any time, which holds a tone with ten frames to its period to 0.05 %. */
    private static final int REACH = 2;

    /** The highest derivative by time that formulas may take. */
    private static final int HIGHEST_ORDER = 2;

    private final List<List<Path>> files;
    private final TimeGrid grid;
    private final FrameCache cache = new FrameCache(this::frame);

    private @Nullable Function<List<Path>, DataField> reader;
    private @Nullable SeriesLikeness likeness;
    private @Nullable SpatialFunction shape;
    private Function<DataField, SpatialFunction> onMesh = data -> data;

    /**
     * Reads the list of frames.
     *
     * @param delay is added to the file's times
     * @throws InputException if the list is damaged, or a file is missing
     */
    public DataSeries(Path path, double delay) {
        SortedMap<Double, List<Path>> byTime = DataFile.naming(path, () -> PvdFile.read(path));
        files = List.copyOf(byTime.values());
        grid = TimeGrid.of(byTime.keySet().stream().mapToDouble(time -> time).toArray(), REACH)
                .delayed(delay);
    }

    /** Returns the time of its first frame. */
    public double start() {
        return grid.time(0);
    }

    /** Returns the time of its last frame. */
    public double end() {
        return grid.time(grid.size() - 1);
    }

    /**
     * Reads every frame once, and keeps none but the loudest.
     *
     * @param frames reads the array from the files of one frame
     * @param meshPoints points all over the mesh, of three coordinates each
     * @throws InputException if a frame is refused
     */
    public void load(Function<List<Path>, DataField> frames, double[] meshPoints) {
        reader = frames;
        likeness = SeriesLikeness.of(grid, frame -> frames.apply(files.get(frame)), meshPoints);
        shape = likeness.shape();
    }

    /** Has each frame averaged onto the mesh, before any is used. */
    public void averageBy(Function<DataField, SpatialFunction> average) {
        onMesh = average;
        shape = average.apply(Objects.requireNonNull(likeness).shape());
    }

    private SpatialFunction frame(int index) {
        return onMesh.apply(Objects.requireNonNull(reader).apply(files.get(index)));
    }

    /** Returns it as a field, with two derivatives by time and one by position. */
    public Field asField() {
        Waveform.Smooth signal =
                (time, order) -> Objects.requireNonNull(likeness).signal().at(time, order);
        return field(
                SpatialFunction.VALUE,
                0,
                SpatialFunction.asField(() -> Objects.requireNonNull(shape)).times(Field.T.through(signal)));
    }

    private Field field(int entry, int order, Field estimate) {
        // The number depends on the position alone, so a run looks it up once for each node.
        Field number = Field.of((x, y, z) -> Double.isFinite(x + y + z) ? cache.number(x, y, z, entry) : Double.NaN);
        for (int axis = 0; axis < 3; axis++) {
            number = number.withDerivative(Variable.coordinate(axis), Field.ZERO);
        }
        ThreadLocal<Instant> instants = ThreadLocal.withInitial(() -> new Instant(order));
        Field field = Field.of((x, y, z, t, asked) ->
                        Double.isNaN(asked) ? asked : instants.get().value(t, (int) asked))
                .withEstimate(estimate)
                .substitute(Variable.U, number);
        if (order < HIGHEST_ORDER) {
            field = field.withDerivative(
                    Variable.T,
                    field(entry, order + 1, estimate.derivative(Variable.T).orElseThrow()));
        }
        for (int axis = 0; axis < 3; axis++) {
            Variable along = Variable.coordinate(axis);
            field = field.withDerivative(
                    along,
                    entry == SpatialFunction.VALUE
                            ? field(axis, order, estimate.derivative(along).orElseThrow())
                            : Field.ZERO);
        }
        return field;
    }

    /** The frames that count at one time, with their weights, for one thread. */
    private final class Instant {
        private final int order;
        private double time = Double.NaN;
        private int[] frames = {};
        private double[] weights = {};
        private double[][] values = {};
        private int known;

        Instant(int order) {
            this.order = order;
        }

        double value(double at, int number) {
            if (at != time) {
                moveTo(at);
            }
            if (number >= known) {
                known = Integer.MAX_VALUE;
                for (int i = 0; i < frames.length; i++) {
                    FrameCache.Answers answers = cache.of(frames[i]);
                    values[i] = answers.values();
                    known = Math.min(known, answers.count());
                }
            }
            double sum = 0;
            for (int i = 0; i < frames.length; i++) {
                sum += weights[i] * values[i][number];
            }
            return sum;
        }

        private void moveTo(double at) {
            time = at;
            int[] support = grid.spans(at) ? grid.support(at) : new int[0];
            if (!Arrays.equals(support, frames)) {
                frames = support;
                values = new double[frames.length][];
                known = 0;
            }
            weights = Arrays.stream(frames)
                    .mapToDouble(frame -> grid.interpolate(index -> index == frame ? 1 : 0, at, order))
                    .toArray();
        }
    }
}
