package org.shiftwave.solver.kernel;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.shiftwave.solver.code.Code;
import org.shiftwave.solver.code.Kernel;
import org.shiftwave.solver.code.Value;
import org.shiftwave.solver.grid.Element;

/** Low degree: a whole line is held in registers, and the matrix is part of the code. */
record UnrolledDerivative(Element element, FaceKernels faces, int axis) implements Derivative {
    @Override
    public Kernel gradient() {
        return faces.eachLine("Gradient", line -> {
            Value[] slope = derive(line, Slots.U, faces.value(line, 0), faces.value(line, 1));
            Value scale = line.scale();
            for (int i = 0; i < slope.length; i++) {
                line.node(i).write(Slots.gradient(axis), scale.times(slope[i]));
            }
        });
    }

    @Override
    public Kernel divergence(int target, boolean add) {
        return faces.eachLine("Divergence", line -> {
            Value[] slope = derive(line, Slots.flux(axis), faces.sendFlux(line, 0), faces.sendFlux(line, 1));
            Value scale = line.scale();
            for (int i = 0; i < slope.length; i++) {
                Value old = add ? line.node(i).read(target) : line.code().zero();
                line.node(i).write(target, old.plusProduct(scale, slope[i]));
            }
        });
    }

    /** Returns the derivative on the reference element of a field with these values on its faces. */
    private Value[] derive(Line line, int slot, Value lower, Value upper) {
        Code code = line.code();
        Value[] values = new Value[element.size()];
        Arrays.setAll(values, i -> line.node(i).read(slot));
        Value[] slope = element.isSymmetric() ? multiplyInHalves(code, values) : multiply(code, values);
        for (int i = 0; i < slope.length; i++) {
            slope[i] = slope[i].plusProduct(code.constant(element.lift(0)[i]), lower)
                    .plusProduct(code.constant(element.lift(1)[i]), upper);
        }
        return slope;
    }

    private Value[] multiply(Code code, Value[] values) {
        Value[] product = new Value[values.length];
        Arrays.setAll(product, i -> dot(code, j -> element.weak(i, j), values));
        return product;
    }

    /** A row and its mirror image weigh the sums of mirrored values alike, and their differences, up to a sign. */
    private Value[] multiplyInHalves(Code code, Value[] values) {
        int last = values.length - 1;
        Value[] sums = new Value[(values.length + 1) / 2];
        Value[] differences = new Value[values.length / 2];
        Arrays.setAll(sums, j -> values[j].plus(values[last - j]));
        Arrays.setAll(differences, j -> values[j].minus(values[last - j]));
        Value[] product = new Value[values.length];
        for (int i = 0; i < sums.length; i++) {
            int row = i;
            Value even = dot(code, j -> element.even(row, j), sums);
            Value odd = dot(code, j -> element.odd(row, j), differences);
            product[i] = odd.plus(even);
            product[last - i] = odd.minus(even);
        }
        return product;
    }

    private static Value dot(Code code, IntToDoubleFunction row, Value[] values) {
        Value sum = code.zero();
        for (int j = 0; j < values.length; j++) {
            sum = sum.plusProduct(code.constant(row.applyAsDouble(j)), values[j]);
        }
        return sum;
    }
}
