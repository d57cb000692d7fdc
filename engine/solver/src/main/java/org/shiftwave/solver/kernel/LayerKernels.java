package org.shiftwave.solver.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.shiftwave.codegen.Kernel;
import org.shiftwave.codegen.Lanes;
import org.shiftwave.codegen.Value;
import org.shiftwave.solver.grid.Grid;

/**
 * The arithmetic of the absorbing layers of one physical axis. With their normal p and the direction q of their stretch,
 * they stretch q·G, and the term of div F that is the derivative of p·F along q. Kernels work in local coordinates, so
 * both are first taken out by the metric. On a straight box with p = q that is the identity, and vanishes from the code.
 *
 * <p>Where oblique layers cross, p and q turn too fast to be differentiated. So such layers sum their term from
 * <em>pairs</em>, each with the p of one axis and the q of another, and weigh the faces' corrections node by node.
 */
public final class LayerKernels {
    private final Lanes lanes;
    private final Grid grid;
    private final int axis;
    private final int dimension;
    private final boolean round;
    private final Storage storage;
    private final PointKernels points;
    private final Kernel stretchGradient;
    private final Kernel stretchDivergence;
    private final Kernel liftRest;
    private final Kernel[] start = new Kernel[2];

    /**
     * Compiles the kernels for one axis.
     *
     * @param round whether the layers of a body of revolution stretch the circumference, which is then the third axis
     */
    public LayerKernels(Lanes lanes, Grid grid, Storage medium, int axis, boolean oblique, boolean round) {
        this.round = round;
        this.lanes = lanes;
        this.grid = grid;
        this.axis = axis;
        dimension = grid.dimension();
        boolean straight = !grid.geometry().hasMetric() && !oblique;
        storage = straight ? medium.and(identity()) : medium;
        int[] axes = straight ? new int[] {axis} : IntStream.range(0, dimension).toArray();
        points = new PointKernels(lanes, grid.layout(), storage);
        if (axis == dimension) {
            stretchGradient = Kernel.of(List.of());
            liftRest = Kernel.of(List.of());
            stretchDivergence = points.eachNode("StretchCircumference", this::stretchCircumference);
            Arrays.setAll(
                    start,
                    pass -> points.eachNode(
                            "StartMemory",
                            node -> node.write(Slots.memory(pass), node.product(Slots.LAYER_BETA, Slots.U))));
            return;
        }
        FaceKernels faces = new FaceKernels(lanes, grid, storage, axes);
        stretchGradient = points.eachNode("StretchGradient", this::stretchGradient);
        int term = Slots.memoryRate(axis, 1);
        Kernel completeTerm;
        if (oblique) {
            completeTerm = faces.onBothSides("LiftStep", (line, side) -> liftShare(line, side, step(line, side), term));
            liftRest = faces.onBothSides(
                    "LiftRest",
                    (line, side) -> liftShare(
                            line, side, line.code().factorTimes(1).times(bufferedFlux(line, side)), Slots.TARGET));
        } else {
            completeTerm = straight
                    ? Derivative.of(lanes, grid, storage, axis)
                            .derive(Slots.flux(axis), LayerKernels::bufferedFlux, term, false)
                    : term(Slots::layerGradient, Slots::layerTangent, LayerKernels::onFace, term);
            liftRest = faces.liftRest(LayerKernels::share);
        }
        stretchDivergence =
                Kernel.of(List.of(completeTerm, points.eachNode("StretchDivergence", this::stretchDivergence)));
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

    /** Returns J p·F. */
    private Value flux(Node node) {
        return dot(node, Slots::layerTangent, Slots::flux);
    }

    /** Returns the kernel that writes a term of div F, with a metric and with values of its component on the faces. */
    private Kernel term(
            IntUnaryOperator gradient, IntUnaryOperator tangent, BiFunction<Line, Integer, Value> onFace, int target) {
        List<Kernel> parts = new ArrayList<>();
        for (int local = 0; local < dimension; local++) {
            int factor = gradient.applyAsInt(local);
            parts.add(points.eachNode(
                    "Component",
                    node -> node.write(Slots.COMPONENT, node.read(factor).times(dot(node, tangent, Slots::flux)))));
            parts.add(Derivative.of(lanes, grid, storage, local).derive(Slots.COMPONENT, onFace, target, local > 0));
        }
        return Kernel.of(parts);
    }

    /** Returns the share of a face's correction that belongs to this axis. */
    private static Value share(Line line, int side) {
        return line.traceOfCoefficient(side, Slots.layerShare(line.axis()));
    }

    /** Returns the own share of F* once that is sent, and the rest once that has come in. */
    private static Value bufferedFlux(Line line, int side) {
        return line.readFace(Slots.face(line.axis(), side, Slots.FLUX));
    }

    /** Returns the step from F to the F* just sent. */
    private static Value step(Line line, int side) {
        return bufferedFlux(line, side).minus(line.trace(side, node -> node.read(Slots.flux(line.axis()))));
    }

    private static Value ownTrace(Line line, int side) {
        return line.trace(side, node -> node.read(Slots.COMPONENT));
    }

    /** Returns the term's value on a face: its own trace, and its share of the step. */
    private static Value onFace(Line line, int side) {
        Value step = step(line, side);
        return ownTrace(line, side).plusProduct(share(line, side), step);
    }

    /** Lifts a face's correction into a field, of which each node takes its own share. */
    private static void liftShare(Line line, int side, Value correction, int target) {
        Value scaled = line.scale().times(correction);
        line.lift(side, node -> node.read(Slots.layerShare(line.axis())).times(scaled), target);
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

    /** The plain term is in the place of its memory's rate, and is part of dW already. */
    private void stretchDivergence(Node node) {
        Value flux = flux(node);
        Value plain = node.read(Slots.memoryRate(axis, 1));
        if (round && axis == 1) {
            plain = plain.minus(node.read(Slots.LAYER_CURVATURE).times(flux));
        }
        Value loss = relax(node, 1, flux, plain);
        node.write(Slots.RATE_W, node.read(Slots.RATE_W).minus(loss));
    }

    /** Each 1/r of the terms F_r/r - b m² u/r² in dW is stretched as a derivative would be. Their β is 0. */
    private void stretchCircumference(Node node) {
        Value potential = node.read(Slots.LAYER_POTENTIAL);
        Value u = node.read(Slots.U);
        Value lossOfU = relax(node, 0, u, u);
        Value flux = flux(node);
        Value plain = node.read(Slots.LAYER_CURVATURE).times(flux).minus(potential.times(u.minus(lossOfU)));
        Value loss = relax(node, 1, flux, plain).minus(potential.times(lossOfU));
        node.write(Slots.RATE_W, node.read(Slots.RATE_W).minus(loss));
    }

    /** Writes the rate of a field's memory ψ, and returns σ (ψ - β v), which the field's plain derivative loses. */
    private Value relax(Node node, int pass, Value field, Value plain) {
        Value lag =
                node.read(Slots.memory(pass)).minus(node.read(Slots.LAYER_BETA).times(field));
        Value loss = node.read(Slots.LAYER).times(lag);
        node.write(
                Slots.memoryRate(axis, pass),
                plain.minus(loss).minus(node.read(Slots.LAYER_ALPHA).times(lag)));
        return loss;
    }

    /** Compiles the kernel that writes {@link Slots#PAIR}, without the faces' corrections. It is the same for all axes. */
    public Kernel pair() {
        return term(Slots::pairGradient, Slots::pairTangent, LayerKernels::ownTrace, Slots.PAIR);
    }

    /** Compiles the kernel that weighs a pair, and begins the target with it or adds it. It is the same for all axes. */
    public Kernel weighPair(boolean add) {
        return points.eachNode("WeighPair", node -> {
            Value weighed = node.product(Slots.PAIR_GRADIENT_WEIGHT, Slots.PAIR_TANGENT_WEIGHT)
                    .times(node.read(Slots.PAIR));
            node.write(Slots.TARGET, add ? node.read(Slots.TARGET).plus(weighed) : weighed);
        });
    }

    /** Returns the kernel that stretches G, and writes the rate of the memory of U. */
    public Kernel stretchGradient() {
        return stretchGradient;
    }

    /** Returns the kernel that stretches div F in dW, and writes the rate of the memory of F. Pairs come before it. */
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
