package org.shiftwave.solver.problem;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Response;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.spi.Filter;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.api.spi.Integrator;
import org.shiftwave.api.spi.Operator;
import org.shiftwave.api.spi.Quadrature;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.solver.subject.Subject;

/**
 * All that defines a simulation. It is immutable: each setter returns a changed copy.
 *
 * <p>The solver knows no plugin by name, so a problem names each part, unless the application binds it with Guice.
 * The flux and the integrator may be left out: the solver then takes the plugins that say that they suit it best.
 */
public final class Problem {
    /** How the length of a step is chosen. More rules may be added. */
    public enum StepRule {
        /** The longest step that is stable and {@linkplain Problem#accuracy(double) accurate}, or the integrator's own choice if it adapts. */
        AUTO,
        /** The formula of Duru, Wang and Wiratama. */
        PAPER,
        /** The length given to {@link Problem#step(double)}. */
        FIXED
    }

    /**
     * A source at one point.
     *
     * @param at the physical position at time 0
     * @param signal its strength, as a field of t
     * @param path the coordinates, as fields of t
     */
    public record PointSource(List<Double> at, Field signal, List<Field> path) {
        /** Copies the position and the path. */
        public PointSource {
            at = List.copyOf(at);
            path = List.copyOf(path);
        }

        /** Creates one that stands still. */
        public PointSource(List<Double> at, Field signal) {
            this(at, signal, at.stream().map(coordinate -> Field.of(coordinate)).toList());
        }

        /** Returns whether its position depends on time. */
        public boolean moves() {
            return path.stream().anyMatch(coordinate -> coordinate.dependsOn(Variable.T));
        }
    }

    /**
     * A plane wave that comes in from outside.
     *
     * @param signal what it is at the origin, as a field of t: the pressure of sound, and else u
     * @param direction the normal of its fronts, the way they travel
     */
    public record Incident(Field signal, List<Double> direction) {
        /** Copies the direction. */
        public Incident {
            direction = List.copyOf(direction);
        }
    }

    /** The name under which a condition goes to every part of the boundary that has no other. */
    public static final String DEFAULT_BOUNDARY = "default";

    /** The id that leaves the choice of the flux or the integrator to the solver, as naming none does. */
    public static final String AUTO = "auto";

    private Mesh mesh;
    private int degree;
    private Map<Class<?>, Choice> parts = Map.of();
    private Map<String, Choice> boundaries = Map.of();
    private List<Choice> observers = List.of();
    private List<PointSource> pointSources = List.of();
    private List<String> fields = List.of();
    private Map<String, Field> locals = Map.of();
    private Field source = Field.ZERO;
    private boolean manufactured;
    private Field damping = Field.ZERO;
    private double layerThickness;
    private List<Face> layerFaces = List.of();
    private List<List<Double>> quietBox = List.of();
    private @Nullable Field initialValue;
    private Field initialRate = Field.ZERO;
    private @Nullable Field initialMomentum;
    private Map<String, double[]> initialArrays = Map.of();
    private @Nullable Field exact;
    private @Nullable Response response;
    private @Nullable Incident incident;
    private double end = Double.NaN;
    private StepRule stepRule = StepRule.AUTO;
    private double step = Double.NaN;
    private double accuracy = 1e-3;
    private boolean enforcesChecks = true;

    private Problem(Mesh mesh, int degree) {
        this.mesh = mesh;
        this.degree = degree;
    }

    /** Begins a problem on a mesh whose elements have {@code degree + 1} nodes along each axis. */
    public static Problem on(Mesh mesh, int degree) {
        return new Problem(mesh, degree);
    }

    private Problem with(Consumer<Problem> change) {
        Problem copy = new Problem(mesh, degree);
        copy.parts = parts;
        copy.boundaries = boundaries;
        copy.observers = observers;
        copy.pointSources = pointSources;
        copy.incident = incident;
        copy.fields = fields;
        copy.locals = locals;
        copy.source = source;
        copy.manufactured = manufactured;
        copy.damping = damping;
        copy.layerThickness = layerThickness;
        copy.layerFaces = layerFaces;
        copy.quietBox = quietBox;
        copy.initialValue = initialValue;
        copy.initialRate = initialRate;
        copy.initialMomentum = initialMomentum;
        copy.initialArrays = initialArrays;
        copy.exact = exact;
        copy.response = response;
        copy.end = end;
        copy.stepRule = stepRule;
        copy.step = step;
        copy.accuracy = accuracy;
        copy.enforcesChecks = enforcesChecks;
        change.accept(copy);
        return copy;
    }

    private static <K, V> Map<K, V> put(Map<K, V> map, K key, V value) {
        Map<K, V> all = new HashMap<>(map);
        all.put(key, value);
        return Map.copyOf(all);
    }

    private static <T> List<T> append(List<T> list, T last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }

    private Problem part(Class<?> type, Choice choice) {
        return with(copy -> copy.parts = put(parts, type, choice));
    }

    /** Returns the choice for a part, such as {@code Flux.class}, if one was made. */
    public Optional<Choice> choice(Class<?> part) {
        return Optional.ofNullable(parts.get(part));
    }

    /** Sets the mesh. */
    public Problem mesh(Mesh mesh) {
        return with(copy -> copy.mesh = mesh);
    }

    /** Returns the mesh. */
    public Mesh mesh() {
        return mesh;
    }

    /** Sets the degree. */
    public Problem degree(int degree) {
        return with(copy -> copy.degree = degree);
    }

    /** Returns the number of nodes along an element's axis, less one. */
    public int degree() {
        return degree;
    }

    /** Chooses the equation, with its coefficients as options. */
    public Problem equation(Choice choice) {
        return part(Equation.class, choice);
    }

    /** Chooses the operator. */
    public Problem operator(String id) {
        return operator(Choice.of(id));
    }

    /** Chooses the operator, with options. */
    public Problem operator(Choice choice) {
        return part(Operator.class, choice);
    }

    /** Chooses the quadrature rule. */
    public Problem quadrature(String id) {
        return quadrature(Choice.of(id));
    }

    /** Chooses the quadrature rule, with options. */
    public Problem quadrature(Choice choice) {
        return part(Quadrature.class, choice);
    }

    /** Chooses the interface flux. */
    public Problem flux(String id) {
        return flux(Choice.of(id));
    }

    /** Chooses the interface flux, with options. */
    public Problem flux(Choice choice) {
        return part(Flux.class, choice);
    }

    /** Chooses the filter. Without a choice there is one only if the equation needs it. */
    public Problem filter(String id) {
        return filter(Choice.of(id));
    }

    /** Chooses the filter, with options. */
    public Problem filter(Choice choice) {
        return part(Filter.class, choice);
    }

    /** Chooses the time integrator. */
    public Problem integrator(String id) {
        return integrator(Choice.of(id));
    }

    /** Chooses the time integrator, with options. */
    public Problem integrator(Choice choice) {
        return part(Integrator.class, choice);
    }

    /** Sets one boundary condition on every face. */
    public Problem boundaries(String id) {
        return boundaries(Choice.of(id));
    }

    /** Sets one boundary condition, with options, on every face. */
    public Problem boundaries(Choice choice) {
        return with(copy -> copy.boundaries = Map.of(DEFAULT_BOUNDARY, choice));
    }

    /** Sets the boundary condition on one face of a box. */
    public Problem boundary(Face face, Choice choice) {
        return boundary(face.key(), choice);
    }

    /** Sets the condition on one of the mesh's boundaries, by its name or number, or {@link #DEFAULT_BOUNDARY}. */
    public Problem boundary(String name, Choice choice) {
        return with(copy -> copy.boundaries = put(boundaries, Normalizer.normalize(name, Normalizer.Form.NFC), choice));
    }

    /** Returns the boundary condition on a face of a box, if one was set. */
    public Optional<Choice> boundary(Face face) {
        Choice fallback = face.axis() < mesh.dimension() ? boundaries.get(DEFAULT_BOUNDARY) : null;
        return Optional.ofNullable(boundaries.getOrDefault(face.key(), fallback));
    }

    /** Returns the boundary conditions, by the names under which they were set. */
    public Map<String, Choice> boundaries() {
        return boundaries;
    }

    /** Adds an observer. */
    public Problem observer(Choice choice) {
        return with(copy -> copy.observers = append(observers, choice));
    }

    /** Returns the observers. */
    public List<Choice> observers() {
        return observers;
    }

    /**
     * Names coupled fields, which share the coefficients, the flux and the boundary conditions. With several, the source,
     * start, exact solution, boundary data and signals {@linkplain Field#ofComponents have components}.
     */
    public Problem fields(String... names) {
        return with(copy -> copy.fields = List.of(names));
    }

    /** Returns the fields that were named. Without any they are the equation's, or else there is one, u. */
    public List<String> fields() {
        return fields;
    }

    /**
     * Adds a local field: a value at each node that changes at a rate, and has no waves. It starts at 0, unless the start
     * has a {@linkplain Field#ofComponents component} of its name.
     *
     * @param rate its derivative in time, which may depend on whatever the source may
     */
    public Problem local(String name, Field rate) {
        Map<String, Field> all = new TreeMap<>(locals);
        all.put(name, rate);
        return with(copy -> copy.locals = Collections.unmodifiableMap(all));
    }

    /** Returns the rates of the local fields that were added, in the order of their names. */
    public Map<String, Field> locals() {
        return locals;
    }

    /** Sets the source, a function of position, t, and each field with its rate and gradient, as {@code Field.named("u_t")}. */
    public Problem source(Field source) {
        return with(copy -> {
            copy.source = source;
            copy.manufactured = false;
        });
    }

    /** Returns the source that was set, or 0. */
    public Field source() {
        return source;
    }

    /** Sets the source to the one that makes the exact solution solve the equation. */
    public Problem manufacturedSource() {
        return source(Field.ZERO).with(copy -> copy.manufactured = true);
    }

    /** Returns whether the source is derived from the exact solution. */
    public boolean isManufactured() {
        return manufactured;
    }

    /** Adds a source at a physical point, with a signal that is a field of t. Any x, y and z in it are those of the point. */
    public Problem pointSource(Field signal, double... at) {
        return pointSource(signal, Arrays.stream(at).mapToObj(Field::of).toList());
    }

    /** Adds a source that moves: each of its coordinates is a field of t. It may leave the mesh only while its signal is silent. */
    public Problem pointSource(Field signal, List<Field> path) {
        Field atPoint = signal;
        for (int axis = 0; axis < 3; axis++) {
            atPoint = atPoint.substitute(Variable.coordinate(axis), axis < path.size() ? path.get(axis) : Field.ZERO);
        }
        PointSource added = new PointSource(
                path.stream()
                        .map(coordinate ->
                                coordinate.isConstant() ? coordinate.constantValue() : coordinate.at(0, 0, 0, 0))
                        .toList(),
                atPoint,
                path);
        return with(copy -> copy.pointSources = append(pointSources, added));
    }

    /**
     * Sends in a plane wave through the open boundary. The solution is then the whole field, and the start is what it has
     * beside that wave, unless it comes from the exact solution or from arrays.
     *
     * @param signal what the wave is at the origin, as a field of t: the pressure of sound, and else u
     * @param direction a vector of any length, normal to its fronts
     */
    public Problem incident(Field signal, double... direction) {
        double length = Math.sqrt(Arrays.stream(direction).map(x -> x * x).sum());
        if (!(length > 0 && Double.isFinite(length))) {
            throw new InputException(
                    Subject.INCIDENT.key("direction"),
                    Numbers.point(direction) + " is no direction",
                    "Give a vector along which the wave travels.");
        }
        Incident wave = new Incident(signal, Arrays.stream(direction).boxed().toList());
        return with(copy -> copy.incident = wave);
    }

    /** Returns the incident wave, if there is one. */
    public Optional<Incident> incident() {
        return Optional.ofNullable(incident);
    }

    /** Returns whether any point source moves. */
    public boolean hasMovingSource() {
        return pointSources.stream().anyMatch(PointSource::moves);
    }

    /** Returns the point sources. */
    public List<PointSource> pointSources() {
        return pointSources;
    }

    /** Sets the rate at which u and w are damped, a field of position. */
    public Problem damping(Field damping) {
        return with(copy -> copy.damping = damping);
    }

    /** Returns the damping. */
    public Field damping() {
        return damping;
    }

    /** Puts perfectly matched layers inside the mesh's bounding box, on the given faces of it or else on every one where waves leave. */
    public Problem absorb(double thickness, Face... faces) {
        if (!(thickness > 0 && Double.isFinite(thickness))) {
            throw new InputException(
                    Subject.LAYER_THICKNESS.key(), "the thickness is " + thickness, "Give a positive length.");
        }
        return with(copy -> {
            copy.layerThickness = thickness;
            copy.layerFaces = List.of(faces);
            copy.quietBox = List.of();
        });
    }

    /** Fills all of the mesh outside a quiet box with perfectly matched layers, on the given faces of it or else on every one where waves leave. */
    public Problem absorbOutside(double[] lower, double[] upper, Face... faces) {
        if (lower.length != upper.length
                || IntStream.range(0, lower.length).anyMatch(axis -> !(upper[axis] > lower[axis]))) {
            throw new InputException(
                    Subject.QUIET_BOX_UPPER.key(),
                    "the quiet box runs from " + Numbers.point(lower) + " to " + Numbers.point(upper),
                    "Give each corner one entry for each axis, with upper above lower.");
        }
        return with(copy -> {
            copy.layerThickness = 0;
            copy.layerFaces = List.of(faces);
            copy.quietBox = Stream.of(lower, upper)
                    .map(corner -> Arrays.stream(corner).boxed().toList())
                    .toList();
        });
    }

    /** Returns the lower and the upper corner of the quiet box, or nothing if there is none. */
    public List<List<Double>> quietBox() {
        return quietBox;
    }

    /** Returns the thickness of the absorbing layers, or 0 without them or with a quiet box. */
    public double layerThickness() {
        return layerThickness;
    }

    /** Returns the faces that were named for absorbing layers. */
    public List<Face> layerFaces() {
        return layerFaces;
    }

    /** Starts from u and its rate of change u_t. Without a start, it comes from the exact solution, or is 0 if something drives the problem. */
    public Problem initial(Field u, Field rate) {
        return with(copy -> {
            copy.initialValue = u;
            copy.initialRate = rate;
            copy.initialMomentum = null;
            copy.initialArrays = Map.of();
        });
    }

    /** Starts from u and the momentum w. */
    public Problem initialWithMomentum(Field u, Field w) {
        return initial(u, Field.ZERO).with(copy -> copy.initialMomentum = w);
    }

    /** Starts coupled fields: those that are components of the momentum from that, and the others from their rate. */
    public Problem initial(Field u, Field rate, Field w) {
        return initial(u, rate).with(copy -> copy.initialMomentum = w);
    }

    /**
     * Starts from values at the nodes, which it copies. What is left out is 0.
     *
     * @param arrays {@code "u"}, and {@code "u_t"} or {@code "w"}; for coupled fields, NAME and NAME_t or NAME_w. Each is in
     *     the order of {@link org.shiftwave.api.spi.Solution#positions}, for all the mesh.
     */
    public Problem initialArrays(Map<String, double[]> arrays) {
        return initial(Field.ZERO, Field.ZERO).with(copy -> copy.initialArrays = copyOf(arrays));
    }

    /** Returns a copy of the arrays to start from. If there are any, they stand in for the fields of the start. */
    public Map<String, double[]> initialArrays() {
        return copyOf(initialArrays);
    }

    private static Map<String, double[]> copyOf(Map<String, double[]> arrays) {
        Map<String, double[]> copy = new TreeMap<>();
        arrays.forEach((name, values) -> copy.put(name, values.clone()));
        return copy;
    }

    /** Returns u at the start, if it was set. */
    public Optional<Field> initialValue() {
        return Optional.ofNullable(initialValue);
    }

    /** Returns u_t at the start, which counts only with an initial value and without an initial momentum. */
    public Field initialRate() {
        return initialRate;
    }

    /** Returns w at the start, if it was set. */
    public Optional<Field> initialMomentum() {
        return Optional.ofNullable(initialMomentum);
    }

    /** Sets the exact solution, which gives the error and the boundary data. */
    public Problem exact(Field exact) {
        return with(copy -> copy.exact = exact);
    }

    /** Returns the exact solution, if there is one. */
    public Optional<Field> exact() {
        return Optional.ofNullable(exact);
    }

    /**
     * Asks for a frequency response. Boundaries then drive with its pulse, and the steps are accurate over its band. A
     * point source takes the pulse as its signal by {@link Response#drive}.
     */
    public Problem response(Response response) {
        return with(copy -> copy.response = response);
    }

    /** Returns the frequency response that is asked for, if any. */
    public Optional<Response> response() {
        return Optional.ofNullable(response);
    }

    /** Sets the time at which to stop. The start is at 0. */
    public Problem end(double end) {
        if (!(end > 0 && Double.isFinite(end))) {
            throw new InputException(Subject.END.key(), "the end is " + end, "Give a positive time.");
        }
        return with(copy -> copy.end = end);
    }

    /** Returns the time at which to stop, or NaN if it is not set. */
    public double end() {
        return end;
    }

    /** Takes equal steps of at most this length. */
    public Problem step(double step) {
        if (!(step > 0 && Double.isFinite(step))) {
            throw new InputException(
                    Subject.STEP.key(),
                    "the step is " + step,
                    "Give a positive length, or leave the step to the solver.");
        }
        return with(copy -> {
            copy.stepRule = StepRule.FIXED;
            copy.step = step;
        });
    }

    /** Returns the length of a fixed step. */
    public double step() {
        return step;
    }

    /** Lets the solver choose the step, which is the default. */
    public Problem autoStep() {
        return with(copy -> copy.stepRule = StepRule.AUTO);
    }

    /**
     * Sets the share of the solution's size that the steps may add as error by the end, where the solver chooses the step or
     * the integrator. The default is 1e-3. With infinity, stability alone limits the step.
     */
    public Problem accuracy(double accuracy) {
        if (!((accuracy >= 1e-12 && accuracy < 1) || accuracy == Double.POSITIVE_INFINITY)) {
            throw new InputException(
                    Subject.ACCURACY.key(),
                    "the accuracy is " + Numbers.brief(accuracy),
                    "Give a share of at least 1e-12 and below 1, as 1e-3 is 0.1 %; or " + Subject.NO_ACCURACY + ".");
        }
        return with(copy -> copy.accuracy = accuracy);
    }

    /** Returns the share of the solution's size that the solver's steps may add as error. */
    public double accuracy() {
        return accuracy;
    }

    /** Takes the step of the paper's formula. */
    public Problem paperStep() {
        return with(copy -> copy.stepRule = StepRule.PAPER);
    }

    /** Returns how the step is chosen. */
    public StepRule stepRule() {
        return stepRule;
    }

    /**
     * Sets whether a problem that contradicts itself is refused, and a run that becomes unstable fails, as they do by
     * default. If not, each only draws a warning.
     */
    public Problem enforceChecks(boolean enforce) {
        return with(copy -> copy.enforcesChecks = enforce);
    }

    /** Returns whether a result that cannot be right is refused or fails, and does not only draw a warning. */
    public boolean enforcesChecks() {
        return enforcesChecks;
    }
}
