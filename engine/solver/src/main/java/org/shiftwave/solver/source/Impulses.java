package org.shiftwave.solver.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.shiftwave.api.spi.Monopole;
import org.shiftwave.solver.grid.AxisOperator;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Layout;
import org.shiftwave.solver.grid.Location;
import org.shiftwave.solver.medium.Medium;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.mesh.PointSampler;
import org.shiftwave.solver.mesh.Points;

/** Spreads a point source over the nodes of its elements, with the meaning that the equation's {@link Monopole} gives it. One thread uses it at a time. */
final class Impulses {
    /**
     * What one point source adds to one element of a block, per unit of its signal or of the signal's rate.
     *
     * @param signal the source's number, or for its rate that plus the number of sources
     */
    @SuppressWarnings("ArrayRecordComponent") // The arrays are only read, and impulses are never compared.
    record Impulse(int signal, int tile, int block, int[] offsets, double[] weights) {}

    private final Grid grid;
    private final int sources;
    private final boolean differentiated;
    private final Points here;
    private final Medium medium;
    private final PointSampler factor;

    Impulses(Grid grid, Model model) {
        this.grid = grid;
        sources = model.problem().pointSources().size();
        Monopole monopole = model.monopole();
        differentiated = monopole.differentiated();
        here = grid.geometry().points(1);
        medium = new Medium(model, here);
        factor = PointSampler.careful(List.of(monopole.factor()), here);
    }

    /** Returns those on this rank of a source with some number and place. */
    List<Impulse> of(int source, Location location) {
        List<Impulse> impulses = new ArrayList<>();
        for (Location.Part part : location.localParts()) {
            here.place(0, part.spot().element(), part.spot().xi());
            factor.follow();
            double share = factor.values(0)[0]
                    / grid.relativeVolume(
                            part.localElement().tile(), part.localElement().index())
                    / location.shares();
            IntToDoubleFunction delta = node -> part.weight(grid.layout(), node);
            if (differentiated) {
                impulses.add(impulse(sources + source, part, share, delta));
                impulses.add(impulse(source, part, share, advectedAndDamped(part)));
            } else {
                impulses.add(impulse(source, part, share, delta));
            }
        }
        return impulses;
    }

    /** Returns the integral of (damping - div a)δ times each node's polynomial ℓ, which is damping·ℓ + a·∇ℓ. */
    private IntToDoubleFunction advectedAndDamped(Location.Part part) {
        medium.update();
        Layout layout = grid.layout();
        AxisOperator operator = grid.operator();
        return node -> {
            double sum = medium.damping(0) * part.weight(layout, node);
            for (int axis = 0, stride = 1; axis < grid.dimension(); axis++, stride *= layout.size()) {
                double speed = 2
                        * medium.localShift(axis, 0)
                        / grid.geometry().width(part.localElement().element(), axis);
                int column = layout.along(node, axis);
                for (int row = operator.first(column); row < operator.end(column); row++) {
                    sum += speed
                            * operator.derivative(row, column)
                            * part.weight(layout, node + (row - column) * stride);
                }
            }
            return sum;
        };
    }

    private Impulse impulse(int signal, Location.Part part, double share, IntToDoubleFunction weight) {
        Layout layout = grid.layout();
        int element = part.localElement().index();
        int start = layout.elementOffset(element % layout.elements());
        int[] offsets = new int[layout.nodes()];
        double[] weights = new double[layout.nodes()];
        int count = 0;
        for (int node = 0; node < offsets.length; node++) {
            double own = weight.applyAsDouble(node);
            if (own != 0) {
                offsets[count] = start + layout.nodeOffset(node);
                weights[count++] = share * own / grid.nodeWeight(node);
            }
        }
        return new Impulse(
                signal,
                part.localElement().tile().id(),
                element / layout.elements(),
                Arrays.copyOf(offsets, count),
                Arrays.copyOf(weights, count));
    }
}
