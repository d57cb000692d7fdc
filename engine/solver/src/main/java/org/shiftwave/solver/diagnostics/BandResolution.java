package org.shiftwave.solver.diagnostics;

import com.google.common.primitives.Doubles;
import org.shiftwave.api.spi.Operator;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.solver.control.TravelTimes;
import org.shiftwave.solver.subject.Subject;

/**
 * Predicts an operator's error on the waves of one frequency, as if all elements were as large as the largest.
 *
 * @param operator the operator
 * @param times those of the mesh
 */
public record BandResolution(Operator operator, TravelTimes times) {
    /** The error of one transit from which a band draws a warning. It is about 0.2 dB. */
    public static final double LIMIT = 0.02;

    private static final int POINTS = 32;
    private static final int BISECTIONS = 40;

    /** Returns the relative error of a wave that has travelled for some time. */
    public double error(double frequency, double time) {
        double waveNumber = Math.PI * frequency * times.slowestEdge();
        return interpolationError(waveNumber) + speedError(waveNumber) * 2 * Math.PI * frequency * time;
    }

    private double interpolationError(double waveNumber) {
        double[] nodes = operator.nodes();
        double most = 0;
        for (int point = 0; point < POINTS; point++) {
            double at = (2 * point + 0.618) / POINTS - 1;
            double[] weights = operator.interpolation(at);
            double real = -1;
            double imaginary = 0;
            for (int node = 0; node < nodes.length; node++) {
                real += weights[node] * StrictMath.cos(waveNumber * (nodes[node] - at));
                imaginary += weights[node] * StrictMath.sin(waveNumber * (nodes[node] - at));
            }
            most = Math.max(most, Math.hypot(real, imaginary));
        }
        return most;
    }

    /** The Rayleigh quotient of the wave's own nodal values, which errs on the safe side. */
    private double speedError(double waveNumber) {
        double[] nodes = operator.nodes();
        double[] weights = operator.weights();
        double mean = 0;
        for (int row = 0; row < nodes.length; row++) {
            double real = 0;
            double imaginary = 0;
            int end = Math.min(nodes.length, row + operator.bandwidth() + 1);
            for (int column = Math.max(0, row - operator.bandwidth()); column < end; column++) {
                double angle = waveNumber * (nodes[column] - nodes[row]);
                // A constant has no derivative, and taking it off keeps the digits of a long wave.
                real -= operator.derivative(row, column) * 2 * Math.pow(StrictMath.sin(angle / 2), 2);
                imaginary += operator.derivative(row, column) * StrictMath.sin(angle);
            }
            mean += weights[row] / 2 * (real * real + imaginary * imaginary);
        }
        return waveNumber > 0 ? Math.abs(Math.sqrt(mean) / waveNumber - 1) : 0;
    }

    /** Says what a frequency is too high for, as a clause. */
    public String describe(double frequency) {
        int degree = operator.nodes().length - 1;
        return "at the frequency " + Numbers.brief(frequency) + " the element at "
                + Numbers.point(Doubles.toArray(times.place())) + " has "
                + Numbers.brief(degree / (frequency * times.slowestEdge()), 2) + " nodes to a wavelength at degree "
                + degree;
    }

    /** Says how to bring a frequency within the limit, as a sentence that ends with a cure of the caller's. */
    public String cure(double frequency, String other) {
        double holds = 0;
        double fails = frequency;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (holds + fails) / 2;
            if (error(middle, times.transit()) <= LIMIT) {
                holds = middle;
            } else {
                fails = middle;
            }
        }
        // Smaller elements leave the distance to travel as it is, so they must shrink by a little more.
        return "Lower " + Subject.RESPONSE.key("to") + " to " + Numbers.brief(0.95 * holds, 2)
                + ", or make the elements " + Numbers.brief(Math.ceil(Math.pow(frequency / holds, 1.15)))
                + " times smaller, as " + Subject.SPLIT + " does" + other + ".";
    }
}
