package org.shiftwave.solver.face;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.shiftwave.api.spi.FaceNodes;
import org.shiftwave.solver.medium.FaceMedium;

/** The place and medium of face nodes, and the time. It notes whether a plugin asked for the place or the time. */
class NodeBatch implements FaceNodes {
    final int count;
    final double[][] normal;
    final double[] normalShift;
    final double[] normalB;
    final double[] rho;
    private final double[] soundSpeed;
    private final double[][] position;
    double time;
    boolean askedForPosition;
    boolean askedForTime;

    /** Takes the mean of two sides, and the geometry of the first. The normal is the box's axis times a sign. */
    NodeBatch(FaceMedium first, FaceMedium second, int dimension, int sign) {
        count = first.points().count();
        position = new double[dimension][];
        normal = new double[dimension][];
        Arrays.setAll(position, first.points()::position);
        Arrays.setAll(normal, axis -> each(node -> sign * first.normal(axis)[node]));
        normalShift = each(node -> sign * (first.normalShift(node) + second.normalShift(node)) / 2);
        normalB = each(node -> (first.normalB(node) + second.normalB(node)) / 2);
        rho = each(node -> (first.rho()[node] + second.rho()[node]) / 2);
        soundSpeed = each(node -> Math.sqrt(normalB[node] / rho[node]));
    }

    final double[] each(IntToDoubleFunction value) {
        double[] values = new double[count];
        Arrays.setAll(values, value);
        return values;
    }

    public double time() {
        askedForTime = true;
        return time;
    }

    @Override
    public int size() {
        return count;
    }

    @Override
    public int dimension() {
        return normal.length;
    }

    @Override
    public double[] position(int axis) {
        askedForPosition = true;
        return position[axis];
    }

    @Override
    public double[] normal(int axis) {
        return normal[axis];
    }

    @Override
    public double[] normalShift() {
        return normalShift;
    }

    @Override
    public double[] normalB() {
        return normalB;
    }

    @Override
    public double[] rho() {
        return rho;
    }

    @Override
    public double[] soundSpeed() {
        return soundSpeed;
    }
}
