package org.shiftwave.solver.boundary;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.solver.medium.FaceMedium;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.medium.Scale;
import org.shiftwave.solver.mesh.Fields;
import org.shiftwave.solver.mesh.PointSampler;

/** The data on a patch of boundary. It is evaluated only when a plugin asks, and again only when the time changes. */
final class BoundaryData implements BoundaryBatch.Values {
    /** A face's data as fields, which its patches share. The derivatives are formed only if a plugin needs them. */
    static final class Formulas {
        final String key;
        final Field u;

        /** Gives u, u_t and ∇u. */
        final Supplier<List<Field>> withDerivatives;

        /**
         * Scales the data that a problem states.
         *
         * @param isSolution whether they are an exact solution, whose scaled gradient has a term in that of the scale.
         *     A boundary's own data have none, so that a piston keeps its speed in any medium.
         */
        Formulas(String key, Field stated, boolean isSolution, Model model) {
            this.key = key;
            Scale scale = model.scale();
            u = scale.ofValue(stated);
            withDerivatives = Suppliers.memoize(() -> {
                List<Field> all = new ArrayList<>(List.of(u));
                for (int axis = -1; axis < model.dimension(); axis++) {
                    Variable variable = axis < 0 ? Variable.T : Variable.coordinate(axis);
                    Field scaled = scale.ofValue(Fields.derivative(key, stated, variable));
                    all.add(isSolution ? scaled.plus(stated.times(scale.derivative(variable))) : scaled);
                }
                return all;
            });
        }
    }

    private final Formulas formulas;
    private final PatchNodes batch;
    private final FaceMedium medium;
    private final BoundaryTraces values;
    private @Nullable PointSampler sampler;
    private boolean hasDerivatives;
    private double derivedAt = Double.NaN;

    BoundaryData(Formulas formulas, PatchNodes batch, FaceMedium medium) {
        this.formulas = formulas;
        this.batch = batch;
        this.medium = medium;
        values = new BoundaryTraces(batch.dimension(), batch.size());
    }

    /** Returns whether a plugin has read data that changes with time. */
    boolean changes() {
        return sampler != null && formulas.u.dependsOn(Variable.T);
    }

    /** Forgets what it has derived with the medium. */
    void forget() {
        derivedAt = Double.NaN;
    }

    /** Refuses data that was read and is not finite. */
    void check() {
        for (int node = 0; sampler != null && node < batch.size(); node++) {
            if (!Double.isFinite(u()[node] + values.flux[node] + values.drift[node])) {
                throw new InputException(
                        formulas.key,
                        "the boundary data, or its derivative, is not finite at "
                                + Numbers.point(medium.points().physicalPoint(node)),
                        "Give a formula that is smooth on the whole face.");
            }
        }
    }

    private PointSampler sampler(boolean derivatives) {
        if (sampler == null || (derivatives && !hasDerivatives)) {
            sampler = PointSampler.quick(
                    derivatives ? formulas.withDerivatives.get() : List.of(formulas.u), medium.points());
            hasDerivatives = derivatives;
            sampler.follow();
        }
        sampler.set(Variable.T, batch.stageTime());
        return sampler;
    }

    private BoundaryTraces derived() {
        double time = formulas.u.dependsOn(Variable.T) ? batch.stageTime() : 0;
        if (time == derivedAt) {
            return values;
        }
        derivedAt = time;
        PointSampler fields = sampler(true);
        for (int axis = 0; axis < batch.dimension(); axis++) {
            System.arraycopy(fields.values(2 + axis), 0, values.gradient[axis], 0, batch.size());
        }
        values.project(batch.conormal, values.conormal);
        values.project(batch.tangent, values.drift);
        values.project(batch.shift, values.w);
        double[] u = fields.values(0);
        double[] rate = fields.values(1);

        for (int node = 0; node < batch.size(); node++) {
            values.w[node] = batch.rho()[node] * (rate[node] - values.w[node] + medium.damping(node) * u[node]);
            values.flux[node] = batch.normalShift()[node] * values.w[node] + values.conormal[node];
        }
        return values;
    }

    @Override
    public double[] u() {
        return sampler(false).values(0);
    }

    @Override
    public double[] w() {
        return derived().w;
    }

    @Override
    public double[] flux() {
        return derived().flux;
    }

    @Override
    public double[] conormal() {
        return derived().conormal;
    }

    @Override
    public double[] gradient(int axis) {
        return derived().gradient[axis];
    }

    @Override
    public double[] drift() {
        return derived().drift;
    }
}
