package org.shiftwave.solver.incident;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Face;
import org.shiftwave.codegen.Operands;
import org.shiftwave.codegen.Slice;
import org.shiftwave.geometry.Vector;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Rows;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.layer.Layers;
import org.shiftwave.solver.mesh.NeighbourSide;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.mesh.Sides;
import org.shiftwave.solver.subject.Subject;

/**
 * What lets the incident wave through the layers. A layer's memory ψ of a field v gains the derivative of v along its
 * stretch q, and the layer absorbs in proportion to ψ - β v. So if ψ also gains β v_t - q·∇v of the incident wave, the
 * layer sees only the rest.
 */
public final class LayerForcing {
    /**
     * The nodes of one block at which one wave forces one axis's memories.
     *
     * @param offsets where they lie in the block
     * @param delays how much later than the signal the wave passes them
     * @param ofSlope what the memory of U gains, for each unit of the table's first derivative
     * @param ofBend what the memory of F gains, for each unit of its second
     */
    @SuppressWarnings("ArrayRecordComponent") // They are only read, and never compared.
    record Nodes(int[] offsets, double[] delays, double[] ofSlope, double[] ofBend) {}

    private record Node(int offset, double delay, double ofSlope, double ofBend) {}

    private final Grid grid;
    private final Layers layers;
    private final IncidentWave incident;

    /** By tile, axis and block; those of each wave. */
    private final Nodes[][][][] nodes;

    /**
     * Samples it on this rank's tiles.
     *
     * @throws InputException if a layer lies on a wall that reflects the wave
     */
    public LayerForcing(Grid grid, Layers layers, IncidentWave incident) {
        this.grid = grid;
        this.layers = layers;
        this.incident = incident;
        incident.walls.planes.forEach(this::requireBare);
        Set<Long> reached = reachedFromOutside();
        nodes = new Nodes[grid.tiling().tiles().size()][][][];
        grid.tiling().setUp(() -> {
            Rows rows = new Rows(grid);
            return tile -> nodes[tile.id()] = IntStream.range(0, layers.axes())
                    .mapToObj(axis -> sample(tile, axis, rows, reached))
                    .toArray(Nodes[][][]::new);
        });
    }

    private void requireBare(BoundarySide plane) {
        for (Face side : Face.all(grid.dimension())) {
            if (Sides.sign(side) * plane.normal().get(side.axis()) > 0.99
                    && layers.slabs().depth(side, plane.middle().get(side.axis())) > 0) {
                throw new InputException(
                        plane.condition().key(),
                        plane.condition().name()
                                + " would reflect the incident wave, but lies behind an absorbing layer",
                        "Make it open, or leave that side out of " + Subject.LAYER_FACES + ".");
            }
        }
    }

    /** A layer that is cut off from the outer boundary, as at a duct's outlet, has no incident wave to let through. */
    private Set<Long> reachedFromOutside() {
        Set<Long> reached = new HashSet<>();
        Deque<Long> pending = new ArrayDeque<>();
        incident.outer.sides.forEach(side -> pending.add(side.spot().element()));
        while (!pending.isEmpty()) {
            long element = pending.pop();
            if (IntStream.range(0, layers.axes()).anyMatch(axis -> layers.contains(axis, element))
                    && reached.add(element)) {
                for (Face side : Face.all(grid.dimension())) {
                    NeighbourSide across = grid.domain().topology().across(element, side);
                    if (across != null) {
                        pending.add(across.element());
                    }
                }
            }
        }
        return reached;
    }

    /** A wave along the axis of a body of revolution has nothing that the layer around it would absorb. */
    private Nodes[][] sample(Tile tile, int axis, Rows rows, Set<Long> reached) {
        int volume = grid.layout().volume();
        List<PlaneWave> waves = incident.walls.waves;
        Map<Integer, List<Node>> found = new TreeMap<>();
        boolean any = axis < grid.dimension()
                && IntStream.range(0, tile.blocks()).anyMatch(block -> layers.profile(tile, axis, block) != null);
        for (rows.start(tile); any && rows.next(); ) {
            for (int point = 0; point < rows.count(); point++) {
                int block = rows.offset(point) / volume;
                int offset = rows.offset(point) % volume;
                Slice profile = layers.profile(tile, axis, block);
                if (profile == null
                        || stored(profile.plus(offset), Slots.LAYER, 0) == 0
                        || !reached.contains(tile.element(rows.element(point)))) {
                    continue;
                }
                for (int wave = 0; wave < waves.size(); wave++) {
                    Node node = node(waves.get(wave), axis, profile, offset, rows.points(), point);
                    if (node.ofSlope() != 0) {
                        found.computeIfAbsent(block * waves.size() + wave, unused -> new ArrayList<>())
                                .add(node);
                    }
                }
            }
        }
        Nodes[][] byBlock = new Nodes[tile.blocks()][];
        Arrays.setAll(
                byBlock,
                block -> IntStream.range(block * waves.size(), (block + 1) * waves.size())
                        .filter(found::containsKey)
                        .mapToObj(key -> packed(found.getOrDefault(key, List.of())))
                        .toArray(Nodes[]::new));
        return byBlock;
    }

    /** Returns a slot of the profile at a node. Layers that are straight do not store their directions. */
    private double stored(Slice node, int slot, double otherwise) {
        int entry = Arrays.binarySearch(layers.slots(), slot);
        return entry < 0 ? otherwise : node.get(entry * grid.layout().volume());
    }

    /** The profile has q and the layer's normal p in local coordinates, and the memory of F is that of J p·F. */
    private Node node(PlaneWave wave, int axis, Slice profile, int offset, Points points, int point) {
        Slice own = profile.plus(offset);
        Vector flux = incident.medium.flux(wave.slowness());
        double gain = stored(own, Slots.LAYER_BETA, 0);
        double across = 0;
        for (int local = 0; local < grid.dimension(); local++) {
            double stretch = stored(own, Slots.layerGradient(local), local == axis ? 1 : 0);
            double normal = stored(own, Slots.layerTangent(local), local == axis ? 1 : 0);
            for (int k = 0; k < grid.dimension(); k++) {
                gain += stretch
                        * points.derivative(k, local, point)
                        * wave.slowness().get(k);
                across += normal * points.inverse(local, k, point) * flux.get(k);
            }
        }
        // Rounding leaves a trace of a wave that runs along a layer.
        gain = Math.abs(gain) < 1e-13 * wave.slowness().length() ? 0 : gain * wave.sign() * incident.amplitude;
        Vector position = Vector.of(points.physicalPoint(point), 0, grid.dimension());
        return new Node(offset, wave.delayAt(position), gain, gain * across * points.jacobian(point));
    }

    private static Nodes packed(List<Node> some) {
        return new Nodes(
                some.stream().mapToInt(Node::offset).toArray(),
                some.stream().mapToDouble(Node::delay).toArray(),
                some.stream().mapToDouble(Node::ofSlope).toArray(),
                some.stream().mapToDouble(Node::ofBend).toArray());
    }

    /** Adds it to the rates of one axis's memories in a block. */
    public void add(Tile tile, int axis, int block, Operands operands, double time) {
        int ofU = Slots.memoryRate(axis, 0);
        int ofF = Slots.memoryRate(axis, 1);
        for (Nodes some : nodes[tile.id()][axis][block]) {
            incident.table.addDerivatives(
                    time,
                    some,
                    operands.array(ofU),
                    operands.offset(ofU, block),
                    operands.array(ofF),
                    operands.offset(ofF, block));
        }
    }
}
