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
    final Regions regions;
    private final Cells cells;
    private final byte[] reversals;
    private final int dimension;
    private final int parts;
    private final long perCell;
    private @Nullable ElementSearch search;

    CellGeometry(Mesh mesh, byte[] reversals) {
        this.reversals = reversals;
        cells = mesh.cells();
        dimension = mesh.dimension();
        parts = mesh.parts();
        perCell = (long) Math.pow(parts, dimension);
        map = Points.withDerivatives(mesh);
        regions = new Regions(cells.regions());
    }

    int cell(long element) {
        return (int) (parts == 1 ? element : element / perCell);
    }

    /** Computes the unmapped position of a point of an element, and its derivatives there. It overwrites ξ. */
    void place(long element, double[] xi, double[] position, double[][] jacobian) {
        int cell = cell(element);
        long part = parts == 1 ? 0 : element - cell * perCell;
        for (int axis = 0; axis < dimension; axis++) {
            if (parts > 1) {
                xi[axis] = (xi[axis] + (double) (2 * (part % parts) + 1 - parts)) / parts;
                part /= parts;
            }
            xi[axis] *= direction(cell, axis);
        }
        cells.place(cell, xi, position, jacobian);
        for (int axis = 0; axis < dimension; axis++) {
            double factor = parts == 1 ? direction(cell, axis) : direction(cell, axis) / parts;
            for (int row = 0; factor != 1 && row < dimension; row++) {
                jacobian[row][axis] *= factor;
            }
        }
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
    public Points points(int count) {
        return new CellPoints(this, count);
    }

    @Override
    public long tag(long element) {
        return cells.tag(cell(element));
    }

    @Override
    public synchronized Optional<Spot> find(double[] point) {
        if (search == null) {
            search = new ElementSearch(this, Math.toIntExact(cells.count() * perCell));
        }
        return search.find(point);
    }
}
