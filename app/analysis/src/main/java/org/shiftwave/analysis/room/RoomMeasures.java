package org.shiftwave.analysis.room;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.shiftwave.analysis.levels.ThirdOctaves;
import org.shiftwave.analysis.series.Samples;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Response;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.plot.Chart;
import org.shiftwave.plot.Figure;

/** The measures of ISO 3382-1 of an impulse response, by octave. Times are in seconds. */
public final class RoomMeasures {
    /** The middle thirds of the octaves from 31.5 Hz to 16 kHz. */
    private static final int LOWEST_THIRD = 15;

    private static final int HIGHEST_THIRD = 42;

    /** An octave with less than this share of the whole energy, 50 dB down, was not excited. */
    private static final double LEAST_SHARE = 1e-5;

    /** An octave is left out if more than this share of its filter's output comes from outside it. */
    private static final double MOST_LEAK = 0.5;

    /** The standard wants a decay to go on for 10 dB beyond the part that is fitted. Half of that draws a warning. */
    private static final double MARGIN = 10;

    /** Where the width of a time-reversed filter times the reverberation time is less, the filter distorts the decay. */
    private static final double LEAST_WIDTH_TIMES_DECAY = 4;

    private static final int POINTS_DRAWN = 1000;

    /**
     * The measures of one octave. One is NaN where the response does not decay far enough for it.
     *
     * @param frequency the nominal centre
     * @param t20 the time for 60 dB at the slope from 5 to 25 dB down
     * @param t30 the same from 5 to 35 dB
     * @param edt the early decay time: the same from 0 to 10 dB
     * @param c80 the clarity: the energy of the first 80 ms over the rest, in dB
     * @param d50 the definition: the share of the energy that comes in the first 50 ms
     * @param range the fall in dB before the noise or the end of the rows
     */
    public record Band(double frequency, double t20, double t30, double edt, double c80, double d50, double range) {}

    private final ImpulseResponse response;
    private final List<Band> bands = new ArrayList<>();
    private final List<Band> tooBrief = new ArrayList<>();
    private final List<DecayCurve> curves = new ArrayList<>();

    private RoomMeasures(ImpulseResponse response, Optional<Response> pulse) {
        this.response = response;
        double whole = response.energy(RoomMeasures::audible);
        for (int third = LOWEST_THIRD; third <= HIGHEST_THIRD; third += 3) {
            OctaveFilter filter = new OctaveFilter(third);
            double centre = ThirdOctaves.nominalCentre(third);
            if (pulse.map(band -> covers(band, filter)).orElse(true) && filter.upper() <= 0.5 / response.interval) {
                double inside = response.energy(frequency ->
                        frequency >= filter.lower() && frequency < filter.upper() ? filter.powerGain(frequency) : 0);
                if (inside > LEAST_SHARE * whole && inside > (1 - MOST_LEAK) * response.energy(filter::powerGain)) {
                    measure(filter, centre);
                }
            }
        }
    }

    /** The nominal edges, such as 45 and 180 Hz, are near enough. */
    private static boolean covers(Response band, OctaveFilter filter) {
        return band.from() <= 1.03 * filter.lower() && band.to() >= filter.upper() / 1.03;
    }

    /** Returns the gain of a smooth high pass below the lowest octave. */
    private static double audible(double frequency) {
        return 1 / (1 + Math.pow(ThirdOctaves.lowerEdge(LOWEST_THIRD - 1) / frequency, 4));
    }

    private void measure(OctaveFilter filter, double centre) {
        DecayCurve late = new DecayCurve(response.squaredEnvelope(filter::timeReversed), response.interval);
        DecayCurve early = new DecayCurve(response.squaredEnvelope(filter::zeroPhase), response.interval);
        boolean hasEarly = early.range() >= 10 + MARGIN / 2;
        double after80 = hasEarly ? early.shareAfter(0.08) : Double.NaN;
        Band band = new Band(
                centre,
                fitted(late, 5, 25),
                fitted(late, 5, 35),
                fitted(early, 0, 10),
                10 * Math.log10((1 - after80) / after80),
                hasEarly ? 1 - early.shareAfter(0.05) : Double.NaN,
                late.range());
        bands.add(band);
        curves.add(early);
        if (filter.width() * band.t20() < LEAST_WIDTH_TIMES_DECAY) {
            tooBrief.add(band);
        }
    }

    private static double fitted(DecayCurve curve, double from, double to) {
        return curve.range() >= to + MARGIN / 2 ? curve.reverberationTime(from, to) : Double.NaN;
    }

    /**
     * Measures the octaves that a response holds.
     *
     * @param pulse the pulse that caused it, if that is known. It is then divided out, and octaves beyond its band are left out
     * @throws InputException if it holds no octave, or does not decay
     */
    public static RoomMeasures of(Samples samples, Optional<Response> pulse) {
        samples.requireSignal();
        ImpulseResponse response = new ImpulseResponse(samples, pulse);
        if (response.rows - response.onset < Samples.LEAST_ROWS) {
            throw new InputException(
                    "",
                    "the sound arrives at t = " + Numbers.brief(response.onsetTime) + ", just as the rows end",
                    "Give a series that goes on until the sound has died.");
        }
        RoomMeasures room = new RoomMeasures(response, pulse);
        if (room.bands.isEmpty() && pulse.isPresent()) {
            throw new InputException(
                    "",
                    "the run's band, from " + Numbers.brief(pulse.get().from()) + " to "
                            + Numbers.brief(pulse.get().to()) + ", holds no whole octave from 31.5 Hz to 16 kHz",
                    "Widen [response]: the octave of 125 Hz, for one, goes from 90 to 180.");
        }
        if (room.bands.isEmpty()) {
            throw new InputException(
                    "",
                    "the rows, " + Numbers.brief(response.interval, 3)
                            + " apart, hold the sound of no whole octave from 31.5 Hz to 16 kHz",
                    "Give times in seconds, at least three rows to a period of the octave's centre, and a pulse that"
                            + " covers it.");
        }
        if (new DecayCurve(response.squaredEnvelope(frequency -> new Complex(audible(frequency))), response.interval)
                        .range()
                < MARGIN) {
            throw new InputException(
                    "",
                    "the sound falls by less than 10 dB in the " + Numbers.brief(response.duration(), 3)
                            + " s after its onset",
                    "Give the response to a pulse, until it has fallen by 45 dB. In a run, raise time.end, and see that"
                            + " the walls absorb.");
        }
        return room;
    }

    /** Returns the octaves, from the lowest. */
    public List<Band> bands() {
        return List.copyOf(bands);
    }

    /** Returns the time at which the direct sound arrives. */
    public double onset() {
        return response.onsetTime;
    }

    /** Returns what makes some of the measures uncertain or missing, each with its cure. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        String brief = named(band -> band.range() < 35 + MARGIN);
        if (!brief.isEmpty()) {
            warnings.add("at " + brief + " Hz the sound falls by less than 45 dB before the noise or the last row. T30"
                    + " needs that, T20 35 dB and EDT 20 dB; each is left out when 5 dB short. Give a longer or"
                    + " quieter series; in a run, raise time.end.");
        }
        if (!tooBrief.isEmpty()) {
            warnings.add("at " + named(tooBrief::contains) + " Hz the sound dies as fast as the octave's filter rings,"
                    + " so the measures there are partly the filter's own. Rely on the higher octaves.");
        }
        return warnings;
    }

    private String named(Predicate<Band> chosen) {
        return bands.stream()
                .filter(chosen)
                .map(band -> Numbers.brief(band.frequency()))
                .collect(Collectors.joining(", "));
    }

    /** Plots the decay curve of each octave. */
    public Figure plot(String column) {
        Chart chart = new Chart("Decay of " + column, "time since the onset, in s", "level in dB").yRange(-70, 0);
        for (int band = 0; band < bands.size(); band++) {
            double[] levels = curves.get(band).levels();
            int stride = 1 + levels.length / POINTS_DRAWN;
            int[] rows = IntStream.iterate(0, row -> row < levels.length && levels[row] > -70, row -> row + stride)
                    .toArray();
            chart.line(
                    Numbers.brief(bands.get(band).frequency()) + " Hz",
                    IntStream.of(rows)
                            .mapToDouble(row -> row * response.interval)
                            .toArray(),
                    IntStream.of(rows).mapToDouble(row -> levels[row]).toArray());
        }
        return chart.figure();
    }
}
