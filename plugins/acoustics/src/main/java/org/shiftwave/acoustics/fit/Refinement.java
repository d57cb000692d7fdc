package org.shiftwave.acoustics.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.shiftwave.acoustics.fit.Target.Residual;

/**
 * Moves a fit's poles and weights together, to lessen its residuals and a penalty on |R| above 1. So little is then left
 * to scale away that the fit stays close.
 *
 * <p>The parameters are the direct term, and for each section its two rates and its two weights. A rate is the reach
 * times the logistic function of its parameter, so the poles stay stable and within the reach.
 */
final class Refinement {
    private static final int ROUNDS = 4;
    private static final int ITERATIONS = 30;
    private static final int GUARDS = 120;

    /** Outside the data, |R| is watched up to this factor beyond them. */
    private static final double BEYOND = 30;

    /** The penalty's weight in the first round. It grows in each further one. */
    private static final double FIRST_PENALTY = 3;

    /** An excess of |R| over 1 that is not worth another round. */
    private static final double SLIGHT = 1e-4;

    /** It keeps sections that the data do not need from growing large and cancelling. */
    private static final double RIDGE = 1e-4;

    private static final double DIFFERENCE = 1e-7;

    private final List<Residual> wanted;
    private final double reach;
    private final List<Double> guarded = new ArrayList<>(List.of(0.0, Double.POSITIVE_INFINITY));
    private List<Residual> residuals = List.of();

    Refinement(Target target, double reach) {
        this.reach = reach;
        wanted = target.residuals();
        double lowest = target.samples().get(0).omega() / BEYOND;
        double highest = Math.min(
                BEYOND * target.samples().get(target.samples().size() - 1).omega(), 10 * reach);
        for (int i = 0; i <= GUARDS; i++) {
            guarded.add(lowest * StrictMath.pow(highest / lowest, (double) i / GUARDS));
        }
    }

    /** Returns a passive fit near a stable one. */
    Reflection of(Reflection start) {
        Reflection fit = start;
        double penalty = FIRST_PENALTY;
        for (int round = 0; round < ROUNDS && (round == 0 || fit.at(fit.peak()).abs() > 1 + SLIGHT); round++) {
            guard(fit);
            double weight = penalty;
            residuals = new ArrayList<>(wanted);
            guarded.forEach(omega ->
                    residuals.add(new Residual(omega, value -> weight * Math.max(0, value.abs() - 1))));
            fit = minimise(fit);
            penalty *= 3;
        }
        return fit.passive();
    }

    /** Watches the peak and the resonances too, which may be narrower than the gaps between the other frequencies. */
    private void guard(Reflection fit) {
        guarded.add(fit.peak());
        for (Section section : fit.sections()) {
            DoubleStream.of(-1, -0.5, -0.2, 0, 0.2, 0.5, 1)
                    .map(widths -> Math.abs(section.omega() + widths * section.decay()))
                    .forEach(guarded::add);
        }
    }

    private Reflection minimise(Reflection start) {
        double[] parameters = DoubleStream.concat(
                        DoubleStream.of(start.direct()),
                        start.sections().stream()
                                .flatMapToDouble(term -> DoubleStream.of(
                                        parameter(term.omega()),
                                        parameter(term.decay()),
                                        term.lowPass(),
                                        term.bandPass())))
                .toArray();
        var problem = new LeastSquaresBuilder()
                .start(parameters)
                .model(this::evaluate)
                .target(new double[residuals.size() + 2 * start.sections().size()])
                .checker((iteration, before, now) -> iteration >= ITERATIONS
                        || (iteration >= ITERATIONS / 3 && now.getCost() > 0.998 * before.getCost()))
                .maxIterations(Integer.MAX_VALUE)
                .maxEvaluations(Integer.MAX_VALUE)
                .build();
        return reflection(new LevenbergMarquardtOptimizer().optimize(problem).getPoint());
    }

    private double parameter(double rate) {
        return StrictMath.log(rate / Math.max(reach - rate, 1e-3 * reach));
    }

    private double rate(double parameter) {
        return reach / (1 + StrictMath.exp(Math.min(-parameter, 25)));
    }

    private Reflection reflection(RealVector parameters) {
        double[] all = parameters.toArray();
        return new Reflection(
                all[0],
                IntStream.range(0, all.length / 4)
                        .mapToObj(i ->
                                new Section(rate(all[4 * i + 1]), rate(all[4 * i + 2]), all[4 * i + 3], all[4 * i + 4]))
                        .toList());
    }

    private Pair<RealVector, RealMatrix> evaluate(RealVector parameters) {
        Reflection fit = reflection(parameters);
        double[] values = new double[residuals.size() + 2 * fit.sections().size()];
        double[][] slopes = new double[values.length][parameters.getDimension()];
        int row = 0;
        for (Residual residual : residuals) {
            Complex value = fit.at(residual.omega());
            values[row] = residual.of().applyAsDouble(value);
            // The residual changes by the real part of this times a change in R.
            Complex sensitivity = new Complex(
                    (residual.of().applyAsDouble(value.add(DIFFERENCE)) - values[row]) / DIFFERENCE,
                    (values[row] - residual.of().applyAsDouble(value.add(new Complex(0, DIFFERENCE)))) / DIFFERENCE);
            slopes[row][0] = sensitivity.getReal();
            if (Double.isFinite(residual.omega()) && sensitivity.abs() > 0) {
                differentiate(fit, residual.omega(), sensitivity, slopes[row]);
            }
            row++;
        }
        for (int term = 0; row < values.length; term++, row++) {
            int parameter = 4 * (term / 2) + 3 + term % 2;
            values[row] = RIDGE * parameters.getEntry(parameter);
            slopes[row][parameter] = RIDGE;
        }
        return new Pair<>(new ArrayRealVector(values, false), new Array2DRowRealMatrix(slopes, false));
    }

    private void differentiate(Reflection fit, double omega, Complex sensitivity, double[] slopes) {
        int parameter = 1;
        for (Section section : fit.sections()) {
            Complex low = section.unitLowPass(omega);
            Complex band = section.unitBandPass(omega);
            Complex value = section.at(omega);
            Complex byOmega = value.subtract(value.multiply(low).multiply(2)).add(low.multiply(section.lowPass()));
            Complex byDecay = value.multiply(band).multiply(-section.decay() / section.omega());
            slopes[parameter++] = sensitivity.multiply(byOmega).getReal() * (1 - section.omega() / reach);
            slopes[parameter++] = sensitivity.multiply(byDecay).getReal() * (1 - section.decay() / reach);
            slopes[parameter++] = sensitivity.multiply(low).getReal();
            slopes[parameter++] = sensitivity.multiply(band).getReal();
        }
    }
}
