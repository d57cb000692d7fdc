package org.shiftwave.observers.farfield;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.spi.Solution;
import org.shiftwave.api.spi.Surroundings;
import org.shiftwave.api.text.Numbers;

/**
 * Checks that the surface encloses all sources and scatterers and lies in a uniform stream, and finds the clearance on
 * either side of it.
 */
final class SurfaceChecks {
    private static final double TOLERANCE = BoundarySurvey.TOLERANCE;

    /** The times at which sources are sampled, in periods. They are irregular, so that no tone is zero at all of them. */
    private static final double[] TIMES = {2.13, 5.81, 20.37};

    /** The checks sample the medium finely enough for this many waves around the surface. */
    private static final int CHECK_WAVES = 16;

    /** The fraction of a source that may lie outside without a warning. */
    private static final double SOURCE_LIMIT = 0.003;

    /** A case that exceeds a limit by this factor is refused. Below that it gets a warning. */
    private static final double REFUSAL_FACTOR = 10;

    private static final int POINTS_OUTSIDE = 200;
    private static final int TRIES = 6;
    private static final String RADIUS = FarField.RADIUS.name();
    private static final String KEEP_IN_MESH =
            "Choose a radius and a centre that keep it in the mesh, with every body inside.";

    final Mirrors mirrors;
    final SurfaceQuadrature surface;
    final FreeStream stream;

    /** The distances from the centre of the last boundary or point source inside, and of the first outside. */
    double lastInside;

    private double firstOutside = Double.POSITIVE_INFINITY;

    private final Surroundings surroundings;
    private final Solution start;
    private final Sphere sphere;
    private final UniformityCheck uniformity;

    /** The magnitude of the source, summed over a few sample times. */
    private final Field source;

    /**
     * Makes the checks.
     *
     * @param period the longest period of the tones
     * @throws InputException if the surface cuts a layer or the boundary, or lies in a supersonic stream
     */
    SurfaceChecks(Surroundings surroundings, Solution start, Sphere sphere, double period) {
        this.surroundings = surroundings;
        this.start = start;
        this.sphere = sphere;
        // A resumed run must use the same times, so they do not follow from its end.
        double[] times = Arrays.stream(TIMES).map(periods -> periods * period).toArray();
        BoundarySurvey boundary = new BoundarySurvey(surroundings, sphere, times);
        boundary.obstacles.forEach(this::addObstacle);
        mirrors = boundary.mirrors;
        surface = ruleOn(sphere);
        pointOutsideMesh(surface).ifPresent(point -> {
            throw sphere.refusal("leaves the mesh", point, KEEP_IN_MESH);
        });
        poleInLayer(sphere).ifPresent(pole -> {
            throw sphere.refusal(
                    "reaches into an absorbing layer", pole, "Choose a smaller radius, or make the mesh larger.");
        });
        stream = new FreeStream(
                surroundings.coefficients(),
                field -> field.isConstant()
                        ? field.constantValue()
                        : surface.mean(surroundings.valuesAt(field, surface.points)));
        if (!stream.isSubsonic()) {
            throw new InputException(
                    "",
                    "the stream on the surface is not subsonic",
                    "Use output.probes; this far field holds only below the speed of sound.");
        }
        dampedPoint(surface).ifPresent(point -> {
            throw sphere.refusal(
                    "lies in a layer of equation.damping", point, "Choose a smaller radius, or damp only beyond it.");
        });
        checkSymmetry();
        source = start.fields().stream()
                .map(field ->
                        surroundings.coefficients().source().component(field).substitute(Variable.U, Field.ZERO))
                .flatMap(own -> Arrays.stream(times)
                        .mapToObj(time ->
                                own.substitute(Variable.T, Field.of(time)).abs()))
                .reduce(Field.ZERO, Field::plus);
        checkSources();
        uniformity = new UniformityCheck(surroundings, stream, sphere.radius());
        String cure = "The far field takes it to be uniform from the surface on. Choose a larger radius.";
        departure(REFUSAL_FACTOR * UniformityCheck.LIMIT)
                .ifPresentOrElse(
                        reason -> surroundings.reject(RADIUS, reason, cure),
                        () -> departure(UniformityCheck.LIMIT)
                                .ifPresent(reason -> surroundings.warn(
                                        RADIUS,
                                        "The far field may be off by some per cent, since " + reason + ". " + cure)));
    }

    private Optional<String> departure(double limit) {
        return uniformity
                .violationAt(surface.points, "on the surface", limit)
                .or(() -> uniformity.violationAt(pointsOutside(), "outside the surface", 2 * limit));
    }

    private SurfaceQuadrature ruleOn(Sphere trial) {
        return new SurfaceQuadrature(new SurfaceQuadrature(trial, CHECK_WAVES), mirrors);
    }

    private void addObstacle(double relativeDistance) {
        if (relativeDistance < 1 - TOLERANCE) {
            lastInside = Math.max(lastInside, relativeDistance * sphere.radius());
        } else {
            firstOutside = Math.min(firstOutside, relativeDistance * sphere.radius());
        }
    }

    /** An image is a solution only if the medium is its own mirror image. */
    private void checkSymmetry() {
        for (Mirror plane : mirrors.planes()) {
            double[] conormal = FreeStream.times(stream.reduced, plane.normal());
            double across = FreeStream.dot(conormal, plane.normal());
            if (FreeStream.dot(conormal, conormal) > across * across * (1 + 1e-6)) {
                surroundings.reject(
                        RADIUS,
                        "the medium is not symmetric about the wall '" + plane.boundary()
                                + "', so no image stands for its reflections",
                        "Use output.probes.");
            }
        }
    }

    private Optional<double[]> pointOutsideMesh(SurfaceQuadrature rule) {
        return firstWhere(rule, Field.ONE, Double::isNaN);
    }

    private Optional<double[]> dampedPoint(SurfaceQuadrature rule) {
        Field damping = surroundings.coefficients().damping();
        return damping.isZero()
                ? Optional.empty()
                : firstWhere(
                        rule,
                        damping,
                        rate -> rate * sphere.radius() / stream.soundSpeed() > 2 * UniformityCheck.LIMIT);
    }

    private Optional<double[]> firstWhere(SurfaceQuadrature rule, Field field, DoublePredicate test) {
        double[] values = surroundings.valuesAt(field, rule.points);
        return IntStream.range(0, values.length)
                .filter(point -> test.test(values[point]))
                .mapToObj(point -> rule.points[point])
                .findFirst();
    }

    /** Layers are normal to the axes, so a sphere comes nearest to them along the axes. */
    private Optional<double[]> poleInLayer(Sphere trial) {
        Stream<double[]> poles = Face.all(sphere.dimension()).stream().map(side -> {
            double[] pole = trial.centre().clone();
            pole[side.axis()] += (side.isUpper() ? 1 : -1) * (1 - TOLERANCE) * trial.radius();
            return pole;
        });
        // A slanted wall may hide a pole, and leave its neighbours in the layer.
        Stream<double[]> rest = mirrors.planes().isEmpty()
                ? Stream.empty()
                : Arrays.stream(ruleOn(trial.resized((1 - 1e-5) * trial.radius())).points);
        return Stream.concat(poles, rest)
                .filter(point -> !mirrors.hide(point) && surroundings.isInLayer(point))
                .findFirst();
    }

    private void checkSources() {
        double[][] points = Arrays.stream(surroundings.pointSources())
                .filter(point -> !mirrors.hide(point))
                .toArray(double[][]::new);
        Arrays.stream(points).mapToDouble(sphere::relativeDistance).forEach(this::addObstacle);
        double share = shareOfSourceOutside(sphere);
        Arrays.stream(points)
                .filter(point -> sphere.relativeDistance(point) >= 1 - TOLERANCE)
                .findFirst()
                .map(point -> "the point source at " + Numbers.point(point))
                .or(() -> Optional.of(Numbers.percent(share) + " of the source")
                        .filter(unused -> share > REFUSAL_FACTOR * SOURCE_LIMIT))
                .ifPresent(what -> surroundings.reject(
                        RADIUS,
                        what + " lies outside the surface, so the far field lacks its direct sound",
                        "Choose a radius that holds it."));
        if (share > SOURCE_LIMIT && share <= REFUSAL_FACTOR * SOURCE_LIMIT) {
            surroundings.warn(
                    RADIUS,
                    "The far field may be off by some per cent, since " + Numbers.percent(share)
                            + " of the source lies outside the surface. Choose a larger radius.");
        }
    }

    private double shareOfSourceOutside(Sphere trial) {
        return source.isZero()
                ? 0
                : start.integral(source.times(trial.exteriorIndicator()).times(mirrors.frontIndicator()))
                        / Math.max(Double.MIN_NORMAL, start.integral(source));
    }

    /** Returns points up to three radii out, short of the layers. Some may be outside the mesh. */
    private double[][] pointsOutside() {
        SplittableRandom random = new SplittableRandom(1);
        return Stream.generate(() -> sphere.pointAlong(
                        random.doubles(sphere.dimension(), -1, 1).toArray(), 3 * sphere.radius()))
                .limit(10L * POINTS_OUTSIDE)
                .filter(point ->
                        sphere.relativeDistance(point) > 1 && !mirrors.hide(point) && !surroundings.isInLayer(point))
                .limit(POINTS_OUTSIDE)
                .toArray(double[][]::new);
    }

    /** Returns how far outward, up to a limit, the mesh goes on without a layer, a boundary or a source. */
    double clearanceOutward(double most) {
        return clearance(Math.min(most, 0.8 * (firstOutside - sphere.radius())), width -> {
            Sphere trial = sphere.resized(sphere.radius() + width);
            SurfaceQuadrature rule = ruleOn(trial);
            return poleInLayer(trial).isEmpty()
                    && pointOutsideMesh(rule).isEmpty()
                    && dampedPoint(rule).isEmpty();
        });
    }

    /** Returns how far inward, up to a limit, the stream stays uniform and free of bodies and sources. */
    double clearanceInward(double most) {
        return clearance(Math.min(most, 0.7 * (sphere.radius() - lastInside)), width -> {
            Sphere trial = sphere.resized(sphere.radius() - width);
            SurfaceQuadrature rule = ruleOn(trial);
            // The band has hardly any weight near its ends, so the limits are looser there.
            return pointOutsideMesh(rule).isEmpty()
                    && dampedPoint(rule).isEmpty()
                    && uniformity
                            .violationAt(rule.points, "", 2 * UniformityCheck.LIMIT)
                            .isEmpty()
                    && shareOfSourceOutside(trial) <= 3 * SOURCE_LIMIT;
        });
    }

    private static double clearance(double most, DoublePredicate isClear) {
        return IntStream.range(0, TRIES)
                .mapToDouble(tried -> most * (TRIES - tried) / TRIES)
                .filter(width -> width > 0)
                .filter(isClear)
                .findFirst()
                .orElse(0);
    }
}
