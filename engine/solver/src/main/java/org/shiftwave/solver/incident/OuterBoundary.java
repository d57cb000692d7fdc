package org.shiftwave.solver.incident;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.shiftwave.api.InputException;
import org.shiftwave.geometry.BoundingBox;
import org.shiftwave.geometry.Vector;
import org.shiftwave.solver.subject.Subject;

/**
 * The open sides beyond which the incident wave goes on: each connected stretch of them that faces the wave, and has the
 * whole mesh behind it there. The open end of a duct within a body is none of them, and neither is a duct's outlet.
 */
final class OuterBoundary {
    /** The cosine under which a wave counts as running along a side, and the same distance from 1 as meeting it head on. */
    private static final double SLANT = 0.01;

    /** The sides that the wave meets first, of which one must have the mesh behind it. */
    private static final int SIDES_TRIED = 16;

    /** The share of the mesh's size by which it may reach beyond that side. */
    private static final double BULGE = 0.01;

    final List<BoundarySide> sides = new ArrayList<>();

    /** The other sides that touch them. They belong to walls that have no end. */
    final List<BoundarySide> rim;

    /** The names of its boundaries. */
    final Set<String> boundaries;

    /** The diagonal of the mesh's bounding box. */
    final double size;

    private final List<BoundarySide> all;
    private final Map<List<Long>, List<BoundarySide>> openByCorner = new HashMap<>();

    /**
     * Finds it among all sides of the boundary.
     *
     * @throws InputException if the wave cannot enter, or a boundary lies partly in it
     */
    OuterBoundary(List<BoundarySide> all, Vector direction) {
        this.all = all;
        BoundingBox box = new BoundingBox(3);
        all.forEach(side -> side.corners().forEach(corner -> box.include(corner.toArray(), 0)));
        size = box.diagonal();
        List<BoundarySide> open = all.stream().filter(BoundarySide::isOpen).toList();
        open.forEach(side -> side.corners()
                .forEach(corner -> openByCorner
                        .computeIfAbsent(key(corner), unused -> new ArrayList<>())
                        .add(side)));
        Set<BoundarySide> left = new LinkedHashSet<>(open);
        List<BoundarySide> others = new ArrayList<>();
        while (!left.isEmpty()) {
            List<BoundarySide> stretch = takeStretch(left);
            (letsIn(stretch, direction) ? sides : others).addAll(stretch);
        }
        if (sides.isEmpty()) {
            throw new InputException(
                    Subject.INCIDENT.key("direction"),
                    "no open boundary on the outside of the mesh faces the wave, so it cannot come in",
                    "Make the boundary \"open\" where it comes from. The direction is the one in which it travels.");
        }
        boundaries = sides.stream().map(side -> side.condition().name()).collect(Collectors.toSet());
        for (BoundarySide side : others) {
            if (boundaries.contains(side.condition().name())) {
                requireOutlet(side, direction);
                sides.add(side);
            }
        }
        Set<List<Long>> corners = sides.stream()
                .flatMap(side -> side.corners().stream())
                .map(this::key)
                .collect(Collectors.toSet());
        rim = all.stream()
                .filter(side -> !side.isOpen() && !side.condition().isPeriodic())
                .filter(side -> side.corners().stream().map(this::key).anyMatch(corners::contains))
                .toList();
    }

    /** An odd offset keeps round coordinates away from the ties of the rounding. */
    private List<Long> key(Vector corner) {
        return Arrays.stream(corner.toArray())
                .mapToObj(x -> Math.round(x / (1e-6 * size) + 0.123))
                .toList();
    }

    private List<BoundarySide> takeStretch(Set<BoundarySide> left) {
        List<BoundarySide> stretch = new ArrayList<>(List.of(left.iterator().next()));
        left.remove(stretch.get(0));
        for (int next = 0; next < stretch.size(); next++) {
            for (Vector corner : stretch.get(next).corners()) {
                openByCorner.getOrDefault(key(corner), List.of()).stream()
                        .filter(left::remove)
                        .forEach(stretch::add);
            }
        }
        return stretch;
    }

    private boolean letsIn(List<BoundarySide> stretch, Vector direction) {
        return stretch.stream()
                .filter(side -> side.normal().dot(direction) < -SLANT)
                .sorted(Comparator.comparingDouble(side -> side.middle().dot(direction)))
                .limit(SIDES_TRIED)
                .anyMatch(side -> all.stream().allMatch(other -> side.beyond(other.middle()) <= BULGE * size));
    }

    /** A boundary takes the wave on all its sides or on none. That does no harm where the wave leaves head on. */
    private static void requireOutlet(BoundarySide side, Vector direction) {
        if (side.normal().dot(direction) < 1 - SLANT * SLANT) {
            throw new InputException(
                    side.condition().key(),
                    "the incident wave comes in through " + side.describe()
                            + ", although that part is not on the outside of the mesh",
                    "Give that part a group of its own.");
        }
    }
}
