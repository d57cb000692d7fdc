package org.shiftwave.solver.flux;

import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.shiftwave.api.spi.CoupledFlux;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.codegen.Operands;
import org.shiftwave.codegen.Slice;
import org.shiftwave.solver.exchange.FaceExchange;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Storage;
import org.shiftwave.solver.medium.Model;

/** How the engine applies the interface flux: as weights inside the kernels if it is linear, else by calling it. */
public interface InterfaceFlux {
    /** Samples a flux and chooses. It is collective. */
    static InterfaceFlux of(Grid grid, Model model, Flux flux) {
        Optional<InterfaceFlux> weighted = flux.mayBeLinear() && !(flux instanceof CoupledFlux)
                ? LinearInterfaceFlux.sample(grid, model, flux)
                : Optional.empty();
        return weighted.orElseGet(() -> new GeneralInterfaceFlux(grid, model, flux));
    }

    /** Returns whether the flux is linear and steady. */
    boolean isLinear();

    /** Returns whether F* depends on w, other than through the trace of F. */
    boolean readsMomentum();

    /** Returns how many values cross each face node. */
    int channels();

    /** Returns how the weights are stored. */
    Storage storage();

    /** Points the slots of the weights that vary at a tile. */
    default void bind(Tile tile, Operands operands) {}

    /** Passes the memory of those weights to a visitor, each piece with its length. */
    default void forEachStored(Tile tile, ObjIntConsumer<Slice> visitor) {}

    /** Keeps what it needs of the face buffers before they are sent. */
    default void keepSent(Tile tile, FaceExchange exchange) {}

    /** Turns the traces that have come in into one channel: U* of this stage, or F* of the last. */
    default void resolve(Tile tile, FaceExchange exchange, int channel, double time) {}
}
