package org.shiftwave.verification.support;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.special.BesselJ;

/** A round expansion chamber between two equal pipes on its axis, solved by matching the modes of each at the steps. */
public final class ModeMatching {
    private static final int PIPE_MODES = 20;

    private final double length;
    private final double speed;
    private final double[] inPipe;
    private final double[] inChamber;

    /** The integrals over the pipe's section of each chamber mode times each pipe mode, all of norm 1. */
    private final double[][] overlap;

    /** Takes the radii of the pipes and of the chamber, the chamber's length, and the speed of sound. */
    public ModeMatching(double pipe, double chamber, double length, double speed) {
        this.length = length;
        this.speed = speed;
        inPipe = waveNumbers(pipe, PIPE_MODES);
        inChamber = waveNumbers(chamber, (int) Math.round(PIPE_MODES * chamber / pipe));
        overlap = new double[inChamber.length][inPipe.length];
        for (int m = 0; m < inChamber.length; m++) {
            double k = inChamber[m];
            for (int n = 0; n < inPipe.length; n++) {
                // Lommel's integral, over the pipe mode's value at its wall.
                double integral = m == 0
                        ? (n == 0 ? pipe * pipe / 2 : 0)
                        : pipe * k * BesselJ.value(1, k * pipe) / (k * k - inPipe[n] * inPipe[n]);
                overlap[m][n] = 2 * integral / (pipe * chamber * BesselJ.value(0, k * chamber));
            }
        }
    }

    /** Returns the radial wave numbers of a rigid duct, which are the zeros of J₁ over its radius. */
    private static double[] waveNumbers(double radius, int count) {
        return IntStream.range(0, count)
                .mapToDouble(n -> n == 0
                        ? 0
                        : new BrentSolver(1e-12).solve(100, x -> BesselJ.value(1, x), n * Math.PI, (n + 0.5) * Math.PI)
                                / radius)
                .toArray();
    }

    /** Returns the loss in dB, below the pipes' first cut-on. */
    public double transmissionLoss(double frequency) {
        double k = 2 * Math.PI * frequency / speed;
        return -20 * Math.log10(reflection(k, 1).subtract(reflection(k, -1)).abs() / 2);
    }

    /** Returns the plane wave's reflection from half the chamber, for a field that is even or odd about its middle. */
    private Complex reflection(double k, int parity) {
        Complex[][] matrix = new Complex[inPipe.length][inPipe.length];
        Complex[] impedances = new Complex[inChamber.length];
        for (int m = 0; m < impedances.length; m++) {
            Complex axial = axial(k, inChamber[m]);
            Complex echo = axial.multiply(new Complex(0, length)).exp().multiply(parity);
            impedances[m] = echo.add(1).divide(Complex.ONE.subtract(echo)).divide(axial);
        }
        for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column < matrix.length; column++) {
                Complex sum = Complex.ZERO;
                for (int m = 0; m < impedances.length; m++) {
                    sum = sum.add(impedances[m].multiply(overlap[m][row] * overlap[m][column]));
                }
                matrix[row][column] = sum.multiply(axial(k, inPipe[column])).add(row == column ? 1 : 0);
            }
        }
        // With Z the matrix less the identity, the reflection is (Z + 1)⁻¹ (Z − 1).
        return Complex.ONE.subtract(new FieldLUDecomposition<>(MatrixUtils.createFieldMatrix(matrix))
                .getSolver()
                .getInverse()
                .getEntry(0, 0)
                .multiply(2));
    }

    private static Complex axial(double k, double radial) {
        return new Complex(k * k - radial * radial).sqrt();
    }
}
