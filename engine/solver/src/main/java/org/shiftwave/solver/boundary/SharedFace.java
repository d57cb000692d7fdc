package org.shiftwave.solver.boundary;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shiftwave.api.spi.FaceValues;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.LocalElement;
import org.shiftwave.solver.mesh.BoundaryFace;
import org.shiftwave.solver.mesh.NeighbourSide;

/**
 * What the tiles of a nonlocal condition tell each other. Each writes its part of the next stage's values while it reads all
 * of the current stage's, and the scheduler swaps the two copies as it does halos. So every tile on every rank reads the
 * same numbers, and no sum depends on how the face is divided.
 */
public final class SharedFace {
    final BoundaryFace mesh;
    final int faceVariables;
    private final Grid grid;
    private final int faceNodes;
    private final int fields;
    /** The arrays of one field: U, each variable of the nodes' state, and the face state. */
    private final int channels;
    /** By field and channel. */
    private double[][] current;

    private double[][] next;

    SharedFace(Grid grid, BoundaryFace mesh, int fields, int variables, int faceVariables) {
        this.grid = grid;
        this.mesh = mesh;
        this.fields = fields;
        this.faceVariables = faceVariables;
        faceNodes = grid.layout().faceNodes();
        channels = variables + 2;
        current = allocate();
        next = allocate();
    }

    private double[][] allocate() {
        return IntStream.range(0, fields * channels)
                .mapToObj(index -> new double
                        [isFaceState(index) ? faceVariables : mesh.sides().size() * faceNodes])
                .toArray(double[][]::new);
    }

    private boolean isFaceState(int index) {
        return index % channels == channels - 1;
    }

    /** One patch's view of the face. */
    final class Part implements FaceValues {
        private final int first;
        private final int[] places;

        Part(int field, List<NeighbourSide> sides) {
            first = field * channels;
            places = sides.stream()
                    .mapToInt(side -> mesh.place(side.element(), side.side()) * faceNodes)
                    .flatMap(start -> IntStream.range(start, start + faceNodes))
                    .toArray();
        }

        /** Returns how many numbers of the face state it keeps: all if it has the first side, and else none. */
        int keptVariables() {
            return firstSide() < 0 ? 0 : faceVariables;
        }

        /** Returns which of its sides is the first of the whole face, or -1. */
        int firstSide() {
            return Math.floorDiv(Ints.indexOf(places, 0), faceNodes);
        }

        /** Writes the patch's part of the next stage's values. */
        void publish(double[] u, double[][] state, double[] faceState) {
            for (int channel = 0; channel < channels - 1; channel++) {
                double[] own = channel == 0 ? u : state[channel - 1];
                double[] all = next[first + channel];
                for (int node = 0; node < places.length; node++) {
                    all[places[node]] = own[node];
                }
            }
            System.arraycopy(faceState, 0, next[first + channels - 1], 0, faceState.length);
        }

        /** Returns all the arrays that the plugin can read. */
        List<double[]> inputs() {
            return List.of(current).subList(first, first + channels);
        }

        @Override
        public int[] places() {
            return places;
        }

        @Override
        public double[] u() {
            return current[first];
        }

        @Override
        public double[] state(int variable) {
            if (variable < 0 || variable >= channels - 2) {
                throw new IllegalStateException("the condition read state(" + variable + ") of the whole face, but has "
                        + (channels - 2) + " variables at each node");
            }
            return current[first + 1 + variable];
        }

        @Override
        public double[] faceState() {
            return current[first + channels - 1];
        }
    }

    /** Returns the ids of this rank's tiles that touch the face. */
    public int[] tiles() {
        return mesh.sides().stream()
                .flatMap(side -> grid.tiling().localElement(side.element()).stream())
                .map(LocalElement::tile)
                .mapToInt(tile -> tile.id())
                .distinct()
                .toArray();
    }

    /** Returns, by rank, the places of the sides that it holds. It is collective. */
    public int[][] sidesOfRanks() {
        long[] ranks = mesh.sides().stream()
                .mapToLong(side -> grid.tiling().localElement(side.element()).isPresent()
                        ? grid.cluster().rank()
                        : 0)
                .toArray();
        grid.cluster().sum(ranks);
        int[][] sides = new int[grid.cluster().size()][];
        Arrays.setAll(
                sides,
                rank -> IntStream.range(0, ranks.length)
                        .filter(side -> ranks[side] == rank)
                        .toArray());
        return sides;
    }

    /** Returns the length of the message that carries some sides, whose places ascend. */
    public int messageLength(int[] sides) {
        return fields * (sides.length * faceNodes * (channels - 1) + (sides[0] == 0 ? faceVariables : 0));
    }

    /** Writes the next stage's values on some sides into a message. */
    public void pack(int[] sides, double[] message) {
        forEachStretch(sides, (values, start, at, length) -> System.arraycopy(values, start, message, at, length));
    }

    /** Takes them from one. */
    public void unpack(int[] sides, double[] message) {
        forEachStretch(sides, (values, start, at, length) -> System.arraycopy(message, at, values, start, length));
    }

    private interface Copy {
        void move(double[] values, int start, int inMessage, int length);
    }

    private void forEachStretch(int[] sides, Copy copy) {
        int at = 0;
        for (int index = 0; index < next.length; index++) {
            if (!isFaceState(index)) {
                for (int side : sides) {
                    copy.move(next[index], side * faceNodes, at, faceNodes);
                    at += faceNodes;
                }
            } else if (sides[0] == 0) {
                copy.move(next[index], 0, at, faceVariables);
                at += faceVariables;
            }
        }
    }

    /** Makes the values that have been written the ones to read. */
    public void swap() {
        double[][] written = next;
        next = current;
        current = written;
    }
}
