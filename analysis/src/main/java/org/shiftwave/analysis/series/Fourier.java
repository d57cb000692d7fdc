package org.shiftwave.analysis.series;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** Discrete Fourier transforms of any length. */
public final class Fourier {
    private Fourier() {}

    /** Returns the least power of two that is not below a number. */
    public static int powerOfTwoFrom(int least) {
        return Integer.highestOneBit(2 * least - 1);
    }

    /**
     * Returns |Σ z_j exp(-2πi jk/length)|² for each k below the length.
     *
     * @param parts the real parts of z, and the imaginary ones if it has any; zeros fill them up to the length
     */
    public static double[] power(double[][] parts, int length) {
        double[][] z = {
            Arrays.copyOf(parts[0], length), parts.length > 1 ? Arrays.copyOf(parts[1], length) : new double[length]
        };
        double[][] sums = Integer.bitCount(length) == 1 ? transformed(z, TransformType.FORWARD) : byChirp(z);
        double[] power = new double[length];
        Arrays.setAll(power, k -> sums[0][k] * sums[0][k] + sums[1][k] * sums[1][k]);
        return power;
    }

    /** Bluestein's convolution with a chirp, which gives the transform up to a phase at each frequency. */
    private static double[][] byChirp(double[][] z) {
        int length = z[0].length;
        int padded = powerOfTwoFrom(2 * length);
        double[][] signal = new double[2][padded];
        double[][] chirp = new double[2][padded];
        for (int j = 0; j < length; j++) {
            double angle = Math.PI * ((long) j * j % (2L * length)) / length;
            double cos = Math.cos(angle);
            double sin = Math.sin(angle);
            signal[0][j] = z[0][j] * cos + z[1][j] * sin;
            signal[1][j] = z[1][j] * cos - z[0][j] * sin;
            chirp[0][j] = chirp[0][(padded - j) % padded] = cos;
            chirp[1][j] = chirp[1][(padded - j) % padded] = sin;
        }
        transformed(signal, TransformType.FORWARD);
        transformed(chirp, TransformType.FORWARD);
        for (int k = 0; k < padded; k++) {
            double real = signal[0][k] * chirp[0][k] - signal[1][k] * chirp[1][k];
            signal[1][k] = signal[0][k] * chirp[1][k] + signal[1][k] * chirp[0][k];
            signal[0][k] = real;
        }
        return transformed(signal, TransformType.INVERSE);
    }

    private static double[][] transformed(double[][] z, TransformType direction) {
        FastFourierTransformer.transformInPlace(z, DftNormalization.STANDARD, direction);
        return z;
    }
}
