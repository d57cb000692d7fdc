package org.shiftwave.data;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.data.space.Interpolant;

/** One array of a file as a function of position. Any number of threads may evaluate it at once. */
public final class DataField {
    private static final List<Variable> AXES = List.of(Variable.X, Variable.Y, Variable.Z);
    private static final int VALUE = 3;

    private final Interpolant interpolant;
    private final OptionalDouble outside;

    DataField(Interpolant interpolant, OptionalDouble outside) {
        this.interpolant = interpolant;
        this.outside = outside;
    }

    /**
     * Returns a field with the interpolant's first derivatives, and second ones of zero.
     *
     * @param data is asked at each evaluation, so formulas can be built before the mesh is known and the file is read
     */
    public static Field asField(Supplier<DataField> data) {
        Field value = Field.of((x, y, z) -> data.get().at(x, y, z, VALUE));
        for (int axis = 0; axis < AXES.size(); axis++) {
            int entry = axis;
            Field slope = Field.of((x, y, z) -> data.get().at(x, y, z, entry));
            for (Variable second : AXES) {
                slope = slope.withDerivative(second, Field.ZERO);
            }
            value = value.withDerivative(AXES.get(axis), slope);
        }
        return value;
    }

    private double at(double x, double y, double z, int entry) {
        if (!Double.isFinite(x + y + z)) {
            return Double.NaN;
        }
        double[] result = new double[4];
        Interpolant.Cover cover = interpolant.at(new double[] {x, y, z}, result);
        if (cover != Interpolant.Cover.INSIDE && outside.isPresent()) {
            return entry == VALUE ? outside.getAsDouble() : 0;
        }
        return result[entry];
    }
}
