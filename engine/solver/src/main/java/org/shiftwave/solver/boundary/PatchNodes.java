package org.shiftwave.solver.boundary;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.spi.FaceValues;
import org.shiftwave.api.spi.StatefulBoundary;
import org.shiftwave.solver.face.NodeBatch;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.layer.ConditionNodes;
import org.shiftwave.solver.medium.FaceMedium;
import org.shiftwave.solver.mesh.Condition;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.mesh.Sides;

/** The part of one boundary that lies on one side of a tile's elements, as the boundary plugin sees it. */
final class PatchNodes extends NodeBatch implements BoundaryBatch, ConditionNodes {
    /** Its boundary's place in the domain's list. */
    final int boundary;

    final FaceMedium medium;

    /** a, b n, and the vector whose product with G is the drift. */
    final double[][] shift;

    final double[][] conormal;
    final double[][] tangent;
    final BoundaryTraces inside;
    final double[] result;
    /** How many numbers the condition keeps at each node; and their values and rates, by variable and node. */
    final int variables;

    final double[][] state;
    final double[][] rates;
    /** Its view of the whole face, under a nonlocal condition. */
    final SharedFace.@Nullable Part shared;
    /** That condition's face state and its rates, if this is the patch that keeps them. Otherwise they are empty. */
    final double[] faceState;

    final double[] faceRates;

    /** What {@link EndFluxes} add to the Laplacian along the face. It is empty unless the condition asks for that. */
    double[] endFluxes = {};

    /** Whether the plugin is being asked for its rates. */
    boolean inRates;

    private final Face face;
    private final Boundary condition;
    private final Condition named;
    private final double[] machSquared;
    private final boolean[] supersonicInflow;
    private final BoundaryTraces zeros;
    private final @Nullable BoundaryData data;
    private final Supplier<TangentialDerivative> derivative;

    private Optional<Stretch> stretch = Optional.empty();
    private boolean forced;

    private boolean checked;

    PatchNodes(
            Grid grid,
            int boundary,
            Face face,
            FaceMedium medium,
            BoundaryData.Formulas formulas,
            SharedFace.@Nullable Part shared) {
        super(grid, medium, medium, Sides.sign(face));
        int dimension = grid.dimension();
        this.boundary = boundary;
        this.face = face;
        named = grid.domain().boundaries().get(boundary);
        condition = named.boundary();
        this.medium = medium;
        int sign = Sides.sign(face);
        shift = IntStream.range(0, dimension).mapToObj(medium::shift).toArray(double[][]::new);
        conormal = new double[dimension][];
        tangent = new double[dimension][];
        Arrays.setAll(conormal, axis -> each(node -> sign * medium.conormal(axis, node)));
        Arrays.setAll(
                tangent,
                axis -> each(node -> dimension == 1
                        ? 0
                        : shift[axis][node] - normalShift()[node] * conormal[axis][node] / normalB()[node]));
        machSquared = each(medium::machSquared);
        supersonicInflow = new boolean[size()];
        SupersonicInflow inflow = new SupersonicInflow(grid, medium);
        for (int node = 0; node < size(); node++) {
            supersonicInflow[node] = inflow.isAt(node, normalShift()[node] / soundSpeed()[node], machSquared[node]);
        }
        inside = new BoundaryTraces(dimension, size());
        zeros = BoundaryTraces.zeros(dimension, size());
        result = new double[size()];
        variables = named.variables();
        state = new double[variables][size()];
        rates = new double[variables][size()];
        this.shared = shared;
        faceState = new double[shared == null ? 0 : shared.keptVariables()];
        faceRates = new double[faceState.length];
        derivative = Suppliers.memoize(() -> new TangentialDerivative(grid, medium));
        data = formulas.u.isZero() ? null : new BoundaryData(formulas, this, medium);
    }

    /** Ends the trial calls, which have shown whether the condition's rates wait for the rest of F*. */
    void settle(boolean defersRates) {
        endFluxes = new double[defersRates ? size() : 0];
        checked = true;
    }

    /** Has the data's momentum and fluxes derived anew, in a medium that has moved. */
    void forgetData() {
        if (data != null) {
            data.forget();
        }
    }

    /** Refuses data that the plugin has read and that is not finite. */
    void checkData() {
        if (data != null) {
            data.check();
        }
    }

    /** Prepares for one pass of the plugin. Unless it is forced, the data is zero. */
    void begin(boolean firstPass, double at, boolean withData) {
        setTime(at);
        forced = withData;
        inside.firstPass = firstPass;
    }

    /** Returns whether it keeps a state, of its nodes or of the whole face. */
    boolean hasState() {
        return variables > 0 || faceState.length > 0;
    }

    boolean dependsOnTime() {
        return askedForTime() || (data != null && data.changes());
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
    public boolean suitsLayers() {
        return condition.suitsLayers();
    }

    /** Returns the nodes' places, if the condition has a state and lies in a flow. It may then take derivatives along that. */
    Optional<Points> pointsInAFlow() {
        boolean flows = Arrays.stream(machSquared).anyMatch(squared -> squared > 0);
        return variables > 0 && flows ? Optional.of(medium.points()) : Optional.empty();
    }

    void setStretch(Stretch given) {
        stretch = Optional.of(given);
        try {
            condition.check(this);
        } catch (InputException refusal) {
            throw refusal.under(named.key());
        }
    }

    @Override
    public Optional<Stretch> stretch() {
        return stretch;
    }

    @Override
    public String key() {
        return named.key();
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
    public boolean[] supersonicInflow() {
        return supersonicInflow;
    }

    @Override
    public Values inside() {
        return inside;
    }

    @Override
    public Values data() {
        return forced && data != null ? data : zeros;
    }

    @Override
    public double[] state(int variable) {
        if (variable < 0 || variable >= variables) {
            throw new IllegalStateException("the condition on " + name() + " read state(" + variable + "), but "
                    + (condition instanceof StatefulBoundary
                            ? "its variables() is " + variables + ", and they count from 0"
                            : "it is not a StatefulBoundary"));
        }
        if (inside.firstPass && endFluxes.length > 0) {
            throw new IllegalStateException("the condition on " + name()
                    + " read its state in value(), which one that asks for laplacianAlong() cannot");
        }
        return state[variable];
    }

    @Override
    public FaceValues whole() {
        if (shared == null || inside.firstPass || endFluxes.length > 0) {
            throw new IllegalStateException(
                    "the condition on " + name()
                            + " may ask for whole() only if it is a NonlocalBoundary, not in value() or start(), and not if it asks for laplacianAlong()");
        }
        return shared;
    }

    @Override
    public double[] derivativeAlong(int axis, double[] values) {

        double[] component = new double[size()];
        derivative.get().add(axis, values, component);
        return component;
    }

    @Override
    public double[] laplacianAlong(Values of) {
        if (!inRates || (checked && endFluxes.length == 0)) {
            throw new IllegalStateException("the condition on " + name()
                    + " may ask for laplacianAlong() only in rates(), and must then ask in every call");
        }
        if (!checked) {
            endFluxes = new double[size()];
        }
        double[] sum = inside.equals(of) ? endFluxes.clone() : new double[size()];
        double[] across = of.conormal();
        for (int axis = 0; axis < dimension() && !zeros.equals(of); axis++) {
            double[] direction = conormal[axis];
            double[] along = each(node -> -direction[node] * across[node] / normalB()[node]);
            for (int column = 0; column < dimension(); column++) {
                double[] b = b(axis, column);
                double[] gradient = of.gradient(column);
                Arrays.setAll(along, node -> along[node] + b[node] * gradient[node]);
            }
            derivative.get().add(axis, along, sum);
        }
        return sum;
    }
}
