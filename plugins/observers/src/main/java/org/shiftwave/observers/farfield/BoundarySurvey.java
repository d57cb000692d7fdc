package org.shiftwave.observers.farfield;

import static org.shiftwave.observers.farfield.FreeStream.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Surroundings;
import org.shiftwave.api.text.Numbers;

/**
 * Sorts the boundary of the mesh into rigid planes without end, which act by their images, and obstacles, which must keep
 * clear of the surface. Whatever lies behind such a plane, as the pipe of a flange does, counts only by its opening.
 */
final class BoundarySurvey {
    /** The surface may touch a layer or a boundary. */
    static final double TOLERANCE = 1e-9;

    /** A point within this many radii of a plane lies in it. Mesh files may have only seven digits. */
    private static final double FLATNESS = 1e-6;

    /** A wall that moves by less than this share of the largest motion stands still. */
    private static final double LEAST_MOTION = 1e-3;

    /** With more planes than this, the boundary is curved. */
    private static final int MOST_PLANES = 64;

    private static final int STEPS_ACROSS_A_SIDE = 4;
    private static final String RADIUS = FarField.RADIUS.name();

    @SuppressWarnings("ArrayRecordComponent") // Patches are never compared.
    private record Patch(Surroundings.Side side, double[][] points, Optional<Field> motion) {}

    final Mirrors mirrors;

    /** The least and the greatest distance from the centre of each obstacle, in radii. */
    final List<Double> obstacles = new ArrayList<>();

    private final Surroundings surroundings;
    private final Sphere sphere;
    private final List<Patch> patches;

    /**
     * Surveys the boundary.
     *
     * @param times at which to see where a wall moves
     * @throws InputException if the surface cuts an obstacle
     */
    BoundarySurvey(Surroundings surroundings, Sphere sphere, double[] times) {
        this.surroundings = surroundings;
        this.sphere = sphere;
        patches = surroundings.boundary().stream()
                .map(side -> new Patch(side, side.points(), side.wallMotion()))
                .toList();
        mirrors = new Mirrors(checked(endlessPlanes()), sphere);
        List<Patch> inPlanes = new ArrayList<>();
        List<Patch> others = new ArrayList<>();
        for (Patch patch : patches) {
            (mirrors.planes().stream().anyMatch(plane -> liesIn(patch, plane)) ? inPlanes : others).add(patch);
        }
        checkObstacles(others);
        checkPistons(inPlanes, times);
    }

    private boolean isOutside(double[] point) {
        return sphere.relativeDistance(point) >= 1 - TOLERANCE;
    }

    private static boolean liesIn(Patch patch, Mirror plane) {
        return patch.motion().isPresent()
                && Arrays.stream(patch.points()).allMatch(plane::holds)
                && dot(patch.side().normal(), plane.normal()) > 0;
    }

    /** Returns the planes of hard walls outside the surface that nothing passes through there. */
    private List<Mirror> endlessPlanes() {
        List<Mirror> planes = new ArrayList<>();
        for (Patch patch : patches) {
            if (patch.motion().isPresent()
                    && planes.size() < MOST_PLANES
                    && Arrays.stream(patch.points())
                            .anyMatch(point -> isOutside(point) && !surroundings.isInLayer(point))
                    && planes.stream().noneMatch(plane -> liesIn(patch, plane))) {
                double[] normal = patch.side().normal();
                double size = sphere.radius() + Math.sqrt(dot(patch.points()[0], patch.points()[0]));
                Mirror plane =
                        new Mirror(patch.side().boundary(), normal, dot(normal, patch.points()[0]), FLATNESS * size);
                // About an axis, only a straight line across it stands for a plane.
                if (liesIn(patch, plane) && (sphere.axisymmetry().isEmpty() || Math.abs(normal[1]) < FLATNESS)) {
                    planes.add(plane);
                }
            }
        }
        planes.removeIf(plane -> patches.stream().anyMatch(patch -> passesThrough(patch, plane)));
        return planes.stream()
                .filter(plane -> patches.stream()
                        .filter(patch -> liesIn(patch, plane))
                        .flatMap(patch -> Arrays.stream(patch.points()))
                        .anyMatch(point -> planes.stream().noneMatch(other -> other.hides(point))))
                .toList();
    }

    private boolean passesThrough(Patch patch, Mirror plane) {
        return Arrays.stream(patch.points()).anyMatch(plane::hides)
                && Arrays.stream(patch.points()).anyMatch(point -> !plane.hides(point) && isOutside(point));
    }

    /** Returns the planes if images can stand for them, and else none. */
    private List<Mirror> checked(List<Mirror> planes) {
        String names = planes.stream()
                .map(plane -> "'" + plane.boundary() + "'")
                .distinct()
                .collect(Collectors.joining(" and "));
        if (!Mirrors.tileSpace(planes)) {
            surroundings.reject(
                    RADIUS,
                    "the walls of " + names + " reach outside the surface, and no images stand for their reflections",
                    "Choose a radius that holds them. Only plane rigid walls that meet at 90°, 60°, 45° and so on may"
                            + " go on beyond it.");
            return List.of();
        }
        if (planes.stream().anyMatch(plane -> plane.hides(sphere.centre()))) {
            throw new InputException(
                    FarField.CENTRE.name(),
                    "the centre " + Numbers.point(sphere.centre()) + " lies behind the wall " + names,
                    "Put it on the wall, or in front of it.");
        }
        return planes;
    }

    private void checkObstacles(List<Patch> candidates) {
        Optional<String> reflector = Optional.empty();
        for (Patch patch : candidates) {
            List<double[]> points = Arrays.stream(patch.points())
                    .filter(point -> !mirrors.hide(point))
                    .toList();
            if (points.isEmpty()) {
                continue;
            }
            String name = patch.side().boundary();
            DoubleSummaryStatistics radii =
                    points.stream().mapToDouble(sphere::relativeDistance).summaryStatistics();
            if (radii.getMin() < 1 - TOLERANCE && radii.getMax() >= 1 - TOLERANCE) {
                throw sphere.refusal(
                        "cuts the boundary '" + name + "'",
                        Collections.min(
                                points,
                                Comparator.comparingDouble(point -> Math.abs(sphere.relativeDistance(point) - 1))),
                        "Choose a radius and a centre that keep it in the mesh, with every body inside. It may cut only"
                                + " plane rigid walls that have no end, such as the ground.");
            }
            obstacles.add(radii.getMin());
            obstacles.add(radii.getMax());
            if (radii.getMin() >= 1 - TOLERANCE && !patch.side().radiates() && reflector.isEmpty()) {
                reflector = points.stream()
                        .filter(point -> !surroundings.isInLayer(point))
                        .findFirst()
                        .map(point -> "the boundary '" + name + "' lies outside the surface, at "
                                + Numbers.point(point)
                                + ". The far field is that of open space, and lacks its reflections");
            }
        }
        reflector.ifPresent(reason -> surroundings.reject(RADIUS, reason, "Choose a radius that holds every body."));
    }

    /** Where a plane moves, it is a source. A formula may switch that on anywhere within a side. */
    private void checkPistons(List<Patch> inPlanes, double[] times) {
        List<double[]> places = new ArrayList<>();
        List<Double> motions = new ArrayList<>();
        for (Patch patch : inPlanes) {
            Field motion = patch.motion().orElseThrow();
            if (!motion.isZero()) {
                double[][] points = refined(patch.points());
                places.addAll(Arrays.asList(points));
                Arrays.stream(largest(motion, points, times)).forEach(motions::add);
            }
        }
        double least = LEAST_MOTION * motions.stream().mapToDouble(x -> x).max().orElse(0);
        IntStream.range(0, places.size())
                .filter(place -> motions.get(place) > least)
                .mapToObj(places::get)
                .filter(place -> !mirrors.hide(place))
                .max(Comparator.comparingDouble(sphere::relativeDistance))
                .ifPresent(farthest -> {
                    obstacles.add(sphere.relativeDistance(farthest));
                    if (isOutside(farthest)) {
                        surroundings.reject(
                                RADIUS,
                                "the wall moves outside the surface, at " + Numbers.point(farthest)
                                        + ", so the far field lacks its sound",
                                "Choose a radius that holds all that moves.");
                    }
                });
    }

    /** Returns points on the lines from the middle of a flat side to its other points. */
    private static double[][] refined(double[][] points) {
        double[] middle = points[points.length / 2];
        return Arrays.stream(points)
                .flatMap(end -> IntStream.rangeClosed(1, STEPS_ACROSS_A_SIDE)
                        .mapToObj(step -> IntStream.range(0, end.length)
                                .mapToDouble(
                                        axis -> middle[axis] + (end[axis] - middle[axis]) * step / STEPS_ACROSS_A_SIDE)
                                .toArray()))
                .toArray(double[][]::new);
    }

    private static double[] largest(Field field, double[][] points, double[] times) {
        Sampler sampler = new Sampler(List.of(field), points.length);
        for (int axis = 0; axis < points[0].length; axis++) {
            int along = axis;
            sampler.set(
                    Variable.coordinate(axis),
                    Arrays.stream(points).mapToDouble(point -> point[along]).toArray(),
                    0);
        }
        double[] largest = new double[points.length];
        for (double time : times) {
            double[] values = sampler.set(Variable.T, time).values(0);
            Arrays.setAll(largest, point -> Math.max(largest[point], Math.abs(values[point])));
        }
        return largest;
    }
}
