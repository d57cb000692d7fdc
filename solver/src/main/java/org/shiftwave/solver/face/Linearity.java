package org.shiftwave.solver.face;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Tests by superposition whether a plugin's pass is a linear function of its inputs. */
final class Linearity {
    /** Far apart, to catch a limiter that wakes only at small or at large amplitudes. */
    private static final double[] FACTORS = {-0.7, 3e-9, -5e9};

    private static final double TOLERANCE = 1e-10;

    private Linearity() {}

    /** Overwrites the inputs with seeded samples, and runs the pass, which writes the result, on them. */
    static boolean holds(List<double[]> inputs, Runnable pass, double[] result) {
        SplittableRandom random = new SplittableRandom(1);
        int count = result.length;
        double[][][] samples = new double[2][inputs.size()][];
        double[][] results = new double[2][];
        for (int sample = 0; sample < 2; sample++) {
            for (int input = 0; input < inputs.size(); input++) {
                Arrays.setAll(inputs.get(input), node -> random.nextDouble() - 0.5);
                samples[sample][input] = inputs.get(input).clone();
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
                for (int node = 0; node < count; node++) {
                    inputs.get(input)[node] = factor * (samples[0][input][node] + 2 * samples[1][input][node]);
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
    static boolean dependsOn(double[] input, List<double[]> others, Runnable pass, double[] result) {
        SplittableRandom random = new SplittableRandom(1);
        others.forEach(other -> Arrays.setAll(other, node -> random.nextDouble() - 0.5));
        Arrays.fill(input, 0);
        pass.run();
        double[] without = result.clone();
        Arrays.setAll(input, node -> random.nextDouble() + 0.5);
        pass.run();
        return IntStream.range(0, result.length).anyMatch(node -> result[node] != without[node]);
    }
}
