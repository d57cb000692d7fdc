package org.shiftwave.solver.boundary;

import java.util.Arrays;
import org.shiftwave.solver.medium.FaceMedium;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.mesh.Sides;

/** Turns the traces that kernels leave on a boundary, which are in local coordinates, into the physical ones of plugins. */
final class TraceConversion {

    private final PatchNodes batch;
    private final FaceMedium medium;
    private final double sign;
    private final boolean hasMetric;

    /** Whether the fluxes follow from the traces of W and G, as they do where the face has nodes of its own. */
    private final boolean derivesFluxes;

    private final double[] inverseJacobian;

    /** The vectors whose products with the local gradient are the conormal derivative and the drift; empty if unused or zero. */
    private final double[][] conormal;

    private double[][] tangent;

    private final Runnable rotateGradient;

    TraceConversion(PatchNodes batch, boolean hasMetric, boolean derivesFluxes) {
        this.batch = batch;
        this.hasMetric = hasMetric;
        this.derivesFluxes = derivesFluxes;
        medium = batch.medium;
        sign = Sides.sign(batch.face());
        inverseJacobian = hasMetric ? batch.each(node -> 1 / medium.points().jacobian(node)) : new double[0];
        boolean drifts =
                Arrays.stream(batch.tangent).flatMapToDouble(Arrays::stream).anyMatch(value -> value != 0);
        tangent = drifts ? local(batch.tangent) : new double[0][];
        conormal = derivesFluxes ? local(batch.conormal) : new double[0][];
        double[] scratch = new double[batch.dimension()];
        rotateGradient = () -> rotate(batch.inside.gradient, scratch);
    }

    private double[][] local(double[][] vector) {
        if (!hasMetric) {
            return vector;
        }
        double[][] local = new double[vector.length][batch.size()];
        toLocal(vector, local);
        return local;
    }

    private void toLocal(double[][] vector, double[][] local) {
        for (int row = 0; hasMetric && row < local.length; row++) {
            double[] sum = local[row];
            Arrays.fill(sum, 0);
            for (int column = 0; column < vector.length; column++) {
                double[] inverse = medium.points().inverse(row, column);
                double[] component = vector[column];
                for (int node = 0; node < sum.length; node++) {
                    sum[node] += inverse[node] * component[node];
                }
            }
        }
    }

    /** Takes up the batch's vectors again, after the medium has moved. */
    void followMedium(boolean flows) {
        if (flows && tangent.length == 0) {
            tangent = local(batch.tangent);
        }
        toLocal(batch.tangent, tangent);
        toLocal(batch.conormal, conormal);
    }

    /** Returns whether it needs only W and G. That spares a walk through coefficients that are not yet in the cache. */
    boolean derivesFluxes() {
        return derivesFluxes;
    }

    /** Converts all the traces of a second pass in place, and adds the drift. */
    void apply() {
        BoundaryTraces inside = batch.inside;
        inside.project(tangent, inside.drift);
        if (hasMetric) {
            multiply(inside.w, inverseJacobian);
            inside.unfinished = rotateGradient;
        }
        if (derivesFluxes) {
            inside.project(conormal, inside.conormal);
            for (int node = 0; node < batch.size(); node++) {
                inside.flux[node] = batch.normalShift()[node] * inside.w[node] + inside.conormal[node];
            }
            return;
        }
        double[] area = medium.area();
        for (int node = 0; node < batch.size(); node++) {
            double scale = hasMetric ? sign / area[node] : sign;
            inside.flux[node] *= scale;
            inside.conormal[node] *= scale;
        }
    }

    /** Converts a physical outward flux back, in place. */
    void undoOnFlux(double[] flux) {
        double[] area = medium.area();
        for (int node = 0; node < flux.length; node++) {
            flux[node] *= sign * area[node];
        }
    }

    private static void multiply(double[] values, double[] factors) {
        for (int node = 0; node < values.length; node++) {
            values[node] *= factors[node];
        }
    }

    private void rotate(double[][] gradient, double[] local) {
        Points points = medium.points();
        for (int node = 0; node < points.count(); node++) {
            for (int row = 0; row < local.length; row++) {
                local[row] = gradient[row][node];
            }
            for (int column = 0; column < local.length; column++) {
                gradient[column][node] = 0;
                for (int row = 0; row < local.length; row++) {
                    gradient[column][node] += points.inverse(row, column, node) * local[row];
                }
            }
        }
    }
}
