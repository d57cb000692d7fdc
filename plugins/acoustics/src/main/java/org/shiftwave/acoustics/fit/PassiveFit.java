package org.shiftwave.acoustics.fit;

import java.util.List;

/** Finds a passive reflection coefficient with as few poles as a target needs. */
public final class PassiveFit {
    /** A wall keeps two numbers at each node for each section. */
    private static final int MOST_SECTIONS = 20;

    /** Once a fit is tolerable, up to so many further sections are tried, and must cut its error to this share. */
    private static final int FURTHER = 3;

    private static final double WORTHWHILE = 0.7;

    /** Refining takes most of the time. So a fit that misses by more than this is refined only while it has few sections. */
    private static final double NEARLY = 4;

    private static final int FEW_SECTIONS = 4;
    private static final int MOST_REFINEMENTS = 20;

    private final Target target;
    private final double reach;
    private Reflection best = new Reflection(0, List.of());
    private double least = Double.POSITIVE_INFINITY;
    private int refinements;

    private PassiveFit(Target target, double reach) {
        this.target = target;
        this.reach = reach;
    }

    /**
     * Returns the best fit that it finds, which may miss the target.
     *
     * @param reach the rate that no pole may exceed
     */
    public static Reflection of(Target target, double reach) {
        return new PassiveFit(target, reach).search();
    }

    /** Each count of sections has two starts: a new linear fit, and the last fit with a section where it is worst. */
    private Reflection search() {
        VectorFitting linear = new VectorFitting(target.samples(), reach);
        Reflection last = refined(linear.spread(0));
        for (int count = 1; count <= MOST_SECTIONS && isWorthTrying(count); count++) {
            Reflection spread = linear.spread(count);
            Reflection fresh = refined(closer(linear.relocated(spread), spread));
            last = isWorthTrying(count) ? closer(fresh, refined(linear.extended(last, target.worst(last)))) : fresh;
        }
        return best;
    }

    private boolean isWorthTrying(int count) {
        return refinements < MOST_REFINEMENTS
                && least > target.ample()
                && (least > 1 || count <= best.sections().size() + FURTHER);
    }

    private Reflection closer(Reflection one, Reflection other) {
        return target.miss(one) < target.miss(other) ? one : other;
    }

    /** Refines a start if that is worthwhile, and keeps the result if it is the best so far. */
    private Reflection refined(Reflection start) {
        if (start.sections().size() > FEW_SECTIONS && !(target.miss(start) <= NEARLY)) {
            return start;
        }
        refinements++;
        Reflection fit = new Refinement(target, reach).of(start);
        double miss = target.miss(fit);
        boolean isLarger = fit.sections().size() > best.sections().size();
        if (miss < (least <= 1 && isLarger ? WORTHWHILE : 1) * least) {
            best = fit;
            least = miss;
        }
        return fit;
    }
}
