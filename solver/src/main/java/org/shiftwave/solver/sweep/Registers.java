package org.shiftwave.solver.sweep;

import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.solver.code.Operands;
import org.shiftwave.solver.code.Slice;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.layer.Layers;

/** The integrator's registers on this rank, and after them a spare one that takes memory only once it is used. */
public final class Registers {
    /** The field of the solution. */
    public static final int U = 0;
    /** The field of the momentum. */
    public static final int W = 1;

    private final Grid grid;
    private final int count;
    /** By register and tile: U, then W. Each has room for the longest tile, so that tiles can swap them. */
    private final Slice[][] fields;
    /** By tile, axis and block: the two memory fields of each register, where there is a layer. */
    private final @Nullable Slice[][][] memories;

    /** Allocates that many registers, at zero. */
    public Registers(Grid grid, Layers layers, int count) {
        this.grid = grid;
        this.count = count;
        fields = new Slice[count + 1][0];
        IntStream.range(0, count).forEach(this::allocate);
        memories = new Slice[grid.tiling().tiles().size()][layers.exist() ? grid.dimension() : 0][];
        for (Tile tile : grid.tiling().tiles()) {
            for (int axis = 0; axis < memories[tile.id()].length; axis++) {
                memories[tile.id()][axis] = new Slice[tile.blocks()];
                for (int block = 0; block < tile.blocks(); block++) {
                    if (layers.profile(tile, axis, block) != null) {
                        memories[tile.id()][axis][block] = grid.arena()
                                .allocate(2 * (count + 1) * grid.layout().volume());
                    }
                }
            }
        }
    }

    private void allocate(int register) {
        fields[register] = grid.tiling().tiles().stream()
                .map(tile -> grid.arena().allocate(2 * grid.longest()))
                .toArray(Slice[]::new);
    }

    /** Allocates one more set of the scratch registers, which are all the integrator's but the first. */
    Slice[] newScratch() {
        return IntStream.range(1, count)
                .mapToObj(register -> grid.arena().allocate(2 * grid.longest()))
                .toArray(Slice[]::new);
    }

    /** Exchanges the memory of a tile's scratch registers with another set. */
    void swapScratch(Tile tile, Slice[] other) {
        for (int register = 1; register < count; register++) {
            Slice own = fields[register][tile.id()];
            fields[register][tile.id()] = other[register - 1];
            other[register - 1] = own;
        }
    }

    /** Returns the number of the integrator's registers. */
    public int count() {
        return count;
    }

    /** Returns the number of the spare register. */
    public int spare() {
        if (fields[count].length == 0) {
            allocate(count);
        }
        return count;
    }

    /** Returns U and, straight after it, W in a tile. */
    public Slice fields(Tile tile, int register) {
        return fields[register][tile.id()];
    }

    /** Returns U or W in a tile. */
    public Slice field(Tile tile, int register, int field) {
        return fields(tile, register).plus(field * grid.length(tile));
    }

    /** Returns the memory of U (pass 0) or of F (pass 1) in a block that reaches into a layer of an axis. */
    public Slice memory(Tile tile, int axis, int block, int register, int pass) {
        return Objects.requireNonNull(memories[tile.id()][axis][block])
                .plus((2 * register + pass) * grid.layout().volume());
    }

    /** Points the registers' slots for U and W at a tile. */
    void bind(Tile tile, Operands operands) {
        for (int register = 0; register < count; register++) {
            for (int field = U; field <= W; field++) {
                operands.bind(
                        Slots.register(register, field),
                        fields(tile, register),
                        field * grid.length(tile),
                        grid.layout().volume());
            }
        }
    }

    /** Points the registers' slots for the memory fields at one block of a layer. */
    void bindMemory(Tile tile, int axis, int block, Operands operands) {
        Slice memory = Objects.requireNonNull(memories[tile.id()][axis][block]);
        for (int field = 0; field < 2 * count; field++) {
            operands.bind(
                    Slots.register(field / 2, 2 + field % 2),
                    memory,
                    field * grid.layout().volume(),
                    0);
        }
    }

    /** Copies one register of a tile to another. */
    public void copy(Tile tile, int from, int to) {
        Slice source = fields(tile, from);
        Slice target = fields(tile, to);
        System.arraycopy(source.array(), source.offset(), target.array(), target.offset(), 2 * grid.length(tile));
        int pair = 2 * grid.layout().volume();
        for (@Nullable Slice[] blocks : memories[tile.id()]) {
            for (Slice memory : blocks) {
                if (memory != null) {
                    System.arraycopy(
                            memory.array(),
                            memory.offset() + from * pair,
                            memory.array(),
                            memory.offset() + to * pair,
                            pair);
                }
            }
        }
    }
}
