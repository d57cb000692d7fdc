package org.shiftwave.solver.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.spi.Face;
import org.shiftwave.solver.control.Settings;
import org.shiftwave.solver.mesh.Across;
import org.shiftwave.solver.mesh.Bisection;
import org.shiftwave.solver.mesh.Domain;
import org.shiftwave.solver.mesh.Geometry;
import org.shiftwave.solver.mesh.Orientation;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.mesh.Topology;

/**
 * The tiles of any mesh but a box. The elements are cut in two by their centres, again and again: into equal parts for
 * the ranks, those into tiles, and those into blocks. So each is compact, whatever the order of the mesh's file.
 */
final class BisectedTiling extends Tiling {
    /** One face of a border, with what both tiles sort it by: the element below it, and that element's axis. */
    private record Entry(long key, Border.Run run) {}

    private final Topology topology;
    private final int pitch;

    /** The elements, tile after tile; each element's place in that list; and the tile that it is in. */
    private final int[] order;

    private final int[] positions;
    private final int[] tileOf;

    /** For each tile of every rank, where it begins in the list, and its rank. */
    private final List<Integer> starts = new ArrayList<>();

    private final List<Integer> owners = new ArrayList<>();
    private final int firstOwn;

    BisectedTiling(Domain domain, Layout layout, int fields, Settings settings) {
        super((domain.topology().elements() - 1) / settings.cluster().size() + 1, layout, fields, settings);
        topology = domain.topology();
        pitch = Layout.roundUp(budget, layout.elements());
        order = IntStream.range(0, Math.toIntExact(topology.elements())).toArray();
        int ranks = settings.cluster().size();
        divide(new Bisection(centres(domain.geometry()), order), 0, ranks, ranks);
        starts.add(order.length);
        positions = new int[order.length];
        tileOf = new int[order.length];
        for (int tile = 0; tile < owners.size(); tile++) {
            for (int position = starts.get(tile); position < starts.get(tile + 1); position++) {
                positions[order[position]] = position;
                tileOf[order[position]] = tile;
            }
        }
        int rank = settings.cluster().rank();
        firstOwn = owners.indexOf(rank);
        collectTiles(owners.lastIndexOf(rank) + 1 - firstOwn);
    }

    private double[][] centres(Geometry geometry) {
        double[][] centres = new double[geometry.dimension()][order.length];
        Points point = geometry.points(1);
        double[] middle = new double[geometry.dimension()];
        for (int element = 0; element < order.length; element++) {
            point.place(0, element, middle);
            for (int axis = 0; axis < centres.length; axis++) {
                centres[axis][element] = point.position(axis)[0];
            }
        }
        return centres;
    }

    private void divide(Bisection bisection, int firstRank, int endRank, int ranks) {
        IntUnaryOperator start = rank -> (int) ((long) order.length * rank / ranks);
        if (endRank - firstRank == 1) {
            int first = start.applyAsInt(firstRank);
            int end = start.applyAsInt(endRank);
            cut(bisection, first, end, pitch);
            for (int position = first; position < end; position += pitch) {
                starts.add(position);
                owners.add(firstRank);
                cut(bisection, position, Math.min(end, position + pitch), layout.elements());
            }
            return;
        }
        int middle = (firstRank + endRank) / 2;
        bisection.cut(start.applyAsInt(firstRank), start.applyAsInt(middle), start.applyAsInt(endRank));
        divide(bisection, firstRank, middle, ranks);
        divide(bisection, middle, endRank, ranks);
    }

    /** Sorts a part of the list into compact groups of one size. Only the last may be smaller. */
    private static void cut(Bisection bisection, int start, int end, int size) {
        int groups = (end - start + size - 1) / size;
        if (groups > 1) {
            int middle = start + groups / 2 * size;
            bisection.cut(start, middle, end);
            cut(bisection, start, middle, size);
            cut(bisection, middle, end, size);
        }
    }

    private void collectTiles(int count) {
        List<Set<Integer>> adjacent =
                Stream.<Set<Integer>>generate(TreeSet::new).limit(count).toList();
        List<Tile.Seams> seams = IntStream.range(0, count)
                .parallel()
                .mapToObj(id -> seamsOf(firstOwn + id, adjacent.get(id)))
                .toList();
        int[][] places = TileLevels.of(adjacent);
        for (int id = 0; id < count; id++) {
            long[] elements = Arrays.stream(order, starts.get(firstOwn + id), starts.get(firstOwn + id + 1))
                    .asLongStream()
                    .toArray();
            tiles.add(new Tile(id, elements, elements.length, places[id], layout.elements(), seams.get(id)));
        }
    }

    /** Sorts a tile's sides by where they lead, and notes the ids of its neighbours on this rank. */
    private Tile.Seams seamsOf(int tile, Set<Integer> adjacent) {
        List<Tile.Pair> pairs = new ArrayList<>();
        Map<Integer, List<Entry>> byNeighbour = new TreeMap<>();
        List<Border> borders = new ArrayList<>();
        int start = starts.get(tile);
        for (Face side : Face.all(topology.dimension())) {
            Map<Integer, List<Border.Run>> byBoundary = new TreeMap<>();
            for (int index = 0, count = starts.get(tile + 1) - start; index < count; index++) {
                int element = order[start + index];
                Across across = topology.across(element, side);
                if (across == null) {
                    byBoundary
                            .computeIfAbsent(topology.boundary(element, side), unused -> new ArrayList<>())
                            .add(new Border.Run(side, index, 1, Orientation.ALIGNED));
                } else if (tileOf[(int) across.element()] != tile) {
                    byNeighbour
                            .computeIfAbsent(tileOf[(int) across.element()], unused -> new ArrayList<>())
                            .add(entry(element, index, side, across));
                } else if (side.isUpper()) {
                    int upper = positions[(int) across.element()] - start;
                    pairs.add(new Tile.Pair(
                            index, side.axis(), upper, across.side().axis(), across.orientation()));
                }
            }
            byBoundary.forEach((boundary, runs) -> borders.add(new Border(new Border.Outside(boundary), runs, false)));
        }
        byNeighbour.forEach((other, entries) -> {
            long link = (long) Math.min(tile, other) * owners.size() + Math.max(tile, other);
            List<Border.Run> runs = entries.stream()
                    .sorted(Comparator.comparingLong(Entry::key))
                    .map(Entry::run)
                    .toList();
            borders.add(new Border(new Border.Neighbour(owners.get(other), link), runs, false));
            if (owners.get(other).equals(owners.get(tile))) {
                adjacent.add(other - firstOwn);
            }
        });
        return new Tile.Seams(List.of(0, 0, 0), pairs, borders);
    }

    /** The nodes of a face are listed as the element below it has them. */
    private static Entry entry(long element, int index, Face side, Across across) {
        return side.isUpper()
                ? new Entry(3 * element + side.axis(), new Border.Run(side, index, 1, Orientation.ALIGNED))
                : new Entry(
                        3 * across.element() + across.side().axis(),
                        new Border.Run(side, index, 1, across.orientation().inverse()));
    }

    @Override
    public int pitch() {
        return pitch;
    }

    @Override
    public int longestRow() {
        return Math.min(pitch, order.length);
    }

    @Override
    public Optional<Seat> seat(long element) {
        int tile = tileOf[(int) element];
        return tile >= firstOwn && tile < firstOwn + tiles.size()
                ? Optional.of(new Seat(tiles.get(tile - firstOwn), positions[(int) element] - starts.get(tile)))
                : Optional.empty();
    }
}
