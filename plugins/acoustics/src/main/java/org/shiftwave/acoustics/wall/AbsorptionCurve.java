package org.shiftwave.acoustics.wall;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;
import org.shiftwave.acoustics.fit.Reflection;
import org.shiftwave.acoustics.fit.Target;

/**
 * Coefficients of absorption at random incidence, as the target of a fit. Between the given frequencies they are linear
 * in the logarithm of the frequency, and beyond them constant.
 *
 * <p>They say nothing of the phase, and each has a hard and a soft wall. The fit leans to the hard one with a real impedance,
 * and leaves it as far as causality demands.
 *
 * @param coefficients the coefficient by angular frequency
 * @param bottom the lowest angular frequency that is fitted
 * @param top the highest one
 * @param tolerance the relative error in a coefficient that is tolerated
 */
record AbsorptionCurve(NavigableMap<Double, Double> coefficients, double bottom, double top, double tolerance)
        implements Target {
    /** The real admittance, over the medium's, with which a wall that reacts locally absorbs the most. */
    private static final double BEST_ADMITTANCE = 0.6382;

    /** What it then absorbs, 0.951. */
    static final double MOST = ofAdmittance(new Complex(BEST_ADMITTANCE));

    /** Errors are relative to the coefficient plus this, since data sheets give two decimals. */
    private static final double FLOOR = 0.02;

    private static final int SAMPLES_IN_A_DECADE = 14;

    /** The weights of the frequencies between the given ones, and of the leaning to a real impedance. */
    private static final double BETWEEN = 0.2;

    private static final double LEANING = 0.01;

    /** Returns Paris's mean of a wall's absorption over all angles, given its reflection coefficient head on. */
    static double ofReflection(Complex reflection) {
        return ofAdmittance(Complex.ONE.subtract(reflection).divide(reflection.add(1)));
    }

    /** It is 8 g times the integral of μ²/|μ + y|² over the cosine μ, for y = g + ib. */
    private static double ofAdmittance(Complex admittance) {
        double g = Math.abs(admittance.getReal());
        double b = Math.max(Math.abs(admittance.getImaginary()), 1e-12);
        double squared = g * g + b * b;
        double integral = 1
                - g * StrictMath.log1p((1 + 2 * g) / squared)
                + (g * g - b * b) / b * StrictMath.atan(b / (g + squared));
        return 8 * admittance.getReal() * integral;
    }

    /** Returns the reflection coefficient of the hard wall with a real impedance that absorbs so much. */
    static double realReflection(double coefficient) {
        double admittance = coefficient >= MOST
                ? BEST_ADMITTANCE
                : new BrentSolver(1e-14)
                        .solve(200, g -> ofAdmittance(new Complex(g)) - coefficient, 0, BEST_ADMITTANCE);
        return (1 - admittance) / (1 + admittance);
    }

    /** Returns the coefficient that the wall should have at an angular frequency. */
    double wanted(double omega) {
        Map.Entry<Double, Double> below =
                Objects.requireNonNullElse(coefficients.floorEntry(omega), coefficients.firstEntry());
        Map.Entry<Double, Double> above =
                Objects.requireNonNullElse(coefficients.ceilingEntry(omega), coefficients.lastEntry());
        double share = below.equals(above)
                ? 0
                : StrictMath.log(omega / below.getKey()) / StrictMath.log(above.getKey() / below.getKey());
        return (1 - share) * Math.min(below.getValue(), MOST) + share * Math.min(above.getValue(), MOST);
    }

    /** Returns the given frequencies in the band, and others that fill it. */
    DoubleStream frequencies() {
        return DoubleStream.concat(
                        Lining.spread(bottom, top, SAMPLES_IN_A_DECADE),
                        coefficients.subMap(bottom, true, top, true).keySet().stream()
                                .mapToDouble(omega -> omega))
                .sorted()
                .distinct();
    }

    private double weight(double omega) {
        return (coefficients.containsKey(omega) ? 1 : BETWEEN) / (wanted(omega) + FLOOR);
    }

    private Sample leaning(double omega, double weight) {
        double reflection = realReflection(wanted(omega));
        return new Sample(omega, new Complex(reflection), weight / (1 - reflection + FLOOR));
    }

    @Override
    public List<Sample> samples() {
        return frequencies().mapToObj(omega -> leaning(omega, 1)).toList();
    }

    @Override
    public List<Residual> residuals() {
        // A tenth of the weight keeps the residuals of a size with the fit's penalty for being active.
        return frequencies()
                .boxed()
                .flatMap(omega -> {
                    double weight = 0.1 * weight(omega);
                    double wanted = wanted(omega);
                    return Stream.concat(
                            Stream.of(new Residual(omega, value -> weight * (ofReflection(value) - wanted))),
                            leaning(omega, 0.1 * LEANING).residuals());
                })
                .toList();
    }

    @Override
    public double miss(Reflection fit) {
        return error(fit, worst(fit)) / tolerance;
    }

    @Override
    public double ample() {
        return 0.1;
    }

    @Override
    public double worst(Reflection fit) {
        return frequencies()
                .boxed()
                .max(Comparator.comparingDouble(omega -> error(fit, omega)))
                .orElseThrow();
    }

    private double error(Reflection fit, double omega) {
        return weight(omega) * Math.abs(ofReflection(fit.at(omega)) - wanted(omega));
    }
}
