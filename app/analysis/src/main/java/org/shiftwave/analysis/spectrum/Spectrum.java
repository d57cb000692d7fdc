package org.shiftwave.analysis.spectrum;

import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.shiftwave.api.InputException;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.method.StabilityRegion;

/**
 * The eigenvalues of a semi-discrete operator, with data and sources off. What couples fields, rates and gradients stays,
 * linearised about zero.
 *
 * @param eigenvalues all of them, by falling real part
 * @param growing those whose real part is positive by more than rounding explains
 * @param region the stability region of the problem's integrator
 */
public record Spectrum(List<Complex> eigenvalues, List<Complex> growing, StabilityRegion region) {
    /** The default limit on the number of unknowns. The time grows as their cube. */
    public static final int MOST_UNKNOWNS = 3000;

    /** Returns the most unknowns for which one array holds the matrix, and the heap holds its working copies. */
    public static int mostUnknownsInMemory() {
        double entries = Runtime.getRuntime().maxMemory() / (8.0 * Double.BYTES);
        return (int) Math.max(MOST_UNKNOWNS, Math.sqrt(Math.min(entries, Integer.MAX_VALUE - 8)));
    }

    /**
     * Computes the spectrum of an engine's operator.
     *
     * @throws InputException if there are more than {@code mostUnknowns}; it suggests a mesh that fits
     */
    public static Spectrum of(Engine engine, int mostUnknowns) {
        if (!engine.parts().equation().background().isZero()) {
            throw new InputException(
                    "",
                    "the spectrum is that of small waves about fields of 0, and this model works about a background",
                    "To see whether a mode grows, run the case with a small equation.perturbation.");
        }
        long unknowns = engine.state().size();
        if (unknowns > mostUnknowns) {
            throw CoarserMesh.refusal(engine.problem(), engine.frame().fields().size(), unknowns, mostUnknowns);
        }
        return of(matrix(engine), new StabilityRegion(engine.parts().integrator()));
    }

    static Spectrum of(DMatrixRMaj matrix, StabilityRegion region) {
        List<Complex> eigenvalues = Eigenvalues.of(matrix).stream()
                .sorted(Comparator.comparingDouble(Complex::getReal).reversed())
                .toList();
        return new Spectrum(eigenvalues, growing(matrix, eigenvalues), region);
    }

    private static DMatrixRMaj matrix(Engine engine) {
        int size = (int) engine.state().size();
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        double[] unit = new double[size];
        double[] slope = new double[size];
        for (int column = 0; column < size; column++) {
            unit[column] = 1;
            engine.applyOperator(unit, slope);
            unit[column] = 0;
            for (int row = 0; row < size; row++) {
                matrix.unsafe_set(row, column, slope[row]);
            }
        }
        return matrix;
    }

    /**
     * Rounding moves a simple eigenvalue by about ε times the radius, and a double zero by √ε times it. Higher
     * multiples move further, so any other suspect must also stay put when the last bits of the matrix change.
     */
    private static List<Complex> growing(DMatrixRMaj matrix, List<Complex> eigenvalues) {
        double radius = radius(eigenvalues);
        double epsilon = Math.ulp(1.0);
        List<Complex> suspects = eigenvalues.stream()
                .filter(value -> value.getReal() > 1000 * epsilon * radius)
                .filter(value -> value.abs() > Math.sqrt(epsilon) * radius)
                .toList();
        if (suspects.isEmpty()) {
            return suspects;
        }
        List<Complex> moved = Eigenvalues.of(Eigenvalues.perturbed(matrix, 0));
        return suspects.stream()
                .filter(value ->
                        moved.stream().anyMatch(other -> other.subtract(value).abs() < value.getReal() / 200))
                .toList();
    }

    private static double radius(List<Complex> eigenvalues) {
        return eigenvalues.stream().mapToDouble(Complex::abs).max().orElse(0);
    }

    /** Returns the largest real part, be it growth or rounding. */
    public double maxReal() {
        return eigenvalues.get(0).getReal();
    }

    /** Returns whether a mode grows. */
    public boolean grows() {
        return !growing.isEmpty();
    }

    /** Returns whether every mode decays by more than rounding could explain. */
    public boolean decays() {
        return maxReal() < -Math.sqrt(Math.ulp(1.0)) * radius();
    }

    /** Returns the largest magnitude. */
    public double radius() {
        return radius(eigenvalues);
    }

    /** Returns the longest step that keeps every eigenvalue in the integrator's stability region. */
    public double stableStep() {
        // No step mends a mode that grows, so its growth is left out.
        return eigenvalues.stream()
                .map(value -> new Complex(Math.min(value.getReal(), 0), Math.abs(value.getImaginary())))
                .filter(value -> value.abs() > 0)
                .mapToDouble(value -> region.reach(value.getArgument()) / value.abs())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
