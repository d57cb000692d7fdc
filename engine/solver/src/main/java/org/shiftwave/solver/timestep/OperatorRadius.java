package org.shiftwave.solver.timestep;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.shiftwave.solver.measure.Measurements;
import org.shiftwave.solver.medium.MediumExtremes;
import org.shiftwave.solver.sweep.SampledProblem;

/**
 * Two estimates of the largest magnitude of the semi-discrete operator's eigenvalues. One freezes the coefficients at the worst
 * node of an endless mesh with the mean as its flux. The other measures how fast the real operator makes noise grow. That
 * sees what any plugin's flux or boundary condition adds, and the early growth that a supersonic operator's eigenvalues hide.
 */
final class OperatorRadius {
    private final Measurements measurements;
    private final SampledProblem sampled;
    private final SourceStiffness stiffness;

    /** The part of the frozen estimate that comes from the derivatives. */
    private final Supplier<Double> waves;

    private double measured = Double.NaN;

    OperatorRadius(Measurements measurements, SampledProblem sampled, SourceStiffness stiffness) {
        this.measurements = measurements;
        this.sampled = sampled;
        this.stiffness = stiffness;
        waves = Suppliers.memoize(() -> sampled.medium().extremes().crossing()
                * DerivativeNorm.of(measurements.grid().operator()));
    }

    /** Returns the estimate from frozen coefficients, with the sources. */
    double frozen() {
        MediumExtremes extremes = sampled.medium().extremes();
        return withSources(Math.hypot(waves.get(), extremes.oscillation()))
                + extremes.decay()
                + sampled.layers().strongest() / 2;
    }

    /** Returns the measured estimate, without the sources. It is collective, and overwrites a scratch register, the first time. */
    double measured() {
        if (Double.isNaN(measured)) {
            measured = sampled.sources()
                    .ofWavesAlone(() -> new PowerIteration(measurements, sampled.medium()).measure(frozen()));
        }
        return measured;
    }

    /**
     * Returns the two estimates, frozen and measured, for a medium that has moved since the start.
     *
     * @param ratio how many times as fast its waves cross an element
     * @param oscillation the highest frequency that its potential gives
     * @param lightening how many times as strongly the sources act, at least 1
     */
    double[] scaled(double ratio, double oscillation, double lightening, double measureSafety) {
        MediumExtremes extremes = sampled.medium().extremes();
        double losses = extremes.decay() + sampled.layers().strongest();
        double ofWaves =
                Math.sqrt(Math.max(0, measured() * measured() - extremes.oscillation() * extremes.oscillation()));
        // What was measured of a boundary's state or of the damping does not slow down with the waves.
        double slowing = hasBoundaryStates() ? 0 : Math.max(0, 1 - ratio);
        double now = StrictMath.hypot(ofWaves * Math.max(ratio, 1 - slowing), oscillation) + slowing * losses;
        return new double[] {
            withSources(StrictMath.hypot(ratio * waves.get(), oscillation), lightening)
                    + extremes.decay()
                    + sampled.layers().strongest() / 2,
            withSources(now / measureSafety, lightening)
        };
    }

    private double withSources(double size, double lightening) {
        double raised = withSources(size);
        double weight = stiffness.dependsOnRateOrGradient() ? lightening * lightening : lightening;
        return Math.sqrt(size * size + weight * Math.max(0, raised * raised - size * size));
    }

    /** Returns a spectral radius, raised by the stiffness of the sources. */
    double withSources(double size) {
        return stiffness.fastest(size, waves.get());
    }

    /** Returns whether a boundary's state or a source adds to the operator in a way that a trial on noise does not show. */
    boolean hasTermsThatTrialsMiss() {
        return hasBoundaryStates() || stiffness.dependsOnRateOrGradient();
    }

    /** Returns whether a boundary has a state, of which frozen coefficients say nothing. */
    boolean hasBoundaryStates() {
        return sampled.boundaries().haveStates();
    }
}
