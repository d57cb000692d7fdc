package org.shiftwave.solver.trust;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shiftwave.solver.control.Warning;

/** What the checks before the run have found: warnings, and the elements that fail to hold a formula. */
final class Objections {
    private final Map<String, Warning> byKeyAndConcern = new LinkedHashMap<>();
    private final Map<Concern, Warning> causesOfGrowth = new EnumMap<>(Concern.class);
    private final Map<Long, Double> missedShares = new HashMap<>();
    private boolean solutionIsUnresolved;
    private boolean stepMayBeUnstable;

    /** Adds a warning, unless the same concern has been raised about the same key. */
    void warn(String key, Concern concern, String message) {
        Warning warning = new Warning(key, message);
        byKeyAndConcern.putIfAbsent(key + " " + concern, warning);
        solutionIsUnresolved |= concern.roughens();
        if (concern.mayGrow()) {
            causesOfGrowth.putIfAbsent(concern, warning);
        }
    }

    /** Returns the warning that best explains a solution that grows, if any does. */
    Optional<Warning> causeOfGrowth() {
        return causesOfGrowth.values().stream().findFirst();
    }

    /** Notes that the step is beyond the rough limit, though not so far as to warn of. */
    void noteLongStep() {
        stepMayBeUnstable = true;
    }

    boolean stepMayBeUnstable() {
        return stepMayBeUnstable;
    }

    /** Notes the share of a formula that an element misses. */
    void noteMiss(long element, double share) {
        missedShares.merge(element, Math.min(1, share), Math::max);
    }

    /** Returns whether the user has been told why the mesh will not hold the solution. */
    boolean solutionIsUnresolved() {
        return solutionIsUnresolved;
    }

    double missedShare(long element) {
        return missedShares.getOrDefault(element, 0.0);
    }

    List<Warning> warnings() {
        return List.copyOf(byKeyAndConcern.values());
    }
}
