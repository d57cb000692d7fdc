package org.shiftwave.api.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.shiftwave.api.mesh.MeshBuilder.Label;
import org.shiftwave.api.mesh.MeshBuilder.Run;
import org.shiftwave.api.spi.Face;

/** Finds the sides of cells that a builder's boundaries name by their corners. */
final class SideFinder {
    /** The members of one boundary, as they are found. */
    private record Found(Label label, IntStream.Builder cells, List<Face> sides) {
        Group group() {
            Group group = Group.ofSides(label.name(), cells.build().toArray(), sides);
            return label.number().isPresent() ? group.numbered(label.number().getAsInt()) : group;
        }
    }

    private final List<Run> parents;
    private final PointSets named;
    private final BitSet namedPoints = new BitSet();
    private final List<Found> boundaries = new ArrayList<>();
    /** For each named side, the boundaries that hold it. */
    private final List<List<Found>> holders = new ArrayList<>();

    SideFinder(MeshBuilder given) {
        parents = given.cells;
        named = new PointSets(given.points.length / given.dimension);
        given.boundaries.forEach((label, runs) -> {
            Found boundary = new Found(label, IntStream.builder(), new ArrayList<>());
            boundaries.add(boundary);
            runs.forEach(run -> name(run, boundary));
        });
    }

    @SuppressWarnings("ReferenceEquality") // Boundaries are named one after another, so only the last can repeat.
    private void name(Run run, Found boundary) {
        Arrays.stream(run.corners()).forEach(namedPoints::set);
        int corners = run.type().corners();
        for (int first = 0; first < run.corners().length; first += corners) {
            int side = named.add(run.corners(), first, (1 << corners) - 1);
            if (side == holders.size()) {
                holders.add(new ArrayList<>(1));
            }
            List<Found> own = holders.get(side);
            if (own.isEmpty() || own.get(own.size() - 1) != boundary) {
                own.add(boundary);
            }
        }
    }

    /** Returns the boundaries. A named face between two cells gives a side of each. */
    List<Group> groups(BuiltCells cells) {
        int parent = 0;
        for (Run run : parents) {
            int corners = run.type().corners();
            for (int first = 0; first < run.corners().length; first += corners) {
                int touching = 0;
                for (int corner = 0; corner < corners; corner++) {
                    touching |= namedPoints.get(run.corners()[first + corner]) ? 1 << corner : 0;
                }
                for (int side : run.type().sides()) {
                    int number = (side & ~touching) == 0 ? named.find(run.corners(), first, side) : -1;
                    if (number >= 0) {
                        addPieces(cells, parent, side, holders.get(number));
                    }
                }
                parent++;
            }
        }
        return boundaries.stream().map(Found::group).toList();
    }

    private static void addPieces(BuiltCells cells, int parent, int side, List<Found> boundaries) {
        cells.cellsOf(parent)
                .forEach(cell -> cells.piece(cell).sideIn(side).ifPresent(face -> {
                    for (Found boundary : boundaries) {
                        boundary.cells().add(cell);
                        boundary.sides().add(face);
                    }
                }));
    }
}
