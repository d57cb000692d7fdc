package org.shiftwave.solver.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.shiftwave.api.spi.Face;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.mesh.Condition;
import org.shiftwave.solver.mesh.NeighbourSide;
import org.shiftwave.solver.mesh.Orientation;
import org.shiftwave.solver.mesh.Topology;
import org.shiftwave.solver.state.Segment;
import org.shiftwave.solver.state.StateBlock;

/** The block of the boundary conditions' states. Its order is by element, then by side, field, variable and node.
 * The face states of a nonlocal condition follow those of its first side. */
final class BoundaryStates extends StateBlock {
    private final int fields;
    private final int[] places;

    /** The offset of each side that has a state. Every rank knows all sides. */
    private final Map<NeighbourSide, Long> offsets = new HashMap<>();

    private final long size;

    /** By tile. */
    private final int[] lengths;

    /** By element. Threads add different tiles. */
    private final Map<Long, List<Segment>> segments = new ConcurrentHashMap<>();

    BoundaryStates(Grid grid, int fields, Map<Integer, SharedFace> shared) {
        super("boundaries' states", grid);
        this.fields = fields;
        places = IntStream.range(0, grid.layout().faceNodes()).toArray();
        lengths = new int[grid.tiling().tiles().size()];
        int[] variables = grid.domain().boundaries().stream()
                .mapToInt(Condition::variables)
                .toArray();
        Map<NeighbourSide, Integer> faceVariables = new HashMap<>();
        shared.values().stream()
                .filter(face -> face.faceVariables > 0)
                .forEach(face -> faceVariables.put(face.mesh.sides().get(0), face.faceVariables));
        size = Arrays.stream(variables).sum() > 0 || !faceVariables.isEmpty() ? number(variables, faceVariables) : 0;
    }

    /** Numbers the sides, given the variables of each condition and the sides that keep a face state, and returns the end. */
    private long number(int[] variables, Map<NeighbourSide, Integer> faceVariables) {
        List<Face> sides = Face.all(grid.dimension());
        long end = 0;
        for (long element = 0; element < grid.elements(); element++) {
            for (Face side : sides) {
                int boundary = grid.domain().topology().boundary(element, side);
                if (boundary != Topology.INTERIOR) {
                    NeighbourSide found = new NeighbourSide(element, side, Orientation.ALIGNED);
                    long length = (long) variables[boundary] * places.length + faceVariables.getOrDefault(found, 0);
                    if (length > 0) {
                        offsets.put(found, end);
                        end += fields * length;
                    }
                }
            }
        }
        return end;
    }

    /** Makes room in a tile for the state of one field's patch, by variable and node. */
    PatchState add(Tile tile, int field, PatchNodes batch) {
        int start = lengths[tile.id()];
        lengths[tile.id()] += batch.variables * batch.size() + batch.faceState.length;
        List<NeighbourSide> sides = batch.medium.sides();
        for (int index = 0; batch.hasState() && index < sides.size(); index++) {
            int kept = batch.shared != null && index == batch.shared.firstSide() ? batch.faceState.length : 0;
            if (batch.variables + kept == 0) {
                continue;
            }
            long first = Objects.requireNonNull(offsets.get(sides.get(index)));
            List<Segment> own = segments.computeIfAbsent(sides.get(index).element(), unused -> new ArrayList<>());
            for (int variable = 0; variable < batch.variables; variable++) {
                long offset = first + ((long) field * batch.variables + variable) * places.length;
                own.add(new Segment(offset, field, start + variable * batch.size() + index * places.length, places));
            }
            if (kept > 0) {
                long offset = first + (long) fields * batch.variables * places.length + (long) field * kept;
                own.add(new Segment(
                        offset,
                        field,
                        start + batch.variables * batch.size(),
                        IntStream.range(0, kept).toArray()));
            }
            own.sort(Comparator.comparingLong(Segment::offset));
        }
        return new PatchState(this, tile, start, batch);
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int length(Tile tile) {
        return lengths[tile.id()];
    }

    @Override
    public List<Segment> segments(Tile tile, int element) {
        return segments.getOrDefault(tile.element(element), List.of());
    }
}
