package org.shiftwave.solver.layer;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.spi.BoundaryNodes;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.codegen.Slice;
import org.shiftwave.solver.grid.ElementSet;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Layout;
import org.shiftwave.solver.grid.Rows;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.medium.Medium;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.mesh.Points;

/** Perfectly matched layers, sampled: which elements reach into them, and the profiles in those elements' blocks. */
public final class Layers {
    /** The direction around the axis of a body of revolution. The outer layer stretches it as a third axis. */
    public static final int AROUND = 2;

    /** An element is askew if the cosine between a face's normal and the nearest axis is this much under 1. */
    private static final double ASKEW = 1e-10;

    private static final double[] LATTICE = {-1, 0, 1};

    private final Grid grid;
    private final Slabs slabs;

    /** By axis, the elements of all ranks that reach into a layer of that axis. */
    private ElementSet[] members;

    /** The fields of {@link #slots}, by tile, axis and block; only for blocks that reach into a layer. */
    private final @Nullable Slice[][][] profiles;

    private final Model model;
    private @Nullable Profiles coefficients;
    private int[] slots = {};
    private boolean oblique;
    private final double[] strongest = new double[1];

    /** 1 if any rank has an element in a layer that is askew to the axes, else 0. */
    private final double[] askew = new double[1];

    /** Samples and checks the layers. It is collective. */
    public Layers(Grid grid, Model model, Slabs slabs) {
        this.grid = grid;
        this.model = model;
        this.slabs = slabs;
        profiles = new Slice[grid.tiling().tiles().size()][0][];
        members = new ElementSet[slabs.exist() ? grid.dimension() : 0];
        if (!slabs.exist()) {
            return;
        }
        findMembers();
        Rows rows = new Rows(grid);
        Medium medium = new Medium(model, rows.points());
        LayerMedium stream = new LayerMedium(grid.dimension(), slabs);
        grid.cluster().agree(() -> tiles().forEach(tile -> survey(tile, rows, medium, stream)));
        stream.share(grid.cluster());
        oblique = stream.isOblique();
        if (grid.domain().revolution().isPresent() && slabs.has(Face.YMAX) && !oblique) {
            members = new ElementSet[] {members[0], members[1], members[1]};
        }
        Profiles profile = new Profiles(grid, slabs, stream, askew[0] > 0, areRound());
        coefficients = profile;
        slots = profile.slots();
        tiles().forEach(tile -> sample(tile, rows, medium, profile));
        grid.cluster().max(strongest);
    }

    private void findMembers() {
        Arrays.setAll(members, axis -> new ElementSet(grid.elements()));
        Points lattice = grid.geometry().points((int) Math.pow(LATTICE.length, grid.dimension()));
        for (Tile tile : grid.tiling().tiles()) {
            for (int index = 0; index < tile.elements(); index++) {
                lattice.placeGrid(tile.element(index), LATTICE);
                for (Face side : Face.all(grid.dimension())) {
                    for (double coordinate : lattice.position(side.axis())) {
                        if (slabs.depth(side, coordinate) > Slabs.TOLERANCE) {
                            members[side.axis()].add(tile.element(index));
                        }
                    }
                }
                if (askew[0] == 0 && isMember(tile.element(index)) && isAskew(lattice)) {
                    askew[0] = 1;
                }
            }
        }
        Arrays.stream(members).forEach(set -> set.share(grid.cluster()));
        grid.cluster().max(askew);
    }

    private boolean isAskew(Points points) {
        for (int point = 0; grid.geometry().hasMetric() && point < points.count(); point++) {
            for (int local = 0; local < grid.dimension(); local++) {
                double along = 0;
                for (int axis = 0; axis < grid.dimension(); axis++) {
                    along = Math.max(along, Math.abs(points.inverse(local, axis, point)));
                }
                if (along < (1 - ASKEW) * points.steepness(local, point)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns this rank's tiles that reach into a layer. */
    private Stream<Tile> tiles() {
        return grid.tiling().tiles().stream()
                .filter(tile -> IntStream.range(0, tile.elements()).anyMatch(index -> isMember(tile.element(index))));
    }

    private boolean isMember(long element) {
        return Arrays.stream(members).anyMatch(set -> set.contains(element));
    }

    private void survey(Tile tile, Rows rows, Medium medium, LayerMedium stream) {
        for (rows.start(tile); rows.next(); ) {
            medium.update();
            for (int point = 0; point < rows.count(); point++) {
                for (int axis = 0; axis < grid.dimension(); axis++) {
                    if (contains(axis, tile.element(rows.element(point)))) {
                        stream.include(axis, medium, point);
                    }
                }
            }
        }
    }

    private void sample(Tile tile, Rows rows, Medium medium, Profiles profile) {
        Layout layout = grid.layout();
        int volume = layout.volume();
        @Nullable Slice[][] own = new Slice[axes()][tile.blocks()];
        profiles[tile.id()] = own;
        for (int axis = 0; axis < axes(); axis++) {
            for (int index = 0; index < tile.elements(); index++) {
                if (contains(axis, tile.element(index)) && own[axis][index / layout.elements()] == null) {
                    own[axis][index / layout.elements()] = grid.arena().allocate(slots.length * volume);
                }
            }
        }
        for (rows.start(tile); rows.next(); ) {
            medium.update();
            for (int point = 0; point < rows.count(); point++) {
                long element = tile.element(rows.element(point));
                if (!isMember(element)) {
                    continue;
                }
                profile.moveTo(medium, point, axis -> contains(axis, element));
                for (int axis = 0; axis < axes(); axis++) {
                    Slice block = own[axis][rows.offset(point) / volume];
                    if (block != null && contains(axis, element)) {
                        store(profile, axis, block.plus(rows.offset(point) % volume));
                    }
                }
            }
        }
    }

    private void store(Profiles profile, int axis, Slice node) {
        for (int entry = 0; entry < slots.length; entry++) {
            node.set(entry * grid.layout().volume(), profile.value(axis, slots[entry]));
        }
        if (profile.value(axis, Slots.LAYER) > 0) {
            strongest[0] =
                    Math.max(strongest[0], profile.value(axis, Slots.LAYER) + profile.value(axis, Slots.LAYER_ALPHA));
        }
    }

    /** Returns how they stretch a derivative along the flow at some points, unless none of those lies in a layer. */
    public Optional<BoundaryNodes.Stretch> alongTheFlow(Points points) {
        return Optional.ofNullable(coefficients).flatMap(profile -> {
            Medium medium = new Medium(model, points);
            medium.update();
            return profile.alongTheFlow(medium);
        });
    }

    /** Returns where the layers lie. */
    public Slabs slabs() {
        return slabs;
    }

    /** Returns whether there are any layers. */
    public boolean exist() {
        return members.length > 0;
    }

    /** Returns the number of axes that have a memory: none without layers, and one more than the mesh's if they are round. */
    public int axes() {
        return members.length;
    }

    /** Returns whether they also stretch the direction {@link #AROUND} the axis, as a cylindrical layer must to be matched. */
    public boolean areRound() {
        return axes() > grid.dimension();
    }

    /** Returns whether an element reaches into a layer of an axis. */
    public boolean contains(int axis, long element) {
        return members[axis].contains(element);
    }

    /** Returns the elements of the whole mesh that reach into a layer of an axis. */
    public ElementSet members(int axis) {
        return members[axis];
    }

    /** Returns whether the stream, or b, couples the axes, so that the layers stretch space at a slant. */
    public boolean areOblique() {
        return oblique;
    }

    /** Returns a flux, with its {@link Flux#inSlantedLayers variant} where these layers need that. */
    public Flux fluxFor(Flux flux) {
        Flux inside = oblique || askew[0] > 0 ? flux.inSlantedLayers() : flux;
        return inside.equals(flux) ? flux : LayeredFlux.of(flux, inside, slabs);
    }

    /** Returns the slots of the fields in a profile, in ascending order. Only read them. */
    public int[] slots() {
        return slots;
    }

    /** Returns the profile in a block, one field after the other, if it reaches into a layer of an axis. */
    public @Nullable Slice profile(Tile tile, int axis, int block) {
        return profiles[tile.id()].length == 0 ? null : profiles[tile.id()][axis][block];
    }

    /** Returns the largest σ + α. */
    public double strongest() {
        return strongest[0];
    }
}
