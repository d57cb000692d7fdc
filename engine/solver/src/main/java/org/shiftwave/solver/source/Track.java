package org.shiftwave.solver.source;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.geometry.SmallMatrices;
import org.shiftwave.solver.medium.Medium;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.mesh.Domain;
import org.shiftwave.solver.mesh.ElementPoint;
import org.shiftwave.solver.mesh.Fields;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.subject.Subject;

/** The places at which a point source that moves is heard during a run. Every rank finds the same. */
public final class Track {
    /** A source is followed at this many times, or fewer if there are many. */
    private static final int MOST_TIMES = 4096;

    private static final int FEWEST_TIMES = 64;
    private static final int TIMES_IN_ALL = 1 << 18;

    /** Below this share of its largest signal a source is silent, and may be anywhere. */
    private static final double SILENT = 1e-3;

    /** The half width of a difference that stands in for a lambda's derivative, as a share of the run. */
    private static final double DIFFERENCE = 1e-7;

    /**
     * A source at one time.
     *
     * @param time that time
     * @param position where it is
     * @param spot the same, in its element
     * @param width the longest axis of that element
     * @param speed its speed through the mesh
     * @param soundSpeed that of sound there, in the mean over the axes
     * @param mach its speed through the medium, over the speed of sound that way
     */
    public record Station(
            double time,
            List<Double> position,
            ElementPoint spot,
            double width,
            double speed,
            double soundSpeed,
            double mach) {}

    private Track() {}

    /** Returns a source's coordinates and then the components of its velocity, as fields of t. */
    public static List<Field> motion(Problem problem, int source) {
        List<Field> path = problem.pointSources().get(source).path();
        List<Field> motion = new ArrayList<>(path);
        for (Field coordinate : path) {
            Fields.allow(key(source), "the position", coordinate, Variable.T);
            motion.add(SignalRate.derivative(coordinate, DIFFERENCE * problem.end()));
        }
        return motion;
    }

    private static String key(int source) {
        return Subject.POINT_SOURCE.key(source, "at");
    }

    static Optional<ElementPoint> find(Domain domain, double[] position) {
        return Arrays.stream(position).allMatch(Double::isFinite)
                ? domain.geometry().find(position)
                : Optional.empty();
    }

    /**
     * Follows one of a model's sources. There is at least one station.
     *
     * @throws InputException if it sounds outside the mesh
     */
    public static List<Station> of(Domain domain, Model model, int source) {
        Problem problem = model.problem();
        Problem.PointSource point = problem.pointSources().get(source);
        int dimension = domain.dimension();
        if (point.path().size() != dimension) {
            throw new InputException(
                    key(source),
                    "the path does not fit a " + dimension + "D mesh",
                    "Give one coordinate for each axis.");
        }
        int count = Math.max(
                FEWEST_TIMES,
                Math.min(MOST_TIMES, TIMES_IN_ALL / problem.pointSources().size()));
        List<Field> fields = motion(problem, source);
        fields.add(model.unknowns().names().stream()
                .map(name -> point.signal().component(name).abs())
                .reduce(Field.ZERO, Field::plus));
        // The times are irregular, so that no tone is zero at all of them.
        double[] times = IntStream.range(0, count)
                .mapToDouble(i ->
                        problem.end() * Math.min(1, (i + 0.7 * StrictMath.sin(i) * StrictMath.sin(i)) / (count - 1)))
                .toArray();
        Sampler sampler = new Sampler(fields, count).set(Variable.T, times, 0);
        double[] strengths = sampler.values(2 * dimension);
        double silent =
                SILENT * Arrays.stream(strengths).filter(Double::isFinite).max().orElse(0);
        Points here = domain.geometry().points(1);
        Medium medium = new Medium(model, here);
        List<Station> stations = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            if (strengths[i] < silent) {
                continue;
            }
            int index = i;
            double[] motion = IntStream.range(0, 2 * dimension)
                    .mapToDouble(field -> sampler.values(field)[index])
                    .toArray();
            double[] position = Arrays.copyOf(motion, dimension);
            ElementPoint spot = find(domain, position)
                    .orElseThrow(() -> new InputException(
                            key(source),
                            "at t = " + Numbers.brief(times[index], 4) + " the source sounds at "
                                    + Numbers.point(position) + ", which is outside the domain",
                            "Keep it in the mesh and out of any body, or fade its signal out before it leaves."));
            here.place(0, spot.element(), spot.xi());
            medium.update();
            double[] velocity = Arrays.copyOfRange(motion, dimension, 2 * dimension);
            // A path such as sqrt(t) has no speed at one time.
            Arrays.setAll(velocity, axis -> Double.isFinite(velocity[axis]) ? velocity[axis] : 0);
            stations.add(station(domain, times[i], position, spot, medium, velocity));
        }
        return stations;
    }

    private static Station station(
            Domain domain, double time, double[] position, ElementPoint spot, Medium medium, double[] velocity) {
        int dimension = position.length;
        double[][] squaredSpeeds = new double[dimension][dimension];
        double[] throughMedium = new double[dimension];
        double width = 0;
        double trace = 0;
        for (int row = 0; row < dimension; row++) {
            throughMedium[row] = velocity[row] + medium.shift(row, 0);
            for (int column = 0; column < dimension; column++) {
                squaredSpeeds[row][column] = medium.b(row, column, 0) / medium.rho(0);
            }
            trace += squaredSpeeds[row][row];
            width = Math.max(
                    width,
                    domain.geometry().width(spot.element(), row)
                            / medium.points().steepness(row, 0));
        }
        return new Station(
                time,
                Doubles.asList(position),
                spot,
                width,
                Math.sqrt(SmallMatrices.dot(velocity, velocity)),
                Math.sqrt(trace / dimension),
                Math.sqrt(SmallMatrices.inverseForm(squaredSpeeds, throughMedium)));
    }

    /** Returns by how much a source at some Mach number shortens the waves ahead of it. Near Mach 1 no mesh is expected to resolve them. */
    public static double compression(double mach) {
        return 1 / Math.max(0.1, 1 - mach);
    }
}
