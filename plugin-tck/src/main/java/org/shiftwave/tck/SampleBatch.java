package org.shiftwave.tck;

import static org.shiftwave.tck.Verdict.check;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.api.spi.InterfaceBatch;
import org.shiftwave.api.spi.Traces;

/** Face nodes with random traces, as the solver would pass them to a flux or a boundary condition. */
final class SampleBatch implements InterfaceBatch, BoundaryBatch {
    /** Both passes of the plugin, as the kit calls them. */
    record Passes(BiConsumer<SampleBatch, double[]> value, BiConsumer<SampleBatch, double[]> flux) {
        static Passes ofFlux(Flux flux) {
            return new Passes(flux::value, flux::flux);
        }

        static Passes ofBoundary(Boundary boundary) {
            return new Passes(boundary::value, boundary::flux);
        }
    }

    private static final int NODES = 7;

    /** Arrays may be longer than the batch, and the rest must not be used. */
    private static final int PADDING = 2;

    private final Flow medium;
    private final Face face;
    private final double outward;
    private final boolean continuous;
    private final int first;
    private final int size;
    private final IdentityHashMap<double[], double[]> handedOut = new IdentityHashMap<>();
    private boolean firstPass;
    private boolean dataWasRead;

    private SampleBatch(Flow medium, Face face, boolean continuous, int first, int size) {
        this.medium = medium;
        this.face = face;
        this.outward = face.isUpper() ? 1 : -1;
        this.continuous = continuous;
        this.first = first;
        this.size = size;
    }

    /** Returns nodes whose two sides, or whose solution and data, are the same. An interface is an upper face. */
    static SampleBatch continuous(Flow medium, Face face) {
        return new SampleBatch(medium, face, true, 0, NODES);
    }

    /** Returns whether the plugin looks at the boundary data. */
    boolean isDataReadBy(Passes passes) {
        run(passes, true);
        run(passes, false);
        return dataWasRead;
    }

    /** Requires that U* and F* are the traces themselves, where there is no jump to act on. */
    void requireConsistent(Passes passes, String complaint) {
        double[] uStar = run(passes, true);
        double[] fStar = run(passes, false);
        requireClose(inside().u(), uStar, complaint + ", U* must be that u");
        requireClose(inside().flux(), fStar, complaint + ", F* must be that n·F");
    }

    private void requireClose(double[] expected, double[] actual, String complaint) {
        for (int i = 0; i < size; i++) {
            check(
                    Math.abs(actual[i] - expected[i]) <= 1e-12 * (1 + Math.abs(expected[i])),
                    complaint + ", " + expected[i] + ", but it is " + actual[i] + ", " + medium);
        }
    }

    /** Requires that each node's result is the same alone as in a batch, whatever was computed before. */
    static void requirePure(Passes passes, Flow medium, Face face) {
        for (boolean firstPass : new boolean[] {true, false}) {
            double[] together = new SampleBatch(medium, face, false, 0, NODES).run(passes, firstPass);
            for (int node = NODES - 1; node >= 0; node--) {
                double alone = new SampleBatch(medium, face, false, node, 1).run(passes, firstPass)[0];
                check(
                        alone == together[node],
                        "the result at a node depends on other nodes or on earlier calls: " + together[node]
                                + " in a batch and " + alone + " alone, " + medium);
            }
        }
    }

    private double[] run(Passes passes, boolean value) {
        String method = value ? "value" : "flux";
        double[] result = new double[size + PADDING];
        Arrays.fill(result, Double.NaN);
        firstPass = value;
        (value ? passes.value() : passes.flux()).accept(this, result);
        firstPass = false;
        for (int i = 0; i < size; i++) {
            check(Double.isFinite(result[i]), method + " must write a finite number for each node, " + medium);
        }
        handedOut.forEach((array, copy) ->
                check(Arrays.equals(array, copy), method + " writes into an array of the batch, which is shared"));
        return result;
    }

    private double[] array(IntToDoubleFunction atNode) {
        double[] array = new double[size + PADDING];
        Arrays.setAll(array, i -> i < size ? atNode.applyAsDouble(first + i) : Double.NaN);
        handedOut.put(array, array.clone());
        return array;
    }

    private double[] constant(double value) {
        return array(node -> value);
    }

    private double normalShiftValue() {
        return face.axis() == 0 ? outward * medium.shift() : 0;
    }

    /** Random u, w and gradient, and the traces that follow from them. */
    private final class Side implements Values {
        private final int seed;
        private final boolean known;

        Side(int seed, boolean known) {
            this.seed = seed;
            this.known = known;
        }

        private double random(int quantity, int node) {
            check(
                    known || quantity == 0 || !firstPass,
                    "value reads more than u of the solution, but the other traces follow from its result");
            return new SplittableRandom(1000L * seed + 100L * quantity + node).nextDouble(-1, 1);
        }

        private double conormalAt(int node) {
            return Flow.B * outward * random(2 + face.axis(), node);
        }

        @Override
        public double[] u() {
            return array(node -> random(0, node));
        }

        @Override
        public double[] w() {
            return array(node -> random(1, node));
        }

        @Override
        public double[] gradient(int axis) {
            return array(node -> random(2 + axis, node));
        }

        @Override
        public double[] conormal() {
            return array(this::conormalAt);
        }

        @Override
        public double[] flux() {
            return array(node -> normalShiftValue() * random(1, node) + conormalAt(node));
        }

        @Override
        public double[] drift() {
            return array(node -> (face.axis() == 0 ? 0 : medium.shift()) * random(2, node));
        }
    }

    @Override
    public Values inside() {
        return new Side(0, false);
    }

    @Override
    public Values data() {
        dataWasRead = true;
        return new Side(continuous ? 0 : 1, true);
    }

    @Override
    public Traces lower() {
        return inside();
    }

    @Override
    public Traces upper() {
        return new Side(continuous ? 0 : 1, false);
    }

    @Override
    public double time() {
        return 0.25;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int dimension() {
        return medium.dimension();
    }

    @Override
    public Face face() {
        return face;
    }

    @Override
    public double[] position(int axis) {
        return array(node -> axis == face.axis() ? Math.max(outward, 0) : (node + 0.5) / NODES);
    }

    @Override
    public double[] normal(int axis) {
        return constant(axis == face.axis() ? outward : 0);
    }

    @Override
    public double[] normalShift() {
        return constant(normalShiftValue());
    }

    @Override
    public double[] normalB() {
        return constant(Flow.B);
    }

    @Override
    public double[] rho() {
        return constant(Flow.RHO);
    }

    @Override
    public double[] soundSpeed() {
        return constant(Flow.SOUND_SPEED);
    }

    @Override
    public double[] shift(int axis) {
        return constant(axis == 0 ? medium.shift() : 0);
    }

    @Override
    public double[] b(int row, int column) {
        return constant(row == column ? Flow.B : 0);
    }

    @Override
    public double[] machSquared() {
        return constant(medium.mach() * medium.mach());
    }
}
