package org.shiftwave.api.mesh;

import java.util.Arrays;

/** A rigid motion, x → R x + t, which carries one periodic boundary onto another. */
public final class Motion {
    private final double[][] rotation;
    private final double[] translation;

    private Motion(double[][] rotation, double[] translation) {
        this.rotation = rotation;
        this.translation = translation;
    }

    /** Returns a rotation about the origin, given as the rows of its matrix, followed by a translation. */
    public static Motion of(double[][] rotation, double... translation) {
        if (rotation.length != translation.length
                || Arrays.stream(rotation).anyMatch(row -> row.length != translation.length)) {
            throw new IllegalArgumentException("the rotation needs a row and a column for each axis");
        }
        return new Motion(Arrays.stream(rotation).map(double[]::clone).toArray(double[][]::new), translation.clone());
    }

    /** Returns a translation. */
    public static Motion translation(double... translation) {
        double[][] identity = new double[translation.length][translation.length];
        for (int axis = 0; axis < identity.length; axis++) {
            identity[axis][axis] = 1;
        }
        return new Motion(identity, translation.clone());
    }

    /** Returns where it takes a point. */
    public double[] apply(double[] point) {
        double[] image = translation.clone();
        for (int row = 0; row < image.length; row++) {
            for (int column = 0; column < image.length; column++) {
                image[row] += rotation[row][column] * point[column];
            }
        }
        return image;
    }
}
