package org.shiftwave.solver.state;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.shiftwave.codegen.Operands;
import org.shiftwave.codegen.Slice;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Slots;

/** The block of the local fields, by element, field and node. They are numbered on from the fields that carry waves. */
public final class LocalFields extends StateBlock {
    private final int first;
    private final int count;
    private final int[] places;

    /** Declares that many, the first of which has some number. */
    public LocalFields(Grid grid, int first, int count) {
        super("local fields", grid);
        this.first = first;
        this.count = count;
        places = IntStream.range(0, grid.layout().nodes())
                .map(grid.layout()::nodeOffset)
                .toArray();
    }

    /** Returns the number of local fields. */
    public int count() {
        return count;
    }

    @Override
    public long size() {
        return grid.elements() * count * places.length;
    }

    @Override
    public int length(Tile tile) {
        return count * grid.length(tile);
    }

    @Override
    public List<Segment> segments(Tile tile, int element) {
        List<Segment> segments = new ArrayList<>(count);
        for (int field = first; field < first + count; field++) {
            int start = start(tile, field) + grid.layout().elementOffset(element);
            segments.add(new Segment(offset(tile.element(element), field), field, start, places));
        }
        return segments;
    }

    long offset(long element, int field) {
        return (element * count + field - first) * places.length;
    }

    private int start(Tile tile, int field) {
        return (field - first) * grid.length(tile);
    }

    Slice values(Tile tile, int register, int field) {
        return in(tile, register).plus(start(tile, field));
    }

    /** Points a field's slots for U in that many registers at a tile. */
    public void bind(Tile tile, int field, int registers, Operands operands) {
        for (int register = 0; register < registers; register++) {
            operands.bind(
                    Slots.register(register, WaveFields.U),
                    in(tile, register),
                    start(tile, field),
                    grid.layout().volume());
        }
    }
}
