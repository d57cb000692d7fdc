package org.shiftwave.solver.face;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.api.spi.InterfaceBatch;
import org.shiftwave.api.spi.Traces;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Share;
import org.shiftwave.solver.medium.FaceMedium;
import org.shiftwave.solver.medium.Model;

/** The faces between elements on one side of some of a tile's elements, as the flux plugin sees them. */
final class Interfaces extends NodeBatch implements InterfaceBatch {
    /** Where each node lies in a face box. */
    final int[] places;
    /** The tile's own elements are the lower side if these are their upper faces. */
    final FaceTraces own;

    final FaceTraces other;
    final double[] result;
    private final int side;
    /** The Jacobians and the areas of the lower and upper side. */
    private final double[][] jacobians;

    private final double[][] areas;

    private Interfaces(FaceMedium lower, FaceMedium upper, int dimension, int side, int[] places) {
        super(lower, upper, dimension, 1);
        this.side = side;
        this.places = places;
        own = new FaceTraces(count);
        other = new FaceTraces(count);
        result = new double[count];
        jacobians = new double[][] {each(lower.points()::jacobian), each(upper.points()::jacobian)};
        areas = new double[][] {lower.area(), upper.area()};
    }

    /** Returns those of all the tile's elements that have a neighbour on that side, if any has. */
    static Optional<Interfaces> all(Grid grid, Model model, Tile tile, int axis, int side) {
        int[] elements = IntStream.range(0, tile.elements())
                .filter(element -> !grid.isBoundary(axis, tile.meshIndex(element, axis), side))
                .toArray();
        return elements.length == 0 ? Optional.empty() : Optional.of(of(grid, model, tile, axis, side, elements));
    }

    static Interfaces of(Grid grid, Model model, Tile tile, int axis, int side, int[] elements) {
        List<int[]> indices =
                Arrays.stream(elements).mapToObj(tile::meshIndices).toList();
        List<int[]> neighbours = indices.stream().map(int[]::clone).toList();
        neighbours.forEach(
                neighbour -> neighbour[axis] = Math.floorMod(neighbour[axis] + 2 * side - 1, grid.elements(axis)));
        return new Interfaces(
                new FaceMedium(grid, model, axis, 1, side == 1 ? indices : neighbours),
                new FaceMedium(grid, model, axis, 0, side == 1 ? neighbours : indices),
                grid.dimension(),
                side,
                grid.facePlaces(elements));
    }

    /** Calls one pass of the flux, which writes the result. */
    void call(Flux flux, boolean firstPass) {
        own.firstPass = firstPass;
        other.firstPass = firstPass;
        if (firstPass) {
            flux.value(this, result);
        } else {
            flux.flux(this, result);
        }
    }

    /** Returns a trace's value in the box over its physical value. */
    double scale(int share, boolean ownSide, int node) {
        int which = ownSide ? 1 - side : side;
        return share == Share.W
                ? jacobians[which][node]
                : share == Share.FLUX || share == Share.CONORMAL ? areas[which][node] : 1;
    }

    /** Returns F* in the box over n·F*. Both sides take the lower one's, so that they get one value. */
    double fluxScale(int node) {
        return areas[0][node];
    }

    @Override
    public Traces lower() {
        return side == 1 ? own : other;
    }

    @Override
    public Traces upper() {
        return side == 1 ? other : own;
    }
}
