package org.shiftwave.api.signal;

import java.util.Arrays;

/** The complex amplitudes û of some signals, each of which stands for Re(û e^(−iωt)). */
public final class Amplitudes {
    final double[] real;
    final double[] imaginary;

    Amplitudes(int signals) {
        this(new double[signals], new double[signals]);
    }

    private Amplitudes(double[] real, double[] imaginary) {
        this.real = real;
        this.imaginary = imaginary;
    }

    /** Returns the real part of one. */
    public double real(int signal) {
        return real[signal];
    }

    /** Returns the imaginary part of one. */
    public double imaginary(int signal) {
        return imaginary[signal];
    }

    /** Returns the modulus of one. */
    public double modulus(int signal) {
        return Math.hypot(real[signal], imaginary[signal]);
    }

    /** Returns the modulus of the difference between one and its counterpart among others. */
    public double distance(Amplitudes other, int signal) {
        return Math.hypot(real[signal] - other.real[signal], imaginary[signal] - other.imaginary[signal]);
    }

    /** Returns them all times a modulus and e^(i·angle). */
    public Amplitudes times(double modulus, double angle) {
        Amplitudes product = new Amplitudes(real.length);
        product.add(modulus * Math.cos(angle), modulus * Math.sin(angle), this);
        return product;
    }

    Amplitudes copy() {
        return new Amplitudes(real.clone(), imaginary.clone());
    }

    Amplitudes select(int[] signals) {
        return new Amplitudes(
                Arrays.stream(signals).mapToDouble(signal -> real[signal]).toArray(),
                Arrays.stream(signals).mapToDouble(signal -> imaginary[signal]).toArray());
    }

    /** Adds a complex multiple of others. */
    void add(double factorReal, double factorImaginary, Amplitudes other) {
        for (int i = 0; i < real.length; i++) {
            real[i] += factorReal * other.real[i] - factorImaginary * other.imaginary[i];
            imaginary[i] += factorReal * other.imaginary[i] + factorImaginary * other.real[i];
        }
    }

    /** Adds a complex multiple of real values. */
    void add(double factorReal, double factorImaginary, double[] values) {
        for (int i = 0; i < real.length; i++) {
            real[i] += factorReal * values[i];
            imaginary[i] += factorImaginary * values[i];
        }
    }

    /** Returns the real and the imaginary part of the sum of their conjugates times others. */
    double[] dot(Amplitudes other) {
        double[] sum = new double[2];
        for (int i = 0; i < real.length; i++) {
            sum[0] += real[i] * other.real[i] + imaginary[i] * other.imaginary[i];
            sum[1] += real[i] * other.imaginary[i] - imaginary[i] * other.real[i];
        }
        return sum;
    }

    double norm() {
        return Math.sqrt(dot(this)[0]);
    }
}
