package org.shiftwave.solver.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.shiftwave.codegen.Operands;
import org.shiftwave.codegen.Slice;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Slots;

/** The block of the coupled fields. Each has two halves, U and W, and a segment holds both on one element. */
public final class WaveFields extends StateBlock {
    /** The half that is the solution. */
    public static final int U = 0;

    /** The half that is the momentum. It carries the Jacobian. */
    public static final int W = 1;

    private final int count;

    /** The places in a segment, by the length of a half in its tile. */
    private final Map<Integer, int[]> places = new HashMap<>();

    /** Declares that many fields. */
    public WaveFields(Grid grid, int count) {
        super("fields", grid);
        this.count = count;
        grid.tiling()
                .tiles()
                .forEach(tile -> places.computeIfAbsent(grid.length(tile), length -> nodePairs(grid.layout(), length)));
    }

    /** Returns the number of fields. */
    public int count() {
        return count;
    }

    @Override
    public long size() {
        return grid.elements() * count * 2 * grid.layout().nodes();
    }

    @Override
    public int length(Tile tile) {
        return 2 * count * grid.length(tile);
    }

    /** Each tile has room for the longest, so that tiles can swap their scratch registers. */
    @Override
    int capacity(Tile tile) {
        return 2 * count * grid.longest();
    }

    @Override
    public List<Segment> segments(Tile tile, int element) {
        int[] own = Objects.requireNonNull(places.get(grid.length(tile)));
        List<Segment> segments = new ArrayList<>(count);
        for (int field = 0; field < count; field++) {
            segments.add(new Segment(
                    offset(tile.element(element), field, U),
                    field,
                    start(tile, field, U) + grid.layout().elementOffset(element),
                    own));
        }
        return segments;
    }

    /** Returns the index in this block of the first node of U or W of a field, on an element of the mesh. */
    long offset(long element, int field, int half) {
        return (2 * (element * count + field) + half) * grid.layout().nodes();
    }

    /** Returns where U or W of a field begins in a tile's part of a register. */
    public int start(Tile tile, int field, int half) {
        return (2 * field + half) * grid.length(tile);
    }

    /** Returns U or W of a field in a tile. */
    public Slice half(Tile tile, int register, int field, int half) {
        return in(tile, register).plus(start(tile, field, half));
    }

    /** Points a field's slots for U and W in that many registers at a tile. */
    public void bind(Tile tile, int field, int registers, Operands operands) {
        for (int register = 0; register < registers; register++) {
            for (int half = U; half <= W; half++) {
                operands.bind(
                        Slots.register(register, half),
                        in(tile, register),
                        start(tile, field, half),
                        grid.layout().volume());
            }
        }
    }

    /** Allocates memory for that many registers of any tile. */
    public Slice[] newScratch(int registers) {
        return Stream.generate(() -> grid.arena().allocate(2 * count * grid.longest()))
                .limit(registers)
                .toArray(Slice[]::new);
    }

    /** Swaps such memory with that of a tile's registers from 1 up. */
    public void swapScratch(Tile tile, Slice[] scratch) {
        for (int i = 0; i < scratch.length; i++) {
            scratch[i] = replace(tile, i + 1, scratch[i]);
        }
    }
}
