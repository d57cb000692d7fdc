package org.shiftwave.caseio;

import com.google.common.collect.Maps;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiPredicate;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.caseio.averaging.AveragedField;
import org.shiftwave.caseio.averaging.TargetMesh;
import org.shiftwave.caseio.document.ErrorCollector;
import org.shiftwave.caseio.document.Item;
import org.shiftwave.caseio.formula.Term;
import org.shiftwave.data.DataField;
import org.shiftwave.data.DataFile;
import org.shiftwave.data.DataSeries;
import org.shiftwave.data.SpatialFunction;
import org.shiftwave.data.signal.SignalFile;
import org.shiftwave.solver.assembly.Assembly;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;

/**
 * The parameters that come from data files. The mesh's formulas may use other parameters, while a file can be read only
 * for a known mesh. So each is defined first, as a field that is filled in later.
 */
final class FileParameters {
    static final List<String> KEYS = List.of("file", "array", "component", "outside", "scale", "delay", "lowpass");

    /**
     * The values of {@code scheme.sampling}. A node takes the data's average where they are finer than the mesh, or
     * their value at its point, or that value from an interpolation without bounds or masks.
     */
    private static final List<String> SAMPLINGS = List.of("average", "point", "raw");

    private static final int POINTS_FOR_A_FRAME = 200;
    private static final int POINTS_FOR_A_PEAK = 10_000;

    private record Source(Path path, OptionalDouble scale) {}

    private record Request(
            Item node,
            Source source,
            String array,
            OptionalInt component,
            OptionalDouble outside,
            Field field,
            AtomicReference<SpatialFunction> data) {
        DataField fieldIn(DataFile file) {
            return file.field(array, component, outside);
        }

        /** Returns its data, before they are averaged. */
        DataField unaveraged() {
            return (DataField) Objects.requireNonNull(data.get());
        }
    }

    private record SeriesRequest(Request request, DataSeries series) {}

    private final InputFiles files;
    private final ErrorCollector report;
    private final List<Request> requests = new ArrayList<>();
    private final List<SeriesRequest> series = new ArrayList<>();
    private final SignalParameters signals = new SignalParameters();
    private String sampling = "average";

    FileParameters(InputFiles files, ErrorCollector report) {
        this.files = files;
        this.report = report;
    }

    /** Returns the parameter that a table describes, unless it has an error, which is reported. */
    Optional<Term> define(Table table, Values values) {
        int errors = report.errors();
        Optional<InputFiles.Found> file = table.find("file")
                .flatMap(files::find)
                .flatMap(found -> table.node().attempt(() -> files.withPieces(found)));
        Optional<String> array = table.find("array").flatMap(node -> node.as(String.class, "Give a name in quotes."));
        OptionalInt component = table.find("component").flatMap(node -> values.whole(node, 0, 999)).stream()
                .mapToInt(Integer::intValue)
                .findAny();
        OptionalDouble outside = unboxed(table.find("outside").flatMap(values::number));
        OptionalDouble scale = unboxed(table.find("scale").flatMap(values::positive));
        OptionalDouble delay = unboxed(table.find("delay").flatMap(values::number));
        OptionalDouble lowpass = unboxed(table.find("lowpass").flatMap(values::positive));
        if (report.errors() > errors || file.isEmpty()) {
            return Optional.empty();
        }
        Path path = file.get().path();
        if (DataFile.isSignal(path, array)) {
            refuse(table, "outside", "a signal is zero outside its span");
            return signals.define(
                    table.node(), new SignalFile(path, array, component, scale, lowpass), file.get(), delay.orElse(0));
        }
        refuse(table, "lowpass", "only a WAV, or a table with a time and no position, can be filtered");
        if (!DataFile.isSeries(path)) {
            refuse(table, "delay", "these data do not change with time");
        }
        if (array.isEmpty()) {
            table.missing(
                    "array",
                    "Name the array or column, as in array = \"velocity\". A signal's table names a column t or time.");
            return Optional.empty();
        }
        AtomicReference<SpatialFunction> data = new AtomicReference<>();
        Field field = SpatialFunction.asField(() -> Objects.requireNonNull(data.get()));
        Request request =
                new Request(table.node(), new Source(path, scale), array.get(), component, outside, field, data);
        String identity = "(" + array.get() + "[" + component.orElse(0) + "] of " + file.get()
                + SignalParameters.option("outside", outside, Double.NaN)
                + SignalParameters.option("scale", scale, 1)
                + SignalParameters.option("delay", delay, 0) + ")";
        if (!DataFile.isSeries(path)) {
            requests.add(request);
            return Optional.of(Term.ofPosition(field, identity));
        }
        return table.node().attempt(() -> new DataSeries(path, delay.orElse(0))).map(frames -> {
            series.add(new SeriesRequest(request, frames));
            signals.noteSpan(table.node(), frames.start(), frames.end());
            return Term.ofTime(frames.asField(), identity);
        });
    }

    private static OptionalDouble unboxed(Optional<Double> number) {
        return number.stream().mapToDouble(Double::doubleValue).findAny();
    }

    private static void refuse(Table table, String key, String why) {
        table.find(key).ifPresent(node -> node.keyError("it has no meaning here: " + why, "Remove it."));
    }

    private void readSampling(Item node) {
        if (SAMPLINGS.contains(node.word())) {
            sampling = node.word();
        } else {
            node.reject("Give \"average\", \"point\" or \"raw\".");
        }
    }

    /**
     * Reads the files, each once.
     *
     * @throws InputException if the case has any error so far, since no formula could be evaluated then
     */
    void load(Mesh mesh, ReadContext reading) {
        reading.root().inner("scheme").find("sampling").ifPresent(this::readSampling);
        if (requests.isEmpty() && series.isEmpty()) {
            return;
        }
        reading.identity().put("scheme.sampling", sampling);
        report.throwIfAny();
        double[] points = MeshPoints.allOver(mesh);
        double[] toCover = MeshPoints.withinSides(mesh);
        Map<Source, Optional<DataFile>> read = new HashMap<>();
        for (Request request : requests) {
            Item node = request.node();
            Optional<DataFile> file = read.computeIfAbsent(
                    request.source(), unread -> node.attempt(() -> open(request, mesh, points, toCover)));
            file.flatMap(data -> node.attempt(() -> request.fieldIn(data))).ifPresent(request.data()::set);
        }
        for (SeriesRequest each : series) {
            each.request().node().attempt(() -> load(each, mesh.dimension(), points, toCover));
        }
        report.throwIfAny();
    }

    /** Only the first frame that is read is checked against the whole mesh, which may cost more than reading it. */
    private DataSeries load(SeriesRequest wanted, int dimension, double[] points, double[] toCover) {
        Request request = wanted.request();
        double[] few = MeshPoints.some(toCover, POINTS_FOR_A_FRAME);
        AtomicBoolean isFirst = new AtomicBoolean(true);
        wanted.series()
                .load(
                        parts -> {
                            boolean first = isFirst.getAndSet(false);
                            OptionalDouble scale = first
                                    ? request.source().scale()
                                    : OptionalDouble.of(request.source().scale().orElse(1));
                            DataFile file = DataFile.read(
                                    parts, scale, dimension, points, first ? toCover : few, sampling.equals("raw"));
                            if (first) {
                                file.warnings()
                                        .forEach(warning ->
                                                report.warn(request.node().key(), warning));
                            }
                            return request.fieldIn(file);
                        },
                        MeshPoints.some(points, POINTS_FOR_A_PEAK));
        return wanted.series();
    }

    private DataFile open(Request request, Mesh mesh, double[] points, double[] toCover) {
        Source source = request.source();
        DataFile file =
                DataFile.read(source.path(), source.scale(), mesh.dimension(), points, toCover, sampling.equals("raw"));
        file.warnings().forEach(warning -> report.warn(request.node().key(), warning));
        return file;
    }

    /** Has the data averaged onto the elements of a problem that was read without errors. */
    void averageOnto(Problem problem, Assembly assembly) {
        signals.checkSpans(problem.end(), report);
        if ((requests.isEmpty() && series.isEmpty()) || !sampling.equals("average")) {
            return;
        }
        TargetMesh mesh = TargetMesh.of(problem, assembly);
        series.forEach(each -> each.series().averageBy(frame -> AveragedField.ofScalar(frame, mesh)));
        List<Request> left = new ArrayList<>(requests);
        int dimension = problem.mesh().dimension();
        Map<String, Object> options =
                problem.choice(Equation.class).map(Choice::options).orElse(Map.of());
        for (Object option : new TreeMap<>(options).values()) {
            if (option instanceof List<?> entries && entries.size() == dimension) {
                averageVector(
                        left,
                        mesh,
                        dimension,
                        (request, axis) -> request.field().equals(entries.get(axis)));
            }
        }
        for (Request first : requests) {
            averageVector(
                    left,
                    mesh,
                    dimension,
                    (request, axis) -> request.source().equals(first.source())
                            && request.array().equals(first.array())
                            && request.component().orElse(-1)
                                    == request.unaveraged().componentAlong(axis));
        }
        left.forEach(request -> request.data().set(AveragedField.ofScalar(request.unaveraged(), mesh)));
    }

    /** Averages the parameters that form a vector, in the equation or in their file, and takes them from a list. */
    private static void averageVector(
            List<Request> left, TargetMesh mesh, int dimension, BiPredicate<Request, Integer> liesAlong) {
        Map<Integer, Request> parts = new HashMap<>();

        for (int axis = 0; axis < dimension; axis++) {
            for (Request request : left) {
                if (!parts.containsValue(request) && liesAlong.test(request, axis)) {
                    parts.putIfAbsent(axis, request);
                }
            }
        }
        left.removeAll(parts.values());
        Map<Integer, DataField> components = Maps.transformValues(parts, Request::unaveraged);
        AveragedField.ofVector(components, mesh)
                .forEach((axis, field) ->
                        Objects.requireNonNull(parts.get(axis)).data().set(field));
    }
}
