package org.shiftwave.einstein.equation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.spi.BoundaryNodes;
import org.shiftwave.api.spi.ByField;
import org.shiftwave.api.spi.CoupledBoundary;
import org.shiftwave.einstein.tensor.Spacetime;
import org.shiftwave.einstein.tensor.Tensor;

/**
 * What {@code open} means for the metric. Each field first radiates by itself, and {@link IncomingWaves} then changes the ten
 * incoming waves so that the face preserves the constraint.
 */
final class OpenFace implements CoupledBoundary {
    private static final int FIELDS = Spacetime.FIELDS.size();

    /** A curvature, times the element's width, that counts as flat. */
    private static final double MOST_CONCAVE = 0.01;

    private final Boundary radiation;
    private final Optional<Excision> excision;
    private final Tensor gauge;

    /** Each thread's samplers of the gauge source, by the size of the batch. */
    private final Map<Thread, Map<Integer, Sampler>> samplers = new ConcurrentHashMap<>();

    OpenFace(Boundary radiation, Tensor gauge, Optional<Excision> excision) {
        this.radiation = radiation;
        this.gauge = gauge;
        this.excision = excision;
    }

    /** Returns n·x at a node. */
    static double alongNormal(BoundaryNodes face, int node) {
        double sum = 0;
        for (int axis = 0; axis < face.dimension(); axis++) {
            sum += face.normal(axis)[node] * face.position(axis)[node];
        }
        return sum;
    }

    @Override
    public void check(BoundaryNodes face) {
        excision.ifPresentOrElse(found -> found.check(face), () -> requireConvex(face));
    }

    /** Around a cavity the condition on the constraint lets a mode grow, the faster the higher the degree. */
    private static void requireConvex(BoundaryNodes face) {
        double[] curvature = meanCurvature(face);
        for (int node = 0; node < face.size(); node++) {
            if (curvature[node] < -MOST_CONCAVE * face.inverseWidth()[node]
                    && face.normalShift()[node] + face.soundSpeed()[node] > 0) {
                throw new InputException(
                        "",
                        "waves enter through a face that curves into the mesh, where \"open\" is unstable under Einstein's equations",
                        "Give it \"dirichlet\", or fill the cavity. Around a black hole, give equation.background.");
            }
        }
    }

    private static double[] meanCurvature(BoundaryNodes face) {
        double[] curvature = new double[face.size()];
        for (int axis = 0; axis < face.dimension(); axis++) {
            double[] part = face.derivativeAlong(axis, face.normal(axis));
            Arrays.setAll(curvature, node -> curvature[node] + part[node] / 2);
        }
        return curvature;
    }

    @Override
    public boolean radiates() {
        return true;
    }

    @Override
    public void value(ByField<BoundaryBatch> fields, double[][] uStar) {
        for (int field = 0; field < FIELDS; field++) {
            radiation.value(fields.get(field), uStar[field]);
        }
    }

    @Override
    public void flux(ByField<BoundaryBatch> fields, double[][] fStar) {
        for (int field = 0; field < FIELDS; field++) {
            radiation.flux(fields.get(field), fStar[field]);
        }
        BoundaryBatch face = fields.get(0);
        // Without data the solver is measuring the waves' speed on noise, which is no metric.
        if (fields.get("gxx").data().u()[0] == 0) {
            return;
        }
        boolean[] inflow = face.supersonicInflow();
        IncomingWaves waves = null;
        for (int node = 0; node < face.size(); node++) {
            if (!inflow[node] && face.normalShift()[node] + face.soundSpeed()[node] > 0) {
                waves = waves != null ? waves : new IncomingWaves(fields, gaugeAt(face), spreading(face));
                waves.correct(node, fStar);
            }
        }
    }

    private double[][] gaugeAt(BoundaryNodes face) {
        List<Field> components = gauge.from(0);
        Sampler sampler = samplers.computeIfAbsent(Thread.currentThread(), unused -> new HashMap<>())
                .computeIfAbsent(face.size(), size -> new Sampler(components, size));
        for (int axis = 0; axis < face.dimension(); axis++) {
            sampler.set(Variable.coordinate(axis), face.position(axis), 0);
        }
        return new double[][] {sampler.values(0), sampler.values(1), sampler.values(2), sampler.values(3)};
    }

    /**
     * Returns the rate at which a leaving wave fades along the normal: 1/r for one that comes from a hole, and else for one
     * that has the face's shape.
     */
    private double[] spreading(BoundaryNodes face) {
        double[] rates = excision.isPresent() ? new double[face.size()] : meanCurvature(face);
        for (int axis = 0; excision.isPresent() && axis < face.dimension(); axis++) {
            double[] position = face.position(axis);
            Arrays.setAll(rates, node -> rates[node] + position[node] * position[node]);
        }
        Arrays.setAll(
                rates, node -> Math.max(0, excision.isPresent() ? alongNormal(face, node) / rates[node] : rates[node]));
        return rates;
    }
}
