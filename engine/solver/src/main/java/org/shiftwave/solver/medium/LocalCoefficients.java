package org.shiftwave.solver.medium;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Separation;
import org.shiftwave.codegen.Lanes;
import org.shiftwave.solver.grid.BlockSamples;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Padding;
import org.shiftwave.solver.grid.Rows;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.mesh.Geometry;
import org.shiftwave.solver.mesh.PointSampler;

/**
 * Moving coefficients in the elements' local coordinates, as formulas of the metric. They are grouped so that what is steady
 * in them is one factor where it can be, since that is all that a stage must then load.
 *
 * @param samples what its programs have sampled, which they share
 */
record LocalCoefficients(Grid grid, MovingCoefficients physical, Map<BlockSamples.Block, BlockSamples.Block> samples) {
    private static final String JACOBIAN = "J";
    private static final String INVERSE = "A";
    private static final String SCALE = "scale";

    /** Returns a component of A a. */
    Field shift(int axis) {
        return physical.shiftAlong(k -> inverse(axis, k));
    }

    /** Returns an entry of J A b Aᵀ. */
    Field b(int row, int column) {
        return physical.areIsotropic()
                ? jacobian().times(metric(row, column)).times(physical.b(0, 0))
                : jacobian().times(transformedB(row, column));
    }

    /** Returns 1/(J rho). */
    Field inverseRho() {
        Separation parts = Separation.of(physical.rho());
        return parts.rest().isZero() && parts.ofTime().size() == 1
                ? Field.ONE
                        .dividedBy(jacobian().times(parts.ofPosition().get(0)))
                        .times(Field.ONE.dividedBy(parts.ofTime().get(0)))
                : Field.ONE.dividedBy(jacobian().times(physical.rho()));
    }

    /** Returns J q. */
    Field potential() {
        return jacobian().times(physical.potential());
    }

    /** Returns the share of the flow in {@link MediumExtremes#crossing()}. */
    Field carried() {
        return physical.sum(axis -> shift(axis).abs().times(scale(axis)));
    }

    /** Returns the share of the sound in it. */
    Field radiated() {
        boolean isotropic = physical.areIsotropic();
        Field sum = physical.sum(row -> physical.sum(column -> {
            int greater = Math.max(row, column);
            int lesser = Math.min(row, column);
            Field entry = isotropic ? metric(greater, lesser) : transformedB(greater, lesser);
            return (row == column ? entry : entry.abs()).times(scale(greater).times(scale(lesser)));
        }));
        return isotropic
                ? sum.sqrt().times(physical.isotropicSpeed())
                : sum.dividedBy(physical.rho()).sqrt();
    }

    private Field metric(int row, int column) {
        return physical.sum(k -> inverse(row, k).times(inverse(column, k)));
    }

    private Field transformedB(int row, int column) {
        return physical.sum(k -> inverse(row, k).times(physical.conormal(k, l -> inverse(column, l))));
    }

    private Field jacobian() {
        return grid.geometry().hasMetric() ? BlockProgram.sampled(JACOBIAN) : Field.ONE;
    }

    private Field inverse(int row, int column) {
        return grid.geometry().hasMetric()
                ? BlockProgram.sampled(INVERSE + row + column)
                : Field.of(row == column ? 1 : 0);
    }

    /** Returns 2 / h. */
    private Field scale(int axis) {
        return grid.geometry().hasEqualWidths(axis)
                ? Field.of(2 / grid.geometry().width(0, axis))
                : BlockProgram.sampled(SCALE + axis);
    }

    /** Compiles some such formulas, by their slots, with some spare ones for the parts of those that the kernels compute. */
    BlockProgram compile(Lanes lanes, Map<Integer, Field> bySlot, int[] spareSlots) {
        Padding padding = new Padding(grid);
        return new BlockProgram(
                lanes,
                grid,
                padding,
                bySlot,
                spareSlots,
                physical.inputs(),
                steady -> BlockSamples.byTile(
                        grid, steady.size(), padding.length(), samples, () -> sampler(padding, steady)));
    }

    private BlockSamples.TileSampler sampler(Padding padding, List<Field> steady) {
        Rows rows = new Rows(grid);
        PointSampler sampler = PointSampler.careful(steady, rows.points());
        double[] scratch = new double[rows.points().count()];
        return (tile, values) -> {
            for (rows.start(tile); rows.next(); ) {
                sampler.follow();
                supplyMetric(tile, rows, sampler, scratch);
                for (int column = 0; column < values.length; column++) {
                    double[] row = sampler.values(column);
                    for (int point = 0; point < rows.count(); point++) {
                        values[column][rows.offset(point)] = row[point];
                    }
                }
            }
            padding.repeatFirstNodes(tile, values);
        };
    }

    private void supplyMetric(Tile tile, Rows rows, PointSampler sampler, double[] scratch) {
        Geometry geometry = grid.geometry();
        if (geometry.hasMetric()) {
            Arrays.setAll(scratch, rows.points()::jacobian);
            sampler.set(BlockProgram.nameOfSampled(JACOBIAN), scratch);
        }
        for (int axis = 0; axis < grid.dimension(); axis++) {
            for (int column = 0; geometry.hasMetric() && column < grid.dimension(); column++) {
                sampler.set(
                        BlockProgram.nameOfSampled(INVERSE + axis + column),
                        rows.points().inverse(axis, column));
            }
            if (!geometry.hasEqualWidths(axis)) {
                for (int point = 0; point < rows.count(); point++) {
                    scratch[point] = 2 / geometry.width(tile.element(rows.element(point)), axis);
                }
                sampler.set(BlockProgram.nameOfSampled(SCALE + axis), scratch);
            }
        }
    }
}
