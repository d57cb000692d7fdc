package org.shiftwave.solver.medium;

import java.util.List;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Axisymmetry;
import org.shiftwave.solver.mesh.Domain;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.subject.Subject;

/**
 * The terms that the direction around the axis adds to the equation in the section of a body of revolution. The field
 * there is u cos mθ, so the derivatives by θ act as a potential b m²/r².
 *
 * @param order m
 * @param leastRadius the radius within which the scheme takes that potential to be constant
 */
record AroundAxis(int order, double leastRadius) {
    /** m/r is capped at this share of the mesh's highest wave number. The field is like r^m there, so only the step changes. */
    private static final double CAP = 0.5;

    /** The cap is at least this over m. A low order is not small at the first nodes, and few of them shorten the step less. */
    private static final double CAP_OF_LOW_ORDERS = 2.25;

    /** Within this share of the least radius lies only the axis itself, whose potential must not count for the step. */
    private static final double CORE = 1e-4;

    /** It is 0 on the axis, where no term has any weight. */
    private static final Field INVERSE_RADIUS =
            Field.Y.dividedBy(Field.Y.times(Field.Y).plus(1e-100));

    /** Returns these terms with the cap that suits a mesh, given the norm of the derivative on the reference element. */
    AroundAxis on(Domain domain, double derivativeNorm) {
        Points centre = domain.geometry().points(1);
        double largest = 0;
        for (long element = 0; order > 0 && element < domain.topology().elements(); element++) {
            centre.place(0, element, new double[2]);
            largest = Math.max(
                    largest,
                    Math.hypot(
                            2 * centre.steepness(0, 0) / domain.geometry().width(element, 0),
                            2 * centre.steepness(1, 0) / domain.geometry().width(element, 1)));
        }
        return order == 0
                ? this
                : new AroundAxis(order, order / (Math.max(CAP, CAP_OF_LOW_ORDERS / order) * derivativeNorm * largest));
    }

    /** Refuses what would not keep the field to one m. */
    void check(Model model) {
        if (order > 0
                && (!model.sources().stream().allMatch(SourceTerm::isAffine)
                        || model.moving()
                                .filter(medium -> !medium.inputs().isEmpty())
                                .isPresent())) {
            throw new InputException(
                    Subject.EQUATION.key(Axisymmetry.AZIMUTHAL.name()),
                    "the equation is not linear, so it would turn cos " + order + "θ into other orders",
                    "Set it to 0, or use a 3D mesh.");
        }
    }

    /** Returns the potential that the scheme adds, given b along the radius. */
    Field potential(Field b) {
        return order == 0
                ? Field.ZERO
                : b.times(Field.of(order)
                                .dividedBy(Field.Y.max(Field.of(leastRadius)))
                                .pow(2))
                        .times(Field.Y.abs().dividedBy(CORE * leastRadius).min(Field.ONE));
    }

    /** Returns what the exact equation adds to the left of w_t - div F + q u = f, given u and F along the radius. */
    List<Field> terms(Field b, Field u, Field radialFlux) {
        return List.of(
                radialFlux.times(INVERSE_RADIUS).negate(),
                b.times(u).times(INVERSE_RADIUS.times(order).pow(2)));
    }
}
