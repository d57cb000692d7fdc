package org.shiftwave.solver.face;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.spi.Face;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.layer.RimNodes;
import org.shiftwave.solver.medium.FaceMedium;
import org.shiftwave.solver.mesh.Condition;
import org.shiftwave.solver.mesh.Sides;

/** The part of one boundary that lies on one side of a tile's elements, as the boundary plugin sees it. */
final class BoundaryPatch extends NodeBatch implements BoundaryBatch, RimNodes {
    /** Its boundary's place in the domain's list. */
    final int boundary;

    final FaceMedium medium;

    /** a, b n, and the vector whose product with G is the drift. */
    final double[][] shift;

    final double[][] conormal;
    final double[][] tangent;
    final BoundaryValues inside;
    final double[] result;
    private final Face face;
    private final Boundary condition;
    private final Condition named;
    private final double[] machSquared;
    private final BoundaryValues zeros;
    private final @Nullable BoundaryData data;
    private boolean forced;

    BoundaryPatch(Grid grid, int boundary, Face face, FaceMedium medium, BoundaryData.Formulas formulas) {
        super(grid, medium, medium, Sides.sign(face));
        int dimension = grid.dimension();
        this.boundary = boundary;
        this.face = face;
        named = grid.domain().boundaries().get(boundary);
        condition = named.boundary();
        this.medium = medium;
        int sign = face.isUpper() ? 1 : -1;
        shift = IntStream.range(0, dimension).mapToObj(medium::shift).toArray(double[][]::new);
        conormal = new double[dimension][];
        tangent = new double[dimension][];
        Arrays.setAll(conormal, axis -> each(node -> sign * medium.conormal(axis, node)));
        Arrays.setAll(
                tangent,
                axis -> each(node -> dimension == 1
                        ? 0
                        : shift[axis][node] - normalShift[node] * conormal[axis][node] / normalB[node]));
        machSquared = each(medium::machSquared);
        inside = new BoundaryValues(dimension, count);
        zeros = new BoundaryValues(dimension, count);
        result = new double[count];
        data = formulas.u.isZero() ? null : new BoundaryData(formulas, this, medium);
    }

    /** Lets the plugin refuse the patch, and tries both passes, so that unfit data is refused before the run. */
    void check() {
        try {
            condition.check(this);
        } catch (InputException refusal) {
            throw refusal.under(named.key());
        }
        call(true, 0, true);
        call(false, 0, true);
        if (data != null) {
            data.check();
        }
    }

    /** Calls one pass of the plugin, which writes the result. Unless it is forced, the data is zero. */
    void call(boolean firstPass, double at, boolean withData) {
        time = at;
        forced = withData;
        inside.firstPass = firstPass;
        if (firstPass) {
            condition.value(this, result);
        } else {
            condition.flux(this, result);
        }
    }

    boolean dependsOnTime() {
        return askedForTime || (data != null && data.changes());
    }

    boolean isLinear() {
        List<double[]> traces =
                new ArrayList<>(List.of(inside.u, inside.w, inside.flux, inside.conormal, inside.drift));
        traces.addAll(List.of(inside.gradient));
        return Linearity.holds(List.of(inside.u), () -> call(true, 0, false), result)
                && Linearity.holds(traces, () -> call(false, 0, false), result);
    }

    @Override
    public Face face() {
        return face;
    }

    @Override
    public String name() {
        return named.name();
    }

    @Override
    public boolean radiates() {
        return condition.radiates();
    }

    @Override
    public double[] shift(int axis) {
        return shift[axis];
    }

    @Override
    public double[] b(int row, int column) {
        return medium.b(row, column);
    }

    @Override
    public double[] machSquared() {
        return machSquared;
    }

    @Override
    public Values inside() {
        return inside;
    }

    @Override
    public Values data() {
        return forced && data != null ? data : zeros;
    }
}
