package org.shiftwave.solver.flux;

import java.util.List;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.shiftwave.api.spi.CoupledFlux;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.codegen.Lanes;
import org.shiftwave.codegen.Operands;
import org.shiftwave.codegen.Slice;
import org.shiftwave.solver.exchange.FaceExchange;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Storage;
import org.shiftwave.solver.medium.BlockProgram;
import org.shiftwave.solver.medium.Model;

/** How the engine applies the interface flux: as weights inside the kernels if it is linear, else by calling it. */
public interface InterfaceFlux {
    /** Samples a flux and chooses. It is collective. */
    static InterfaceFlux of(Lanes lanes, Grid grid, Model model, Flux flux) {
        Optional<InterfaceFlux> weighted = Optional.empty();
        if (flux.mayBeLinear() && !(flux instanceof CoupledFlux)) {
            weighted = model.moving().isPresent()
                    ? MovingInterfaceFlux.compile(
                            lanes, grid, model, model.moving().get(), flux)
                    : LinearInterfaceFlux.sample(grid, model, flux);
        }
        return weighted.orElseGet(() -> new GeneralInterfaceFlux(grid, model, flux));
    }

    /** Returns whether the flux is linear in the traces, and never asks for the time. */
    boolean isLinear();

    /** Returns whether F* depends on w, other than through the trace of F. */
    boolean readsMomentum();

    /** Returns how many values cross each face node. */
    int channels();

    /**
     * Returns the place of a field's channel among the values that cross a face node. A local field sends only its trace,
     * so all its channels are one, after those of the fields that carry waves.
     */
    default int place(int channel, int field, int waves) {
        return field < waves ? channel * waves + field : (channels() - 1) * waves + field;
    }

    /** Returns how the weights are stored. */
    Storage storage();

    /** Points the slots of the weights that vary at a tile. */
    default void bind(Tile tile, Operands operands) {}

    /** Passes the memory of those weights to a visitor, each piece with its length. */
    default void forEachStored(Tile tile, ObjIntConsumer<Slice> visitor) {}

    /** Returns the program of the weights on each side, if they follow a moving medium. */
    default List<BlockProgram> programs() {
        return List.of();
    }

    /** Brings a moving medium up to a stage, once the traces of U have come in, if the flux is called. */
    default void follow(Tile tile, FaceExchange exchange, double time, boolean frozen) {}

    /** Lets a flux that is called refuse the medium of the present stage, with an {@link org.shiftwave.api.InputException}. */
    default void check(Tile tile) {}

    /** Keeps what it needs of the face buffers before they are sent. */
    default void keepSent(Tile tile, FaceExchange exchange) {}

    /** Turns the traces that have come in into one channel: U* of this stage, or F* of the last. */
    default void resolve(Tile tile, FaceExchange exchange, int channel, double time) {}
}
