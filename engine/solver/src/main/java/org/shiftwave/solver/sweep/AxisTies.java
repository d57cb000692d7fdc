package org.shiftwave.solver.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.codegen.Operands;
import org.shiftwave.solver.grid.AxisOperator;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Layout;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.mesh.Revolution;
import org.shiftwave.solver.state.WaveFields;

/**
 * The nodes on the axis of a body of revolution have no mass, so they are no unknowns of their own. For m = 0 each is
 * <em>tied</em> to the line of nodes that leaves the axis there: its values are their extrapolation, and the force on it is
 * handed to them by the transpose of that, which keeps the energy. For any other m the field is 0 there.
 */
final class AxisTies {
    /**
     * One node on the axis.
     *
     * @param node its offset in its block
     * @param stride the offset from each node of its line to the next
     * @param ofValue the weights of the line's other nodes in its U
     * @param ofMomentum their weights in its W, which carries the Jacobian
     * @param ofForce the share that each of them takes of what is added to its W
     */
    @SuppressWarnings("ArrayRecordComponent") // The arrays are only read, and ties are never compared.
    private record Tie(int node, int stride, double[] ofValue, double[] ofMomentum, double[] ofForce) {
        double extrapolate(double[] weights, double[] values, int start) {
            double sum = 0;
            for (int j = 0; j < weights.length; j++) {
                sum += weights[j] * values[start + node + (j + 1) * stride];
            }
            return sum;
        }
    }

    private static final Tie[] NONE = {};

    private final Grid grid;

    /** By tile and block; empty if the mesh is not revolved. */
    private final Tie[][][] ties;

    /** Finds the nodes on the axis. It is collective. */
    AxisTies(Grid grid) {
        this.grid = grid;
        Revolution revolution = grid.domain().revolution().orElse(null);
        ties = new Tie[revolution == null ? 0 : grid.tiling().tiles().size()][][];
        if (revolution != null) {
            grid.cluster()
                    .agree(() -> grid.tiling().setUp(() -> {
                        Points points = grid.geometry().points(grid.layout().nodes());
                        return tile -> ties[tile.id()] = IntStream.range(0, tile.blocks())
                                .mapToObj(block -> find(revolution, tile, block, points))
                                .toArray(Tie[][]::new);
                    }));
        }
    }

    private Tie[] find(Revolution revolution, Tile tile, int block, Points points) {
        Layout layout = grid.layout();
        List<Tie> found = new ArrayList<>();
        int first = block * layout.elements();
        for (int element = first; element < Math.min(tile.elements(), first + layout.elements()); element++) {
            points.placeGrid(tile.element(element), grid.operator().nodes());
            for (int node = 0; node < layout.nodes(); node++) {
                if (revolution.isOnAxis(points.position(1)[node])) {
                    found.add(tie(revolution, points, node, layout.elementOffset(element - first)));
                }
            }
        }
        return found.toArray(NONE);
    }

    private Tie tie(Revolution revolution, Points points, int node, int elementOffset) {
        Layout layout = grid.layout();
        int offset = elementOffset + layout.nodeOffset(node);
        if (revolution.symmetry().azimuthal() > 0) {
            return new Tie(offset, 0, new double[0], new double[0], new double[0]);
        }
        AxisOperator operator = grid.operator();
        int last = layout.size() - 1;
        int count = operator.extrapolation(0).length;
        // A corner that only touches the axis has two lines to choose from. The one that rises more has more mass.
        int[] line = Face.all(2).stream()
                .filter(side -> layout.along(node, side.axis()) == (side.isUpper() ? last : 0))
                .mapToInt(side -> (side.isUpper() ? -1 : 1) * (side.axis() == 0 ? 1 : layout.size()))
                .mapToObj(step -> IntStream.rangeClosed(1, count)
                        .map(j -> node + j * step)
                        .toArray())
                .filter(others ->
                        Arrays.stream(others).noneMatch(other -> revolution.isOnAxis(points.position(1)[other])))
                .max(Comparator.comparingDouble(others -> points.position(1)[others[0]]))
                .orElseThrow(() -> new InputException(
                        Revolution.KEY,
                        "an element is flat against the axis at " + Numbers.point(points.physicalPoint(node)),
                        "Mesh that place anew, with elements whose sides lie on the axis or leave it at an angle."));
        double[] ofValue = operator.extrapolation(line[0] > node ? 0 : 1);
        double[] ofMomentum = new double[count];
        double[] ofForce = new double[count];
        for (int j = 0; j < count; j++) {

            ofMomentum[j] = ofValue[j] * points.jacobian(node) / points.jacobian(line[j]);
            ofForce[j] = ofValue[j] * grid.nodeWeight(node) / grid.nodeWeight(line[j]);
        }
        return new Tie(offset, layout.nodeOffset(line[0]) - layout.nodeOffset(node), ofValue, ofMomentum, ofForce);
    }

    private boolean touches(Tile tile, int block) {
        return ties.length > 0 && ties[tile.id()][block].length > 0;
    }

    /** Sets U on the axis, in some registers of a block. */
    void tieValues(Tile tile, int block, Operands operands, int[] registers) {
        if (!touches(tile, block)) {
            return;
        }
        for (int register : registers) {
            int slot = Slots.register(register, WaveFields.U);
            double[] u = operands.array(slot);
            int start = operands.offset(slot, block);
            for (Tie tie : ties[tile.id()][block]) {
                u[start + tie.node] = tie.extrapolate(tie.ofValue, u, start);
            }
        }
    }

    /** Hands on what has been added to W on the axis, and sets W there. Beside such a force, its own W is nothing. */
    void tieMomenta(Tile tile, int block, Operands operands, int[] registers) {
        if (!touches(tile, block)) {
            return;
        }
        for (int register : registers) {
            int slot = Slots.register(register, WaveFields.W);
            double[] w = operands.array(slot);
            int start = operands.offset(slot, block);
            for (Tie tie : ties[tile.id()][block]) {
                for (int j = 0; j < tie.ofForce.length; j++) {
                    w[start + tie.node + (j + 1) * tie.stride] += tie.ofForce[j] * w[start + tie.node];
                }
                w[start + tie.node] = tie.extrapolate(tie.ofMomentum, w, start);
            }
        }
    }
}
