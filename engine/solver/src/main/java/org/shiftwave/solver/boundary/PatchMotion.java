package org.shiftwave.solver.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.medium.BlockProgram;
import org.shiftwave.solver.medium.FaceMedium;
import org.shiftwave.solver.medium.MovingCoefficients;
import org.shiftwave.solver.mesh.PointSampler;

/**
 * Brings the medium on one border of a tile up to a stage, once for the patches of all fields. It is evaluated on the face
 * itself, from the traces of U.
 */
final class PatchMotion {
    private static final String NORMAL = "normal";

    private final MovingCoefficients coefficients;
    private final BoundaryPatch[] patches;
    private final FaceMedium medium;
    private final SupersonicInflow inflow;
    private final PointSampler sampler;
    private final int dimension;

    /** The indices in {@link MovingCoefficients#all()} of a, b and rho, as far as they move. Their formulas come last. */
    private final int[] moving;

    private final double[][] starts;

    /** The medium's inputs in the stage that it shows, and in the one whose rates have been deferred. */
    private final Inputs latest;

    private final Inputs deferred;

    private static final class Inputs {
        final double[][] values;
        double time;

        Inputs(int fields, int nodes) {
            values = new double[fields][nodes];
        }

        void set(double at, IntFunction<double[]> source) {
            time = at;
            for (int input = 0; input < values.length; input++) {
                System.arraycopy(source.apply(input), 0, values[input], 0, values[input].length);
            }
        }
    }

    /** Takes each field's patch on the border. */
    PatchMotion(Grid grid, MovingCoefficients coefficients, List<BoundaryPatch> patches) {
        this.coefficients = coefficients;
        this.patches = patches.toArray(BoundaryPatch[]::new);
        PatchNodes first = this.patches[0].batch;
        medium = first.medium;
        dimension = grid.dimension();
        inflow = new SupersonicInflow(grid, medium);
        moving = IntStream.rangeClosed(0, dimension * (1 + dimension))
                .filter(index -> MovingCoefficients.moves(coefficients.all().get(index)))
                .toArray();
        IntFunction<Field> normal = axis ->
                grid.geometry().hasMetric() ? BlockProgram.sampled(NORMAL + axis) : Field.of(first.normal(axis)[0]);
        sampler = PointSampler.quick(formulas(normal), medium.points());
        sampler.follow();
        for (int axis = 0; axis < dimension; axis++) {
            sampler.set(BlockProgram.nameOfSampled(NORMAL + axis), first.normal(axis));
        }
        PointSampler atStart = PointSampler.careful(
                coefficients.inputs().stream()
                        .map(MovingCoefficients.Input::start)
                        .toList(),
                medium.points());
        atStart.follow();
        starts = new double[coefficients.inputs().size()][];
        Arrays.setAll(starts, atStart::values);
        latest = new Inputs(starts.length, first.size());
        deferred = new Inputs(starts.length, first.size());
    }

    /** Returns a_n, b_nn, rho, s and the Mach number's square; b n and the drift's vector by axis; and what moves. */
    private List<Field> formulas(IntFunction<Field> normal) {
        Field shift = coefficients.shiftAlong(normal);
        Field b = coefficients.normalB(normal);
        Field rho = coefficients.rho();
        List<Field> all =
                new ArrayList<>(List.of(shift, b, rho, b.dividedBy(rho).sqrt(), coefficients.machSquared()));
        for (int axis = 0; axis < dimension; axis++) {
            Field conormal = coefficients.conormal(axis, normal);
            Field direction = coefficients.areIsotropic() ? normal.apply(axis) : conormal.dividedBy(b);
            all.add(conormal);
            all.add(dimension == 1 ? Field.ZERO : coefficients.shift(axis).minus(shift.times(direction)));
        }
        Arrays.stream(moving).mapToObj(coefficients.all()::get).forEach(all::add);
        return all;
    }

    /** Shows the medium of the next stage, whose traces the patches have gathered, or else that of the start. */
    void moveTo(double time, boolean frozen) {
        latest.set(
                frozen ? 0 : time,
                input -> frozen
                        ? starts[input]
                        : patches[coefficients.inputs().get(input).field()].next);
        show(latest);
    }

    /** Notes that the present stage's rates are deferred. */
    void defer() {
        deferred.set(latest.time, input -> latest.values[input]);
    }

    /** Shows the medium of the deferred stage, or the latest again. */
    void showDeferred(boolean isDeferred) {
        show(isDeferred ? deferred : latest);
    }

    private void show(Inputs inputs) {
        sampler.set(Variable.T, inputs.time);
        for (int input = 0; input < starts.length; input++) {
            sampler.set(coefficients.inputs().get(input).name(), inputs.values[input]);
        }
        int size = patches[0].batch.size();
        int firstMoving = 5 + 2 * dimension;
        for (int i = 0; i < moving.length; i++) {
            medium.overwrite(moving[i], sampler.values(firstMoving + i));
        }
        boolean flows = !coefficients.areAtRest();
        boolean[] isInflow = patches[0].batch.supersonicInflow();
        double[] shift = sampler.values(0);
        double[] speed = sampler.values(3);
        double[] machSquared = sampler.values(4);
        for (int node = 0; flows && node < size; node++) {
            isInflow[node] = shift[node] > 0 && inflow.isAt(node, shift[node] / speed[node], machSquared[node]);
        }
        for (BoundaryPatch patch : patches) {
            PatchNodes batch = patch.batch;
            batch.setMedium(shift, sampler.values(1), sampler.values(2), speed);
            for (int axis = 0; axis < dimension; axis++) {
                System.arraycopy(sampler.values(5 + 2 * axis), 0, batch.conormal[axis], 0, size);
                System.arraycopy(sampler.values(6 + 2 * axis), 0, batch.tangent[axis], 0, flows ? size : 0);
            }
            System.arraycopy(machSquared, 0, batch.machSquared(), 0, flows ? size : 0);
            System.arraycopy(isInflow, 0, batch.supersonicInflow(), 0, size);
            patch.followMedium(flows);
        }
    }
}
