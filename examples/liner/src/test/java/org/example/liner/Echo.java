package org.example.liner;

import java.util.Map;
import org.shiftwave.app.Case;
import org.shiftwave.app.CaseRunner;
import org.shiftwave.solver.Shiftwave;

/** What a face at x = 0 sends back, found as in an impedance tube: from the Fourier transforms at two probes. */
record Echo(Map<String, double[]> series, double first, double second) {
    record Complex(double re, double im) {
        static Complex turn(double angle) {
            return new Complex(Math.cos(angle), Math.sin(angle));
        }

        Complex plus(Complex other) {
            return new Complex(re + other.re, im + other.im);
        }

        Complex minus(Complex other) {
            return new Complex(re - other.re, im - other.im);
        }

        Complex times(Complex other) {
            return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
        }

        Complex over(Complex other) {
            double square = other.abs() * other.abs();
            return times(new Complex(other.re / square, -other.im / square));
        }

        double abs() {
            return Math.hypot(re, im);
        }
    }

    /** Runs a case whose probes lie at those two x. */
    static Echo of(Case given, double first, double second) {
        return new Echo(
                CaseRunner.of(Shiftwave.create()).keepingSeries().run(given).series(), first, second);
    }

    /** Returns the closed form (Z cos θ - 1) / (Z cos θ + 1) for a face of impedance Z. */
    static Complex ofImpedance(Complex impedance, double cosine) {
        Complex scaled = impedance.times(new Complex(cosine, 0));
        return scaled.minus(new Complex(1, 0)).over(scaled.plus(new Complex(1, 0)));
    }

    /** Returns B / A, where the tone of frequency ω is A e^(ikx) + B e^(-ikx) and k = ω cos θ. */
    Complex at(double omega, double cosine) {
        double k = omega * cosine;
        Complex ratio = transform("probe_2", omega).over(transform("probe_1", omega));
        return Complex.turn(k * second)
                .minus(ratio.times(Complex.turn(k * first)))
                .over(ratio.times(Complex.turn(-k * first)).minus(Complex.turn(-k * second)));
    }

    private Complex transform(String column, double omega) {
        Complex sum = new Complex(0, 0);
        for (int row = 0; row < series.get("t").length; row++) {
            sum = sum.plus(Complex.turn(omega * series.get("t")[row]).times(new Complex(series.get(column)[row], 0)));
        }
        return sum;
    }
}
