package org.shiftwave.solver.incident;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.field.Waveform;

/**
 * A signal, or its integral, as a polynomial on each of many equal intervals. A travelling wave needs it at another time
 * for each node, and this is far quicker than a formula or a recording. Only the pages that the mesh spans are kept, and a
 * page does not depend on when it is made, so any threads and any resumed run find the same bits.
 */
final class SignalTable implements Waveform.Smooth {
    /** The signal is interpolated through this many times around each interval. */
    private static final int POINTS = 6;

    private static final int TERMS = POINTS + 1;
    private static final int PAGE_BITS = 8;
    private static final int PAGE = 1 << PAGE_BITS;

    /** By point, the coefficients of its Lagrange polynomial on an interval from 0 to 1. */
    private static final double[][] BASIS = IntStream.range(0, POINTS)
            .mapToObj(point -> new PolynomialFunctionLagrangeForm(
                            IntStream.range(0, POINTS).mapToDouble(i -> i - 2).toArray(),
                            IntStream.range(0, POINTS)
                                    .mapToDouble(i -> i == point ? 1 : 0)
                                    .toArray())
                    .getCoefficients())
            .toArray(double[][]::new);

    /** The polynomials of some intervals, each from its constant upward. */
    @SuppressWarnings("ArrayRecordComponent") // Pages are never compared.
    private record Page(long number, double[] terms) {}

    private final Sampler sampler;
    private final boolean integrates;
    private final double first;
    private final double interval;
    private final double rate;

    /** Threads may overwrite each other's entries, which only costs making a page again. */
    private final @Nullable Page[] pages;

    /** The integral up to each page. */
    private final List<Double> integrals = new ArrayList<>(List.of(0.0));

    /**
     * Prepares the table of a field of t.
     *
     * @param first the earliest time that is needed
     * @param span how far apart the times that are needed together may be
     */
    SignalTable(Field signal, boolean integrates, double first, double span, double interval) {
        sampler = new Sampler(List.of(signal), PAGE + POINTS - 1);
        this.integrates = integrates;
        this.first = first;
        this.interval = interval;
        rate = 1 / interval;
        pages = new Page[Integer.highestOneBit((int) Math.min(1 << 20, 8 * (2 + span * rate / PAGE)))];
    }

    private double[] terms(long index) {
        long number = index >> PAGE_BITS;
        int place = (int) number & (pages.length - 1);
        Page page = pages[place];
        if (page == null || page.number != number) {
            page = make(number);
            pages[place] = page;
        }
        return page.terms;
    }

    private synchronized Page make(long number) {
        while (integrates && integrals.size() <= number) {
            tabulate(integrals.size() - 1);
        }
        return new Page(number, tabulate(number));
    }

    private double[] tabulate(long number) {
        double[] times = new double[PAGE + POINTS - 1];
        Arrays.setAll(times, i -> first + (number * PAGE + i - 2) * interval);
        double[] values = sampler.set(Variable.T, times, 0).values(0).clone();
        // A formula such as sqrt(t) need not have a value before the run.
        Arrays.setAll(values, i -> times[i] < 0 && !Double.isFinite(values[i]) ? 0 : values[i]);
        double[] terms = new double[PAGE * TERMS];
        double integral = integrates ? integrals.get((int) number) : 0;
        for (int i = 0; i < PAGE; i++) {
            terms[i * TERMS] = integral;
            for (int power = 0; power < POINTS; power++) {
                double term = 0;
                for (int point = 0; point < POINTS; point++) {
                    term += BASIS[point][power] * values[i + point];
                }
                if (integrates) {
                    term *= interval / (power + 1);
                    integral += term;
                }
                terms[i * TERMS + power + (integrates ? 1 : 0)] = term;
            }
        }
        if (integrates && integrals.size() == number + 1) {
            integrals.add(integral);
        }
        return terms;
    }

    @Override
    public double at(double time, int order) {
        double place = Math.max(0, (time - first) * rate);
        long index = (long) place;
        double[] terms = terms(index);
        int start = (int) (index & (PAGE - 1)) * TERMS;
        double sum = 0;
        for (int power = TERMS - 1; power >= order; power--) {
            double factor = 1;
            for (int taken = 0; taken < order; taken++) {
                factor *= (power - taken) * rate;
            }
            sum = sum * (place - index) + factor * terms[start + power];
        }
        return sum;
    }

    /** Adds, at some nodes that each lag by a delay, multiples of its first derivative to one array and of its second to another. */
    void addDerivatives(double time, LayerForcing.Nodes nodes, double[] one, int atOne, double[] other, int atOther) {
        int[] offsets = nodes.offsets();
        double[] delays = nodes.delays();
        for (int node = 0; node < offsets.length; node++) {
            double place = Math.max(0, (time - delays[node] - first) * rate);
            long index = (long) place;
            double s = place - index;
            double[] c = terms(index);
            int at = (int) (index & (PAGE - 1)) * TERMS;
            double slope = (TERMS - 1) * c[at + TERMS - 1];
            double bend = 0;
            for (int power = TERMS - 2; power > 0; power--) {
                bend = bend * s + slope;
                slope = slope * s + power * c[at + power];
            }
            one[atOne + offsets[node]] += nodes.ofSlope()[node] * rate * slope;
            other[atOther + offsets[node]] += nodes.ofBend()[node] * rate * rate * bend;
        }
    }
}
