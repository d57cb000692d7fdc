package org.shiftwave.acoustics.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/**
 * The reflection coefficient R = (Z - 1)/(Z + 1) of a wave that meets a wall head on, as a stable rational function. The
 * wall is passive if |R| is at most 1 at every frequency.
 *
 * @param direct its limit at high frequency
 * @param sections the terms that are added to that
 */
public record Reflection(double direct, List<Section> sections) {
    /** The level that the search for the peak shows not to be crossed is this far above the highest value found. */
    private static final double MARGIN = 1 + 1e-7;

    /** Copies the list. */
    public Reflection {
        sections = List.copyOf(sections);
    }

    /** Returns that of a real impedance. */
    public static Reflection ofResistance(double impedance) {
        return new Reflection((impedance - 1) / (impedance + 1), List.of());
    }

    /** Returns R for an impedance over the medium's. */
    public static Complex of(Complex impedance) {
        return impedance.subtract(1).divide(impedance.add(1));
    }

    /** Returns R at an angular frequency, which may be infinite. */
    public Complex at(double omega) {
        Complex sum = new Complex(direct);
        for (Section section : omega == Double.POSITIVE_INFINITY ? List.<Section>of() : sections) {
            sum = sum.add(section.at(omega));
        }
        return sum;
    }

    /** Returns this function, scaled down if that is needed to keep |R| from exceeding 1 at any frequency. */
    Reflection passive() {
        double factor = 1 / Math.max(1, MARGIN * at(peak()).abs());
        return new Reflection(
                factor * direct,
                sections.stream()
                        .map(term -> term.withWeights(factor * term.lowPass(), factor * term.bandPass()))
                        .toList());
    }

    /**
     * Returns the angular frequency at which |R| is largest. It samples nothing blindly: |R| can cross a level only at
     * the {@link #crossings}, so it stays below the level if it does so halfway between each two of them.
     */
    double peak() {
        double peak = highestOf(DoubleStream.concat(
                DoubleStream.of(0, Double.POSITIVE_INFINITY), sections.stream().mapToDouble(Section::omega)));
        while (!sections.isEmpty()) {
            double level = MARGIN * Math.max(at(peak).abs(), 0.5);
            double[] edges = crossings(level);
            double higher = highestOf(IntStream.range(1, edges.length).mapToDouble(i -> (edges[i - 1] + edges[i]) / 2));
            if (!(at(higher).abs() > level)) {
                break;
            }
            peak = higher;
        }
        return peak;
    }

    private double highestOf(DoubleStream frequencies) {
        return frequencies
                .reduce((one, other) -> at(other).abs() > at(one).abs() ? other : one)
                .orElseThrow();
    }

    /**
     * Returns ascending frequencies among which are all those where |R| equals a level. Those are imaginary zeros of
     * level² - R(s) R(-s), which are eigenvalues of a Hamiltonian matrix.
     */
    private double[] crossings(double level) {
        double gap = level * level - direct * direct;
        int size = 2 * sections.size();
        DMatrixRMaj hamiltonian = new DMatrixRMaj(2 * size, 2 * size);
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                double closed = withFeedback(direct / gap, row, column);
                hamiltonian.set(row, column, closed);
                hamiltonian.set(size + column, size + row, -closed);
                hamiltonian.set(row, size + column, level / gap * input(row) * input(column));
                hamiltonian.set(size + row, column, -level / gap * output(row) * output(column));
            }
        }
        return DoubleStream.concat(
                        DoubleStream.of(0),
                        eigenvalues(hamiltonian).stream().mapToDouble(root -> Math.abs(root.imaginary)))
                .sorted()
                .toArray();
    }

    /** Returns the poles of 1/R, as sections without weights. Unstable ones are mirrored. */
    List<Section> zeros() {
        int size = 2 * sections.size();
        DMatrixRMaj inverse = new DMatrixRMaj(size, size);
        Arrays.setAll(inverse.data, entry -> withFeedback(-1 / direct, entry / size, entry % size));
        List<Complex_F64> roots = eigenvalues(inverse);
        List<Section> pairs = new ArrayList<>();
        roots.stream()
                .filter(root -> root.imaginary > 0)
                .forEach(root -> pairs.add(new Section(root.getMagnitude(), 2 * Math.abs(root.real), 0, 0)));
        double[] real = roots.stream()
                .filter(root -> root.imaginary == 0)
                .mapToDouble(root -> Math.abs(root.real))
                .sorted()
                .toArray();
        for (int i = 0; i + 1 < real.length; i += 2) {
            pairs.add(new Section(Math.sqrt(real[i] * real[i + 1]), real[i] + real[i + 1], 0, 0));
        }
        return pairs;
    }

    /** Returns an entry of A + gain B C, where x' = A x + B e realises the sections, and C x is their sum. */
    private double withFeedback(double gain, int row, int column) {
        Section section = sections.get(row / 2);
        double[][] own = {{0, section.omega()}, {-section.omega(), -section.decay()}};
        return (row / 2 == column / 2 ? own[row % 2][column % 2] : 0) + gain * input(row) * output(column);
    }

    private double input(int variable) {
        return variable % 2 == 0 ? 0 : sections.get(variable / 2).omega();
    }

    private double output(int variable) {
        Section section = sections.get(variable / 2);
        return variable % 2 == 0 ? section.lowPass() : section.bandPass();
    }

    private static List<Complex_F64> eigenvalues(DMatrixRMaj matrix) {
        var decomposition = DecompositionFactory_DDRM.eig(matrix.getNumRows(), false, false);
        if (!decomposition.decompose(matrix)) {
            throw new ArithmeticException("the eigenvalues of a wall's fit do not converge");
        }
        return IntStream.range(0, matrix.getNumRows())
                .mapToObj(decomposition::getEigenvalue)
                .toList();
    }
}
