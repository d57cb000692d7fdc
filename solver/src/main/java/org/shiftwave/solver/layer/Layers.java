package org.shiftwave.solver.layer;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.spi.Face;
import org.shiftwave.solver.code.Slice;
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
    private static final double STRENGTH = 30;
    private static final double FREQUENCY_SHIFT = 0.3;

    /**
     * The most that σ may be of α, where elements are askew to the axes. There the discrete derivatives along two axes do not
     * commute, and slow modes grow once one axis is stretched some 25 times more than another.
     */
    private static final double MOST_STRETCH = 10;

    /** An element is askew if the cosine between a face's normal and the nearest axis is this much under 1. */
    private static final double ASKEW = 1e-10;

    private static final double TOLERANCE = 1e-9;
    private static final double[] LATTICE = {-1, 0, 1};

    private final Grid grid;
    private final Slabs slabs;

    /** By axis, the elements of all ranks that reach into a layer of that axis. */
    private final ElementSet[] members;

    /** The fields of {@link Slots#LAYER}, by tile, axis and block; only for blocks that reach into a layer. */
    private final @Nullable Slice[][][] profiles;

    private final double[] strongest = new double[1];

    /** 1 if any rank has an element in a layer that is askew to the axes, else 0. */
    private final double[] askew = new double[1];

    /** Samples and checks the layers. It is collective. */
    public Layers(Grid grid, Model model, Slabs slabs) {
        this.grid = grid;
        this.slabs = slabs;
        profiles = new Slice[grid.tiling().tiles().size()][0][];
        members = new ElementSet[slabs.exist() ? grid.dimension() : 0];
        if (!slabs.exist()) {
            return;
        }
        findMembers();
        Rows rows = new Rows(grid);
        Medium medium = new Medium(model, rows.points());
        LayerMedium fitness = new LayerMedium(grid.dimension());
        grid.cluster().agree(() -> grid.tiling().tiles().forEach(tile -> sample(tile, rows, medium, fitness)));
        fitness.checkUniform(grid.cluster());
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
                        if (slabs.depth(side, coordinate) > TOLERANCE) {
                            members[side.axis()].add(tile.element(index));
                        }
                    }
                }
                long element = tile.element(index);
                if (askew[0] == 0
                        && Arrays.stream(members).anyMatch(set -> set.contains(element))
                        && isAskew(lattice)) {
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

    private void sample(Tile tile, Rows rows, Medium medium, LayerMedium fitness) {
        Layout layout = grid.layout();
        int volume = layout.volume();
        @Nullable Slice[][] own = new Slice[grid.dimension()][tile.blocks()];
        for (int axis = 0; axis < grid.dimension(); axis++) {
            for (int index = 0; index < tile.elements(); index++) {
                if (contains(axis, tile.element(index)) && own[axis][index / layout.elements()] == null) {
                    own[axis][index / layout.elements()] = grid.arena().allocate(profileFields() * volume);
                    profiles[tile.id()] = own;
                }
            }
        }
        for (rows.start(tile); profiles[tile.id()].length > 0 && rows.next(); ) {
            medium.update();
            for (int point = 0; point < rows.count(); point++) {
                for (int axis = 0; axis < grid.dimension(); axis++) {
                    Slice profile = own[axis][rows.offset(point) / volume];
                    if (profile != null && contains(axis, tile.element(rows.element(point)))) {
                        Slice node = profile.plus(rows.offset(point) % volume);
                        fillProfile(node, axis, medium, point, fitness);
                        fillMetric(node, axis, rows.points(), point);
                    }
                }
            }
        }
    }

    private void fillProfile(Slice node, int axis, Medium medium, int point, LayerMedium fitness) {
        double coordinate = medium.points().position(axis)[point];
        Face lower = Face.of(axis, false);
        Face upper = Face.of(axis, true);
        Face side = !slabs.has(lower)
                        || (slabs.has(upper) && slabs.depth(upper, coordinate) > slabs.depth(lower, coordinate))
                ? upper
                : lower;
        double thickness = slabs.thickness(side);
        double speed = Math.sqrt(medium.b(axis, axis, point) / medium.rho(point));
        double alpha = FREQUENCY_SHIFT * speed / thickness;
        double depth = slabs.depth(side, coordinate);
        if (depth > -TOLERANCE) {
            fitness.check(side, medium, point);
            double shift = medium.shift(axis, point);
            double room = speed * speed - shift * shift;
            double rise = slabs.rise();
            double risen = rise < 1 ? Math.min(1, depth / rise) : depth;
            double sigma = STRENGTH * room / speed / (thickness * rise) * risen * risen;
            set(node, Slots.LAYER, sigma);
            set(node, Slots.LAYER_BETA, -shift / room);
            alpha = Math.max(alpha, askew[0] * sigma / MOST_STRETCH);
            strongest[0] = Math.max(strongest[0], sigma + alpha);
        }
        set(node, Slots.LAYER_ALPHA, alpha);
    }

    private void fillMetric(Slice node, int axis, Points points, int point) {
        for (int local = 0; grid.geometry().hasMetric() && local < grid.dimension(); local++) {
            double gradient = points.inverse(local, axis, point);
            double normal = gradient / points.steepness(local, point);
            set(node, Slots.layerGradient(local), gradient);
            set(node, Slots.layerTangent(local), points.derivative(axis, local, point));
            set(node, Slots.layerShare(local), normal * normal);
        }
    }

    private void set(Slice node, int slot, double value) {
        node.set((slot - Slots.LAYER) * grid.layout().volume(), value);
    }

    /** Returns where the layers lie. */
    public Slabs slabs() {
        return slabs;
    }

    /** Returns whether there are any layers. */
    public boolean exist() {
        return members.length > 0;
    }

    /** Returns whether an element reaches into a layer of an axis. */
    public boolean contains(int axis, long element) {
        return members[axis].contains(element);
    }

    /** Returns the elements of the whole mesh that reach into a layer of an axis. */
    public ElementSet members(int axis) {
        return members[axis];
    }

    /** Returns the number of fields in a profile. */
    public int profileFields() {
        return grid.geometry().hasMetric() ? Slots.layerGradient(grid.dimension()) - Slots.LAYER : 3;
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
