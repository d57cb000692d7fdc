package org.shiftwave.app.response;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.shiftwave.api.signal.Amplitudes;
import org.shiftwave.api.signal.PulseTransform;
import org.shiftwave.api.spi.Port;

/** The response at one frequency, and how far it can be trusted. */
final class Row {
    /** What is weaker than this share of the sound's amplitude is judged against that share. */
    private static final double FLOOR = 1e-3;

    /** An error in phase of a thousandth grows to the order of 1 in so many times as long. */
    private static final double MOST_RESIDENCES = 500;

    private static final double LEAST_GROWTH = 10;

    final double frequency;
    final Amplitudes amplitudes;

    /** Those of each port. */
    final List<Port.Waves> waves;

    /** The largest relative change in anything that the table holds, had the run ended up to a fifth sooner. */
    final double doubt;

    /** The same for the sound all over the mesh. */
    final double doubtOverall;

    /** Whether it lies so near a resonance without loss that the scheme's error in that frequency decides its size. */
    final boolean isOnAResonance;

    /** Takes the estimate from a record that lasted some multiple of the time for which the scheme is accurate. */
    Row(double frequency, PulseTransform.Estimate estimate, Channels channels, double residences) {
        isOnAResonance = estimate.growth() > Math.max(LEAST_GROWTH, MOST_RESIDENCES / residences);
        this.frequency = frequency;
        double phase = channels.drivenPort()
                .map(driven -> driven.port().phase(frequency))
                .orElse(0.0);
        amplitudes = estimate.best().times(1, -phase);
        waves = wavesOf(estimate.best(), channels);
        doubtOverall = estimate.doubt();
        doubt = Double.isFinite(doubtOverall)
                ? Math.max(
                        atProbes(estimate.rival().times(1, -phase), channels),
                        atPorts(wavesOf(estimate.rival(), channels)))
                : doubtOverall;
    }

    private List<Port.Waves> wavesOf(Amplitudes all, Channels channels) {
        return channels.ports.stream().map(port -> port.waves(frequency, all)).toList();
    }

    private double atProbes(Amplitudes rival, Channels channels) {
        double typical = Arrays.stream(channels.steering)
                .mapToDouble(amplitudes::modulus)
                .average()
                .orElse(0);
        return IntStream.range(0, channels.probes)
                .mapToDouble(probe ->
                        amplitudes.distance(rival, probe) / Math.max(amplitudes.modulus(probe), FLOOR * typical))
                .max()
                .orElse(0);
    }

    private double atPorts(List<Port.Waves> rivals) {
        double all = waves.stream()
                .mapToDouble(own -> own.incomingPower() + Math.abs(own.outgoingPower()))
                .sum();
        double most = 0;
        for (int port = 0; port < waves.size(); port++) {
            Port.Waves own = waves.get(port);
            Port.Waves rival = rivals.get(port);
            double size = Math.sqrt(Math.abs(own.outgoingPower()));
            double change = own.incomingPower() > 0
                    ? Math.hypot(
                            own.reflectionReal() - rival.reflectionReal(),
                            own.reflectionImaginary() - rival.reflectionImaginary())
                    : Math.abs(size - Math.sqrt(Math.abs(rival.outgoingPower())))
                            / Math.max(size, FLOOR * Math.sqrt(all));
            // No power passes below the first cut-on, which leaves 0 over 0.
            most = change > most ? change : most;
        }
        return most;
    }
}
