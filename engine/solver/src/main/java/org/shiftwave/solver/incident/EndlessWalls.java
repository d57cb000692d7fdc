package org.shiftwave.solver.incident;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shiftwave.api.InputException;
import org.shiftwave.geometry.Vector;

/**
 * The walls that go on beyond the outer boundary, such as a ground. What comes in must fit them already, so it is the
 * incident wave with its images in them.
 */
final class EndlessWalls {
    /** Two directions are the same, or at right angles, to so many radians. */
    private static final double ANGLE = 1e-4;

    /** That is as many as a corner has whose narrowest angle is 15°. */
    private static final int MOST_WAVES = 48;

    private static final String CURE =
            "A wall may go on beyond the mesh if it is plane and rigid, or held at 0, and meets the"
                    + " others at 90°, 60°, 45° and so on; or if it is rigid and the wave runs along it. Let any other end within the mesh.";

    /** The incident wave, and then its images. */
    final List<PlaneWave> waves = new ArrayList<>();

    /** A side of each plane that reflects. */
    final List<BoundarySide> planes = new ArrayList<>();

    private final OuterBoundary outer;
    private final OuterMedium medium;

    /**
     * Finds the images.
     *
     * @throws InputException if no images make the wave fit the walls
     */
    EndlessWalls(OuterBoundary outer, OuterMedium medium, PlaneWave incident) {
        this.outer = outer;
        this.medium = medium;
        waves.add(incident);
        for (BoundarySide side : outer.rim) {
            if (!isHard(side) && !side.condition().boundary().holdsValue()) {
                throw refusal(side, "is neither rigid nor held at 0");
            }
        }
        for (int known = 0; known < waves.size(); known++) {
            for (BoundarySide side : outer.rim) {
                reflect(waves.get(known), side, known == 0);
            }
        }
        planes.forEach(this::requireChamber);
    }

    private static boolean isHard(BoundarySide side) {
        return side.condition().boundary().wallMotion().isPresent();
    }

    private static InputException refusal(BoundarySide side, String fault) {
        return new InputException(
                side.condition().key(),
                "the incident wave cannot fit " + side.describe() + ", which meets the open boundary and " + fault,
                CURE);
    }

    /** Returns the part of a wave's slowness, along a side's normal, that a reflection reverses. */
    private double approach(PlaneWave wave, BoundarySide side) {
        Vector conormal = medium.conormal(side.normal());
        return conormal.dot(wave.slowness()) / conormal.dot(side.normal());
    }

    private boolean grazes(PlaneWave wave, BoundarySide side) {
        return Math.abs(approach(wave, side)) <= ANGLE * wave.slowness().length();
    }

    private void reflect(PlaneWave wave, BoundarySide side, boolean isIncident) {
        if (grazes(wave, side)) {
            if (!isHard(side)) {
                throw refusal(side, "silences a wave that runs along it");
            }
            return;
        }
        double approach = approach(wave, side);
        if (isIncident && approach < 0) {
            throw refusal(side, "has the wave come from behind it");
        }
        if (planes.stream().noneMatch(plane -> liesIn(side, plane))) {
            planes.add(side);
        }
        PlaneWave image = new PlaneWave(
                wave.slowness().minus(side.normal().times(2 * approach)),
                wave.lag() + 2 * approach * side.normal().dot(side.middle()),
                isHard(side) ? wave.sign() : -wave.sign());
        double slowness = image.slowness().length();
        Optional<PlaneWave> twin = waves.stream()
                .filter(known -> known.slowness().minus(image.slowness()).length() <= 4 * ANGLE * slowness)
                .findFirst();
        if (twin.isEmpty() && waves.size() < MOST_WAVES) {
            waves.add(image);
        } else if (twin.filter(known -> known.sign() == image.sign()
                        && Math.abs(known.delayAt(side.middle()) - image.delayAt(side.middle()))
                                <= 4 * ANGLE * slowness * outer.size)
                .isEmpty()) {
            throw refusal(side, "reflects it in another way than the other such walls do");
        }
    }

    private boolean liesIn(BoundarySide side, BoundarySide plane) {
        return side.normal().minus(plane.normal()).length() <= ANGLE
                && Math.abs(plane.beyond(side.middle())) <= ANGLE * outer.size;
    }

    /** Images are true only in front of a plane, and only if no two of them overlap. */
    private void requireChamber(BoundarySide plane) {
        if (outer.sides.stream().anyMatch(side -> plane.beyond(side.middle()) > ANGLE * outer.size)) {
            throw refusal(plane, "has a part of it behind its plane");
        }
        for (BoundarySide other : planes) {
            double folds = Math.PI / (Math.PI - plane.normal().angle(other.normal()));
            if (!other.equals(plane) && !(Math.abs(folds - Math.rint(folds)) <= 100 * ANGLE)) {
                throw refusal(
                        plane, "is at an odd angle to " + other.condition().name());
            }
        }
    }

    /** Returns whether the waves fit a side as they are, so that it scatters nothing. */
    boolean fit(BoundarySide side) {
        return (isHard(side) && waves.stream().allMatch(wave -> grazes(wave, side)))
                || planes.stream()
                        .anyMatch(plane ->
                                liesIn(side, plane) && plane.condition().equals(side.condition()));
    }
}
