package org.shiftwave.tck;

import static org.shiftwave.tck.Checks.check;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.spi.FaceValues;
import org.shiftwave.api.spi.InterfaceBatch;
import org.shiftwave.api.spi.Traces;

/** The nodes of a sample face with random traces, as the solver would pass them to a flux or a boundary condition. */
final class SampleBatch implements InterfaceBatch, BoundaryBatch {
    /** Arrays may be longer than the batch, and the rest must not be used. */
    private static final int PADDING = 2;

    private static final double SHORT_STEP = 0.1;

    private final SampleFace sample;
    private final IdentityHashMap<double[], double[]> handedOut = new IdentityHashMap<>();
    private final Set<String> directionsRead = new TreeSet<>();
    private int first;
    private int size = SampleFace.NODES;
    private int seed;
    private boolean continuous;
    private double time = 0.25;
    private Runnable onRead = () -> {};
    private boolean firstPass;
    private boolean dataWasRead;
    private boolean differentiated;
    private boolean inRates;
    private int variables;
    /** By variable and node. Without it, the state is random. */
    private double @Nullable [][] state;

    /** The solution's u, w and gradient. Without it, they and the data are random. */
    private double @Nullable [] planeWave;

    /** Takes all nodes of a face, with a jump between its two sides, or between the solution and the data. */
    SampleBatch(SampleFace sample) {
        this.sample = sample;
    }

    /** Removes the jump. */
    SampleBatch continuous() {
        continuous = true;
        return this;
    }

    /** Keeps one node alone. */
    SampleBatch only(int node) {
        first = node;
        size = 1;
        return this;
    }

    /** Moves to another time, which has other traces. */
    SampleBatch at(double other) {
        time = other;
        seed = 2 + 2 * (int) Math.round(1000 * other);
        return this;
    }

    /** Gives it the state that a plugin starts with, and reaches in some steps of Euler's method on these traces. */
    SampleBatch withOwnState(FacePlugin plugin, int steps) {
        double[][] own = new double[plugin.variables()][size];
        state = own;
        Arrays.setAll(own, variable -> run(plugin, FacePlugin.Pass.start(variable)));
        for (int step = 0; step < steps; step++) {
            double[][] rates = new double[own.length][];
            Arrays.setAll(rates, variable -> run(plugin, FacePlugin.Pass.rate(variable)));
            for (int variable = 0; variable < own.length; variable++) {
                for (int i = 0; i < size; i++) {
                    own[variable][i] += SHORT_STEP * rates[variable][i];
                }
            }
        }
        return this;
    }

    /** Gives its one node the traces of a wave along the normal, a state, and data of 0. */
    SampleBatch withPlaneWave(double u, double w, double normalGradient, double[] variables) {
        planeWave = DoubleStream.concat(
                        DoubleStream.of(u, w), Arrays.stream(sample.normal()).map(n -> n * normalGradient))
                .toArray();
        state = Arrays.stream(variables).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
        return this;
    }

    /** Runs an action whenever the plugin asks for an array. */
    SampleBatch onRead(Runnable action) {
        onRead = action;
        return this;
    }

    /** Returns whether the plugin has looked at the boundary data. */
    boolean dataWasRead() {
        return dataWasRead;
    }

    /** Returns whether the plugin has taken a derivative along the face. */
    boolean wasDifferentiated() {
        return differentiated;
    }

    /** Returns the methods that the plugin has called whose answers depend on how the face lies. */
    Set<String> directionsRead() {
        return directionsRead;
    }

    /** Returns what one pass of the plugin writes for each node. */
    double[] run(FacePlugin plugin, FacePlugin.Pass pass) {
        double[] result = new double[size + PADDING];
        Arrays.fill(result, Double.NaN);
        firstPass = pass.knowsOnlyU();
        variables = plugin.variables();
        inRates = pass.variable() >= 0 && !firstPass;
        plugin.call(pass, this, result);
        firstPass = false;
        for (int i = 0; i < size; i++) {
            check(
                    Double.isFinite(result[i]),
                    () -> pass.method() + " must write a finite number for each node, " + sample
                            + ". Loop up to size(): the arrays may be longer, and the result starts unset");
        }
        handedOut.forEach((array, copy) -> check(
                Arrays.equals(array, copy),
                () -> pass.method() + " writes into an array of the batch, which is shared"));
        return Arrays.copyOf(result, size);
    }

    private double[] array(IntToDoubleFunction atNode) {
        onRead.run();
        double[] array = new double[size + PADDING];
        Arrays.setAll(array, i -> i < size ? atNode.applyAsDouble(first + i) : Double.NaN);
        handedOut.put(array, array.clone());
        return array;
    }

    private double[] component(String method, int axis, IntFunction<double[]> vectorAtNode) {
        directionsRead.add(method + "(" + axis + ")");
        return array(node -> sample.orientation().turn(vectorAtNode.apply(node), node)[axis]);
    }

    /** Random u, w and gradient, and the traces that follow from them. */
    private final class Side implements Values {
        private final int stream;
        private final boolean known;

        Side(int field, boolean other, boolean known) {
            this.stream = 100_000 * field + seed + (other && !continuous ? 1 : 0);
            this.known = known;
        }

        private double trace(int quantity, int node) {
            check(
                    known || quantity == 0 || !firstPass,
                    "value reads more than u of the solution, or start does, but the other traces follow from their results");
            if (planeWave != null) {
                return known || quantity >= planeWave.length ? 0 : planeWave[quantity];
            }
            return new SplittableRandom(1000L * stream + 100L * quantity + node).nextDouble(-1, 1);
        }

        private double[] gradientAt(int node) {
            double[] gradient = new double[dimension()];
            Arrays.setAll(gradient, axis -> trace(2 + axis, node));
            return gradient;
        }

        @Override
        public double[] u() {
            return array(node -> trace(0, node));
        }

        @Override
        public double[] w() {
            return array(node -> trace(1, node));
        }

        @Override
        public double[] gradient(int axis) {
            return component("gradient", axis, this::gradientAt);
        }

        @Override
        public double[] conormal() {
            return array(node -> sample.conormal(gradientAt(node), node));
        }

        @Override
        public double[] flux() {
            return array(node -> sample.normalShift(node) * trace(1, node) + sample.conormal(gradientAt(node), node));
        }

        @Override
        public double[] drift() {
            return array(node -> sample.drift(gradientAt(node), node));
        }
    }

    @Override
    public Values inside() {
        return inside(0);
    }

    /** Returns the traces of one of several fields, which are independent of the others'. */
    Values inside(int field) {
        return new Side(field, false, false);
    }

    @Override
    public Values data() {
        return data(0);
    }

    Values data(int field) {
        dataWasRead = true;
        return new Side(field, true, true);
    }

    @Override
    public Traces lower() {
        return inside();
    }

    @Override
    public Traces upper() {
        return upper(0);
    }

    Traces upper(int field) {
        return new Side(field, true, false);
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int dimension() {
        return sample.dimension();
    }

    @Override
    public Face face() {
        directionsRead.add("face()");
        return sample.orientation().side(sample.face(), dimension());
    }

    @Override
    public double[] position(int axis) {
        return sample.turnsPositions()
                ? component("position", axis, sample::position)
                : array(node -> sample.position(node)[axis]);
    }

    @Override
    public double[] normal(int axis) {
        return component("normal", axis, node -> sample.normal());
    }

    @Override
    public double[] normalShift() {
        return array(sample::normalShift);
    }

    @Override
    public double[] normalB() {
        return array(sample::normalB);
    }

    @Override
    public double[] rho() {
        return array(sample::rho);
    }

    @Override
    public double[] soundSpeed() {
        return array(node -> Math.sqrt(sample.normalB(node) / sample.rho(node)));
    }

    @Override
    public double[] shift(int axis) {
        return component("shift", axis, sample::shift);
    }

    @Override
    public double[] b(int row, int column) {
        directionsRead.add("b(" + row + ", " + column + ")");
        return array(node -> sample.turnedB(row, column, node));
    }

    @Override
    public double[] machSquared() {
        return array(sample::machSquared);
    }

    @Override
    public String name() {
        return sample.face().key();
    }

    @Override
    public double[] inverseWidth() {
        return array(sample::inverseWidth);
    }

    @Override
    public int degree() {
        return SampleFace.DEGREE;
    }

    @Override
    public double[] impedanceShare() {
        return array(sample::impedanceShare);
    }

    @Override
    public FaceValues whole() {
        throw new AssertionError("the condition asked for whole(), which only a NonlocalBoundary may");
    }

    @Override
    public double[] state(int variable) {
        check(
                variable >= 0 && variable < variables,
                () -> "the boundary reads state(" + variable + "), but has " + variables
                        + " variables. A StatefulBoundary gives their number in variables(), and they count from 0");
        double[][] own = state;
        return array(node -> own != null
                ? own[variable][node - first]
                : new SplittableRandom(-1000L * seed - 100L * variable - node - 1).nextDouble(-1, 1));
    }

    /** Treats the values as an exponential along the face. That derivative is linear, turns with the face, and couples no nodes. */
    @Override
    public double[] derivativeAlong(int axis, double[] values) {
        differentiated = true;
        double[] along = component(
                "derivativeAlong", axis, node -> planeWave == null ? sample.tangent() : new double[dimension()]);
        return IntStream.range(0, along.length)
                .mapToDouble(i -> i < size ? along[i] * values[i] : Double.NaN)
                .toArray();
    }

    @Override
    public double[] laplacianAlong(Values of) {
        check(
                inRates,
                "the boundary asks for laplacianAlong() outside rates(), but it follows from the result of flux()");
        differentiated = true;
        return array(node -> ((Side) of).trace(5, node)).clone();
    }
}
