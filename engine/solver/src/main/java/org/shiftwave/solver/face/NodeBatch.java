package org.shiftwave.solver.face;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.shiftwave.api.spi.FaceNodes;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.medium.FaceMedium;

/** The positions and the medium of a batch of face nodes, and the time. It records which of these a plugin reads. */
public class NodeBatch implements FaceNodes {
    private final int count;
    private final double[][] normal;
    private final double[] normalShift;
    private final double[] normalB;
    private final double[] rho;
    private final double[] soundSpeed;
    private final double[][] position;
    private final double[] inverseWidth;
    private final int degree;
    private double time;
    private boolean askedForPosition;
    private boolean askedForWidth;
    private boolean askedForTime;

    /** Takes the mean of two sides, and the geometry of the first. The normal runs up the first's axis, times a sign. */
    public NodeBatch(Grid grid, FaceMedium first, FaceMedium second, int sign) {
        int dimension = grid.dimension();
        degree = grid.layout().size() - 1;
        inverseWidth = new double[first.points().count()];
        Arrays.setAll(inverseWidth, node -> (first.inverseWidth(node) + second.inverseWidth(node)) / 2);
        count = first.points().count();
        position = new double[dimension][];
        normal = new double[dimension][];
        Arrays.setAll(position, first.points()::position);
        Arrays.setAll(normal, axis -> each(node -> sign * first.normal(axis)[node]));
        normalShift = each(node -> sign * (first.normalShift(node) + second.normalShift(node)) / 2);
        normalB = each(node -> (first.normalB(node) + second.normalB(node)) / 2);
        rho = each(node -> (first.rho(node) + second.rho(node)) / 2);
        soundSpeed = each(node -> Math.sqrt(normalB[node] / rho[node]));
    }

    /** Returns a new array with a value for each node. */
    public final double[] each(IntToDoubleFunction value) {
        double[] values = new double[count];
        Arrays.setAll(values, value);
        return values;
    }

    /** Sets the time of the next call to a plugin. */
    public final void setTime(double time) {
        this.time = time;
    }

    /** Returns that time without recording a read, for the solver's own use. */
    public final double stageTime() {
        return time;
    }

    /** Returns the time of the stage to a plugin. */
    public double time() {
        askedForTime = true;
        return time;
    }

    /** Returns whether a plugin has read the time. */
    public final boolean askedForTime() {
        return askedForTime;
    }

    /** Returns whether a plugin has read the positions. */
    public final boolean askedForPosition() {
        return askedForPosition;
    }

    /** Returns whether a plugin has read the elements' widths. */
    public final boolean askedForWidth() {
        return askedForWidth;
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

    @Override
    public double[] inverseWidth() {
        askedForWidth = true;
        return inverseWidth;
    }

    @Override
    public int degree() {
        return degree;
    }
}
