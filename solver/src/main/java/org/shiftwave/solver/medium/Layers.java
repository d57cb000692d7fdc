package org.shiftwave.solver.medium;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.Face;
import org.shiftwave.solver.code.Slice;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Layout;
import org.shiftwave.solver.grid.Tile;

/** Perfectly matched layers: where they are, their profiles, and the conditions under which they hold. */
public final class Layers {
    private static final double STRENGTH = 30;
    private static final double FREQUENCY_SHIFT = 0.3;
    private static final double TOLERANCE = 1e-9;

    private final Grid grid;
    private final Model model;
    private final double thickness;
    /** The elements that reach into the layer, by axis and side. */
    private final int[][] depth = new int[3][2];
    /** σ, α and β, by tile, axis and block; only for blocks that reach into a layer. */
    private final @Nullable Slice[][][] profiles;

    private double strongest;

    /** Places and checks the layers of a problem, if it has any. */
    public Layers(Grid grid, Model model, Map<Face, Boundary> boundaries) {
        this.grid = grid;
        this.model = model;
        thickness = model.problem().layerThickness();
        profiles = new Slice[grid.tiling().tiles().size()][0][];
        if (thickness == 0) {
            return;
        }
        if (model.isMapped()) {
            throw new InputException(
                    "absorb",
                    "absorbing layers need a mesh without a map",
                    "Remove [absorb] and use equation.damping near the faces.");
        }
        List<Face> faces = faces(boundaries);
        faces.forEach(face -> place(face, faces.contains(Face.of(face.axis(), !face.isUpper()))));
        Rows rows = new Rows(grid);
        Medium medium = new Medium(model, rows.points());
        Map<Face, Medium> references = new EnumMap<>(Face.class);
        faces.forEach(face -> references.put(face, mediumAtCorner(face)));
        grid.tiling().tiles().forEach(tile -> sample(tile, rows, medium, references));
    }

    private List<Face> faces(Map<Face, Boundary> boundaries) {
        List<Face> named = model.problem().layerFaces();
        for (Face face : named) {
            Boundary boundary = boundaries.get(face);
            if (boundary == null || boundary.joinsOppositeFaces()) {
                throw new InputException(
                        "absorb.faces",
                        face.key() + (boundary == null ? " is not a face of this mesh" : " is periodic"),
                        "Take it off the list.");
            }
        }
        List<Face> faces = Face.all(grid.dimension()).stream()
                .filter(face -> named.isEmpty()
                        ? Objects.requireNonNull(boundaries.get(face)).radiates()
                        : named.contains(face))
                .toList();
        if (faces.isEmpty()) {
            throw new InputException(
                    "absorb",
                    "no face lets waves leave, so there is nowhere to put a layer",
                    "Make a face open, or name the faces in absorb.faces.");
        }
        return faces;
    }

    private void place(Face face, boolean bothEnds) {
        int axis = face.axis();
        int side = face.isUpper() ? 1 : 0;
        int elements = grid.elements(axis);
        double room = (grid.mesh().edge(axis, elements) - grid.mesh().edge(axis, 0)) / (bothEnds ? 2 : 1);
        if (thickness >= room) {
            throw new InputException(
                    "absorb.thickness",
                    "layers " + Texts.of(thickness) + " thick fill the whole box",
                    "Give a thickness under " + Texts.of(room) + ".");
        }
        int count = 1;
        while (count < elements
                && depthAt(axis, side, grid.mesh().edge(axis, side == 0 ? count : elements - count)) > TOLERANCE) {
            count++;
        }
        depth[axis][side] = count;
    }

    /** Returns how far into a layer a coordinate is, as a share of its thickness. It is negative outside. */
    private double depthAt(int axis, int side, double coordinate) {
        return 1 - Math.abs(coordinate - grid.mesh().edge(axis, side * grid.elements(axis))) / thickness;
    }

    private Medium mediumAtCorner(Face face) {
        double[] corner = new double[grid.dimension()];
        Arrays.setAll(
                corner,
                axis -> grid.mesh().edge(axis, axis == face.axis() && face.isUpper() ? grid.elements(axis) : 0));
        return new Medium(model, Points.at(grid.mesh(), corner));
    }

    private void sample(Tile tile, Rows rows, Medium medium, Map<Face, Medium> references) {
        Layout layout = grid.layout();
        int volume = layout.volume();
        @Nullable Slice[][] own = new Slice[grid.dimension()][tile.blocks()];
        for (int axis = 0; axis < grid.dimension(); axis++) {
            for (int element = 0; element < tile.elements(); element++) {
                if (contains(axis, tile.meshIndex(element, axis)) && own[axis][element / layout.elements()] == null) {
                    own[axis][element / layout.elements()] = grid.arena().allocate(3 * volume);
                    profiles[tile.id()] = own;
                }
            }
        }
        for (rows.start(tile); profiles[tile.id()].length > 0 && rows.next(); ) {
            medium.update();
            for (int point = 0; point < rows.count(); point++) {
                for (int axis = 0; axis < grid.dimension(); axis++) {
                    Slice profile = own[axis][rows.offset(point) / volume];
                    if (profile != null) {
                        fill(profile.plus(rows.offset(point) % volume), axis, rows.points(), medium, point, references);
                    }
                }
            }
        }
    }

    private void fill(Slice profile, int axis, Points points, Medium medium, int point, Map<Face, Medium> references) {
        int volume = grid.layout().volume();
        double speed = Math.sqrt(medium.b(axis, axis, point) / medium.rho(point));
        profile.set(volume, FREQUENCY_SHIFT * speed / thickness);
        for (int side = 0; side < 2; side++) {
            double share = depthAt(axis, side, points.position(axis)[point]);
            Face face = Face.of(axis, side == 1);
            Medium reference = references.get(face);
            if (reference != null && share > -TOLERANCE) {
                check(face, points, medium, point, reference);
                double shift = medium.shift(axis, point);
                double room = speed * speed - shift * shift;
                profile.set(0, STRENGTH * room / speed / thickness * share * share);
                profile.set(2 * volume, -shift / room);
                strongest = Math.max(strongest, profile.get(0) + profile.get(volume));
            }
        }
    }

    private void check(Face face, Points points, Medium medium, int point, Medium reference) {
        double b = medium.b(0, 0, point);
        double speed = Math.sqrt(b / medium.rho(point));
        int moving = 0;
        boolean scalar = true;
        boolean uniform = true;
        for (int row = 0; row < grid.dimension(); row++) {
            moving += Math.abs(medium.shift(row, point)) > TOLERANCE * speed ? 1 : 0;
            uniform &= Math.abs(medium.shift(row, point) - reference.shift(row, 0)) <= 1e-6 * speed;
            for (int column = 0; column < grid.dimension(); column++) {
                scalar &= Math.abs(medium.b(row, column, point) - (row == column ? b : 0)) <= TOLERANCE * b;
            }
        }
        uniform &= moving == 0 || Math.abs(speed - Math.sqrt(reference.b(0, 0, 0) / reference.rho(0))) <= 1e-6 * speed;
        String fault = !scalar
                ? "b is not a scalar"
                : medium.machSquared(point) >= 1 - TOLERANCE
                        ? "the flow is not subsonic"
                        : moving > 1 ? "the flow is not along one axis" : !uniform ? "the flow is not uniform" : "";
        if (!fault.isEmpty()) {
            throw new InputException(
                    "absorb",
                    fault + " in the layer on " + face.key() + ", at " + Texts.of(points.physicalPoint(point))
                            + "; a layer needs a scalar b and a uniform, subsonic flow along one axis",
                    "Leave that face out of absorb.faces, or use equation.damping near it.");
        }
    }

    /** Returns whether the elements with this mesh index along an axis reach into a layer of that axis. */
    public boolean contains(int axis, int index) {
        return index < depth[axis][0] || index >= grid.elements(axis) - depth[axis][1];
    }

    /** Returns how many elements along an axis reach into its layers. */
    public int across(int axis) {
        return Math.min(grid.elements(axis), depth[axis][0] + depth[axis][1]);
    }

    /** Returns the place, among those {@link #across}, of an index that a layer contains. */
    public int place(int axis, int index) {
        return index < depth[axis][0] ? index : index - (grid.elements(axis) - across(axis));
    }

    /** Returns whether there are any layers. */
    public boolean exist() {
        return thickness > 0;
    }

    /** Returns σ, α and β in a block, one field after the other, if it reaches into a layer of an axis. */
    public @Nullable Slice profile(Tile tile, int axis, int block) {
        return profiles[tile.id()].length == 0 ? null : profiles[tile.id()][axis][block];
    }

    /** Returns the largest σ + α on this rank. */
    public double strongest() {
        return strongest;
    }
}
