package org.shiftwave.solver.diagnostics;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.solver.mesh.Domain;
import org.shiftwave.solver.mesh.ElementPoint;
import org.shiftwave.solver.mesh.PointSampler;
import org.shiftwave.solver.mesh.Points;

/** Evaluates some fields at any number of spots, as each spot's own element sees them. */
public final class FieldEvaluator {
    private static final int BATCH = 16;

    private final int fields;
    private final Points points;
    private final PointSampler sampler;
    private final double[] times = new double[BATCH];

    /** Prepares to evaluate them. */
    public FieldEvaluator(Domain domain, List<Field> fields) {
        this.fields = fields.size();
        points = domain.geometry().points(BATCH);
        sampler = PointSampler.careful(fields.stream().map(Field::estimate).toList(), points);
    }

    /** Returns one field at some spots and one time. */
    static double[] of(Domain domain, Field field, List<ElementPoint> spots, double time) {
        return new FieldEvaluator(domain, List.of(field)).at(spots.size(), spots::get, unused -> time)[0];
    }

    /** Returns the values by field, and then by the number of the spot and its time. */
    double[][] at(int count, IntFunction<ElementPoint> spots, IntToDoubleFunction time) {
        double[][] values = new double[fields][count];
        for (int first = 0; first < count; first += BATCH) {
            for (int i = 0; i < BATCH; i++) {
                int index = Math.min(first + i, count - 1);
                ElementPoint spot = spots.apply(index);
                points.place(i, spot.element(), spot.xi());
                times[i] = time.applyAsDouble(index);
            }
            sampler.follow();
            sampler.set(Variable.T, times);
            for (int field = 0; field < fields; field++) {
                System.arraycopy(sampler.values(field), 0, values[field], first, Math.min(BATCH, count - first));
            }
        }
        return values;
    }

    /** Returns the first field at one spot, as a function of time. */
    public UnaryOperator<double[]> overTime(ElementPoint spot) {
        return times -> at(times.length, unused -> spot, index -> times[index])[0];
    }
}
