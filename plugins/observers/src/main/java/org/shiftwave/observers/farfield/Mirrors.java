package org.shiftwave.observers.farfield;

import static org.shiftwave.observers.farfield.FreeStream.dot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.shiftwave.api.field.Field;

/**
 * The rigid planes that bound the space of the far field: none, a ground, or an edge or a corner. The sound in front of
 * them, with its images, is a sound in open space.
 */
final class Mirrors {
    /** The narrowest wedge is a half turn over this. */
    private static final int MOST_FOLDS = 12;

    private static final double ANGLE_TOLERANCE = 1e-4;

    /** One image of the surface, which these reflections take back to the surface itself. */
    @SuppressWarnings("ArrayRecordComponent") // Images are never compared.
    private record Image(Sphere sphere, List<Mirror> back) {}

    private final List<Mirror> planes;

    /** The distinct images, with the surface itself first. */
    private final List<Image> images = new ArrayList<>();

    /** Finds the images of a surface in planes that {@link #tileSpace}. */
    Mirrors(List<Mirror> planes, Sphere sphere) {
        this.planes = planes;
        images.add(new Image(sphere, List.of()));
        for (int known = 0; known < images.size(); known++) {
            Image from = images.get(known);
            for (Mirror plane : planes) {
                double[] centre = plane.image(from.sphere().centre());
                if (images.stream().allMatch(image -> image.sphere().relativeDistance(centre) > 10 * ANGLE_TOLERANCE)) {
                    images.add(new Image(
                            sphere.moved(centre),
                            Stream.concat(Stream.of(plane), from.back().stream())
                                    .toList()));
                }
            }
        }
    }

    /** Returns whether finitely many images of the space in front of some planes fill all space, and none overlap. */
    static boolean tileSpace(List<Mirror> planes) {
        DMatrixRMaj cosines = new DMatrixRMaj(planes.size(), planes.size());
        for (int i = 0; i < planes.size(); i++) {
            for (int j = 0; j < planes.size(); j++) {
                cosines.set(i, j, dot(planes.get(i).normal(), planes.get(j).normal()));
                double angle = Math.acos(-cosines.get(i, j));
                if (i != j
                        && IntStream.rangeClosed(2, MOST_FOLDS)
                                .noneMatch(folds -> Math.abs(angle - Math.PI / folds) < ANGLE_TOLERANCE)) {
                    return false;
                }
            }
        }
        return planes.isEmpty() || (planes.size() <= 3 && CommonOps_DDRM.det(cosines) > 0.01);
    }

    List<Mirror> planes() {
        return planes;
    }

    /** Returns whether a point lies behind one of the planes. */
    boolean hide(double[] point) {
        return planes.stream().anyMatch(plane -> plane.hides(point));
    }

    /** Returns the point in front of all planes of which a point is an image. It keeps clear of the planes' rounding. */
    double[] fold(double[] point) {
        double[] folded = point;
        for (int pass = 0; pass < 2 * MOST_FOLDS; pass++) {
            for (Mirror plane : planes) {
                double height = plane.height(folded);
                if (height < plane.tolerance()) {
                    folded = plane.atHeight(folded, Math.max(-height, 2 * plane.tolerance()));
                }
            }
        }
        return folded;
    }

    /** Returns the images of the surface that are not the surface itself. */
    List<Sphere> otherSurfaces() {
        return images.stream().skip(1).map(Image::sphere).toList();
    }

    /** Returns the points at which the surface gives what it and each of its images give at a point. */
    List<double[]> listeners(double[] point) {
        List<double[]> all = new ArrayList<>();
        for (Image image : images) {
            double[] listener = point;
            for (Mirror plane : image.back()) {
                listener = plane.image(listener);
            }
            all.add(listener);
        }
        return all;
    }

    /** Returns a field that is 0 behind any plane, and elsewhere 1. */
    Field frontIndicator() {
        return planes.stream().map(Mirror::frontIndicator).reduce(Field.ONE, Field::times);
    }
}
