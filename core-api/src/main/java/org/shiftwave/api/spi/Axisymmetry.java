package org.shiftwave.api.spi;

import java.util.Optional;
import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Option;
import org.shiftwave.api.Options;

/**
 * Says that a 2D mesh is half of a section through a body of revolution. x is the axis, y is the radius, and the field in
 * the body is u(x, y) cos mθ.
 *
 * <p>An equation states its coefficients as they are in the body, without factors of the radius; b around the axis is taken
 * to be b along the radius. Fluxes and boundary conditions see those physical values too, and none is called on the axis
 * itself. Any plugin finds the symmetry by {@code context.get(Equation.class).axisymmetry()}.
 *
 * @param azimuthal m, the number of waves around the axis
 */
public record Axisymmetry(int azimuthal) {
    /** The option by which an equation lets a case ask for the symmetry. List it with {@link #AZIMUTHAL}. */
    public static final Option<Boolean> AXISYMMETRIC = Option.flag(
            "axisymmetric", false, "whether the mesh is a section of a body of revolution about the x axis");

    /** The option that gives m. */
    public static final Option<Integer> AZIMUTHAL = Option.integer(
                    "azimuthal", 0, "the number of waves around the axis: the field is u cos(m theta)")
            .mustBe(order -> order >= 0, "at least 0; without swirl, -m has the field of m");

    /** Checks that m is not negative. */
    public Axisymmetry {
        if (azimuthal < 0) {
            throw new IllegalArgumentException("the azimuthal order is " + azimuthal + " but must be at least 0");
        }
    }

    /**
     * Reads the two options.
     *
     * @throws InputException if they contradict each other or the mesh's dimension
     */
    public static Optional<Axisymmetry> of(Options options, Context context) {
        if (!options.get(AXISYMMETRIC)) {
            if (options.get(AZIMUTHAL) != 0) {
                throw new InputException(
                        AZIMUTHAL.name(),
                        "only a body of revolution has waves around an axis",
                        "Add axisymmetric = true, or remove it.");
            }
            return Optional.empty();
        }
        if (context.dimension() != 2) {
            throw new InputException(
                    AXISYMMETRIC.name(),
                    "a body of revolution needs a 2D mesh, and this one is " + context.dimension() + "D",
                    "Mesh half of its section, with x along the axis and the radius as y.");
        }
        return Optional.of(new Axisymmetry(options.get(AZIMUTHAL)));
    }

    /** Returns the mean of cos² mθ around the axis, by which squares and products in the section are those of the body. */
    public double meanSquare() {
        return azimuthal == 0 ? 1 : 0.5;
    }
}
