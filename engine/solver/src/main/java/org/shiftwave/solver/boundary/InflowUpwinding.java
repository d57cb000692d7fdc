package org.shiftwave.solver.boundary;

import java.util.ArrayList;
import java.util.List;
import org.shiftwave.solver.grid.AxisOperator;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.mesh.NeighbourSide;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.mesh.Sides;

/**
 * Keeps a radiating inflow stable where faces between elements meet it at a slant.
 *
 * <p>A radiation condition moves u on the boundary with a shift of its own, which has lost most of its normal part. That can
 * cross such a face against a, so an upwind U* then comes from the wrong side, and the jump in U grows. Where this outweighs
 * the damping across the boundary, F* takes back what the jump adds to the drift. The term vanishes with the jump, so it
 * costs no order.
 */
final class InflowUpwinding {
    /** Growth is seen from about 1.2 times the damping on. */
    private static final double MOST_DOWNWINDING = 0.9;

    /** A node, its place and stride in a line along its side, 2 / h on that line, and the weight of U's jump in F*. */
    private record Term(int node, int index, int stride, int axis, double scale, double weight) {}

    private final PatchNodes batch;
    private final AxisOperator operator;
    private final List<Term> terms = new ArrayList<>();
    private final Grid grid;
    private double[] additions = {};

    InflowUpwinding(Grid grid, PatchNodes batch) {
        this.batch = batch;
        this.grid = grid;
        operator = grid.operator();
        findTerms();
    }

    /** Finds the nodes that need a term in the batch's present medium. */
    void findTerms() {
        terms.clear();
        boolean applies = batch.radiates() && grid.geometry().hasMetric();
        for (int node = 0; applies && node < batch.size(); node++) {
            if (batch.normalShift()[node] > 0 && !batch.supersonicInflow()[node]) {
                for (int direction = 0; direction < grid.dimension() - 1; direction++) {
                    consider(node, direction);
                }
            }
        }
        additions = additions.length == terms.size() ? additions : new double[terms.size()];
    }

    private void consider(int node, int direction) {
        int stride = direction == 0 ? 1 : operator.size();
        int index = node / stride % operator.size();
        if (operator.lift(0)[index] == 0 && operator.lift(1)[index] == 0) {
            return;
        }
        NeighbourSide side = batch.medium.sides().get(node / grid.layout().faceNodes());
        Points points = batch.medium.points();
        int axis = Sides.along(side.side(), direction);
        double shift = 0;
        double drift = 0;
        for (int k = 0; k < grid.dimension(); k++) {
            shift += points.inverse(axis, k, node) * batch.shift[k][node];
            drift += points.inverse(axis, k, node) * batch.tangent[k][node];
        }
        // U* differs from U at the end of the line where the flow enters.
        int end = shift > 0 ? 1 : 0;
        if (shift * drift >= 0 || operator.lift(end)[index] == 0) {
            return;
        }
        double entering = batch.normalShift()[node];
        double speed = batch.soundSpeed()[node];
        double driftLeft = batch.machSquared()[node] > 1 ? 1 : entering / (entering + speed);
        double downwinding = Math.abs(driftLeft * drift + (1 - speed / entering) * (shift - drift));
        double width = grid.geometry().width(side.element(), axis);
        if (downwinding / width > MOST_DOWNWINDING * (speed - entering) * batch.medium.inverseWidth(node)) {
            double weight = -(entering + speed) * batch.rho()[node] * driftLeft * drift;
            terms.add(new Term(node, index, stride, axis, 2 / width, weight));
        }
    }

    /** Measures the jumps in a second pass's traces, while G is still in local coordinates. */
    void measure() {
        BoundaryTraces inside = batch.inside;
        for (int i = 0; i < additions.length; i++) {
            Term term = terms.get(i);
            double own = 0;
            for (int column = operator.first(term.index); column < operator.end(term.index); column++) {
                own += operator.derivative(term.index, column)
                        * inside.u[term.node + (column - term.index) * term.stride];
            }
            additions[i] = term.weight * (inside.gradient[term.axis][term.node] - term.scale * own);
        }
    }

    /** Adds their terms to the physical outward F*. */
    void addTo(double[] flux) {
        for (int i = 0; i < additions.length; i++) {
            flux[terms.get(i).node] += additions[i];
        }
    }
}
