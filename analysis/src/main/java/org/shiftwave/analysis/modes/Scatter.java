package org.shiftwave.analysis.modes;

/**
 * How far noise moves the frequencies of a fit.
 *
 * <p>To first order an unknown is off by Σ g e, where e is the noise of each row and g that row's influence. The
 * variance of this sum is estimated twice: for steady noise as strong as the residual near the term's frequency, and
 * for independent noise as strong as the residual in each row. The larger counts.
 */
final class Scatter {
    private Scatter() {}

    /** Returns the root mean square error of each term's complex frequency. */
    static double[] of(Terms terms) {
        int count = terms.frequencies.size();
        int unknowns = terms.unknowns();
        Triangle jacobian = terms.factored(unknowns);
        double[][] covariances = new double[2 * count][];
        for (int k = 0; k < 2 * count; k++) {
            boolean isFixed = k % 2 == 0 && terms.isPlain(k / 2);
            covariances[k] = isFixed ? new double[unknowns] : jacobian.covariances(terms.frequencyUnknown(0) + k);
        }

        double[][] residual = terms.residual().parts();
        double[] byRows = new double[count];
        terms.forEachRow(unknowns, (row, index) -> {
            double missed = residual[index % residual.length][index / residual.length];
            for (int k = 0; k < 2 * count; k++) {
                double influence = 0;
                for (int j = 0; j < unknowns; j++) {
                    influence += covariances[k][j] * row[j];
                }
                byRows[k / 2] += influence * influence * missed * missed;
            }
        });

        Noise noise = new Noise(terms.residual().evenlySpaced());
        // The fit has taken up a share of the noise.
        double takenUp = (double) terms.equations() / Math.max(1, terms.equations() - unknowns);
        double[] scatter = new double[count];
        for (int term = 0; term < count; term++) {
            int k = terms.frequencyUnknown(term);
            double steady = noise.near(terms.frequencies.get(term))
                    * (covariances[2 * term][k] + covariances[2 * term + 1][k + 1]);
            scatter[term] = Math.sqrt(takenUp * Math.max(steady, byRows[term]));
        }
        return scatter;
    }
}
