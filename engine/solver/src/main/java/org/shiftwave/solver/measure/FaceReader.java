package org.shiftwave.solver.measure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Face;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.LocalElement;
import org.shiftwave.solver.mesh.BoundaryFace;
import org.shiftwave.solver.mesh.Condition;
import org.shiftwave.solver.mesh.NeighbourSide;
import org.shiftwave.solver.mesh.Sides;

/** Reads the traces of nodal values on a whole boundary. */
public final class FaceReader {
    private final Grid grid;
    private final Map<String, List<NeighbourSide>> sidesByName = new HashMap<>();

    FaceReader(Grid grid) {
        this.grid = grid;
    }

    /** Returns the traces, given a reader of the values at an element's nodes. It is collective, and exact, since one rank has each. */
    double[] read(String boundary, BiConsumer<LocalElement, double[]> reader) {
        double[] nodal = new double[grid.layout().nodes()];
        List<NeighbourSide> sides = sidesByName.computeIfAbsent(boundary, this::sidesOf);
        int faceNodes = grid.layout().faceNodes();
        double[] traces = new double[sides.size() * faceNodes];
        for (int index = 0; index < sides.size(); index++) {
            int first = index * faceNodes;
            Face side = sides.get(index).side();
            grid.tiling().localElement(sides.get(index).element()).ifPresent(element -> {
                reader.accept(element, nodal);
                addTraces(nodal, side, traces, first);
            });
        }
        grid.cluster().sum(traces);
        return traces;
    }

    private List<NeighbourSide> sidesOf(String boundary) {
        List<String> names =
                grid.domain().boundaries().stream().map(Condition::name).toList();
        if (!names.contains(boundary)) {
            throw new InputException(
                    "", "there is no boundary '" + boundary + "'", "Use one of " + String.join(", ", names) + ".");
        }
        return new BoundaryFace(grid.domain().topology(), names.indexOf(boundary)).sides();
    }

    private void addTraces(double[] nodal, Face side, double[] traces, int first) {
        double[] weights = grid.operator().trace(Sides.end(side));
        int stride = (int) Math.pow(weights.length, side.axis());
        for (int across : grid.operator().support(Sides.end(side))) {
            for (int node = 0; node < grid.layout().faceNodes(); node++) {
                int start = node % stride + node / stride * stride * weights.length;
                traces[first + node] += weights[across] * nodal[start + across * stride];
            }
        }
    }
}
