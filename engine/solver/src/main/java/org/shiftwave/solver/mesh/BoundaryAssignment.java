package org.shiftwave.solver.mesh;

import java.util.Arrays;
import java.util.List;
import org.shiftwave.api.InputException;
import org.shiftwave.solver.problem.InnerFaces;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.subject.Subject;

/**
 * Gives each side without a neighbour its boundary. Of a side's groups, one that the problem names counts before one
 * that falls to the default.
 */
final class BoundaryAssignment {
    private BoundaryAssignment() {}

    static void assignGroups(CellSides sides, InnerFaces innerFaces) {
        boolean[] reached = new boolean[sides.conditions.size()];
        sides.forEachGroup((group, boundary) -> sides.of(group).forEach(side -> {
            reached[boundary] |= sides.isFree(side) || ThinWalls.areMadeBy(sides.conditions.get(boundary), innerFaces);
            if (sides.isFree(side)) {
                assign(sides, side, boundary);
            }
        }));
        for (int boundary = 0; boundary < reached.length; boundary++) {
            Condition condition = sides.conditions.get(boundary);
            if (!reached[boundary] && condition.isNamed() && !condition.equals(Revolution.AXIS)) {
                throw new InputException(
                        condition.key(),
                        "the group '" + condition.name() + "' has no side on the mesh's boundary",
                        "Remove its condition, or put faces of the cells in the group. A wall inside the mesh must be"
                                + " meshed with the domain: in Gmsh, by BooleanFragments, Curve In Surface or Surface In Volume."
                                + " In an .inp file, give it as a *SURFACE.");
            }
        }
    }

    /** Gives the sides on the axis of a body of revolution its condition, whatever groups they are in. */
    static void assignAxis(CellSides sides, Revolution revolution) {
        int axis = sides.conditions.indexOf(Revolution.AXIS);
        for (int side = 0; side < sides.count(); side++) {
            if (sides.isFree(side) && revolution.isOnAxis(sides.cell(side), sides.face(side))) {
                sides.boundaries[side] = axis;
            }
        }
    }

    /** Gives the default to the sides that still have no boundary. */
    static void assignRest(CellSides sides) {
        int rest = sides.boundary(Problem.DEFAULT_BOUNDARY);
        for (int side = 0; side < sides.count(); side++) {
            if (isUnassigned(sides, side)) {
                if (rest < 0) {
                    throw missingCondition(sides, side);
                }
                sides.boundaries[side] = rest;
            }
        }
        if (rest >= 0
                && sides.conditions.get(rest).choice().isEmpty()
                && Arrays.stream(sides.boundaries).noneMatch(boundary -> boundary == rest)) {
            throw new InputException(
                    "",
                    "the binding of Boundary default reaches nothing, because every side is in a group with a condition",
                    "Bind a Boundary under the name of each group.");
        }
    }

    private static boolean isUnassigned(CellSides sides, int side) {
        return sides.isFree(side) && sides.boundaries[side] == Topology.INTERIOR;
    }

    static void assign(CellSides sides, int side, int boundary) {
        Condition own = sides.conditions.get(boundary);
        if (sides.boundaries[side] == Topology.INTERIOR
                || (own.isNamed() && !sides.condition(side).isNamed())) {
            sides.boundaries[side] = boundary;
        } else if (own.isNamed() && !own.isSameAs(sides.condition(side))) {
            throw new InputException(
                    own.key(),
                    sides.describe(side) + " is in both '"
                            + sides.condition(side).name() + "' and '" + own.name() + "', whose conditions differ",
                    "Give a condition to only one of the two.");
        }
    }

    private static InputException missingCondition(CellSides sides, int side) {
        List<String> groups = sides.cells.boundaries().stream()
                .filter(group -> sides.boundary(group.name()) < 0)
                .filter(group -> sides.of(group).anyMatch(member -> isUnassigned(sides, member)))
                .map(group -> "'" + group.name() + "'")
                .toList();
        return groups.isEmpty()
                ? new InputException(
                        Subject.BOUNDARY.key(),
                        sides.describe(side) + " is on the boundary but in no group",
                        "Set " + Subject.BOUNDARY.key(Problem.DEFAULT_BOUNDARY)
                                + ", or put it in a physical group. If it should be inside the mesh, the mesh has a gap there.")
                : new InputException(
                        Subject.BOUNDARY.key(),
                        "there is no condition for " + String.join(", ", groups),
                        "Give each group a condition under its name, or set "
                                + Subject.BOUNDARY.key(Problem.DEFAULT_BOUNDARY) + ".");
    }
}
