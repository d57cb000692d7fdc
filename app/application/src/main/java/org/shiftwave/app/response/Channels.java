package org.shiftwave.app.response;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shiftwave.api.signal.Amplitudes;
import org.shiftwave.api.spi.Port;
import org.shiftwave.api.spi.Presentation;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Frame;
import org.shiftwave.solver.control.Probe;
import org.shiftwave.solver.mesh.Condition;
import org.shiftwave.solver.mesh.Points;

/**
 * The signals that a response records: the probes, some witnesses, and then those of each port. The witnesses are spread
 * over the mesh, so that they hear the resonances that the probes barely do, and a pulse that is still on its way.
 */
final class Channels {
    private static final int WITNESSES = 16;
    private static final int CANDIDATES = 256;
    private static final int MOST_STEERING_PROBES = 16;

    /** A port, with the range of its signals. */
    record PortSignals(String name, Port port, int first, int end) {
        Port.Waves waves(double frequency, Amplitudes amplitudes) {
            return port.waves(
                    frequency,
                    IntStream.range(first, end).mapToDouble(amplitudes::real).toArray(),
                    IntStream.range(first, end)
                            .mapToDouble(amplitudes::imaginary)
                            .toArray());
        }
    }

    final int probes;
    final Optional<Presentation.Sound> sound;
    final String quantity;
    final List<PortSignals> ports = new ArrayList<>();

    /** The signals to which resonances are fitted. */
    final int[] steering;

    private final List<Probe> points;
    private final int count;

    /** It is collective. */
    Channels(Engine engine, List<Probe> probes) {
        this.probes = probes.size();
        sound = engine.parts().equation().presentation().sound();
        quantity = sound.map(Presentation.Sound::quantity)
                .orElse(engine.frame().fields().get(0));
        points = new ArrayList<>(probes);
        witnesses(engine).forEach(point -> points.add(engine.locate(point)));
        steering = IntStream.range(0, points.size())
                .filter(point -> point < MOST_STEERING_PROBES || point >= probes.size())
                .toArray();
        int next = points.size();
        for (Condition condition : engine.domain().boundaries()) {
            if (condition.boundary() instanceof Port port
                    && engine.info().faces().containsKey(condition.name())) {
                int end = next + port.listen(engine.frame()).length;
                ports.add(new PortSignals(condition.name(), port, next, end));
                next = end;
            }
        }
        count = next;
    }

    /** Returns seeded random points, outside the layers if there are any such. */
    private static List<double[]> witnesses(Engine engine) {
        double[][] quiet = engine.quietBox();
        SplittableRandom random = new SplittableRandom(1);
        Points one = engine.domain().geometry().points(1);
        List<double[]> candidates = new ArrayList<>();
        for (int i = 0; i < CANDIDATES; i++) {
            one.place(
                    0,
                    random.nextLong(engine.domain().topology().elements()),
                    random.doubles(3, -0.9, 0.9).toArray());
            candidates.add(one.physicalPoint(0));
        }
        List<double[]> outside = candidates.stream()
                .filter(point -> IntStream.range(0, point.length)
                        .allMatch(axis -> point[axis] >= quiet[0][axis] && point[axis] <= quiet[1][axis]))
                .toList();
        return (outside.isEmpty() ? candidates : outside)
                .stream()
                        // The search for a point may fail under a map that winds about.
                        .filter(point -> engine.domain().geometry().find(point).isPresent())
                        .limit(WITNESSES)
                        .toList();
    }

    int count() {
        return count;
    }

    Optional<PortSignals> drivenPort() {
        return ports.stream().filter(signals -> signals.port.isDriven()).findFirst();
    }

    /** Returns a sample of each signal. It is collective. */
    double[] listen(Frame frame) {
        return DoubleStream.concat(
                        Arrays.stream(frame.valuesAt(quantity, points)),
                        ports.stream().flatMapToDouble(signals -> Arrays.stream(signals.port.listen(frame))))
                .toArray();
    }
}
