package org.shiftwave.solver.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shiftwave.api.spi.Operator;
import org.shiftwave.codegen.ScalarLanes;
import org.shiftwave.solver.grid.AxisOperator;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Layout;
import org.shiftwave.solver.mesh.Domain;
import org.shiftwave.solver.parts.Candidates;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.testing.Runs;

/**
 * Each kernel that works along grid lines gives what plain loops over the plugin's operator do. These are the scalar
 * kernels; the tests of solver-simd hold the vector kernels to them.
 */
class LineKernelsTest {
    /** An operator along one axis of a random block. */
    private record Axis(String name, Operator operator, Grid grid, int axis, RandomBlock block) {
        FaceKernels faces() {
            return new FaceKernels(ScalarLanes.INSTANCE, grid, Storage.PLAIN, axis);
        }

        Derivative derivative() {
            return Derivative.of(ScalarLanes.INSTANCE, grid, Storage.PLAIN, axis);
        }

        void forEachLine(Consumer<PlainLine> test) {
            for (int element = 0; element < grid.layout().elements(); element++) {
                for (int faceNode = 0; faceNode < grid.layout().faceNodes(); faceNode++) {
                    test.accept(new PlainLine(this, element, faceNode));
                }
            }
        }

        @Override
        public String toString() {
            return name + ", axis " + axis;
        }
    }

    /** The scheme's formulas on one line, from the numbers before the kernel ran. */
    private record PlainLine(Axis along, int element, int faceNode) {
        int place(int i) {
            Layout layout = along.grid.layout();
            return layout.elementOffset(element)
                    + layout.nodeOffset(layout.lineStart(along.axis, faceNode))
                    + i * layout.stride(along.axis);
        }

        double[] nodal(IntToDoubleFunction atNode) {
            return IntStream.range(0, along.grid.layout().size())
                    .mapToDouble(atNode)
                    .toArray();
        }

        double[] in(int slot) {
            return nodal(i -> along.block.in(slot, place(i)));
        }

        double onFace(int slot) {
            return along.block.in(slot, along.grid.facePlace(element, faceNode));
        }

        double weight(int side, int share) {
            return onFace(Slots.weight(along.axis, side, share));
        }

        double received(int side, int channel) {
            return onFace(Slots.face(along.axis, side, channel));
        }

        double trace(int side, double[] values) {
            double[] interpolation = along.operator.interpolation(2 * side - 1);
            return Arrays.stream(nodal(i -> interpolation[i] * values[i])).sum();
        }

        /** Returns (2 / h) (D v + H⁻¹ Σ n e (v* - eᵀ v)), where the sum is over both sides. */
        double[] derivative(double[] values, IntToDoubleFunction starred) {
            double[] jumps = {starred.applyAsDouble(0) - trace(0, values), starred.applyAsDouble(1) - trace(1, values)};
            double[] lower = along.operator.interpolation(-1);
            double[] upper = along.operator.interpolation(1);
            double[] weights = along.operator.weights();
            return nodal(i -> along.block.in(Slots.scale(along.axis), element)
                    * (Arrays.stream(nodal(j -> along.operator.derivative(i, j) * values[j]))
                                    .sum()
                            + (upper[i] * jumps[1] - lower[i] * jumps[0]) / weights[i]));
        }

        double[] gradient() {
            double[] u = in(Slots.U);
            return derivative(u, side -> received(side, Slots.VALUE) + weight(side, Share.U_IN_VALUE) * trace(side, u));
        }

        /** Returns the element's own share of F*. */
        double fluxShare(int side, double[] flux) {
            double[] shift = in(Slots.shift(along.axis));
            double[] w = in(Slots.W);
            return weight(side, Share.FLUX) * trace(side, flux)
                    + weight(side, Share.CONORMAL) * trace(side, nodal(i -> flux[i] - shift[i] * w[i]))
                    + weight(side, Share.W) * trace(side, w)
                    + weight(side, Share.U) * trace(side, in(Slots.U));
        }

        void assertNodes(int slot, IntToDoubleFunction expected) {
            Runs.assertClose(nodal(expected), nodal(i -> along.block.out(slot, place(i))), 1e-10, "slot " + slot);
        }

        void assertSent(int channel, IntToDoubleFunction expected) {
            for (int side = 0; side < 2; side++) {
                double sent =
                        along.block.out(Slots.face(along.axis, side, channel), along.grid.facePlace(element, faceNode));
                assertEquals(expected.applyAsDouble(side), sent, 1e-12 * (1 + Math.abs(sent)));
            }
        }
    }

    private static Stream<Axis> axesOf(String nodes, int degree, int... elements) {
        Problem problem = Runs.pulse(Runs.unitBox(elements), degree).boundaries("periodic");
        Candidates parts = Runs.assembler()
                .parts(
                        nodes.equals("fd")
                                ? problem.operator(Choice.of("fd").with("order", 4))
                                : problem.quadrature(nodes));
        Grid grid = new Grid(
                Domain.of(problem.mesh(), parts.boundaries()), new AxisOperator(parts.operator()), 1, 1, Runs.SCALAR);
        RandomBlock block = new RandomBlock(grid.layout(), grid.faceLength());
        return IntStream.range(0, elements.length)
                .mapToObj(axis -> new Axis(nodes + " of degree " + degree, parts.operator(), grid, axis, block));
    }

    /** Their lines are unrolled. */
    static Stream<Axis> shortAxes() {
        return Stream.of(
                        axesOf("gll", 1, 3),
                        axesOf("gll", 4, 3, 2),
                        axesOf("gauss", 3, 2, 1, 2),
                        axesOf("radau", 5, 2, 2))
                .flatMap(axes -> axes);
    }

    /** These take matrix products, of even and odd size, with and without symmetry, and banded. */
    static Stream<Axis> allAxes() {
        return Stream.of(
                        shortAxes(),
                        axesOf("gll", 14, 2, 2),
                        axesOf("gauss", 19, 2, 1),
                        axesOf("radau", 9, 1, 2),
                        axesOf("fd", 22, 1, 1))
                .flatMap(axes -> axes);
    }

    @ParameterizedTest
    @MethodSource("allAxes")
    void gradient(Axis along) {
        along.block.run(along.derivative().gradient());
        along.forEachLine(line -> {
            double[] gradient = line.gradient();
            line.assertNodes(Slots.gradient(along.axis), i -> gradient[i]);
        });
    }

    @ParameterizedTest
    @MethodSource("allAxes")
    void divergenceWritesOrAddsAndSendsItsShare(Axis along) {
        for (boolean add : new boolean[] {false, true}) {
            along.block.run(along.derivative().divergence(Slots.RATE_W, add));
            along.forEachLine(line -> {
                double[] flux = line.in(Slots.flux(along.axis));
                double[] derivative = line.derivative(flux, side -> line.fluxShare(side, flux));
                double[] old = line.in(Slots.RATE_W);
                line.assertNodes(Slots.RATE_W, i -> derivative[i] + (add ? old[i] : 0));
                line.assertSent(Slots.FLUX, side -> line.fluxShare(side, flux));
            });
        }
    }

    @ParameterizedTest
    @MethodSource("shortAxes")
    void bothPassesAtOnce(Axis along) {
        int axis = along.axis;
        along.block.run(
                new UnrolledDerivative(ScalarLanes.INSTANCE, along.grid, Storage.PLAIN, axis).bothPasses(false));
        along.forEachLine(line -> {
            double[] u = line.in(Slots.U);
            double[] w = line.in(Slots.W);
            double[] shift = line.in(Slots.shift(axis));
            double[] damping = line.in(Slots.DAMPING);
            double[] gradient = line.gradient();
            double[] flux = line.nodal(i -> shift[i] * w[i] + line.in(Slots.b(axis, axis))[i] * gradient[i]);
            double[] divergence = line.derivative(flux, side -> line.fluxShare(side, flux));
            // The first axis begins the right-hand sides with the terms that have no derivative.
            double[] rateU = axis > 0
                    ? line.in(Slots.RATE_U)
                    : line.nodal(i -> line.in(Slots.INVERSE_RHO)[i] * w[i] - damping[i] * u[i]);
            double[] rateW = axis > 0
                    ? line.in(Slots.RATE_W)
                    : line.nodal(i -> -line.in(Slots.POTENTIAL)[i] * u[i] - damping[i] * w[i]);
            line.assertNodes(Slots.RATE_U, i -> rateU[i] + shift[i] * gradient[i]);
            line.assertNodes(Slots.RATE_W, i -> rateW[i] + divergence[i]);
        });
    }

    @ParameterizedTest
    @MethodSource("allAxes")
    void theShareOfUStarIsSentAndTheNeighboursShareOfFStarIsLifted(Axis along) {
        along.block.run(along.faces().sendValue());
        along.forEachLine(line -> line.assertSent(
                Slots.VALUE, side -> line.weight(side, Share.U_IN_VALUE) * line.trace(side, line.in(Slots.NEXT_U))));

        along.block.run(along.faces().liftRest());
        along.forEachLine(line -> {
            double[] lifted = line.derivative(line.nodal(i -> 0), side -> line.received(side, Slots.FLUX));
            double[] old = line.in(Slots.TARGET);
            line.assertNodes(Slots.TARGET, i -> old[i] + RandomBlock.FACTOR * lifted[i]);
        });
    }

    /** With its memory ψ, a layer takes σ (ψ - β u) from the gradient, and ψ' is the rest of that, less α (ψ - β u). */
    @ParameterizedTest
    @MethodSource("shortAxes")
    void aStraightLayerStretchesTheGradient(Axis along) {
        along.block.run(new LayerKernels(ScalarLanes.INSTANCE, along.grid, Storage.PLAIN, along.axis, false, false)
                .stretchGradient());
        along.forEachLine(line -> {
            double[] lag =
                    line.nodal(i -> line.in(Slots.memory(0))[i] - line.in(Slots.LAYER_BETA)[i] * line.in(Slots.U)[i]);
            double[] stretched =
                    line.nodal(i -> line.in(Slots.gradient(along.axis))[i] - line.in(Slots.LAYER)[i] * lag[i]);
            line.assertNodes(Slots.gradient(along.axis), i -> stretched[i]);
            line.assertNodes(
                    Slots.memoryRate(along.axis, 0), i -> stretched[i] - line.in(Slots.LAYER_ALPHA)[i] * lag[i]);
        });
    }
}
