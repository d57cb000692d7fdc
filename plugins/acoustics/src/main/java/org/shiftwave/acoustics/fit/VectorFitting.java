package org.shiftwave.acoustics.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.shiftwave.acoustics.fit.Target.Sample;

/**
 * A stable fit by linear least squares, which need not be passive. It fits σ R and a weight σ with the same poles, takes
 * the zeros of σ as the next poles, and repeats. That is Gustavsen and Semlyen's vector fitting.
 */
final class VectorFitting {
    private static final int RELOCATIONS = 8;

    /** It picks small weights where the samples do not decide them. */
    private static final double RIDGE = 1e-6;

    private static final double LEAST_RELATIVE_DECAY = 1e-4;

    private final List<Sample> samples;
    private final double reach;

    /** Prepares fits whose poles are no faster than a rate. */
    VectorFitting(List<Sample> samples, double reach) {
        this.samples = samples;
        this.reach = reach;
    }

    /** Returns a fit with some sections, whose poles are spread over the samples and stay there. */
    Reflection spread(int count) {
        return weigh(IntStream.range(0, count)
                .mapToObj(i ->
                        samples.get((2 * i + 1) * samples.size() / (2 * count)).omega())
                .map(omega -> bounded(new Section(omega, omega, 0, 0)))
                .toList());
    }

    /** Returns a fit with as many sections as another, and poles that have moved to suit the samples. */
    Reflection relocated(Reflection start) {
        List<Section> poles = start.sections();
        for (int round = 0; round < RELOCATIONS && !poles.isEmpty(); round++) {
            Reflection weight = new Reflection(1, weighted(poles, solve(poles, true), 1 + 2 * poles.size()));
            poles = weight.zeros().stream().map(this::bounded).toList();
        }
        return weigh(poles);
    }

    /** Returns a fit with one more section at an angular frequency, which has no weight yet. */
    Reflection extended(Reflection fit, double omega) {
        List<Section> sections = new ArrayList<>(fit.sections());
        sections.add(bounded(new Section(omega, omega, 0, 0)));
        return new Reflection(fit.direct(), sections);
    }

    private Section bounded(Section poles) {
        double omega = Math.min(Math.max(poles.omega(), 0.01 * samples.get(0).omega()), 0.99 * reach);
        return new Section(omega, Math.min(Math.max(poles.decay(), LEAST_RELATIVE_DECAY * omega), 0.99 * reach), 0, 0);
    }

    private Reflection weigh(List<Section> poles) {
        double[] weights = solve(poles, false);
        return new Reflection(weights[0], weighted(poles, weights, 1));
    }

    private static List<Section> weighted(List<Section> poles, double[] weights, int first) {
        return IntStream.range(0, poles.size())
                .mapToObj(i -> poles.get(i).withWeights(weights[first + 2 * i], weights[first + 2 * i + 1]))
                .toList();
    }

    /** Returns the direct term and the sections' weights, and then those of σ if it is fitted too. */
    private double[] solve(List<Section> poles, boolean withSigma) {
        int terms = 2 * poles.size();
        int unknowns = 1 + (withSigma ? 2 : 1) * terms;
        DMatrixRMaj matrix = new DMatrixRMaj(2 * samples.size() + unknowns, unknowns);
        DMatrixRMaj values = new DMatrixRMaj(matrix.numRows, 1);
        for (int i = 0; i < samples.size(); i++) {
            Sample sample = samples.get(i);
            put(values, i, 0, sample.reflection());
            put(matrix, i, 0, Complex.ONE);
            for (int term = 0; term < terms; term++) {
                Section section = poles.get(term / 2);
                Complex unit =
                        term % 2 == 0 ? section.unitLowPass(sample.omega()) : section.unitBandPass(sample.omega());
                put(matrix, i, 1 + term, unit);
                if (withSigma) {
                    put(
                            matrix,
                            i,
                            1 + terms + term,
                            unit.multiply(sample.reflection()).negate());
                }
            }
        }
        IntStream.range(0, unknowns).forEach(i -> matrix.set(2 * samples.size() + i, i, RIDGE));
        DMatrixRMaj solution = new DMatrixRMaj(unknowns, 1);
        var solver = LinearSolverFactory_DDRM.qr(matrix.numRows, unknowns);
        solver.setA(matrix);
        solver.solve(values, solution);
        return solution.data;
    }

    private void put(DMatrixRMaj matrix, int sample, int column, Complex value) {
        matrix.set(2 * sample, column, samples.get(sample).weight() * value.getReal());
        matrix.set(2 * sample + 1, column, samples.get(sample).weight() * value.getImaginary());
    }
}
