package org.shiftwave.solver.mesh;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.mesh.Cells;
import org.shiftwave.solver.problem.Mesh;

/** The geometry of any mesh but a box: its plugin's cells, turned and cut as in {@link CellTopology}, then mapped. */
final class CellGeometry implements Geometry {
    final List<Field> map;
    final @Nullable Revolution revolution;
    final Regions regions;
    final Cells cells;
    private final byte[] reversals;
    private final int dimension;
    private final int parts;
    private final long perCell;

    /** A search among the plain cells, if those are the elements too, so that its bounds need not be found again. */
    private final @Nullable ElementSearch amongCells;

    private @Nullable ElementSearch search;

    CellGeometry(Mesh mesh, byte[] reversals, @Nullable ElementSearch amongCells, @Nullable Revolution revolution) {
        this.revolution = revolution;
        this.reversals = reversals;
        cells = mesh.cells();
        dimension = mesh.dimension();
        parts = mesh.parts();
        perCell = (long) Math.pow(parts, dimension);
        map = Points.withDerivatives(mesh);
        regions = new Regions(cells.regions());
        this.amongCells = parts == 1 && map.isEmpty() ? amongCells : null;
    }

    int cell(long element) {
        return (int) (parts == 1 ? element : element / perCell);
    }

    /** Turns one reference coordinate of a range of an element's points into that of its cell. */
    void intoCell(long element, int axis, double[] xi, int first, int end, double[] inCell) {
        long part = element - cell(element) * perCell;
        for (int before = 0; parts > 1 && before < axis; before++) {
            part /= parts;
        }
        double centre = parts == 1 ? 0 : (double) (2 * (part % parts) + 1 - parts);
        double direction = direction(cell(element), axis);
        for (int point = first; point < end; point++) {
            inCell[point] = direction * (parts == 1 ? xi[point] : (xi[point] + centre) / parts);
        }
    }

    /** Returns the derivative of a cell's reference coordinate by that of one of its elements. */
    double stretch(long element, int axis) {
        return direction(cell(element), axis) / parts;
    }

    private double direction(int cell, int axis) {
        return 1 - 2 * ((reversals[cell] >> axis) & 1);
    }

    @Override
    public int dimension() {
        return dimension;
    }

    @Override
    public boolean hasMetric() {
        return true;
    }

    @Override
    public double width(long element, int axis) {
        return 2;
    }

    @Override
    public boolean hasEqualWidths(int axis) {
        return true;
    }

    @Override
    public Points points(int count) {
        return new CellPoints(this, count);
    }

    @Override
    public long tag(long element) {
        return cells.tag(cell(element));
    }

    @Override
    public synchronized Optional<ElementPoint> find(double[] point) {
        if (search == null) {
            search = amongCells != null
                    ? amongCells.in(this)
                    : new ElementSearch(this, Math.toIntExact(cells.count() * perCell));
        }
        return search.find(point);
    }
}
