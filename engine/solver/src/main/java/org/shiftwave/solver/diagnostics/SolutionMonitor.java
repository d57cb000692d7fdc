package org.shiftwave.solver.diagnostics;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.shiftwave.solver.control.Frame;
import org.shiftwave.solver.control.RunMonitor;
import org.shiftwave.solver.control.Warning;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.LocalElement;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.measure.Measurements;
import org.shiftwave.solver.medium.MovingCoefficients;
import org.shiftwave.solver.method.StepPlan;
import org.shiftwave.solver.problem.FailedCheckException;

/**
 * Checks the solution now and then during a run. It warns if the mesh no longer resolves it, and fails if the run is
 * unstable. The times of the checks follow from the problem alone, and a check changes nothing. All is collective.
 */
public final class SolutionMonitor implements RunMonitor {
    /** A check costs about ten evaluations of the right-hand side. On a tiny mesh its overhead counts more. */
    private static final double EVALUATIONS_BETWEEN_CHECKS = 1536;

    private static final double NODE_EVALUATIONS_BETWEEN_CHECKS = 2e7;

    /** A short run is checked more often, as long as all checks together cover no more nodes than this. */
    private static final double NODES_IN_CHEAP_CHECKS = 4e6;

    private static final int MOST_CHEAP_CHECKS = 64;
    private static final double FEWEST_EVALUATIONS_BETWEEN_CHECKS = 64;
    /** Where a wave may break, a run of any size gets the checks of a short one, but at least this far apart. */
    private static final double EVALUATIONS_BETWEEN_CHECKS_FOR_BREAKING = 256;

    private static final int MOST_EXCITATIONS_AWAITED = 8;
    /** What a wave leaves behind is rough but tiny, so u counts as at least this share of the largest that it has been. */
    static final double MEMORY_OF_SIZE = 0.25;

    private record Check(double time, SmoothnessIndicator.Scan scan) {}

    private final ProblemView view;
    private final Findings findings;
    private final List<Excitation> excitations;
    private final Measurements measurements;

    private final Grid grid;
    private final SmoothnessIndicator smoothness;

    private final GrowthMonitor growth;
    private final Optional<BreakingMonitor> breaking;
    private final List<Warning> raised = new ArrayList<>();

    /** The times by which each excitation has reached its amplitude. Until the last, the solution's size is not known. */
    private final NavigableSet<Double> awaited = new TreeSet<>();

    private final double stepsBetweenChecks;
    /** The checks that have not been judged yet. */
    private final List<Check> pending = new ArrayList<>();
    /** By tile and element, the most that its highest modes have been, scaled as if u had always had its largest size. */
    private final float[][] worst;

    /** Until then the solution is not judged, unless the run ends sooner. */
    private final double frontsHaveLeft;

    private double largestSize;
    private long regularChecks;
    private double nextRegular;
    private double next;
    /** Whether a warning of resolution has nothing to add. */
    private boolean warnedOfResolution;

    private boolean warnedOfGrowth;
    private boolean warnedOfBreaking;

    SolutionMonitor(
            ProblemView view,
            Findings findings,
            List<Excitation> excitations,
            boolean startsFromZero,
            Measurements measurements,
            GrowthCause cause) {
        this.view = view;
        this.findings = findings;
        this.excitations = excitations;
        this.measurements = measurements;

        grid = measurements.grid();
        smoothness = new SmoothnessIndicator(view, measurements.discretisation());
        breaking = view.model
                .moving()
                .filter(MovingCoefficients::areNonlinear)
                .map(medium -> new BreakingMonitor(view, measurements, medium, smoothness.excluded));
        growth = new GrowthMonitor(view, excitations, startsFromZero, cause);
        worst = grid.tiling().tiles().stream()
                .map(tile -> new float[tile.elements()])
                .toArray(float[][]::new);
        warnedOfResolution = findings.solutionIsUnresolved() || hasMachCone(view);
        frontsHaveLeft = Math.min(
                view.problem.end(),
                excitations.stream()
                        .mapToDouble(Excitation::frontExitTime)
                        .max()
                        .orElse(0));
        excitations.stream()
                .map(excitation -> Math.min(excitation.timeOfFullAmplitude(), view.problem.end()))
                .forEach(awaited::add);
        view.problem.response().ifPresent(response -> {
            // The run may end long before the problem does, and the pulse says when the solution is largest.
            awaited.clear();
            awaited.addAll(List.of(response.timeOfPeak(), response.duration()));
        });
        while (awaited.size() > MOST_EXCITATIONS_AWAITED) {
            awaited.pollFirst();
        }
        stepsBetweenChecks = stepsBetweenChecks(
                view, (double) grid.elements() * grid.layout().nodes());
    }

    /** A point source in supersonic flow is singular all along its Mach cone, so no mesh would satisfy the indicator. */
    private static boolean hasMachCone(ProblemView view) {
        return view.dimension() > 1
                && IntStream.range(0, view.problem.pointSources().size())
                        .anyMatch(index ->
                                view.medium(view.spotsOfPointSource(index).get(0))
                                                .machSquared(0)
                                        > 1);
    }

    private static double stepsBetweenChecks(ProblemView view, double nodes) {
        double perStep = StepPlan.of(view.parts.integrator()).regular().size();
        double inAll = perStep * view.problem.end() / view.step;
        double inALongRun = Math.max(EVALUATIONS_BETWEEN_CHECKS, NODE_EVALUATIONS_BETWEEN_CHECKS / nodes);
        double inAShortRun = inAll / Math.min(MOST_CHEAP_CHECKS, NODES_IN_CHEAP_CHECKS / nodes);
        if (view.model.moving().filter(MovingCoefficients::areNonlinear).isPresent()) {
            inAShortRun =
                    Math.min(inAShortRun, Math.max(EVALUATIONS_BETWEEN_CHECKS_FOR_BREAKING, inAll / MOST_CHEAP_CHECKS));
        }
        return Math.max(FEWEST_EVALUATIONS_BETWEEN_CHECKS, Math.min(inALongRun, inAShortRun)) / perStep;
    }

    /** Returns the time of the next check, which is to be made after the last whole step up to then. */
    public double nextCheck() {
        return next;
    }

    /** Checks register 0, which stands at a time. It may overwrite the scratch register. */
    public void check(double time) {
        double energy = measurements.energy(0, time, true);
        if (time == 0 && regularChecks == 0 && !warnedOfResolution) {
            new StepResolution(view, measurements).warning(excitations, energy).ifPresent(raised::add);
        }
        SmoothnessIndicator.Scan scan = smoothness.scan();
        if (time == 0 && energy == 0 && excitations.isEmpty() && awaited.isEmpty()) {
            // With a zero start and no known source, only a plugin can drive the run, at unknown times.
            // So the solution is judged at the end.
            awaited.add(view.problem.end());
        }
        largestSize = Math.max(largestSize, scan.size());
        if (time >= frontsHaveLeft) {
            remember(scan);
            pending.add(new Check(time, scan));
        }
        if (!warnedOfBreaking) {
            breaking.flatMap(monitor -> monitor.check(time, sizeAt(scan))).ifPresent(front -> reportFront(time, front));
        }
        if (Double.isFinite(energy)) {
            growth.check(time, energy, scan).ifPresent(diagnosis -> report(time, diagnosis));
        }
        boolean last = time >= view.problem.end();
        if (!pending.isEmpty() && (last || awaited.higher(Math.max(time, next)) == null)) {
            judge();
        }
        plan(Math.max(time, next));
    }

    /** Forgets the energy and the size so far, since the state has been replaced, and checks the new one first. */
    public void restart(double time) {
        growth.restart();
        pending.clear();
        largestSize = 0;
        nextRegular = time;
        next = time;
    }

    private void plan(double after) {
        while (nextRegular <= after) {
            // Irregular, so that no period of the solution is always seen at one phase.
            nextRegular += view.step * stepsBetweenChecks * (0.75 + 0.5 * GoldenSequence.share(++regularChecks));
        }
        next = after >= view.problem.end()
                ? Double.POSITIVE_INFINITY
                : Math.min(
                        view.problem.end(),
                        Math.min(nextRegular, Objects.requireNonNullElse(awaited.higher(after), nextRegular)));
    }

    private double sizeAt(SmoothnessIndicator.Scan scan) {
        return Math.max(scan.size(), MEMORY_OF_SIZE * largestSize);
    }

    private void remember(SmoothnessIndicator.Scan scan) {
        double scale = largestSize > 0 ? largestSize / sizeAt(scan) : 0;
        for (Tile tile : grid.tiling().tiles()) {
            float[] own = worst[tile.id()];
            for (int index = 0; index < own.length; index++) {
                own[index] = Math.max(own[index], (float) (scale * smoothness.latest(tile, index)));
            }
        }
    }

    private double relativeErrorAt(Check check) {
        return largestSize > 0 ? view.stencil.relativeError(check.scan().modes() / sizeAt(check.scan())) : 0;
    }

    private void judge() {
        Check check = pending.stream()
                .max(Comparator.comparingDouble(this::relativeErrorAt))
                .orElseThrow();
        pending.clear();
        double share = relativeErrorAt(check);
        if (share > Frame.RESOLUTION_LIMIT && !warnedOfResolution && !warnedOfGrowth) {
            warnedOfResolution = true;
            // The highest modes tell only that a wave is too short, and not by how much; still less once the flux has
            // damped it.
            double times = Math.ceil(Math.sqrt(share
                    / (FieldResolution.MARGIN * Frame.RESOLUTION_LIMIT)
                    * (view.parts.flux().dissipates() ? 2 : 1)));
            String front = excitations.stream()
                    .filter(excitation ->
                            !excitation.isData && !view.problem.isManufactured() && excitation.startsAbruptly())
                    .findFirst()
                    .map(excitation -> " But first ramp up " + excitation.key
                            + ", as with 1 - exp(-(t/T)^2): it starts with a jump, which sends out a front.")
                    .orElse(" If a front or a corner is the cause, the error stays near it.");
            raised.add(new Warning(
                    view.meshKey(),
                    "The mesh does not resolve the solution: at " + Phrases.time(check.time())
                            + " its interpolation error is about "
                            + Phrases.percent(share) + " at "
                            + view.place(check.scan().roughest()) + ". " + Phrases.finerMesh(times) + front));
        }
    }

    private void reportFront(double time, BreakingMonitor.Finding front) {
        if (front.hasBroken() && view.problem.enforcesChecks()) {
            throw new FailedCheckException(
                    time, front.warning().key(), front.warning().message());
        } else if (front.hasBroken() || !warnedOfResolution) {
            warnedOfBreaking = front.hasBroken();
            warnedOfResolution = true;
            raised.add(front.warning());
        }
    }

    private void report(double time, GrowthMonitor.Diagnosis diagnosis) {
        Warning warning = diagnosis.warning();
        if (view.problem.enforcesChecks() && !diagnosis.blowsUp()) {
            throw new FailedCheckException(time, warning.key(), warning.message());
        } else if (!warnedOfGrowth) {
            warnedOfGrowth = true;
            raised.add(warning);
        }
    }

    @Override
    public List<Warning> raised() {
        return List.copyOf(raised);
    }

    @Override
    public byte[] save() {
        ByteBuffer memory = ByteBuffer.allocate(Double.BYTES + growth.history.bytes());
        growth.history.save(memory.putDouble(largestSize));
        return memory.array();
    }

    @Override
    public void restore(byte[] memory) {
        ByteBuffer saved = ByteBuffer.wrap(memory);
        largestSize = saved.getDouble();
        growth.history.restore(saved);
    }

    /** Returns the largest relative interpolation error of any field so far, on one of this rank's elements. */
    public double relativeError(LocalElement localElement) {
        double ofSolution = largestSize > 0
                ? view.stencil.relativeError(worst[localElement.tile().id()][localElement.index()] / largestSize)
                : 0;
        return Math.min(1, Math.max(ofSolution, findings.relativeError(localElement.element())));
    }
}
