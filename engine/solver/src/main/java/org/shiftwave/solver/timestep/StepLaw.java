package org.shiftwave.solver.timestep;

import org.shiftwave.solver.medium.MediumGauge;

/**
 * The longest step in a medium that moves, as a function of what has been measured of it. The limits that were found at the
 * start are scaled. It has the same bits on every machine, so that a run takes the same steps wherever it is resumed.
 */
public final class StepLaw {
    /**
     * The longest steps that are accurate at the start, or infinity.
     *
     * @param free for the waves of the start, whose frequencies follow the speeds
     * @param driven for those of sources and boundary data, which keep coming at their own frequencies
     * @param fixed for what the speeds do not change, such as the coefficients' own course in time
     * @param frequency the typical one of the waves
     */
    record Accurate(double free, double driven, double fixed, double frequency) {
        static final Accurate ANY =
                new Accurate(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 1);
    }

    /** The measures that stability depends on. They are rounded, so that the stable step is seldom computed anew. */
    private record Speeds(double ratio, double oscillation, double lightening) {}

    private static final long UNIT_OF_ROUNDING = 1L << 44;

    private final MediumGauge.Reading start;
    private final StableStep stability;
    private final Accurate accurate;
    private final int order;
    private final Speeds atStart;
    private Speeds last;
    private double lastStable;

    StepLaw(MediumGauge.Reading start, StableStep stability, Accurate accurate, int order) {
        this.start = start;
        this.stability = stability;
        this.accurate = accurate;
        this.order = order;
        atStart = speedsOf(start);
        last = atStart;
        lastStable = stability.stable();
    }

    /** Returns the longest step that is stable and accurate. It is 0, or not a number, for a reading that is not finite. */
    public double longest(MediumGauge.Reading now) {
        Speeds speeds = speedsOf(now);
        if (!Double.isFinite(speeds.ratio + speeds.oscillation + speeds.lightening)) {
            return 0;
        } else if (!speeds.equals(last)) {
            last = speeds;
            lastStable = stability.stable() * radius(atStart) / radius(speeds);
        }
        double speedUp = now.speedUp();
        double raised = now.oscillation() * now.oscillation() - StrictMath.pow(speedUp * start.oscillation(), 2);
        double frequencies =
                Math.sqrt(speedUp * speedUp + Math.max(0, raised) / (accurate.frequency * accurate.frequency));
        // The error in a unit of time goes as ω (ω h)^order, and is to stay what it was.
        double cut = frequencies <= 1 ? frequencies : StrictMath.pow(frequencies, 1 + 1.0 / order);
        return Math.min(
                Math.min(lastStable, accurate.fixed),
                Math.min(accurate.free / cut, accurate.driven / Math.max(1, cut)));
    }

    private double radius(Speeds speeds) {
        return stability.radiusIn(speeds.ratio, speeds.oscillation, speeds.lightening);
    }

    private Speeds speedsOf(MediumGauge.Reading now) {
        double ratio = Math.max(
                now.crossing() / start.crossing(),
                start.summedCrossing() > 0 ? now.summedCrossing() / start.summedCrossing() : 0);
        return new Speeds(rounded(ratio), rounded(now.oscillation()), rounded(Math.max(1, now.lightening())));
    }

    /** Keeps eight bits. */
    private static double rounded(double value) {
        return Double.longBitsToDouble((Double.doubleToLongBits(value) + UNIT_OF_ROUNDING / 2) & -UNIT_OF_ROUNDING);
    }
}
