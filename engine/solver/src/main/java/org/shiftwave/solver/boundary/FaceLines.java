package org.shiftwave.solver.boundary;

import java.util.Arrays;
import java.util.Optional;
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
            for (int line = 0; line < grid.layout().faceNodes() / operator.size(); line++) {
                int[] nodes = line(side, direction, line);
                for (int row = 0; row < nodes.length; row++) {
                    for (int column = operator.first(row); column < operator.end(row); column++) {
                        entries.add(nodes[row], nodes[column], operator.derivative(row, column));
                    }
                }
                for (int end = 0; end < 2; end++) {
                    End own = new End(nodes, end);
                    continuation(adjoining(side, direction, end), line).ifPresent(other -> {
                        lift(own, other, 0.5, entries);
                        lift(own, own, -0.5, entries);
                    });
                }
            }
        }
    }

    /** Lifts a multiple of the trace at one end into the line of another. */
    private void lift(End into, End of, double factor, WholeFace.Entries entries) {
        AxisOperator operator = grid.operator();
        for (int row : operator.support(into.end)) {
            for (int column : operator.support(of.end)) {
                entries.add(
                        into.nodes[row],
                        of.nodes[column],
                        factor * operator.lift(into.end)[row] * operator.trace(of.end)[column]);
            }
        }
    }
}
