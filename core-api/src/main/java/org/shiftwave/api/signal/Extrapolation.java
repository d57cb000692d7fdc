package org.shiftwave.api.signal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.shiftwave.api.signal.PulseTransform.Estimate;

/**
 * Sums a series of vectors to infinity from its first terms, by reduced rank extrapolation.
 *
 * <p>Each resonance adds a geometric series. With K of them, the partial sum plus a fixed combination of the last K terms
 * is the limit, wherever the series is cut. Least squares finds the combination that changes least from cut to cut. It is
 * fitted to earlier cuts and judged on the latest, so that a combination of too many terms cannot flatter itself.
 */
final class Extrapolation {
    private static final int MOST_RESONANCES = 20;

    /** A column that the others leave less of than this share is rounding. */
    private static final double DEPENDENT = 1e-10;

    private final List<Amplitudes> terms;
    private final int[] steering;

    /** The terms of the steering signals. */
    private final List<Amplitudes> heard;

    /** The number of cuts that judge the fit, and of those before them that make it. */
    private final int cuts;

    Extrapolation(List<Amplitudes> terms, int[] steering) {
        this.terms = terms;
        this.steering = steering;
        heard = terms.stream().map(term -> term.select(steering)).toList();
        cuts = Math.max(1, terms.size() / 5);
    }

    Estimate estimate() {
        double[][] best = {};
        int worstCut = 0;
        double least = Double.POSITIVE_INFINITY;
        for (double[][] weights : fits()) {
            Amplitudes drift = new Amplitudes(steering.length);
            int furthest = 0;
            double most = 0;
            for (int cut = 0; cut < cuts; cut++) {
                addChange(drift, heard, weights, cut);
                if (drift.norm() > most) {
                    most = drift.norm();
                    furthest = cut;
                }
            }
            if (most < least) {
                least = most;
                best = weights;
                worstCut = furthest;
            }
        }
        Amplitudes limit = limit(best);
        Amplitudes drift = new Amplitudes(limit.real.length);
        for (int cut = 0; cut <= worstCut; cut++) {
            addChange(drift, terms, best, cut);
        }
        Amplitudes rival = limit.copy();
        rival.add(-1, 0, drift);
        double size = limit.select(steering).norm();
        return size > 0
                ? new Estimate(
                        limit,
                        rival,
                        least / size,
                        size / limit(new double[0][]).select(steering).norm())
                : new Estimate(limit, rival, Double.POSITIVE_INFINITY, 1);
    }

    private static Amplitudes fromTheEnd(List<Amplitudes> series, int back) {
        return series.get(series.size() - 1 - back);
    }

    private Amplitudes limit(double[][] weights) {
        Amplitudes sum = new Amplitudes(terms.get(0).real.length);
        terms.forEach(term -> sum.add(1, 0, term));
        for (int k = 0; k < weights.length; k++) {
            sum.add(-weights[k][0], -weights[k][1], fromTheEnd(terms, k));
        }
        return sum;
    }

    /** Adds the limit from a cut so many terms before the end, less that from one term earlier. */
    private static void addChange(Amplitudes to, List<Amplitudes> series, double[][] weights, int cut) {
        to.add(1, 0, fromTheEnd(series, cut));
        for (int k = 0; k < weights.length; k++) {
            to.add(-weights[k][0], -weights[k][1], fromTheEnd(series, cut + k));
            to.add(weights[k][0], weights[k][1], fromTheEnd(series, cut + k + 1));
        }
    }

    /** Returns the steering terms at all the cuts that make the fit, moved back by some terms, as one vector. */
    private Amplitudes column(int back) {
        Amplitudes column = new Amplitudes(cuts * steering.length);
        for (int cut = 0; cut < cuts; cut++) {
            Amplitudes term = fromTheEnd(heard, cuts + cut + back);
            System.arraycopy(term.real, 0, column.real, cut * steering.length, steering.length);
            System.arraycopy(term.imaginary, 0, column.imaginary, cut * steering.length, steering.length);
        }
        return column;
    }

    /** Returns the weights for no resonance, for one, and so on. Modified Gram-Schmidt gives them all in one pass. */
    private List<double[][]> fits() {
        List<double[][]> fits = new ArrayList<>();
        fits.add(new double[0][]);
        int most = Math.min(MOST_RESONANCES, terms.size() - 2 * cuts - 2);
        List<Amplitudes> basis = new ArrayList<>();
        // Each vector of the basis, as a combination of the columns.
        List<Amplitudes> recipes = new ArrayList<>();
        Amplitudes residual = column(0);
        Amplitudes weights = new Amplitudes(Math.max(0, most));
        for (int k = 0; k < most; k++) {
            Amplitudes vector = column(k);
            vector.add(-1, 0, column(k + 1));
            Amplitudes recipe = new Amplitudes(most);
            recipe.real[k] = 1;
            double before = vector.norm();
            for (int i = 0; i < basis.size(); i++) {
                double[] along = basis.get(i).dot(vector);
                vector.add(-along[0], -along[1], basis.get(i));
                recipe.add(-along[0], -along[1], recipes.get(i));
            }
            double left = vector.norm();
            if (left > DEPENDENT * before) {
                Amplitudes unit = vector.times(1 / left, 0);
                Amplitudes itsRecipe = recipe.times(1 / left, 0);
                double[] along = unit.dot(residual);
                residual.add(-along[0], -along[1], unit);
                weights.add(along[0], along[1], itsRecipe);
                basis.add(unit);
                recipes.add(itsRecipe);
                fits.add(IntStream.rangeClosed(0, k)
                        .mapToObj(i -> new double[] {weights.real[i], weights.imaginary[i]})
                        .toArray(double[][]::new));
            }
        }
        return fits;
    }
}
