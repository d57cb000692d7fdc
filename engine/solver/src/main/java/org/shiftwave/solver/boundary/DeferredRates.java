package org.shiftwave.solver.boundary;

import org.shiftwave.solver.exchange.FaceExchange;

/**
 * The end of a stage for a condition whose rates read the Laplacian along its face. That needs the neighbours' shares of
 * F*, so the stage is deferred until they have arrived, as the last part of the rate of W is.
 */
final class DeferredRates {
    private final PatchNodes batch;
    private final PatchState state;
    private final EndFluxes ends;
    /** The traces of the stage's U, which the next first pass overwrites. */
    private final double[] u;

    DeferredRates(PatchNodes batch, PatchState state, EndFluxes ends) {
        this.batch = batch;
        this.state = state;
        this.ends = ends;
        u = new double[batch.size()];
    }

    /** Keeps what a stage has in the face buffers and the traces, before the face buffers are sent. */
    void begin(FaceExchange exchange) {
        ends.takeOwnShares(exchange);
        System.arraycopy(batch.inside.u, 0, u, 0, u.length);
    }

    /** Shows the plugin that stage again, once the face buffers hold the rest of F*. {@link #swapU} undoes it. */
    void showStage(FaceExchange exchange, int register, double time) {
        swapU();
        batch.setTime(time);
        batch.inside.firstPass = false;
        state.load(register);
        System.arraycopy(ends.complete(exchange), 0, batch.endFluxes, 0, batch.size());
    }

    /** Exchanges the traces of the kept stage's U with those that the plugin sees. */
    void swapU() {
        for (int node = 0; node < u.length; node++) {
            double kept = u[node];
            u[node] = batch.inside.u[node];
            batch.inside.u[node] = kept;
        }
    }
}
