package org.shiftwave.solver.flux;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.api.spi.InterfaceBatch;
import org.shiftwave.api.spi.Traces;
import org.shiftwave.solver.face.FaceTraces;
import org.shiftwave.solver.face.NodeBatch;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Share;
import org.shiftwave.solver.medium.FaceMedium;
import org.shiftwave.solver.medium.Jumps;
import org.shiftwave.solver.medium.MediumCache;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.mesh.NeighbourSide;
import org.shiftwave.solver.mesh.Sides;
import org.shiftwave.solver.mesh.Topology;
import org.shiftwave.solver.subject.Subject;

/** The faces between elements on one side of some of a tile's elements, as the flux plugin sees them. */
final class InterfaceNodes extends NodeBatch implements InterfaceBatch {

    /** Where each node lies in a face buffer. */
    final int[] places;
    /** The tile's own elements are the lower side if these are their upper faces. */
    final FaceTraces own;

    final FaceTraces other;
    final double[] result;
    /** The medium on the two sides. It is valid as long as the batch is. */
    final FaceMedium ownMedium;

    final FaceMedium otherMedium;
    private final int side;
    private final double[] impedanceShare;
    private final boolean[] subsonicJumps;
    private final double[] machSquared;

    /** The Jacobians and the areas of the lower and upper side. */
    private final double[][] jacobians;

    private final double[][] areas;

    private InterfaceNodes(Grid grid, Model model, FaceMedium lower, FaceMedium upper, int side, int[] elements) {
        super(grid, lower, upper, 1);
        machSquared = each(node -> (lower.machSquared(node) + upper.machSquared(node)) / 2);
        Jumps jumps = new Jumps(model, lower, upper);
        impedanceShare = each(jumps::impedanceShare);
        subsonicJumps = new boolean[size()];
        for (int node = 0; node < size(); node++) {
            subsonicJumps[node] = jumps.isSubsonicJump(node);
        }
        this.side = side;
        ownMedium = side == 1 ? lower : upper;
        otherMedium = side == 1 ? upper : lower;
        places = grid.facePlaces(elements);
        own = new FaceTraces(size());
        other = new FaceTraces(size());
        result = new double[size()];
        jacobians = new double[][] {each(lower.points()::jacobian), each(upper.points()::jacobian)};
        areas = new double[][] {lower.area(), upper.area()};
    }

    /** Returns the numbers in a tile of the elements that have a neighbour on one side. */
    static int[] withNeighbours(Grid grid, Tile tile, Face side) {
        return IntStream.range(0, tile.elements())
                .filter(index -> grid.domain().topology().across(tile.element(index), side) != null)
                .toArray();
    }

    /** Returns a cache of media for the own side, and one for the other. */
    static List<MediumCache> caches(Grid grid, Model model) {
        return List.of(new MediumCache(grid.geometry(), model), new MediumCache(grid.geometry(), model));
    }

    /** Returns the faces of some such elements, which are valid only until the caches are used again. */
    static InterfaceNodes of(Grid grid, Model model, Tile tile, int[] elements, Face side, List<MediumCache> caches) {
        FaceMedium own = new FaceMedium(grid, model, FaceMedium.sides(tile, elements, side), caches.get(0));
        FaceMedium other = new FaceMedium(grid, model, neighbours(grid, tile, elements, side), caches.get(1));
        return between(grid, model, own, other, elements);
    }

    /** Returns the sides that lie across one side of some such elements. */
    static List<NeighbourSide> neighbours(Grid grid, Tile tile, int[] elements, Face side) {
        Topology topology = grid.domain().topology();
        return Arrays.stream(elements)
                .mapToObj(index -> Objects.requireNonNull(topology.across(tile.element(index), side)))
                .toList();
    }

    /** Returns the face that a tile's first element would have with a copy of itself. In a uniform medium it stands for all. */
    static InterfaceNodes sample(Grid grid, Model model, Tile tile, Face side) {
        int[] first = {0};
        FaceMedium own = new FaceMedium(grid, model, FaceMedium.sides(tile, first, side));
        FaceMedium other = new FaceMedium(grid, model, FaceMedium.sides(tile, first, Sides.opposite(side)));
        return between(grid, model, own, other, first);
    }

    private static InterfaceNodes between(Grid grid, Model model, FaceMedium own, FaceMedium other, int[] elements) {
        return own.sides().get(0).side().isUpper()
                ? new InterfaceNodes(grid, model, own, other, 1, elements)
                : new InterfaceNodes(grid, model, other, own, 0, elements);
    }

    @Override
    public double[] impedanceShare() {
        return impedanceShare;
    }

    @Override
    public double[] machSquared() {
        return machSquared;
    }

    @Override
    public boolean[] subsonicJumps() {
        return subsonicJumps;
    }

    /** Lets the flux refuse these faces, and returns them. */
    InterfaceNodes acceptedBy(Flux flux) {
        try {
            flux.check(this);
        } catch (InputException refusal) {
            throw refusal.under(Subject.FLUX.key());
        }
        return this;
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

    /** Returns a trace's value in local coordinates over its physical value. */
    double scale(int share, boolean ownSide, int node) {
        int which = ownSide ? 1 - side : side;
        return share == Share.W
                ? jacobians[which][node]
                : share == Share.FLUX || share == Share.CONORMAL ? areas[which][node] : 1;
    }

    /** Returns F* in local coordinates over n·F*. Both sides take the lower one's, so that they get one value. */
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
