package org.shiftwave.solver.trust;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.shiftwave.solver.control.Warning;

/** What the checks before the run have found: warnings, and the elements that fail to hold a formula. */
final class Objections {
    private static final int MOST_NAMED = 12;

    private record Topic(String key, Concern concern) {}

    private final Map<Topic, String> messages = new LinkedHashMap<>();
    private final Map<Concern, Set<String>> namesByConcern = new EnumMap<>(Concern.class);
    private final Map<Long, Double> missedShares = new HashMap<>();

    /** Adds a warning, unless the same concern has been raised about the same key. */
    void warn(String key, Concern concern, String message) {
        messages.putIfAbsent(new Topic(key, concern), message);
    }

    /** Returns the warning that best explains a solution that grows, if any does. */
    Optional<Warning> causeOfGrowth() {
        return messages.keySet().stream()
                .filter(topic -> topic.concern().mayGrow())
                .min(Comparator.comparing(Topic::concern))
                .map(this::warning);
    }

    /** Adds a warning about one of many boundaries or sources. Those after the first are only named at its end. */
    void warnOfOne(String name, String key, Concern concern, String message) {
        Set<String> names = namesByConcern.computeIfAbsent(concern, unused -> new LinkedHashSet<>());
        if (names.isEmpty()) {
            warn(key, concern, message);
        }
        names.add(name);
    }

    /** Notes the share of a formula that an element misses. */
    void noteMiss(long element, double share) {
        missedShares.merge(element, Math.min(1, share), Math::max);
    }

    /** Returns whether the user has been told why the mesh will not hold the solution. */
    boolean solutionIsUnresolved() {
        return messages.keySet().stream().anyMatch(topic -> topic.concern().roughens());
    }

    double missedShare(long element) {
        return missedShares.getOrDefault(element, 0.0);
    }

    List<Warning> warnings() {
        return messages.keySet().stream().map(this::warning).toList();
    }

    private Warning warning(Topic topic) {
        List<String> others = namesByConcern.getOrDefault(topic.concern(), Set.of()).stream()
                .skip(1)
                .toList();
        String named = String.join(", ", others.subList(0, Math.min(others.size(), MOST_NAMED)))
                + (others.size() > MOST_NAMED ? " and " + (others.size() - MOST_NAMED) + " more" : "");
        return new Warning(
                topic.key(), messages.get(topic) + (others.isEmpty() ? "" : " The same holds for " + named + "."));
    }
}
