package org.shiftwave.solver.timestep;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionLagrangeForm;
import org.shiftwave.solver.method.Oscillator;

/**
 * A stretch of a signal that is faster than any wave on the mesh: a click, a jump or a very high tone. It acts through its
 * integral over time, the impulse, so the steps must get that right.
 */
final class Transient {
    private static final int MOST = 3;
    private static final int STEPS = 6;
    private static final int PIECES_IN_A_STEP = 6;

    /** Where the event falls among the steps is a matter of chance, so these places are tried. */
    private static final double[] STEPS_BEFORE = {2.04, 2.29, 2.51, 2.77};

    /** The impulse is gathered over at most this many of the mesh's shortest times. */
    static final double REACH = 128;

    private static final int STENCIL = 8;
    private static final double[] NODES =
            IntStream.range(0, STENCIL).asDoubleStream().toArray();
    private static final double GAUSS_POINT = Math.sqrt(0.6);

    private final Signal signal;
    private final double time;
    private final double impulse;

    private Transient(Signal signal, double time, double reach, double end) {
        this.signal = signal;
        this.time = time;
        double[] edges = Signal.around(time, reach);
        double[] after =
                Arrays.stream(edges).filter(edge -> edge >= time && edge <= end).toArray();
        double[] before =
                Arrays.stream(edges).filter(edge -> edge <= time && edge >= 0).toArray();
        Doubles.reverse(before);
        impulse = Math.max(impulseAlong(after), impulseAlong(before));
    }

    /** Returns the sharpest events of a signal, of those at which it departs from the mesh's band by more than some share. */
    static List<Transient> in(Signal signal, double band, double end, double least) {
        record Departure(double time, double amount, double size) {}
        double interval = Math.min(0.5 / band, end / (2 * STENCIL));
        // A lambda has no known events, but a fast tone shows at any time.
        List<Departure> departures = Stream.concat(signal.events().stream(), Stream.of(0.31 * end, 0.83 * end))
                .map(time -> {
                    double first = Math.max(0, Math.min(end - STENCIL * interval, time - 3.4 * interval));
                    double[] nodal = signal.at(Arrays.stream(NODES)
                            .map(node -> first + node * interval)
                            .toArray());
                    double[] times = Arrays.stream(Signal.around(time, interval))
                            .filter(near -> near > 0 && near < end)
                            .toArray();
                    double[] values = signal.at(times);
                    double size = Math.max(Signal.largest(nodal), Signal.largest(values));
                    Arrays.setAll(
                            values,
                            i -> values[i]
                                    - PolynomialFunctionLagrangeForm.evaluate(
                                            NODES, nodal, (times[i] - first) / interval));
                    return new Departure(time, Signal.largest(values), size);
                })
                .toList();
        double size = departures.stream().mapToDouble(Departure::size).max().orElse(0);
        return departures.stream()
                .filter(departure -> signal.share() * departure.amount() > least * size)
                .sorted(Comparator.comparingDouble(departure -> -departure.amount()))
                .limit(MOST)
                .map(departure -> new Transient(signal, departure.time(), REACH / band, end))
                .filter(event -> event.impulse > 0)
                .toList();
    }

    /** Returns the largest integral from the first edge to any other, as far as the pieces between them resolve the signal. */
    private double impulseAlong(double[] edges) {
        double[] middles = IntStream.range(1, edges.length)
                .mapToDouble(i -> (edges[i - 1] + edges[i]) / 2)
                .toArray();
        double[] midpoints = signal.at(middles);
        double[] pieces = integrals(edges);
        double sum = 0;
        double largest = 0;
        for (int i = 0; i < pieces.length; i++) {
            if (largest > 0
                    && Math.abs(pieces[i] - midpoints[i] * (edges[i + 1] - edges[i]))
                            > Math.max(largest, Math.abs(pieces[i]))) {
                break;
            }
            sum += pieces[i];
            largest = Math.max(largest, Math.abs(sum));
        }
        return largest;
    }

    /** Returns the integral between each two edges, by Gauss's rule of three points. */
    private double[] integrals(double[] edges) {
        int pieces = Math.max(0, edges.length - 1);
        double[] values = signal.at(IntStream.range(0, 3 * pieces)
                .mapToDouble(i -> (edges[i / 3]
                                + edges[i / 3 + 1]
                                + (i % 3 - 1) * GAUSS_POINT * (edges[i / 3 + 1] - edges[i / 3]))
                        / 2)
                .toArray());
        return IntStream.range(0, pieces)
                .mapToDouble(i -> (edges[i + 1] - edges[i])
                        * (5 * values[3 * i] + 8 * values[3 * i + 1] + 5 * values[3 * i + 2])
                        / 18)
                .toArray();
    }

    /** Returns the share of the impulse that steps of some length get wrong. */
    double error(Oscillator oscillator, double step) {
        double largest = 0;
        for (double before : STEPS_BEFORE) {
            double from = Math.max(0, time - before * step);
            double[] stepped = oscillator.integrals(at -> signal.at(at)[0], from, step, STEPS);
            double exact = 0;
            for (int i = 0; i < STEPS; i++) {
                exact += integral(from + i * step, step);
                largest = Math.max(largest, Math.abs(stepped[i + 1] - exact));
            }
        }
        return signal.share() * largest / impulse;
    }

    private double integral(double from, double length) {
        double[] edges = DoubleStream.concat(
                        IntStream.rangeClosed(0, PIECES_IN_A_STEP)
                                .mapToDouble(i -> from + length * i / PIECES_IN_A_STEP),
                        Arrays.stream(Signal.around(time, length)).filter(edge -> edge > from && edge < from + length))
                .sorted()
                .toArray();
        return Arrays.stream(integrals(edges)).sum();
    }
}
