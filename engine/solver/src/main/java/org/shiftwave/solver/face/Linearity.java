package org.shiftwave.solver.face;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Tests by superposition whether a plugin's pass is a linear function of its inputs. */
public final class Linearity {
    /** Far apart, to catch a limiter that acts only at small or at large amplitudes. */
    private static final double[] FACTORS = {-0.7, 3e-9, -5e9};

    private static final double TOLERANCE = 1e-10;

    /** The seeded samples by their number, each as long as the largest batch so far. A large mesh has many batches. */
    private static final Map<Integer, double[]> SAMPLES = new ConcurrentHashMap<>();

    private Linearity() {}

    private static double[] sample(int number, int count) {
        double[] known = SAMPLES.get(number);
        if (known == null || known.length < count) {
            known = new SplittableRandom(number).doubles(count, -0.5, 0.5).toArray();
            SAMPLES.put(number, known);
        }
        return known;
    }

    /** Overwrites the inputs with seeded samples, and runs the pass, which writes the result, on them. */
    public static boolean holds(List<double[]> inputs, Runnable pass, double[] result) {
        int count = result.length;
        double[][][] samples = new double[2][inputs.size()][];
        double[][] results = new double[2][];
        for (int sample = 0; sample < 2; sample++) {
            for (int input = 0; input < inputs.size(); input++) {
                int length = inputs.get(input).length;
                samples[sample][input] = sample(sample * inputs.size() + input, length);
                System.arraycopy(samples[sample][input], 0, inputs.get(input), 0, length);
            }
            pass.run();
            results[sample] = result.clone();
        }
        double size = 0;
        for (int node = 0; node < count; node++) {
            size = Math.max(size, Math.abs(results[0][node]) + Math.abs(results[1][node]));
        }
        for (double factor : FACTORS) {
            for (int input = 0; input < inputs.size(); input++) {
                double[] mixed = inputs.get(input);
                double[] first = samples[0][input];
                double[] second = samples[1][input];
                for (int node = 0; node < mixed.length; node++) {
                    mixed[node] = factor * (first[node] + 2 * second[node]);
                }
            }
            pass.run();
            for (int node = 0; node < count; node++) {
                if (!(Math.abs(result[node] / factor - results[0][node] - 2 * results[1][node]) <= TOLERANCE * size)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns whether a pass depends on one of its inputs, which it overwrites with seeded samples, as it does others. */
    public static boolean dependsOn(double[] input, List<double[]> others, Runnable pass, double[] result) {
        for (int other = 0; other < others.size(); other++) {
            System.arraycopy(sample(other, input.length), 0, others.get(other), 0, input.length);
        }
        Arrays.fill(input, 0);
        pass.run();
        double[] without = result.clone();
        double[] sample = sample(others.size(), input.length);
        Arrays.setAll(input, node -> 1 + sample[node]);
        pass.run();
        return IntStream.range(0, result.length).anyMatch(node -> result[node] != without[node]);
    }
}
