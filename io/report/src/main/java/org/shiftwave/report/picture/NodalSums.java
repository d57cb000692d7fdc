package org.shiftwave.report.picture;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.shiftwave.solver.control.Frame;

/**
 * Sums of a quantity over time, at the nodes of the elements that a {@link Scene} shows. Each rank keeps those of its
 * own elements, in single precision, which is finer than any picture. All is collective.
 */
public final class NodalSums {
    /** More would swell a checkpoint by over 160 MB. */
    private static final double MOST_SAVED = 4e7;

    private final Scene scene;
    private final int nodes;

    /** This rank's elements that are shown, ascending. */
    private final int[] own;

    /** By sum, and then by element and node. */
    private final float[][] sums;

    /** Begins some sums at 0. */
    public NodalSums(Scene scene, int count) {
        this.scene = scene;
        nodes = scene.nodesInAnElement();
        own = scene.slices.stream()
                .flatMap(slice -> slice.ownPixels.stream())
                .mapToInt(part -> part.element)
                .distinct()
                .sorted()
                .toArray();
        sums = new float[count][own.length * nodes];
    }

    /** Adds a function of a quantity to each sum, with a weight for each. */
    public void add(Frame frame, String quantity, DoubleUnaryOperator function, double[] weights) {
        double[] nodal = new double[nodes];
        // The first reading of a quantity may take every rank, also one whose elements no plane cuts.
        frame.readLocal(quantity, 0, nodal);
        float[] values = new float[own.length * nodes];
        for (int slot = 0; slot < own.length; slot++) {
            frame.readLocal(quantity, own[slot], nodal);
            for (int node = 0; node < nodes; node++) {
                values[slot * nodes + node] = (float) function.applyAsDouble(nodal[node]);
            }
        }
        for (int sum = 0; sum < sums.length; sum++) {
            addMultiple(sums[sum], (float) weights[sum], values);
        }
    }

    private static void addMultiple(float[] to, float factor, float[] values) {
        for (int i = 0; i < to.length; i++) {
            to[i] += factor * values[i];
        }
    }

    /** Adds one sum to another, and begins it anew. */
    public void move(int from, int to) {
        addMultiple(sums[to], 1, sums[from]);
        Arrays.fill(sums[from], 0);
    }

    /** Returns the scene's samples of a combination of the sums. */
    public double[] sample(double[] weights) {
        return scene.sample((element, nodal) -> {
            int first = Arrays.binarySearch(own, element) * nodes;
            for (int node = 0; node < nodes; node++) {
                double total = 0;
                for (int sum = 0; sum < sums.length; sum++) {
                    total += weights[sum] * sums[sum][first + node];
                }
                nodal[node] = total;
            }
        });
    }

    /** Returns the numbers of all ranks' elements that are shown, ascending. */
    private long[] allShown() {
        return scene.slices.stream()
                .flatMapToLong(slice -> Arrays.stream(slice.elements))
                .filter(element -> element != Slice.OUTSIDE)
                .distinct()
                .sorted()
                .toArray();
    }

    private int placeOf(int slot, long[] shown) {
        return Arrays.binarySearch(shown, scene.mesh.number(own[slot])) * nodes;
    }

    /** Returns the sums of all ranks, in an order that does not depend on the ranks; or no bytes if they are too many. */
    public byte[] save() {
        long[] shown = allShown();
        if ((double) shown.length * nodes * sums.length > MOST_SAVED) {
            return new byte[0];
        }
        ByteBuffer bytes = ByteBuffer.allocate(size(shown)).putLong(scene.fingerprint());
        for (float[] sum : sums) {
            double[] all = new double[shown.length * nodes];
            for (int slot = 0; slot < own.length; slot++) {
                int place = placeOf(slot, shown);
                for (int node = 0; node < nodes; node++) {
                    all[place + node] = sum[slot * nodes + node];
                }
            }
            scene.mesh.cluster().sum(all);
            Arrays.stream(all).forEach(value -> bytes.putFloat((float) value));
        }
        return bytes.array();
    }

    private int size(long[] shown) {
        return Long.BYTES + Float.BYTES * shown.length * nodes * sums.length;
    }

    /** Takes back what was saved, and returns whether that was of the same planes. */
    public boolean restore(ByteBuffer saved) {
        long[] shown = allShown();
        if (saved.remaining() != size(shown) || saved.getLong() != scene.fingerprint()) {
            return false;
        }
        FloatBuffer all = saved.asFloatBuffer();
        for (int sum = 0; sum < sums.length; sum++) {
            for (int slot = 0; slot < own.length; slot++) {
                all.get(sum * shown.length * nodes + placeOf(slot, shown), sums[sum], slot * nodes, nodes);
            }
        }
        return true;
    }
}
