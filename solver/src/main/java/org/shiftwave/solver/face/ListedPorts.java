package org.shiftwave.solver.face;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shiftwave.solver.code.Slice;
import org.shiftwave.solver.grid.Border;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Layout;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.kernel.Storage;
import org.shiftwave.solver.mesh.Sides;

/**
 * The ports of a tile of any mesh but a box. Every side is on a border, so the ports hold all that outlasts a phase, each
 * face's values side by side. The trays are only a {@link Porter}'s scratch: a block's are filled just before its kernels
 * and emptied just after, and never leave the cache.
 */
final class ListedPorts extends Ports {
    /** One side of an element: its block, its border, its orientation, and its places in the trays and in the port. */
    private record Side(int block, int border, int orientation, int inTrays, int inPort) {}

    /** The sides of a block that one kernel call copies: they have one orientation, and their ports lie in one array. */
    private record Group(int block, int orientation, Slice array) {}

    private final Porter[] porters;
    private final boolean wholeTrays;
    private final int trayStride;

    /** A border whose port the scheduler swaps, and that port before any swap. All such borders swap equally often. */
    private final int witness;

    private final Slice unswapped;

    /** Each side's place in the trays and in its port's array, group after group: before a swap, and after it. */
    private final int[][] places = new int[2][];

    /** By group. All tiles share one slice for an array, so that looking it up does not wait for memory. */
    private final Slice[] arrays;

    private final int[] orientations;

    /** By group, its first side; and by block, its first group. */
    private final int[] firstSides;

    private final int[] firstGroups;
    private Porter porter;

    /** Takes each border's port, and the one that it is swapped with, which is in the same array. */
    private ListedPorts(
            Grid grid,
            Tile tile,
            int rows,
            Slice[][] ports,
            Porter[] porters,
            boolean wholeTrays,
            Map<Slice, Slice> shared) {
        super(rows, tile.borders().stream().mapToInt(Border::faces).toArray(), ports[0].clone());
        this.porters = porters;
        this.wholeTrays = wholeTrays;
        porter = porters[0];
        trayStride = wholeTrays ? grid.tiling().faceStride() : 0;
        witness = Math.max(0, Arrays.mismatch(ports[0], ports[1]));
        unswapped = port(witness);
        Map<Group, List<Side>> grouped = sidesOf(tile, grid.layout().elements()).stream()
                .sorted(Comparator.comparingInt(Side::block).thenComparingInt(Side::inTrays))
                .collect(Collectors.groupingBy(
                        side -> new Group(
                                side.block,
                                side.orientation,
                                new Slice(port(side.border).array(), 0)),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Group[] groups = grouped.keySet().toArray(Group[]::new);
        arrays = Arrays.stream(groups)
                .map(group -> shared.computeIfAbsent(group.array, array -> array))
                .toArray(Slice[]::new);
        orientations = Arrays.stream(groups).mapToInt(Group::orientation).toArray();
        firstSides = new int[groups.length + 1];
        firstGroups = new int[tile.blocks() + 1];
        List<Side> sides = new ArrayList<>();
        for (int group = 0; group < groups.length; group++) {
            sides.addAll(grouped.get(groups[group]));
            firstSides[group + 1] = sides.size();
            firstGroups[groups[group].block + 1] = group + 1;
        }
        Arrays.setAll(places, swaps -> places(sides, ports[swaps]));
    }

    /** Allocates the ports of each tile, for that many values a face. */
    static Ports[] all(Grid grid, int rows, Porter[] porters, boolean wholeTrays) {
        Map<Long, Slice> halfTaken = new HashMap<>();
        List<Tile> tiles = grid.tiling().tiles();
        Slice[][][] byTile = new Slice[tiles.size()][][];
        for (Tile tile : tiles) {
            Slice[][] ports = new Slice[2][tile.borders().size()];
            for (int index = 0; index < ports[0].length; index++) {
                Border border = tile.borders().get(index);
                int length = Layout.roundUp(rows * border.faces(), 8);
                if (border.beyond() instanceof Border.Neighbour beyond
                        && beyond.rank() == grid.cluster().rank()) {
                    int half = halfTaken.containsKey(beyond.link()) ? 1 : 0;
                    Slice both = halfTaken.computeIfAbsent(
                            beyond.link(), unused -> grid.arena().allocate(2 * length));
                    ports[0][index] = both.plus(half * length);
                    ports[1][index] = both.plus((1 - half) * length);
                } else {
                    ports[0][index] = grid.arena().allocate(length);
                    ports[1][index] = ports[0][index];
                }
            }
            byTile[tile.id()] = ports;
        }
        Map<Slice, Slice> shared = new ConcurrentHashMap<>();
        Ports[] all = new Ports[tiles.size()];
        grid.tiling()
                .setUp(() -> tile -> all[tile.id()] =
                        new ListedPorts(grid, tile, rows, byTile[tile.id()], porters, wholeTrays, shared));
        return all;
    }

    private List<Side> sidesOf(Tile tile, int width) {
        List<Side> sides = new ArrayList<>();
        for (int border = 0; border < borders(); border++) {
            List<Border.Run> runs = tile.borders().get(border).runs();
            for (int face = 0; face < runs.size(); face++) {
                Border.Run run = runs.get(face);
                int block = run.first() / width;
                int inTrays = porter.trayStart(Sides.index(run.side())) + block * trayStride + run.first() % width;
                sides.add(new Side(block, border, run.orientation().code(), inTrays, face * rows));
            }
        }
        return sides;
    }

    private static int[] places(List<Side> sides, Slice[] ports) {
        return sides.stream()
                .flatMapToInt(side -> IntStream.of(side.inTrays, ports[side.border].offset() + side.inPort))
                .toArray();
    }

    @Override
    int faceStep() {
        return rows;
    }

    @Override
    int rowStep(int border) {
        return 1;
    }

    @Override
    public Slice tray(int side) {
        return porter.tray(side);
    }

    @Override
    public int trayStride() {
        return trayStride;
    }

    @Override
    public Storage storage() {
        return porter.storage(Slots.VALUE).and(porter.storage(Slots.FLUX));
    }

    @Override
    public void forEachKept(ObjIntConsumer<Slice> visitor) {
        for (int border = 0; border < borders(); border++) {
            visitor.accept(port(border), length(border));
        }
    }

    @Override
    public void enter(int thread) {
        porter = porters[thread];
        porter.follow(places[port(witness).equals(unswapped) ? 0 : 1]);
    }

    @Override
    public void receive() {
        copy(0, wholeTrays ? arrays.length : 0, false);
    }

    @Override
    public void receive(int block) {
        copy(firstGroups[block], wholeTrays ? 0 : firstGroups[block + 1], false);
    }

    @Override
    public void send(int block) {
        copy(firstGroups[block], wholeTrays ? 0 : firstGroups[block + 1], true);
    }

    @Override
    public void send() {
        copy(0, wholeTrays ? arrays.length : 0, true);
    }

    private void copy(int firstGroup, int endGroup, boolean toPort) {
        for (int group = firstGroup; group < endGroup; group++) {
            porter.copy(arrays[group], orientations[group], firstSides[group], firstSides[group + 1], toPort);
        }
    }
}
