package org.shiftwave.solver.medium;

import java.util.List;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Sampler;

/** The coefficients at a batch of points: the physical ones, and those of the equation carried over to the box. */
public final class Medium {
    private final Model model;
    private final Points points;
    private final int dimension;
    private final Sampler sampler;
    private final List<String> positiveOptions;
    private final double[][] matrix = new double[3][3];
    private final double[] vector;

    /** Prepares to sample at some points. */
    public Medium(Model model, Points points) {
        this.model = model;
        this.points = points;
        dimension = model.dimension();
        vector = new double[dimension];
        sampler = new Sampler(model.fields(), points.count());
        positiveOptions = model.positiveOptions();
        points.feed(sampler);
    }

    /** Follows the points, after they have moved. */
    public void update() {
        points.feed(sampler);
    }

    /** Returns a field of {@link Model#fields()} at all the points. */
    double[] values(int field) {
        return sampler.values(field);
    }

    /** Returns a physical component of a. */
    public double shift(int axis, int point) {
        return values(axis)[point];
    }

    /** Returns a physical entry of b. */
    public double b(int row, int column, int point) {
        return values(dimension * (1 + row) + column)[point];
    }

    /** Returns the physical rho. */
    public double rho(int point) {
        return scalar(0, point);
    }

    /** Returns the physical potential. */
    public double potential(int point) {
        return scalar(1, point);
    }

    /** Returns the damping. */
    public double damping(int point) {
        return scalar(2, point);
    }

    private double scalar(int index, int point) {
        return values(dimension * (1 + dimension) + index)[point];
    }

    /** Returns a component of A a. */
    public double boxShift(int axis, int point) {
        if (!model.isMapped()) {
            return shift(axis, point);
        }
        double sum = 0;
        for (int k = 0; k < dimension; k++) {
            sum += points.inverse(axis, k, point) * shift(k, point);
        }
        return sum;
    }

    /** Returns an entry of J A b Aᵀ. */
    public double boxB(int row, int column, int point) {
        if (!model.isMapped()) {
            return b(row, column, point);
        }
        double sum = 0;
        for (int k = 0; k < dimension; k++) {
            for (int l = 0; l < dimension; l++) {
                sum += points.inverse(row, k, point) * b(k, l, point) * points.inverse(column, l, point);
            }
        }
        return points.jacobian(point) * sum;
    }

    /** Returns J rho. */
    public double boxRho(int point) {
        return points.jacobian(point) * rho(point);
    }

    /** Returns rho aᵀ b⁻¹ a, which is above 1 where the flow is supersonic. */
    public double machSquared(int point) {
        loadB(point);
        for (int axis = 0; axis < dimension; axis++) {
            vector[axis] = shift(axis, point);
        }
        return rho(point) * SmallMatrices.inverseForm(matrix, vector);
    }

    private void loadB(int point) {
        for (int row = 0; row < dimension; row++) {
            for (int column = 0; column < dimension; column++) {
                matrix[row][column] = b(row, column, point);
            }
        }
    }

    /** Refuses coefficients that are unfit at a point. */
    public void check(int point) {
        for (int option = 0; option < positiveOptions.size(); option++) {
            double value = scalar(3 + option, point);
            require(value > 0 && Double.isFinite(value), positiveOptions.get(option), value, point, "positive");
        }
        for (int axis = 0; axis < dimension; axis++) {
            require(Double.isFinite(shift(axis, point)), "a", shift(axis, point), point, "finite");
        }
        require(rho(point) > 0 && Double.isFinite(rho(point)), "rho", rho(point), point, "positive");
        require(Double.isFinite(potential(point)), "potential", potential(point), point, "finite");
        require(
                damping(point) >= 0 && Double.isFinite(damping(point)),
                "damping",
                damping(point),
                point,
                "zero or positive");
        loadB(point);
        for (int row = 0; row < dimension; row++) {
            require(
                    matrix[row][row] > 0 && Double.isFinite(matrix[row][row]),
                    "b",
                    matrix[row][row],
                    point,
                    "positive");
        }
        for (int row = 1; row < dimension; row++) {
            for (int column = 0; column < row; column++) {
                if (!(Math.abs(matrix[row][column] - matrix[column][row])
                        <= 1e-12 * (matrix[row][row] + matrix[column][column]))) {
                    throw new InputException(
                            "equation.b",
                            "b is not symmetric at " + place(point) + ": it has " + Texts.of(matrix[column][row])
                                    + " above the diagonal and " + Texts.of(matrix[row][column]) + " below",
                            "Give both entries the same formula.");
                }
            }
            if (!(SmallMatrices.determinant(matrix, row + 1) > 0)) {
                throw new InputException(
                        "equation.b",
                        "b is not positive definite at " + place(point),
                        "Make its diagonal larger, or its other entries smaller.");
            }
        }
    }

    private void require(boolean holds, String name, double value, int point, String fit) {
        if (!holds) {
            throw new InputException(
                    "equation." + name,
                    name + " gives " + Texts.of(value) + " at " + place(point),
                    "Make it " + fit + " everywhere in the domain.");
        }
    }

    private String place(int point) {
        return Texts.of(points.physicalPoint(point));
    }
}
