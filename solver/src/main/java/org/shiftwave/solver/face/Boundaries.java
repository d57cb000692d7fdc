package org.shiftwave.solver.face;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.Face;
import org.shiftwave.solver.control.Facts;
import org.shiftwave.solver.control.Parts;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Uniforms;
import org.shiftwave.solver.medium.FaceMedium;
import org.shiftwave.solver.medium.Model;

/** The boundary conditions on this rank's tiles. */
public final class Boundaries {
    private final Grid grid;
    private final BoundaryFace[][] byTile;

    /** Samples the faces of the box and lets their conditions check them. */
    public Boundaries(Grid grid, Model model, Parts parts, Uniforms uniforms) {
        this.grid = grid;
        Map<Face, BoundaryData.Formulas> data = new EnumMap<>(Face.class);
        for (Face face : Face.all(grid.dimension())) {
            Field own = parts.boundaryData().get(face);
            String key = own == null ? "exact.u" : "boundary." + face.key() + ".data";
            Field u = own == null ? model.problem().exact().orElse(Field.ZERO) : own;
            Model.allow(key, "the boundary data", u, Variable.T);
            data.put(face, new BoundaryData.Formulas(key, u, grid.dimension()));
        }
        byTile = grid.tiling().tiles().stream()
                .map(tile -> data.entrySet().stream()
                        .filter(entry -> grid.isBoundary(
                                tile, entry.getKey().axis(), entry.getKey().isUpper() ? 1 : 0))
                        .map(entry -> new BoundaryFace(
                                grid,
                                model,
                                tile,
                                entry.getKey(),
                                Objects.requireNonNull(parts.boundaries().get(entry.getKey())),
                                entry.getValue(),
                                uniforms))
                        .toArray(BoundaryFace[]::new))
                .toArray(BoundaryFace[][]::new);
        patches().sorted(Comparator.comparing(BoundaryPatch::face)).forEachOrdered(BoundaryPatch::check);
    }

    /** Returns the axes whose faces are joined, and refuses one that is joined at one end only. */
    public static boolean[] periodicAxes(int dimension, Map<Face, Boundary> conditions) {
        Predicate<Face> joins =
                face -> Objects.requireNonNull(conditions.get(face)).joinsOppositeFaces();
        boolean[] periodic = new boolean[3];
        for (Face face : Face.all(dimension)) {
            Face opposite = Face.of(face.axis(), !face.isUpper());
            if (joins.test(face) && !joins.test(opposite)) {
                throw new InputException(
                        "boundary." + face.key(),
                        face.key() + " is periodic but " + opposite.key() + " is not",
                        "Make both periodic, or neither.");
            }
            periodic[face.axis()] = joins.test(face);
        }
        return periodic;
    }

    private Stream<BoundaryPatch> patches() {
        return Arrays.stream(byTile).flatMap(Arrays::stream).map(face -> face.patch);
    }

    /** Returns those on a tile. Only read the array. */
    public BoundaryFace[] on(Tile tile) {
        return byTile[tile.id()];
    }

    /** Returns a face on this rank whose condition is non-linear or changes with time, if there is one. */
    public Optional<Face> firstUnsteadyOrNonLinear() {
        return patches()
                .filter(patch -> patch.dependsOnTime() || !patch.isLinear())
                .map(BoundaryPatch::face)
                .findFirst();
    }

    /** Returns the range of the normal Mach number on each face of the box. It is collective. */
    public Map<Face, Facts.FaceFlow> flows(Model model) {
        Map<Face, Facts.FaceFlow> flows = new EnumMap<>(Face.class);
        for (Face face : Face.all(grid.dimension())) {
            double[] largest = {-Double.MAX_VALUE, -Double.MAX_VALUE};
            Stream<? extends NodeBatch> batches = grid.isPeriodic(face.axis())
                    ? grid.tiling().tiles().stream()
                            .filter(tile -> tile.place(face.axis())
                                    == (face.isUpper() ? grid.tiling().count(face.axis()) - 1 : 0))
                            .limit(model.hasUniformFlow() ? 1 : Long.MAX_VALUE)
                            .map(tile -> seam(grid, model, tile, face))
                    : patches().filter(patch -> patch.face() == face);
            batches.forEach(batch -> IntStream.range(0, batch.count).forEach(node -> {
                double mach = batch.normalShift[node] / batch.soundSpeed()[node];
                largest[0] = Math.max(largest[0], -mach);
                largest[1] = Math.max(largest[1], mach);
            }));
            grid.cluster().max(largest);
            flows.put(face, new Facts.FaceFlow(0.0 - largest[0], largest[1] + 0.0));
        }
        return Collections.unmodifiableMap(flows);
    }

    private static NodeBatch seam(Grid grid, Model model, Tile tile, Face face) {
        int side = face.isUpper() ? 1 : 0;
        FaceMedium medium = new FaceMedium(
                grid,
                model,
                face.axis(),
                side,
                Arrays.stream(tile.elementsAtEnd(face.axis(), side))
                        .mapToObj(tile::meshIndices)
                        .toList());
        return new NodeBatch(medium, medium, grid.dimension(), 2 * side - 1);
    }
}
