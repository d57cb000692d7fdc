package org.shiftwave.solver.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Sampler;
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
    private final SupersonicInflow inflow;
    private final PointSampler sampler;

    private final boolean flows;

    /** The formulas that move, and for each the arrays that show it to the patches. */
    private final List<Field> formulas = new ArrayList<>();

    private final List<double[][]> shown = new ArrayList<>();

    /** The same for the formulas of time alone, which need only one evaluation. */
    private final List<Field> uniform = new ArrayList<>();

    private final List<double[][]> shownUniform = new ArrayList<>();
    private final Sampler uniformSampler;

    /** The time of the medium that is shown, if no field enters it. Stages often share their times. */
    private double shownTime = Double.NaN;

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
        FaceMedium medium = first.medium;
        flows = !coefficients.areAtRest();
        inflow = new SupersonicInflow(grid, medium);
        IntFunction<Field> normal = axis ->
                grid.geometry().hasMetric() ? BlockProgram.sampled(NORMAL + axis) : Field.of(first.normal(axis)[0]);
        listFormulas(normal);
        sampler = PointSampler.quick(formulas, medium.points());
        sampler.follow();
        uniformSampler = new Sampler(uniform, 1);
        for (int axis = 0; axis < grid.dimension(); axis++) {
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

    private void listFormulas(IntFunction<Field> normal) {
        Field shift = coefficients.shiftAlong(normal);
        Field b = coefficients.normalB(normal);
        add(shift, PatchNodes::normalShift);
        add(b, PatchNodes::normalB);
        add(coefficients.rho(), PatchNodes::rho);
        add(b.dividedBy(coefficients.rho()).sqrt(), PatchNodes::soundSpeed);
        add(coefficients.machSquared(), PatchNodes::machSquared);
        int dimension = coefficients.dimension();
        IntStream.range(0, dimension).forEach(axis -> {
            Field conormal = coefficients.conormal(axis, normal);
            Field direction = coefficients.areIsotropic() ? normal.apply(axis) : conormal.dividedBy(b);
            add(conormal, batch -> batch.conormal[axis]);
            add(
                    dimension == 1 ? Field.ZERO : coefficients.shift(axis).minus(shift.times(direction)),
                    batch -> batch.tangent[axis]);
            add(coefficients.shift(axis), batch -> batch.shift(axis));
            IntStream.range(0, dimension)
                    .forEach(column -> add(coefficients.b(axis, column), batch -> batch.b(axis, column)));
        });
        add(coefficients.rho(), batch -> batch.medium.rho());
    }

    private void add(Field formula, Function<PatchNodes, double[]> array) {
        if (MovingCoefficients.moves(formula)) {
            boolean isUniform = formula.names().isEmpty()
                    && formula.regions().isEmpty()
                    && IntStream.range(0, 3).noneMatch(axis -> formula.dependsOn(Variable.coordinate(axis)));
            (isUniform ? uniform : formulas).add(formula);
            (isUniform ? shownUniform : shown)
                    .add(Arrays.stream(patches)
                            .map(patch -> array.apply(patch.batch))
                            .distinct()
                            .toArray(double[][]::new));
        }
    }

    /** Shows the medium of the next stage, whose traces the patches have gathered, or else that of the start. */
    void moveTo(double time, boolean frozen) {
        latest.set(
                frozen ? 0 : time,
                input -> frozen
                        ? starts[input]
                        : next(coefficients.inputs().get(input).field()));
        show(latest);
    }

    private double[] next(int field) {
        return field < patches.length ? patches[field].next : patches[0].nextOfLocal(field);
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
        if (starts.length == 0 && inputs.time == shownTime) {
            return;
        }
        shownTime = inputs.time;
        uniformSampler.set(Variable.T, inputs.time);
        for (int formula = 0; formula < uniform.size(); formula++) {
            for (double[] array : shownUniform.get(formula)) {
                Arrays.fill(array, uniformSampler.values(formula)[0]);
            }
        }
        sampler.set(Variable.T, inputs.time);
        for (int input = 0; input < starts.length; input++) {
            sampler.set(coefficients.inputs().get(input).name(), inputs.values[input]);
        }
        PatchNodes first = patches[0].batch;
        for (int formula = 0; formula < formulas.size(); formula++) {
            for (double[] array : shown.get(formula)) {
                System.arraycopy(sampler.values(formula), 0, array, 0, first.size());
            }
        }
        boolean[] isInflow = first.supersonicInflow();
        for (int node = 0; flows && node < isInflow.length; node++) {
            double shift = first.normalShift()[node];
            isInflow[node] =
                    shift > 0 && inflow.isAt(node, shift / first.soundSpeed()[node], first.machSquared()[node]);
        }
        for (BoundaryPatch patch : patches) {
            System.arraycopy(isInflow, 0, patch.batch.supersonicInflow(), 0, isInflow.length);
            patch.followMedium(flows);
        }
    }
}
