package org.shiftwave.solver.medium;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.shiftwave.api.field.Field;
import org.shiftwave.geometry.SmallMatrices;
import org.shiftwave.solver.mesh.Points;

/** The physical coefficients at each of a batch of points. */
public abstract class MediumValues {
    final int dimension;
    private final double[][] matrix = new double[3][3];
    private final double[] vector;

    /** Whether every coefficient is a constant, so that what holds at one point holds at all. */
    final boolean isConstant;

    private final boolean[][] isZeroB;
    private double constantMachSquared = Double.NaN;

    MediumValues(Model model) {
        dimension = model.dimension();
        List<Field> formulas = formulasOf(model);
        isConstant = formulas.stream().allMatch(Field::isConstant);
        isZeroB = new boolean[dimension][dimension];
        for (int entry = 0; entry < dimension * dimension; entry++) {
            isZeroB[entry / dimension][entry % dimension] =
                    formulas.get(dimension + entry).isZero();
        }
        vector = new double[dimension];
    }

    /** Returns the formulas behind {@link Model#fields()}. One that is constant at the start need not stay so. */
    static List<Field> formulasOf(Model model) {
        return model.moving().map(MovingCoefficients::all).orElseGet(model::fields);
    }

    /** Returns a field of {@link Model#fields()} at all the points. */
    abstract double[] values(int field);

    /** Returns the points. */
    public abstract Points points();

    /** Returns a component of a at all the points. Only read it. */
    public final double[] shift(int axis) {
        return values(axis);
    }

    /** Returns a component of a. */
    public final double shift(int axis, int point) {
        return shift(axis)[point];
    }

    /** Returns n·a at a point, for a normal that is given by axis and point. */
    final double shiftAlong(double[][] normal, int point) {
        double sum = 0;
        for (int axis = 0; axis < dimension; axis++) {
            sum += normal[axis][point] * shift(axis, point);
        }
        return sum;
    }

    /** Returns an entry of b at all the points. Only read it. */
    public final double[] b(int row, int column) {
        return values(dimension * (1 + row) + column);
    }

    /** Returns an entry of b. */
    public final double b(int row, int column, int point) {
        return b(row, column)[point];
    }

    /** Returns rho at all the points. Only read it. */
    public final double[] rho() {
        return values(dimension * (1 + dimension));
    }

    /** Returns rho. */
    public final double rho(int point) {
        return scalar(0, point);
    }

    /** Returns the potential. */
    public final double potential(int point) {
        return scalar(1, point);
    }

    /** Returns the damping. */
    public final double damping(int point) {
        return scalar(2, point);
    }

    final double scalar(int index, int point) {
        return values(dimension * (1 + dimension) + index)[point];
    }

    /** Returns rho aᵀ b⁻¹ a, which is above 1 where the flow is supersonic. */
    public final double machSquared(int point) {
        if (!isConstant) {
            return computeMachSquared(point);
        } else if (Double.isNaN(constantMachSquared)) {
            constantMachSquared = computeMachSquared(point);
        }
        return constantMachSquared;
    }

    /** Writes leftᵀ b right at all the points, for two vectors that are given by axis. */
    final void formWithB(IntFunction<double[]> left, IntFunction<double[]> right, double[] sums) {
        Arrays.fill(sums, 0);
        for (int row = 0; row < dimension; row++) {
            for (int column = 0; column < dimension; column++) {
                double[] first = left.apply(row);
                double[] entries = b(row, column);
                double[] second = right.apply(column);
                for (int point = 0, end = isZeroB[row][column] ? 0 : sums.length; point < end; point++) {
                    sums[point] += first[point] * entries[point] * second[point];
                }
            }
        }
    }

    private double computeMachSquared(int point) {
        for (int axis = 0; axis < dimension; axis++) {
            vector[axis] = shift(axis, point);
        }
        return rho(point) * SmallMatrices.inverseForm(matrixB(point), vector);
    }

    /** Returns b, in a matrix that the next call overwrites. */
    final double[][] matrixB(int point) {
        for (int row = 0; row < dimension; row++) {
            for (int column = 0; column < dimension; column++) {
                matrix[row][column] = b(row, column, point);
            }
        }
        return matrix;
    }
}
