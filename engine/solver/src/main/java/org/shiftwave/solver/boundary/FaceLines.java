package org.shiftwave.solver.boundary;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.spi.WholeFace;
import org.shiftwave.solver.grid.AxisOperator;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.mesh.BoundaryFace;
import org.shiftwave.solver.mesh.NeighbourSide;
import org.shiftwave.solver.mesh.Sides;

/** The lines of nodes on a whole face, and how each goes on in the next side. */
record FaceLines(Grid grid, BoundaryFace mesh) {
    /** One end of a line of nodes. */
    @SuppressWarnings("ArrayRecordComponent") // Ends are only read, and never compared.
    record End(int[] nodes, int end) {}

    /** Returns the places in the whole face of a line's nodes. */
    int[] line(int side, int direction, int line) {
        int size = grid.operator().size();
        int[] nodes = new int[size];
        Arrays.setAll(
                nodes, i -> side * grid.layout().faceNodes() + (direction == 0 ? i + size * line : line + size * i));
        return nodes;
    }

    /** Returns the side of the mesh's boundary that lies beyond one end of a side's lines. */
    BoundaryFace.Adjoining adjoining(int side, int direction, int end) {
        NeighbourSide own = mesh.sides().get(side);
        return mesh.beyond(own, Face.of(Sides.along(own.side(), direction), end == 1));
    }

    /** Returns the end of a line in such a side that meets a line's own end, unless that is on the face's rim. */
    Optional<End> continuation(BoundaryFace.Adjoining next, int line) {
        if (!mesh.contains(next.element(), next.side())) {
            return Optional.empty();
        }
        int[] nodes = line(
                mesh.place(next.element(), next.side()),
                Sides.along(next.side(), 0) == next.edge().axis() ? 0 : 1,
                next.reversed() ? grid.operator().size() - 1 - line : line);
        return Optional.of(new End(nodes, Sides.end(next.edge())));
    }

    /** Lists the matrix of the derivative along one reference direction of each side, with the central flux. */
    void derivative(int direction, WholeFace.Entries entries) {
        AxisOperator operator = grid.operator();
        for (int side = 0; side < mesh.sides().size(); side++) {
            for (int line = 0; line < linesOfASide(); line++) {
                int[] nodes = line(side, direction, line);
                for (int row = 0; row < nodes.length; row++) {
                    for (int column = operator.first(row); column < operator.end(row); column++) {
                        entries.add(nodes[row], nodes[column], operator.derivative(row, column));
                    }
                }
            }
        }
        forEachEnd(
                direction,
                (own, beyond) -> beyond.ifPresent(other -> {
                    for (int row : operator.support(own.end)) {
                        double half = operator.lift(own.end)[row] / 2;
                        addTrace(own.nodes[row], other, half, entries);
                        addTrace(own.nodes[row], own, -half, entries);
                    }
                }));
    }

    /**
     * Lists the matrix that takes the jumps between sides out of nodal values, with the least change in some weights.
     *
     * @param weights the area of each node
     * @param pinned whether it also takes them to 0 on the rim
     */
    void joining(double[] weights, boolean pinned, WholeFace.Entries entries) {
        IntStream.range(0, weights.length).forEach(node -> entries.add(node, node, 1));
        for (int direction = 0; direction < grid.dimension() - 1; direction++) {
            forEachEnd(direction, (own, other) -> {
                double sum = compliance(own, weights)
                        + other.map(end -> compliance(end, weights)).orElse(0.0);
                AxisOperator operator = grid.operator();
                for (int row : other.isPresent() || pinned ? operator.support(own.end) : new int[0]) {
                    double share = operator.trace(own.end)[row] / weights[own.nodes[row]] / sum;
                    other.ifPresent(end -> addTrace(own.nodes[row], end, share, entries));
                    addTrace(own.nodes[row], own, -share, entries);
                }
            });
        }
    }

    private double compliance(End end, double[] weights) {
        return Arrays.stream(grid.operator().support(end.end))
                .mapToDouble(i -> Math.pow(grid.operator().trace(end.end)[i], 2) / weights[end.nodes[i]])
                .sum();
    }

    /** Passes each end of a line along a direction, with the end that it meets, unless it is on the rim. */
    private void forEachEnd(int direction, BiConsumer<End, Optional<End>> action) {
        for (int side = 0; side < mesh.sides().size(); side++) {
            for (int end = 0; end < 2; end++) {
                BoundaryFace.Adjoining next = adjoining(side, direction, end);
                for (int line = 0; line < linesOfASide(); line++) {
                    action.accept(new End(line(side, direction, line), end), continuation(next, line));
                }
            }
        }
    }

    private int linesOfASide() {
        return grid.layout().faceNodes() / grid.operator().size();
    }

    private void addTrace(int row, End of, double factor, WholeFace.Entries entries) {
        for (int column : grid.operator().support(of.end)) {
            entries.add(row, of.nodes[column], factor * grid.operator().trace(of.end)[column]);
        }
    }
}
