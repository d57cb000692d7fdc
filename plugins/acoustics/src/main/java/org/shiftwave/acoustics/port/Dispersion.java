package org.shiftwave.acoustics.port;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.analysis.solvers.LaguerreSolver;
import org.apache.commons.math3.complex.Complex;

/**
 * How a mode with the cut-on Ω leaves an endless duct. Its flux is -rho c f u, with f = √(s² + Ω²) and s the derivative
 * in time. A plane wave has f = s. The rest, f - s, is kept here as a few damped oscillators that u drives.
 *
 * <p>Take Ω = 1 and some guesses p at f. The f̃ that reflects the product of all (p - f)/(p + f) is rational in s. The
 * guesses s·cos θ make that product small where the mode propagates. Below the cut-on they turn its phase, and it would
 * feed energy in wherever that is between an odd and an even multiple of π. A constant guess that is exact at each
 * multiple changes the sign there. So f̃ is passive at every frequency, and close to f below the cut-on too.
 */
final class Dispersion {
    /** These reflect under 4e-4 from 1.05 times the cut-on. Smaller ones would make sound linger at the cut-on. */
    private static final double[] COSINES = {1, 0.85, 0.56, 0.36, 0.27};

    /** One of a conjugate pair of terms residue/(s - pole), for Ω = 1. */
    private record Term(double poleReal, double poleImaginary, double residueReal, double residueImaginary) {}

    private static final Term[] TERMS = terms();

    /** How many numbers of state a mode needs. */
    static final int VARIABLES = 2 * TERMS.length;

    private Dispersion() {}

    private static Term[] terms() {
        PolynomialFunction s = new PolynomialFunction(new double[] {0, 1});
        PolynomialFunction square = new PolynomialFunction(new double[] {1, 0, 1});
        List<PolynomialFunction> guesses = Stream.concat(
                        Arrays.stream(COSINES).mapToObj(cosine -> new double[] {0, cosine}),
                        IntStream.range(1, COSINES.length).mapToObj(turns -> new double[] {decayAt(turns)}))
                .map(PolynomialFunction::new)
                .toList();
        // The product of all p + f is even + f·odd, and f̃ is even/odd.
        PolynomialFunction even = new PolynomialFunction(new double[] {1});
        PolynomialFunction odd = new PolynomialFunction(new double[] {0});
        for (PolynomialFunction guess : guesses) {
            PolynomialFunction next = even.multiply(guess).add(odd.multiply(square));
            odd = even.add(odd.multiply(guess));
            even = next;
        }
        PolynomialFunction rest = even.subtract(s.multiply(odd));
        PolynomialFunction slope = odd.polynomialDerivative();
        return Arrays.stream(new LaguerreSolver(1e-14).solveAllComplex(odd.getCoefficients(), 0))
                .filter(pole -> pole.getImaginary() > 0)
                .map(pole -> {
                    Complex residue = at(rest, pole).divide(at(slope, pole));
                    return new Term(pole.getReal(), pole.getImaginary(), residue.getReal(), residue.getImaginary());
                })
                .toArray(Term[]::new);
    }

    /** Returns f at the frequency below the cut-on where the cosines have turned the phase by so many times π. */
    private static double decayAt(int halfTurns) {
        return new BrentSolver(1e-15)
                .solve(
                        200,
                        f -> Arrays.stream(COSINES)
                                        .map(cosine -> 2 * StrictMath.atan2(cosine * Math.sqrt(1 - f * f), f))
                                        .sum()
                                - halfTurns * Math.PI,
                        0,
                        1);
    }

    private static Complex at(PolynomialFunction polynomial, Complex s) {
        double[] coefficients = polynomial.getCoefficients();
        Complex value = Complex.ZERO;
        for (int power = coefficients.length - 1; power >= 0; power--) {
            value = value.multiply(s).add(coefficients[power]);
        }
        return value;
    }

    /** Returns (f - s) u from the oscillators' state, which begins at an index. */
    static double excess(double cutOn, double[] state, int first) {
        double sum = 0;
        for (int term = 0, at = first; term < TERMS.length; term++, at += 2) {
            sum += TERMS[term].residueReal * state[at] - TERMS[term].residueImaginary * state[at + 1];
        }
        return 2 * cutOn * sum;
    }

    /** Writes the rates of the oscillators that u drives. */
    static void rates(double cutOn, double u, double[] state, int first, double[] rates) {
        for (int term = 0, at = first; term < TERMS.length; term++, at += 2) {
            Term own = TERMS[term];
            rates[at] = cutOn * (own.poleReal * state[at] - own.poleImaginary * state[at + 1] + u);
            rates[at + 1] = cutOn * (own.poleReal * state[at + 1] + own.poleImaginary * state[at]);
        }
    }

    /** Returns the exact f, on the branch of waves that leave or decay. */
    static Complex exact(double cutOn, Complex s) {
        Complex offset = new Complex(0, cutOn);
        return s.add(offset).sqrt().multiply(s.subtract(offset).sqrt());
    }
}
