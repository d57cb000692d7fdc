package org.shiftwave.solver.medium;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.shiftwave.api.field.Field;
import org.shiftwave.codegen.Lanes;
import org.shiftwave.codegen.Operands;
import org.shiftwave.codegen.Slice;
import org.shiftwave.codegen.pointwise.SteadyParts;
import org.shiftwave.solver.grid.Arena;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Rows;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.kernel.Storage;
import org.shiftwave.solver.mesh.Points;

/** The coefficients in local coordinates, as kernels read them. Those that are the same everywhere take no memory,
 * and those that move are left to a {@link MovingMedium}. The extremes are those of the start. */
public final class NodalMedium {
    /** A coefficient that varies, and its value at a point. */
    private record Varying(int slot, Formula formula) {}

    private interface Formula {
        double at(Medium medium, int point);
    }

    private final Grid grid;
    private final Model model;
    private final Optional<MovingMedium> moving;
    private final Map<Integer, Double> uniform = new HashMap<>();
    private final List<Varying> varying = new ArrayList<>();
    /** The slots of an isotropic b that share the values of its first entry. */
    private final List<Integer> sameAsFirstB = new ArrayList<>();

    private final Slice[] scales;

    /** By tile, the coefficients that vary, and the distance from one to the next. */
    private final Slice[] fields;

    private final int spacing;
    private final MediumExtremes extremes = new MediumExtremes();

    /** By tile and element, its own {@link MediumExtremes#crossing()}. */
    private final float[][] crossings;

    /** Samples and checks the coefficients on this rank's tiles. */
    public NodalMedium(Lanes lanes, Grid grid, Model model) {
        this.grid = grid;
        this.model = model;
        spacing = Arena.staggered(grid.longest());
        moving = model.moving().map(coefficients -> new MovingMedium(lanes, grid, model, coefficients));
        classify();
        List<Tile> tiles = grid.tiling().tiles();
        scales = tiles.stream().map(this::scalesOf).toArray(Slice[]::new);
        fields = tiles.stream()
                .map(tile -> grid.arena().allocate(varying.size() * spacing))
                .toArray(Slice[]::new);
        crossings = tiles.stream().map(tile -> new float[tile.elements()]).toArray(float[][]::new);
        if (model.hasMetric() || !model.fields().stream().allMatch(Field::isConstant)) {
            List<MediumExtremes> seen = new ArrayList<>();
            grid.tiling().setUp(() -> {
                Rows rows = new Rows(grid);
                Medium medium = new Medium(model, rows.points());
                MediumExtremes own = new MediumExtremes();
                seen.add(own);
                return tile -> sample(tile, rows, medium, own);
            });
            seen.forEach(extremes::include);
        } else {
            examineUniform();
        }
    }

    /** Returns how many coefficients a model keeps at each node. */
    public static int storedFields(Model model) {
        int dimension = model.dimension();
        if (model.moving().isPresent()) {
            // The steady parts and the fields' starts, at the nodes and about as many on the faces, and the copy of the
            // state.
            int parts = SteadyParts.of(model.moving().get().all()).parts().size()
                    + (model.hasMetric() ? dimension * dimension : 0);
            return 2
                    * (parts
                            + model.moving().get().inputs().size()
                            + model.unknowns().count());
        }
        return model.hasMetric()
                ? dimension * (dimension + 3) / 2 + 2
                : (int) model.fields().stream()
                        .filter(field -> !field.isConstant())
                        .count();
    }

    private void classify() {
        boolean flat = !model.hasMetric();
        boolean still = model.isAtRest();
        for (int axis = 0; axis < grid.dimension(); axis++) {
            int row = axis;
            add(
                    Slots.shift(row),
                    model.shift(row),
                    flat || still || staysZero(model.shift(row)),
                    (medium, point) -> medium.localShift(row, point));
            IntStream.rangeClosed(0, row).forEach(column -> addB(row, column));
        }
        add(Slots.INVERSE_RHO, Field.ONE.dividedBy(model.rho()), flat, (medium, point) -> 1 / medium.localRho(point));
        add(
                Slots.POTENTIAL,
                model.potential(),
                flat || model.potential().isZero(),
                (medium, point) -> medium.points().jacobian(point) * medium.potential(point));
        add(Slots.DAMPING, model.damping(), true, (medium, point) -> medium.damping(point));
        IntStream.range(0, grid.dimension())
                .filter(this::sharesScale)
                .forEach(axis ->
                        uniform.put(Slots.scale(axis), 2 / grid.geometry().width(0, axis)));
    }

    /**
     * Returns whether the derivatives along an axis may take one scale for all elements. It would not keep the padding at
     * zero, but a metric does, unless the kernels compute the coefficients. A scale other than 1 becomes part of the code, which small problems had better share.
     */
    private boolean sharesScale(int axis) {
        return model.hasMetric()
                && moving.filter(medium -> medium.program().storage().hasFormulas())
                        .isEmpty()
                && grid.geometry().hasEqualWidths(axis)
                && (grid.isLarge() || grid.geometry().width(0, axis) == 2);
    }

    private void addB(int row, int column) {
        Field entry = model.b(row, column);
        if (row == column
                && row > 0
                && moving.isEmpty()
                && !model.hasMetric()
                && !entry.isConstant()
                && entry.equals(model.b(0, 0))) {
            sameAsFirstB.add(Slots.b(row, row));
        } else {
            add(
                    Slots.b(row, column),
                    entry,
                    !model.hasMetric() || staysZero(entry),
                    (medium, point) -> medium.localB(row, column, point));
        }
    }

    /** The metric of a revolved box only weighs the coefficients, so a diagonal b keeps its fused kernels. */
    private boolean staysZero(Field coefficient) {
        return coefficient.isZero()
                && grid.domain().mesh().isBox()
                && grid.domain().mesh().map().isEmpty();
    }

    private void add(int slot, Field physical, boolean sameLocally, Formula formula) {
        if (moving.filter(medium -> medium.fills(slot)).isPresent()) {
            return;
        } else if (sameLocally && physical.isConstant()) {
            uniform.put(slot, physical.constantValue());
        } else {
            varying.add(new Varying(slot, formula));
        }
    }

    /** Padding elements get a scale of zero, which keeps them out of everything. */
    private Slice scalesOf(Tile tile) {
        int pitch = grid.tiling().pitch();
        Slice all = grid.arena().allocate(grid.dimension() * pitch);
        for (int axis = 0; axis < grid.dimension(); axis++) {
            for (int element = 0; element < tile.elements(); element++) {
                all.set(axis * pitch + element, 2 / grid.geometry().width(tile.element(element), axis));
            }
        }
        return all;
    }

    private void sample(Tile tile, Rows rows, Medium medium, MediumExtremes seen) {
        double[] own = new double[grid.dimension()];
        for (rows.start(tile); rows.next(); ) {
            rows.points().check();
            medium.update();
            for (int point = 0; point < rows.count(); point++) {
                medium.check(point);
                for (int axis = 0; axis < own.length; axis++) {
                    own[axis] = scales[tile.id()].get(axis * grid.tiling().pitch() + rows.element(point));
                }
                float[] crossing = crossings[tile.id()];
                crossing[rows.element(point)] =
                        Math.max(crossing[rows.element(point)], (float) seen.add(medium, point, own));
                for (int field = 0; field < varying.size(); field++) {
                    fields[tile.id()].set(
                            field * spacing + rows.offset(point),
                            varying.get(field).formula.at(medium, point));
                }
            }
        }
    }

    /** On a straight box of one medium, elements differ in their widths alone. */
    private void examineUniform() {
        Points corner = grid.geometry().points(1);
        corner.place(0, 0, new double[] {-1, -1, -1});
        Medium medium = new Medium(model, corner);
        medium.update();
        medium.check(0);
        double[] own = new double[grid.dimension()];
        for (Tile tile : grid.tiling().tiles()) {
            for (int element = 0; element < tile.elements(); element++) {
                for (int axis = 0; axis < own.length; axis++) {
                    own[axis] = scales[tile.id()].get(axis * grid.tiling().pitch() + element);
                }
                crossings[tile.id()][element] = (float) extremes.add(medium, 0, own);
            }
        }
    }

    /** Returns the highest frequency in one element, per unit norm of the reference element's derivative. */
    public double crossing(Tile tile, int element) {
        return crossings[tile.id()][element];
    }

    /** Returns how the coefficients are stored. */
    public Storage storage() {
        return Storage.uniform(uniform)
                .and(moving.map(medium -> medium.program().storage()).orElse(Storage.PLAIN))
                .and(Storage.series(
                        IntStream.range(0, grid.dimension()).map(Slots::scale).toArray(),
                        grid.tiling().pitch()))
                .and(Storage.series(varying.stream().mapToInt(Varying::slot).toArray(), spacing));
    }

    /** Returns the coefficients that move, if any do. */
    public Optional<MovingMedium> moving() {
        return moving;
    }

    /** Makes a measurement on states that are no solutions, in the medium of the start. */
    public <T> T whileFrozen(Supplier<T> measurement) {
        return moving.isPresent() ? moving.get().whileFrozen(measurement) : measurement.get();
    }

    /** Returns the extremes of the medium. */
    public MediumExtremes extremes() {
        return extremes;
    }

    /** Points the coefficients' slots at a tile. */
    public void bind(Tile tile, Operands operands) {
        for (int axis = 0; axis < grid.dimension(); axis++) {
            operands.bind(
                    Slots.scale(axis),
                    scales[tile.id()],
                    axis * grid.tiling().pitch(),
                    grid.layout().elements());
        }
        for (int field = 0; field < varying.size(); field++) {
            operands.bind(
                    varying.get(field).slot,
                    fields[tile.id()],
                    field * spacing,
                    grid.layout().volume());
        }
        for (int i = 0; i < sameAsFirstB.size(); i++) {
            operands.alias(sameAsFirstB.get(i), Slots.b(0, 0));
        }
    }
}
