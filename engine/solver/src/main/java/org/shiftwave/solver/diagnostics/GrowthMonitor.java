package org.shiftwave.solver.diagnostics;

import java.util.List;
import java.util.Optional;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.solver.control.Warning;

/**
 * Decides when a run has become unstable. All is collective.
 *
 * <p>Where the energy estimate holds and nothing drives the run, any growth is numerical. Otherwise the equation may
 * rightly grow, or resonate. But a consistent scheme has no resolved growing mode that the equation lacks. So then only
 * growth counts that the mesh does not resolve, or that centres on a place where the domain is cut off.
 */
final class GrowthMonitor {
    /** A flow near the speed of sound can raise a wave's energy a hundredfold, and rightly. */
    private static final double FACTOR = 1000;
    /** The margin on an energy estimate, for what layers store and for the swing of a splitting method. */
    private static final double FACTOR_OVER_AN_ESTIMATE = 20;
    /** The estimated interpolation error of a spurious mode swings as it oscillates, but mostly stays above this. */
    private static final double UNRESOLVED = 0.01;

    private static final int RESOLVED_CHECKS = 3;
    /** A run that will overflow within so many steps is left to do so, and is then reported as a blow-up. */
    private static final double STEPS_TO_A_BLOW_UP = 2000;

    final EnergyHistory history;

    private final ProblemView view;
    private final GrowthCause cause;
    private final boolean cannotGrow;
    /** A plugin may drive the run at unknown times, and a rising signal looks like growth until it has risen. */
    private final boolean judgesOnlyTheEnd;

    /** The number of checks in a row that have found the solution resolved. */
    private int resolvedChecks = RESOLVED_CHECKS;
    /** Whether the last check found numerical growth too. */
    private boolean suspected;

    GrowthMonitor(ProblemView view, List<Excitation> excitations, boolean startsFromZero, GrowthCause cause) {
        this.view = view;
        this.cause = cause;
        // With a zero start and no known excitation, only a plugin can drive the run.
        cannotGrow = cause.isFreeAndStable() && excitations.isEmpty() && !startsFromZero;
        judgesOnlyTheEnd = cause.hasUnsteadyBoundary() && excitations.stream().noneMatch(one -> one.isData);
        // The estimate bounds E_c, which differs from the measured E_b by a factor that grows toward Mach 1.
        double overEstimate = FACTOR_OVER_AN_ESTIMATE * Math.pow((1 + cause.mach()) / (1 - cause.mach()), 2);
        history = new EnergyHistory(excitations, cannotGrow ? Math.min(FACTOR, overEstimate) : FACTOR);
    }

    /**
     * An instability.
     *
     * @param warning the key to blame, the cause and the cure
     * @param blowsUp whether the run is about to overflow, so that this only explains the blow-up
     */
    record Diagnosis(Warning warning, boolean blowsUp) {}

    /** Returns a diagnosis once two checks in a row, the last of the run or the last before an overflow find numerical growth. */
    Optional<Diagnosis> check(double time, double energy, SmoothnessIndicator.Scan scan) {

        double rate = history.rateUpTo(time, energy);
        resolvedChecks = view.stencil.relativeError(scan.modes() / scan.size()) > UNRESOLVED ? 0 : resolvedChecks + 1;

        boolean resolved = resolvedChecks >= RESOLVED_CHECKS;
        Optional<EnergyHistory.Entry> since = history.add(time, energy, scan.largest());
        if (!cannotGrow && !cause.isArtificial(scan.largestAt())) {
            if (resolved || (since.isPresent() && cause.isFedBySources(time, energy))) {
                history.excuseGrowth();
                since = Optional.empty();
            }
            since = since.filter(then -> resolvedChecks == 0);
        }
        boolean blowsUp = overflowsSoon(time, energy, rate);
        boolean confirmed = !judgesOnlyTheEnd && (suspected || blowsUp);
        suspected = since.isPresent();
        return since.filter(then -> confirmed || time >= view.problem.end())
                .map(then -> new Diagnosis(diagnose(then, time, energy, scan, resolved), blowsUp));
    }

    void restart() {
        history.clear();
        suspected = false;
        resolvedChecks = RESOLVED_CHECKS;
    }

    private boolean overflowsSoon(double time, double energy, double rate) {
        double timeLeft = Math.min(view.problem.end() - time, STEPS_TO_A_BLOW_UP * view.step);
        return Math.log(energy) + rate * timeLeft > Math.log(Double.MAX_VALUE);
    }

    private Warning diagnose(
            EnergyHistory.Entry then, double time, double energy, SmoothnessIndicator.Scan scan, boolean resolved) {
        Warning cure = cause.at(scan.largestAt(), resolved);
        return new Warning(
                cure.key(),
                "The run is unstable: with nothing to drive it, the energy grew from "
                        + Numbers.brief(then.energy(), 3) + " at " + Phrases.time(then.time()) + " to "
                        + Numbers.brief(energy, 3) + " at " + Phrases.time(time)
                        + ". The solution is largest in element "
                        + view.domain.geometry().tag(scan.largestAt().element()) + ", at "
                        + view.place(scan.largestAt())
                        + ". " + cure.message());
    }
}
