package org.shiftwave.solver.kernel;

import java.util.stream.IntStream;

/** The names of what kernels read and write. Faces have a side: 0 is the lower, 1 the upper. */
public final class Slots {
    /** The solution whose right-hand side is being evaluated. */
    public static final int U = 0;
    /** The momentum whose right-hand side is being evaluated. */
    public static final int W = 1;
    /** The right-hand side of U. */
    public static final int RATE_U = 2;
    /** The right-hand side of W, without the neighbours' shares of F*. */
    public static final int RATE_W = 3;
    /** The solution that the next stage will start from. */
    public static final int NEXT_U = 4;
    /** The field that neighbours' shares are lifted into. */
    public static final int TARGET = 5;
    /** A spare field. */
    public static final int SPARE = 6;
    /** The packed derivative matrix. */
    public static final int MATRIX = 7;
    /** The field that the matrix is applied to. */
    public static final int FACTOR = 8;

    /** The field that takes the matrix product. */
    public static final int PRODUCT = 9;

    /** A few lines of the factor, folded for the product. */
    public static final int PANEL = 10;

    /** One over rho. */
    public static final int INVERSE_RHO = 11;
    /** The potential. */
    public static final int POTENTIAL = 12;
    /** The damping. */
    public static final int DAMPING = 13;
    /** The source. */
    public static final int SOURCE = 14;
    /** The part of a component of F that one layer stretches. */
    public static final int COMPONENT = 15;

    /** A layer's σ. Its α and β follow, and then its metric. */
    public static final int LAYER = 16;

    /** A layer's α. */
    public static final int LAYER_ALPHA = LAYER + 1;

    /** A layer's β. */
    public static final int LAYER_BETA = LAYER + 2;

    /** In the outer layer of a body of revolution: 1/r. It is 2D, so this takes the place of the third axis's metric. */
    public static final int LAYER_CURVATURE = LAYER + 3 + 6;

    /** In that layer: J b m²/r². */
    public static final int LAYER_POTENTIAL = LAYER_CURVATURE + 1;

    /** The face channel with a share of U*. */
    public static final int VALUE = 0;
    /** The face channel with a share of F*. */
    public static final int FLUX = 1;
    /** The most channels: the two shares, then the plain traces that a non-linear flux needs. */
    public static final int CHANNELS = 7;

    /** The fields of a register: U and W, then a layer's memories of U and of F. */
    public static final int FIELDS = 4;

    /** In oblique layers: the derivative of one axis's component of F along another's conormal. */
    public static final int PAIR = LAYER + 3 + 9;

    /** The two factors of its weight in one layer's term of div F. */
    public static final int PAIR_GRADIENT_WEIGHT = PAIR + 1;

    /** The second of them. */
    public static final int PAIR_TANGENT_WEIGHT = PAIR + 2;

    private static final int GRADIENT = PAIR + 3 + 12;
    private static final int SCALE = GRADIENT + 3;
    private static final int SHIFT = SCALE + 3;
    private static final int B = SHIFT + 3;
    private static final int MEMORY_RATE = B + 6;
    private static final int FACE = MEMORY_RATE + 6;
    private static final int WEIGHT = FACE + 6 * CHANNELS;

    private static final int MOVING_FACE = WEIGHT + 6 * Share.COUNT;
    private static final int PARTS = MOVING_FACE + 6 * 3;
    private static final int PARTS_OF_NODES = 16;
    private static final int PARTS_OF_A_FACE = 6;
    private static final int MEMORY = PARTS + PARTS_OF_NODES + 6 * PARTS_OF_A_FACE;
    private static final int REGISTER = MEMORY + 2;

    private Slots() {}

    /** Returns how many slots there are with that many registers. */
    public static int count(int registers) {
        return REGISTER + FIELDS * registers;
    }

    /** Returns the slots of the coefficients that may be stored at each node. */
    public static int[] coefficients() {
        return IntStream.concat(IntStream.of(INVERSE_RHO, POTENTIAL, DAMPING), IntStream.range(SHIFT, MEMORY_RATE))
                .toArray();
    }

    /** Returns the channel with the plain trace of what a {@link Share} weighs. */
    public static int traceChannel(int share) {
        return 2 + share;
    }

    /** Returns a component of G, which the same component of F then overwrites. */
    public static int gradient(int axis) {
        return GRADIENT + axis;
    }

    /** Returns a component of F. */
    public static int flux(int axis) {
        return gradient(axis);
    }

    /** Returns 2 / h, with one entry for each element. */
    public static int scale(int axis) {
        return SCALE + axis;
    }

    /** Returns a component of a. */
    public static int shift(int axis) {
        return SHIFT + axis;
    }

    /** Returns an entry of the symmetric b. */
    public static int b(int row, int column) {
        return B + (row == column ? row : 2 + row + column);
    }

    /** Returns a layer's memory of U (pass 0) or of F (pass 1), in the register whose right-hand side is being evaluated. */
    public static int memory(int pass) {
        return MEMORY + pass;
    }

    /** Returns q·∇ξ_local, in a layer with the unit normal p that stretches along q, where p·q = 1. */
    public static int layerGradient(int local) {
        return LAYER + 3 + 3 * local;
    }

    /** Returns p·∂x/∂ξ_local in such a layer. */
    public static int layerTangent(int local) {
        return layerGradient(local) + 1;
    }

    /** Returns (n·p)(n·q) in such a layer, where n is the unit normal of the sides of a local axis. */
    public static int layerShare(int local) {
        return layerGradient(local) + 2;
    }

    /** Returns the {@link #layerGradient} that an oblique layer would have where no other crosses it. */
    public static int pairGradient(int local) {
        return PAIR + 3 + 4 * local;
    }

    /** Returns the {@link #layerTangent} that it would have there. */
    public static int pairTangent(int local) {
        return pairGradient(local) + 1;
    }

    /** Returns how much of the {@link #pairGradient} of an axis's layer is in this layer's {@link #layerGradient}. */
    public static int gradientWeight(int axis) {
        return pairGradient(axis) + 2;
    }

    /** Returns how much of the {@link #pairTangent} of an axis's layer is in this layer's {@link #layerTangent}. */
    public static int tangentWeight(int axis) {
        return pairGradient(axis) + 3;
    }

    /** Returns the rate of a layer's memory. */
    public static int memoryRate(int axis, int pass) {
        return MEMORY_RATE + 2 * axis + pass;
    }

    /** Returns a channel of a face: first what has come in, which is the rest of U* or F*, and then what goes out. */
    public static int face(int axis, int side, int channel) {
        return FACE + CHANNELS * (2 * axis + side) + channel;
    }

    /** Returns one of a face's {@link Share} weights. */
    public static int weight(int axis, int side, int share) {
        return WEIGHT + Share.COUNT * (2 * axis + side) + share;
    }

    /** Returns, in a moving medium, the mean of a face's two traces of U. */
    public static int mean(int axis, int side) {
        return MOVING_FACE + 3 * (2 * axis + side);
    }

    /** Returns, in a moving medium, how much of that mean's excess over the own trace U* adds to it. */
    public static int upwinding(int axis, int side) {
        return mean(axis, side) + 1;
    }

    /** Returns the factor of that, which is 1 between elements and 0 on a boundary. */
    public static int interior(int axis, int side) {
        return mean(axis, side) + 2;
    }

    /** Returns the slots for what the formulas of moving coefficients read. */
    public static int[] partsOfCoefficients() {
        return IntStream.range(PARTS, PARTS + PARTS_OF_NODES).toArray();
    }

    /** Returns the slots for what the formulas of a face's weights read. */
    public static int[] partsOfWeights(int axis, int side) {
        int first = PARTS + PARTS_OF_NODES + PARTS_OF_A_FACE * (2 * axis + side);
        return IntStream.range(first, first + PARTS_OF_A_FACE).toArray();
    }

    /** Returns one field of a register. */
    public static int register(int register, int field) {
        return REGISTER + FIELDS * register + field;
    }
}
