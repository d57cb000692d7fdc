package org.shiftwave.solver.source;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.field.Variable;
import org.shiftwave.geometry.SmallMatrices;
import org.shiftwave.solver.grid.AxisOperator;
import org.shiftwave.solver.mesh.Domain;

/**
 * A source that moves, as an array of sources that stand along its path and take over its signal in turn.
 *
 * <p>A delta that really moved would jump from one element's polynomials to the next one's, and each jump would ring in
 * all modes of the mesh. Here member m stands where the source is at the time m τ, and has the weight L(t/τ - m), a sinc
 * under a Gaussian. To any wave that the mesh resolves that is the same as the source itself, and it is smooth in time.
 */
final class LineArray {
    /** So many members on each side of the source have a weight. */
    static final int REACH = 34;

    /** The sinc passes half of what the members could carry. With more, the array would radiate its grating lobes. */
    private static final double BAND = Math.PI / 2;

    /** The Gaussian's deviation. The weights then interpolate to 0.1 % whatever turns by 1.2 radians from one member to the next. */
    private static final double DEVIATION = 8.4;

    /** At degree 6 the members are at most this many node spacings apart, which holds waves of six nodes to 0.3 %. Closer
     * ones would sound frequencies that the mesh does not resolve.
     */
    private static final double SPACING = 1.22;

    /** The waves that an operator resolves get shorter with about this power of its degree, between two degrees. */
    private static final double GAIN = 0.6;

    private static final int LOWEST_DEGREE = 3;
    private static final int HIGHEST_DEGREE = 12;

    /** A slower source than this Mach number gains nothing from a longer interval. */
    private static final double SLOWEST = 0.07;

    /** A path leaps if it is this many times as fast as during the run. */
    private static final double LEAP = 3;

    /** The members must give back the path to this share of its extent, or of two node spacings. */
    private static final double PATH_ERROR = 1e-3;

    /** The intervals that are tried for that, as powers of √2 times the one that the speed allows. */
    private static final int LONGEST_TRIAL = 10;

    private static final int SHORTEST_TRIAL = -16;
    private static final int TIMES_TRIED = 256;

    /** τ. */
    final double interval;

    private final Domain domain;
    private final List<Field> path;

    /** The times between which the path's own formula serves. */
    private final double first;

    private final double last;

    /** Spaces the members for the coarsest element of a track, which bounds the waves that the mesh can carry. */
    LineArray(Domain domain, List<Field> path, List<Track.Station> track, AxisOperator operator, double end) {
        this.domain = domain;
        this.path = path;

        double spacing = track.stream().mapToDouble(Track.Station::width).max().orElseThrow() / (operator.size() - 1);
        // Finite differences have the degree of their stencil.
        int middle = operator.size() / 2;
        int degree =
                Math.max(LOWEST_DEGREE, Math.min(HIGHEST_DEGREE, operator.end(middle) - operator.first(middle) - 1));
        double speed = track.stream()
                .mapToDouble(station -> Math.max(station.speed(), SLOWEST * station.soundSpeed()))
                .max()
                .orElseThrow();
        double ofSpeed = SPACING * StrictMath.pow(6.0 / degree, GAIN) * spacing / speed;
        first = continued(0, -ofSpeed, speed);
        last = continued(end, ofSpeed, speed);
        // A path that bends adds its own frequencies, and their first harmonics, to those of Doppler's shift.
        double rate = 1 / ofSpeed + 2 / intervalOfPath(track, ofSpeed, spacing);
        // In steps, so that a run which is continued to a later end keeps its members.
        interval = StrictMath.pow(2, Math.floor(-4 * StrictMath.log(rate) / StrictMath.log(2)) / 4);
    }

    /**
     * Returns the time up to which the last members need the path beyond one end of the run, if it goes on there without a
     * leap; or else that end. A table does not, since it is zero outside its span.
     */
    private double continued(double end, double step, double speed) {
        Sampler sampler = new Sampler(path, 1);
        boolean goesOn = IntStream.range(0, REACH + 1)
                .mapToDouble(member -> SmallMatrices.distance(
                        place(sampler, end + member * step), place(sampler, end + (member + 1) * step)))
                .allMatch(stride -> stride <= LEAP * speed * Math.abs(step));
        return goesOn ? end + (REACH + 1) * step : end;
    }

    private double[] place(Sampler sampler, double time) {
        sampler.set(Variable.T, time);
        return IntStream.range(0, path.size())
                .mapToDouble(axis -> sampler.values(axis)[0])
                .toArray();
    }

    /** Returns the longest interval at which the members give back the path, which for a straight one is infinite. */
    private double intervalOfPath(List<Track.Station> track, double unit, double spacing) {
        Positions positions = new Positions();
        List<Track.Station> tried = IntStream.range(0, TIMES_TRIED)
                .mapToObj(i -> track.get((int) (i * 2_654_435_761L % track.size())))
                .toList();
        double[] start = positions.at(track.get(0).time());
        double extent = tried.stream()
                .mapToDouble(station -> SmallMatrices.distance(start, positions.at(station.time())))
                .max()
                .orElseThrow();
        double allowed = PATH_ERROR * Math.min(extent, 2 * spacing);
        for (int power = LONGEST_TRIAL; power > SHORTEST_TRIAL; power--) {
            double trial = unit * StrictMath.pow(2, power / 2.0);
            double squares = tried.stream()
                    .mapToDouble(station -> Math.pow(miss(positions, station.time(), trial), 2))
                    .sum();
            if (squares <= TIMES_TRIED * allowed * allowed) {
                return power == LONGEST_TRIAL ? Double.POSITIVE_INFINITY : trial;
            }
        }
        return unit * StrictMath.pow(2, SHORTEST_TRIAL / 2.0);
    }

    private double miss(Positions positions, double time, double trial) {
        double[] here = positions.at(time);
        double[] sum = new double[here.length];
        long before = (long) (time / trial);
        for (long member = before - REACH + 1; member <= before + REACH; member++) {
            double[] there = positions.at(member * trial);
            double weight = weight(time / trial - member);
            Arrays.setAll(sum, axis -> sum[axis] + weight * (there[axis] - here[axis]));
        }
        return Math.sqrt(SmallMatrices.dot(sum, sum));
    }

    /** Returns L. */
    static double weight(double lag) {
        double angle = BAND * lag;
        return (angle == 0 ? 1 : StrictMath.sin(angle) / angle) * window(lag);
    }

    /** Returns the derivative of L. */
    static double slope(double lag) {
        double angle = BAND * lag;
        double ofSinc =
                Math.abs(angle) < 1e-4 ? -angle / 3 : (StrictMath.cos(angle) - StrictMath.sin(angle) / angle) / angle;
        return BAND * ofSinc * window(lag) - lag / (DEVIATION * DEVIATION) * weight(lag);
    }

    private static double window(double lag) {
        return BAND / Math.PI * StrictMath.exp(-lag * lag / (2 * DEVIATION * DEVIATION));
    }

    /** The places of the path, for one thread. */
    final class Positions {
        private final Sampler sampler = new Sampler(path, 1);

        /** Beyond the times of its formula, the path is continued by turning it about its ends. */
        private double[] at(double time) {
            if (time >= first && time <= last) {
                return place(sampler, time);
            }
            double span = last - first;
            double turns = Math.rint((time - first) / (2 * span));
            double rest = time - first - 2 * span * turns;
            double[] from = place(sampler, first);
            double[] to = place(sampler, last);
            double[] place = place(sampler, Math.min(last, first + Math.abs(rest)));
            Arrays.setAll(
                    place,
                    axis -> from[axis]
                            + 2 * turns * (to[axis] - from[axis])
                            + Math.signum(rest) * (place[axis] - from[axis]));
            return place;
        }

        /** Returns where a member stands. If that is outside the mesh, the nearest one inside stands in, if there is any. */
        Optional<double[]> of(long member) {
            return IntStream.rangeClosed(0, 2 * REACH)
                    .mapToObj(tried -> at((member + (tried % 2 == 0 ? -tried : tried + 1) / 2) * interval))
                    .filter(place -> Track.find(domain, place).isPresent())
                    .findFirst();
        }
    }
}
