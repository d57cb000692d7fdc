package org.shiftwave.solver.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.shiftwave.solver.code.Kernel;
import org.shiftwave.solver.code.Lanes;
import org.shiftwave.solver.code.Value;
import org.shiftwave.solver.grid.Grid;

/**
 * The arithmetic of the absorbing layers that are normal to one physical axis i. They stretch G_i, and the term of
 * div F that holds F_i. Kernels work in local coordinates, so both are first taken out by the metric; on a straight box
 * that is the identity, and vanishes from the code.
 */
public final class LayerKernels {
    private final int axis;
    private final int dimension;
    private final PointKernels points;
    private final Kernel stretchGradient;
    private final Kernel stretchDivergence;
    private final Kernel liftRest;
    private final Kernel[] start = new Kernel[2];

    /** Compiles the kernels for one axis. */
    public LayerKernels(Lanes lanes, Grid grid, Storage medium, int axis) {
        this.axis = axis;
        dimension = grid.dimension();
        boolean straight = !grid.geometry().hasMetric();
        Storage storage = straight ? medium.and(identity()) : medium;
        int[] axes = straight ? new int[] {axis} : IntStream.range(0, dimension).toArray();
        points = new PointKernels(lanes, grid.layout(), storage);
        stretchGradient = points.eachNode("StretchGradient", this::stretchGradient);
        List<Kernel> second = new ArrayList<>();
        for (int local : axes) {
            int source = straight ? Slots.flux(axis) : Slots.COMPONENT;
            if (!straight) {
                second.add(points.eachNode(
                        "Component",
                        node -> node.write(
                                source, node.read(Slots.layerGradient(local)).times(flux(node)))));
            }
            second.add(Derivative.of(lanes, grid, storage, local)
                    .derive(
                            source,
                            (line, side) -> onFace(line, side, source),
                            Slots.memoryRate(axis, 1),
                            local != axes[0]));
        }
        second.add(points.eachNode("StretchDivergence", this::stretchDivergence));
        stretchDivergence = Kernel.of(second);
        liftRest = new FaceKernels(lanes, grid, storage, axes).liftRest(LayerKernels::share);
        start[0] = points.eachNode(
                "StartMemory", node -> node.write(Slots.memory(0), node.product(Slots.LAYER_BETA, Slots.U)));
        start[1] = points.eachNode(
                "StartMemory",
                node -> node.write(Slots.memory(1), node.read(Slots.LAYER_BETA).times(flux(node))));
    }

    private Storage identity() {
        Map<Integer, Double> values = new HashMap<>();
        for (int local = 0; local < dimension; local++) {
            double entry = local == axis ? 1 : 0;
            values.put(Slots.layerGradient(local), entry);
            values.put(Slots.layerTangent(local), entry);
            values.put(Slots.layerShare(local), entry);
        }
        return Storage.uniform(values);
    }

    private Value dot(Node node, IntUnaryOperator metric, IntUnaryOperator vector) {
        Value sum = node.product(metric.applyAsInt(0), vector.applyAsInt(0));
        for (int local = 1; local < dimension; local++) {
            sum = sum.plus(node.product(metric.applyAsInt(local), vector.applyAsInt(local)));
        }
        return sum;
    }

    /** Returns J F_i. */
    private Value flux(Node node) {
        return dot(node, Slots::layerTangent, Slots::flux);
    }

    /** Returns n_i², the share of a face's correction that belongs to this axis. */
    private static Value share(Line line, int side) {
        return line.traceOfCoefficient(side, Slots.layerShare(line.axis()));
    }

    /** Returns the term's value on a face: its own trace, and its share of the step from F to the F* just sent. */
    private static Value onFace(Line line, int side, int source) {
        Value sent = line.readFace(Slots.face(line.axis(), side, Slots.FLUX));
        if (source == Slots.flux(line.axis())) {
            return sent;
        }
        Value step = sent.minus(line.trace(side, node -> node.read(Slots.flux(line.axis()))));
        return line.trace(side, node -> node.read(source)).plusProduct(share(line, side), step);
    }

    private void stretchGradient(Node node) {
        Value loss = relax(node, 0, node.read(Slots.U), dot(node, Slots::layerGradient, Slots::gradient));
        for (int local = 0; local < dimension; local++) {
            Value tangent = node.read(Slots.layerTangent(local));
            if (!tangent.isZero()) {
                node.write(
                        Slots.gradient(local), node.read(Slots.gradient(local)).minus(tangent.times(loss)));
            }
        }
    }

    /** The plain term is in the place of its memory's slope, and is part of dW already. */
    private void stretchDivergence(Node node) {
        Value loss = relax(node, 1, flux(node), node.read(Slots.memoryRate(axis, 1)));
        node.write(Slots.RATE_W, node.read(Slots.RATE_W).minus(loss));
    }

    /** Writes the slope of a field's memory ψ, and returns σ (ψ - β v), which the field's plain derivative loses. */
    private Value relax(Node node, int pass, Value field, Value plain) {
        Value lag =
                node.read(Slots.memory(pass)).minus(node.read(Slots.LAYER_BETA).times(field));
        Value loss = node.read(Slots.LAYER).times(lag);
        node.write(
                Slots.memoryRate(axis, pass),
                plain.minus(loss).minus(node.read(Slots.LAYER_ALPHA).times(lag)));
        return loss;
    }

    /** Returns the kernel that stretches G, and writes the slope of the memory of U. */
    public Kernel stretchGradient() {
        return stretchGradient;
    }

    /** Returns the kernel that stretches div F in dW, and writes the slope of the memory of F. */
    public Kernel stretchDivergence() {
        return stretchDivergence;
    }

    /** Returns the kernel that adds this axis's share of the rest of F*, times the operands' factor, to the target. */
    public Kernel liftRest() {
        return liftRest;
    }

    /** Returns the kernel that sets the memory of U (pass 0) or of F (pass 1) to β times that field. */
    public Kernel start(int pass) {
        return start[pass];
    }
}
