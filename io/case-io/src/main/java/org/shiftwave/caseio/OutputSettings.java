package org.shiftwave.caseio;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * What a case asks to be written, and when. Intervals are in simulated time.
 *
 * @param probes physical points, each with a coordinate for each axis
 * @param recorded the quantities that each probe records
 * @param seriesEvery the interval between rows of the series, if the case gives one
 * @param seriesRows about how many rows there are to be, on whole steps, if the case gives that instead
 * @param snapshots the times of the snapshots, ascending, from 0 to the end at most; perhaps none
 * @param slices in 3D, the point through which the planes of the pictures go; empty if the report is to choose
 * @param checkpointEvery the interval between checkpoints; without it, they go by wall time
 * @param wav the sound files of the probes, if any
 */
public record OutputSettings(
        List<List<Double>> probes,
        List<String> recorded,
        OptionalDouble seriesEvery,
        OptionalInt seriesRows,
        List<Double> snapshots,
        List<Double> slices,
        OptionalDouble checkpointEvery,
        Optional<Wav> wav) {
    /**
     * The sound files that are asked for.
     *
     * @param rate their samples in a second
     * @param quantity the recorded quantity that they hold
     */
    public record Wav(int rate, String quantity) {}
}
