package org.shiftwave.solver.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.internal.Internals;

/**
 * Evaluates fields at a batch of {@link Points}, as each point's own element sees them. One thread uses it at a time.
 *
 * <p>Where a field jumps on a face, its value on the face itself belongs to neither side. So the field is also sampled
 * just inside the element, and where the two values are far apart, the limit from inside is taken. Smooth fields keep
 * every bit.
 */
public final class PointSampler {
    /** The fraction of the way to the element's centre. It is far above the rounding in a mesh file's coordinates. */
    private static final double INWARD = 1e-7;

    /** A jump is at least this fraction of the value, and at least this many times the change from one step to the next. */
    private static final double LEAST_JUMP = 1e-5;

    private static final double ABRUPT = 1e3;

    private final Points points;
    private final List<String> regions;

    /** At the points and, if jumps are looked for, at one and at two steps inward. */
    private final Sampler[] samplers;

    private final boolean dependsOnPlace;
    private final boolean[] constant;
    private final double[][] limits;
    private final boolean[] limitsAreCurrent;
    private final double[] scratch;
    private boolean hasSecondStep;

    private PointSampler(List<Field> fields, Points points, boolean oneSided) {
        this.points = points;
        regions = fields.stream()
                .flatMap(field -> field.regions().stream())
                .distinct()
                .toList();
        dependsOnPlace = !regions.isEmpty()
                || fields.stream()
                        .anyMatch(field ->
                                Stream.of(Variable.X, Variable.Y, Variable.Z).anyMatch(field::dependsOn));
        samplers = new Sampler[oneSided ? 3 : 1];
        Arrays.setAll(samplers, steps -> new Sampler(fields, points.count()));
        constant = new boolean[fields.size()];
        limits = new double[fields.size()][];
        for (int field = 0; field < constant.length; field++) {
            constant[field] = fields.get(field).isConstant();
            limits[field] = new double[oneSided && !constant[field] ? points.count() : 0];
        }
        limitsAreCurrent = new boolean[fields.size()];
        scratch = new double[points.count()];
    }

    /** Returns a sampler that finds any jump, at twice the cost: for fields that are sampled once. */
    public static PointSampler careful(List<Field> fields, Points points) {
        return new PointSampler(fields, points, !fields.stream().allMatch(Field::isConstant));
    }

    /** Returns a sampler that looks for jumps only if a field {@link Internals#mayJump}: for what is sampled often. */
    public static PointSampler quick(List<Field> fields, Points points) {
        return new PointSampler(fields, points, fields.stream().anyMatch(Internals::mayJump));
    }

    /** Returns whether it matters where the points are. */
    public boolean dependsOnPlace() {
        return dependsOnPlace;
    }

    /** Follows the points to where they are placed now. */
    public void follow() {
        if (!dependsOnPlace) {
            return;
        }
        points.feed(samplers[0]);
        if (samplers.length > 1) {
            points.feedInward(samplers[1], INWARD, scratch);
            hasSecondStep = false;
        }
        for (Sampler sampler : samplers) {
            Internals.place(sampler, points);
        }
        for (int region = 0; region < regions.size(); region++) {
            points.mark(regions.get(region), scratch);
            for (Sampler sampler : samplers) {
                sampler.setRegion(regions.get(region), scratch);
            }
        }
        Arrays.fill(limitsAreCurrent, false);
    }

    /** Gives a variable one value at all points. */
    public void set(Variable variable, double value) {
        for (Sampler sampler : samplers) {
            sampler.set(variable, value);
        }
        Arrays.fill(limitsAreCurrent, false);
    }

    /** Gives a variable a value at each point. */
    public void set(Variable variable, double[] values) {
        for (Sampler sampler : samplers) {
            sampler.set(variable, values, 0);
        }
        Arrays.fill(limitsAreCurrent, false);
    }

    /** Gives a named quantity a value at each point. */
    public void set(String name, double[] values) {
        for (Sampler sampler : samplers) {
            sampler.set(name, values, 0);
        }
        Arrays.fill(limitsAreCurrent, false);
    }

    /** Returns the values of the field at an index of the list. Only read them. */
    public double[] values(int field) {
        if (samplers.length == 1 || constant[field]) {
            return samplers[0].values(field);
        }
        if (!limitsAreCurrent[field]) {
            takeLimits(field);
            limitsAreCurrent[field] = true;
        }
        return limits[field];
    }

    private void takeLimits(int field) {
        double[] on = samplers[0].values(field);
        double[] near = samplers[1].values(field);
        double[] limit = limits[field];
        for (int point = 0; point < limit.length; point++) {
            double gap = Math.abs(on[point] - near[point]);
            limit[point] = on[point];
            if (!(gap <= LEAST_JUMP * Math.abs(near[point]))) {
                double change = near[point] - secondStep().values(field)[point];
                // A formula such as x/abs(x) has no value on its jump.
                double jump = Double.isNaN(on[point]) ? Math.abs(near[point]) : gap;
                if (Double.isFinite(jump) && jump >= ABRUPT * Math.abs(change)) {
                    limit[point] = near[point] + change;
                }
            }
        }
    }

    private Sampler secondStep() {
        if (!hasSecondStep) {
            points.feedInward(samplers[2], 2 * INWARD, scratch);
            hasSecondStep = true;
        }
        return samplers[2];
    }
}
