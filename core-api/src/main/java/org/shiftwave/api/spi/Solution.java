package org.shiftwave.api.spi;

import java.util.List;
import java.util.OptionalDouble;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;

/**
 * The solution at one time, in physical space. The solver implements it. It is valid until the simulation moves on.
 *
 * <p>A quantity is {@code "u"}, {@code "u_t"}, {@code "w"} or one of the equation's outputs. The components of the gradient, {@code "u_x"}, {@code "u_y"} and {@code "u_z"}, can be read too.
 *
 * <p>Each of several coupled {@linkplain #fields() fields} has its own, as {@code "re"}, {@code "re_t"}, {@code "re_w"} and
 * {@code "re_x"}. Then u is the field of that name, or else the first; the energy, momentum and errors are over all.
 */
public interface Solution {
    /** Returns the time. */
    double time();

    /** Returns the number of space dimensions. */
    int dimension();

    /** Returns the names of the fields that are solved for. */
    List<String> fields();

    /** Returns the names of the quantities. */
    List<String> quantities();

    /** Returns u at a point of the domain. On a face between elements it is the mean of the sides. */
    double valueAt(double... point);

    /** Returns a quantity at a point of the domain. */
    double valueAt(String quantity, double... point);

    /**
     * Returns a quantity at many points. The solver remembers where they lie, so asking for the same ones at every row is cheap.
     */
    double[] valuesAt(String quantity, double[][] points);

    /**
     * Returns several quantities at many points, as {@code [quantity][point]}, which costs less than asking for each. Any
     * quantity may be followed by {@code _x}, {@code _y} or {@code _z} for its derivative within each element, as in
     * {@code "u_t_x"} and {@code "u_x_y"}. Those are the names that {@link Field#derivative(Variable)} gives.
     */
    default double[][] valuesAt(List<String> quantities, double[][] points) {
        return quantities.stream().map(quantity -> valuesAt(quantity, points)).toArray(double[][]::new);
    }

    /** Returns the trace of a quantity at every node of a named boundary, in the order of its {@link WholeFace}. */
    double[] valuesOn(String quantity, String boundary);

    /** Returns one coordinate of every node, element by element, with the element's first axis running fastest. */
    double[] positions(int axis);

    /** Returns a quantity at every node, in the order of {@link #positions}. */
    double[] values(String quantity);

    /** Returns the integral over the domain of a field of position, t, u, w and {@linkplain Field#named quantities}. */
    double integral(Field integrand);

    /** Returns the largest value at any node of a field of position, t, u, w and quantities. */
    double maximum(Field field);

    /** Returns the energy, the integral of w²/rho + Gᵀ b G + potential·u². */
    double energy();

    /** Returns the integral of w. */
    double momentum();

    /** Returns the L2 norm of the error, if the problem has an exact solution. */
    OptionalDouble l2Error();

    /** Returns the largest error at any node, if the problem has an exact solution. */
    OptionalDouble maxError();
}
