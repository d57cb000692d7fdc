package org.shiftwave.solver.state;

import java.util.ArrayList;
import java.util.List;
import org.shiftwave.codegen.Operands;
import org.shiftwave.solver.grid.ElementSet;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Layout;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.layer.Layers;

/**
 * The block of the memory fields of one axis's absorbing layers. Each coupled field has two, of U and of F, on the elements
 * that reach into those layers.
 */
public final class LayerMemory extends StateBlock {
    private final ElementSet members;
    private final int fields;
    private final int[] places;

    /** By tile: where the memory of each block of elements begins, and then the end. */
    private final int[][] starts;

    /** Declares the memory of that many fields. */
    public LayerMemory(Grid grid, Layers layers, int axis, int fields) {
        super(axis < grid.dimension() ? "layers along " + "xyz".charAt(axis) : "layers around the axis", grid);
        this.fields = fields;
        members = layers.members(axis);
        places = nodePairs(grid.layout(), grid.layout().volume());
        starts = new int[grid.tiling().tiles().size()][];
        for (Tile tile : grid.tiling().tiles()) {
            int[] own = new int[tile.blocks() + 1];
            for (int block = 0; block < tile.blocks(); block++) {
                own[block + 1] = own[block]
                        + (layers.profile(tile, axis, block) == null
                                ? 0
                                : 2 * fields * grid.layout().volume());
            }
            starts[tile.id()] = own;
        }
    }

    @Override
    public long size() {
        return members.size() * fields * places.length;
    }

    @Override
    public int length(Tile tile) {
        return starts[tile.id()][tile.blocks()];
    }

    @Override
    public List<Segment> segments(Tile tile, int element) {
        Layout layout = grid.layout();
        long number = tile.element(element);
        List<Segment> segments = new ArrayList<>();
        for (int field = 0; members.contains(number) && field < fields; field++) {
            int start = start(tile, element / layout.elements(), field, 0)
                    + layout.elementOffset(element % layout.elements());
            segments.add(new Segment((members.rank(number) * fields + field) * places.length, field, start, places));
        }
        return segments;
    }

    private int start(Tile tile, int block, int field, int pass) {
        return starts[tile.id()][block] + (2 * field + pass) * grid.layout().volume();
    }

    /** Points a field's slots for its two memories in that many registers at one block of elements. */
    public void bind(Tile tile, int block, int field, int registers, Operands operands) {
        for (int register = 0; register < registers; register++) {
            for (int pass = 0; pass < 2; pass++) {
                operands.bind(
                        Slots.register(register, 2 + pass), in(tile, register), start(tile, block, field, pass), 0);
            }
        }
    }
}
