package org.shiftwave.equations;

import java.util.Optional;
import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Option;
import org.shiftwave.api.Options;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.mesh.Cells;
import org.shiftwave.api.spi.Axisymmetry;
import org.shiftwave.api.spi.Operator;

/**
 * How the fluid extends in the directions that the mesh lacks.
 *
 * @param factor the cross-section, beside the circumference of a body of revolution
 * @param axisymmetry the symmetry of such a body
 */
record Section(Field factor, Optional<Axisymmetry> axisymmetry) {
    /** A cross-section k y cannot be sampled on the axis. It states a body of revolution, and so is taken as one there. */
    static Section of(Options options, Option<Field> crossSection, Context context) {
        Field stated = options.get(crossSection);
        Optional<Axisymmetry> symmetry = Axisymmetry.of(options, context);
        if (symmetry.isPresent() && options.isGiven(crossSection)) {
            throw new InputException(
                    crossSection.name(),
                    "a body of revolution has its circumference as the cross-section already",
                    "Remove it.");
        }
        Optional<Field> slope = stated.derivative(Variable.Y).filter(Field::isConstant);
        if (slope.filter(given -> given.constantValue() > 0).isPresent()
                && context.dimension() == 2
                && stated.substitute(Variable.Y, Field.ZERO).isZero()
                && startsOnAxis(context.get(Cells.class))
                && context.get(Operator.class).nodes()[0] == -1) {
            return new Section(slope.orElseThrow().dividedBy(2 * Math.PI), Optional.of(new Axisymmetry(0)));
        }
        return new Section(stated, symmetry);
    }

    private static boolean startsOnAxis(Cells cells) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        double[] position = new double[3];
        for (int cell = 0; cell < cells.count(); cell++) {
            for (int corner = 0; corner < 4; corner++) {
                cells.place(
                        cell, new double[] {corner % 2 * 2 - 1, corner < 2 ? -1 : 1, 0}, position, new double[3][3]);
                least = Math.min(least, position[1]);
                most = Math.max(most, position[1]);
            }
        }
        return Math.abs(least) <= 1e-12 * most;
    }
}
