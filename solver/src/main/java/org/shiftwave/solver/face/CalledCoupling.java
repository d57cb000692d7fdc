package org.shiftwave.solver.face;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.solver.code.Slice;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Share;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.kernel.Uniforms;
import org.shiftwave.solver.medium.Model;

/**
 * A flux that is non-linear or depends on time. Elements send plain traces, in the channels after the two shares, and
 * each side calls the flux for the whole of U* and F*.
 */
final class CalledCoupling implements Coupling {
    private final Grid grid;
    private final Flux flux;
    /** By tile and face. */
    private final @Nullable Interfaces[][] batches;

    CalledCoupling(Grid grid, Model model, Flux flux) {
        this.grid = grid;
        this.flux = flux;
        @Nullable Interfaces[][] all = new Interfaces[grid.tiling().tiles().size()][2 * grid.dimension()];
        grid.cluster().agree(() -> {
            for (Tile tile : grid.tiling().tiles()) {
                for (int face = 0; face < 2 * grid.dimension(); face++) {
                    all[tile.id()][face] = Interfaces.all(grid, model, tile, face / 2, face % 2)
                            .orElse(null);
                }
            }
        });
        batches = all;
    }

    @Override
    public boolean isLinear() {
        return false;
    }

    @Override
    public int channels() {
        return Slots.CHANNELS;
    }

    @Override
    public Uniforms uniforms() {
        Map<Integer, Double> none = new HashMap<>();
        for (int face = 0; face < 2 * grid.dimension(); face++) {
            for (int share = 0; share < Share.COUNT; share++) {
                none.put(Slots.weight(face / 2, face % 2, share), 0.0);
            }
        }
        return new Uniforms(none);
    }

    @Override
    public double bias() {
        return 0.5;
    }

    @Override
    public void resolveFlux(Tile tile, Ports ports, Slice[] outboxes, double time) {
        resolve(tile, ports, outboxes, time, Slots.FLUX);
    }

    @Override
    public void resolveValue(Tile tile, Ports ports, Slice[] outboxes, double time) {
        resolve(tile, ports, outboxes, time, Slots.VALUE);
    }

    private void resolve(Tile tile, Ports ports, Slice[] outboxes, double time, int channel) {
        boolean firstPass = channel == Slots.VALUE;
        for (int face = 0; face < 2 * grid.dimension(); face++) {
            Interfaces batch = batches[tile.id()][face];
            if (batch == null) {
                continue;
            }
            Slice inbox = ports.inbox(face / 2, face % 2);
            for (int share = firstPass ? Share.U_IN_VALUE : Share.U;
                    share < (firstPass ? Share.U : Share.COUNT);
                    share++) {
                gather(batch, share, ports.outbox(face / 2, face % 2, outboxes), true);
                gather(batch, share, inbox, false);
            }
            batch.time = time;
            batch.call(flux, firstPass);
            int start = channel * grid.faceLength();
            for (int node = 0; node < batch.count; node++) {
                inbox.set(
                        start + batch.places[node],
                        firstPass ? batch.result[node] : batch.result[node] * batch.fluxScale(node));
            }
        }
    }

    private void gather(Interfaces batch, int share, Slice box, boolean own) {
        double[] traces = (own ? batch.own : batch.other).of(share);
        int start = Slots.traceChannel(share) * grid.faceLength();
        for (int node = 0; node < batch.count; node++) {
            traces[node] = box.get(start + batch.places[node]) / batch.scale(share, own, node);
        }
    }
}
