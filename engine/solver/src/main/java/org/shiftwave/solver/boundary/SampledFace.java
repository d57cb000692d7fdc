package org.shiftwave.solver.boundary;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.WholeFace;
import org.shiftwave.solver.face.NodeBatch;
import org.shiftwave.solver.grid.AxisOperator;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.medium.FaceMedium;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.mesh.BoundaryFace;
import org.shiftwave.solver.mesh.NeighbourSide;
import org.shiftwave.solver.mesh.PointSampler;
import org.shiftwave.solver.mesh.Revolution;
import org.shiftwave.solver.mesh.Sides;

/** The geometry and the medium on the whole of one boundary. Every rank samples all of it, and finds the same. */
final class SampledFace implements WholeFace {
    /** A peak is looked for at so many points for each node, which finds that of a resolved wave to 1e-3. */
    private static final int POINTS_FOR_A_NODE = 12;

    /** The lower sides or the upper ones, since a medium is sampled on one kind. */
    private record Part(FaceMedium medium, NodeBatch nodes) {}

    final BoundaryFace mesh;
    private final Grid grid;
    private final Model model;
    private final String name;
    private final List<Part> parts = new ArrayList<>();
    private final double[] weights;
    private final Supplier<FaceStiffness> stiffness;

    SampledFace(Grid grid, Model model, String name, BoundaryFace mesh) {
        this.grid = grid;
        this.model = model;
        this.name = name;
        this.mesh = mesh;
        for (int sign : new int[] {-1, 1}) {
            List<NeighbourSide> sides = mesh.sides().stream()
                    .filter(side -> Sides.sign(side.side()) == sign)
                    .toList();
            if (!sides.isEmpty()) {
                FaceMedium medium = new FaceMedium(grid, model, sides);
                parts.add(new Part(medium, new NodeBatch(grid, medium, medium, sign)));
            }
        }
        weights = join(part -> part.medium.area());
        double[] radii = position(dimension() - 1);
        Optional<Revolution> revolution = grid.domain().revolution();
        Arrays.setAll(
                weights,
                node -> revolution.isPresent() && revolution.get().isOnAxis(radii[node])
                        ? 0
                        : weights[node] * localWeight(node));
        stiffness = Suppliers.memoize(() -> new FaceStiffness(grid, this));
    }

    private double localWeight(int node) {
        AxisOperator operator = grid.operator();
        NeighbourSide side = mesh.sides().get(node / grid.layout().faceNodes());
        double weight = 1;
        for (int direction = 0, rest = node; direction < dimension() - 1; direction++, rest /= operator.size()) {
            weight *= operator.weight(rest % operator.size())
                    * grid.geometry().width(side.element(), Sides.along(side.side(), direction))
                    / 2;
        }
        return weight;
    }

    private double[] join(Function<Part, double[]> values) {
        return Doubles.concat(parts.stream()
                .map(part -> Arrays.copyOf(values.apply(part), part.nodes.size()))
                .toArray(double[][]::new));
    }

    /** Returns one physical component of the gradient along the face of a side's reference coordinate. */
    double[] metric(int direction, int axis) {
        return join(part -> new TangentialDerivative(grid, part.medium).metric[direction][axis]);
    }

    double[] potential() {
        return join(part -> part.nodes.each(part.medium::potential));
    }

    @Override
    public void derivativeAlong(double[][] vector, boolean pinned, Entries entries) {
        FaceLines lines = new FaceLines(grid, mesh);
        List<Map<Integer, Double>> shares = Stream.<Map<Integer, Double>>generate(TreeMap::new)
                .limit(size())
                .toList();
        // A node on the axis has no weight, and so takes the whole of a jump.
        double[] positive =
                Arrays.stream(weights).map(weight -> Math.max(weight, 1e-100)).toArray();
        lines.joining(
                positive, pinned, (row, column, share) -> shares.get(column).merge(row, share, Double::sum));
        for (int direction = 0; direction < dimension() - 1; direction++) {
            double[] factors = new double[size()];
            for (int axis = 0; axis < dimension(); axis++) {
                double[] metric = metric(direction, axis);
                double[] component = vector[axis];
                Arrays.setAll(factors, node -> factors[node] + component[node] * metric[node]);
            }
            lines.derivative(
                    direction,
                    (node, column, value) -> shares.get(node)
                            .forEach((row, share) -> entries.add(row, column, share * factors[node] * value)));
        }
    }

    @Override
    public double depth() {
        return FaceDepth.of(grid.domain(), mesh);
    }

    @Override
    public double peak(double[] given) {
        double[] values = stiffness.get().withTies(given);
        AxisOperator operator = grid.operator();
        int size = operator.size();
        int count = POINTS_FOR_A_NODE * size;
        double[][] weightsAt = IntStream.rangeClosed(0, count)
                .mapToObj(point -> operator.interpolation(2.0 * point / count - 1))
                .toArray(double[][]::new);
        double[][] single = {{1}};
        double peak = 0;
        double[] line = new double[dimension() > 1 ? size : 1];
        for (int first = 0; first < size(); first += grid.layout().faceNodes()) {
            for (double[] across : dimension() > 2 ? weightsAt : single) {
                for (int node = 0; node < line.length; node++) {
                    line[node] = dot(across, values, first + node, size);
                }
                for (double[] along : dimension() > 1 ? weightsAt : single) {
                    peak = Math.max(peak, Math.abs(dot(along, line, 0, 1)));
                }
            }
        }
        return peak;
    }

    private static double dot(double[] weights, double[] values, int first, int stride) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * values[first + i * stride];
        }
        return sum;
    }

    @Override
    public void stiffness(double[][] vectors, double[][] products) {
        stiffness.get().multiply(vectors, products);
    }

    @Override
    public double[] valuesOf(Field field) {
        return join(part -> {
            PointSampler sampler = PointSampler.careful(List.of(field), part.medium.points());
            sampler.follow();
            return sampler.values(0);
        });
    }

    @Override
    public double[] scale() {
        return valuesOf(model.scale().factor());
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public double[] weights() {
        return weights.clone();
    }

    @Override
    public double[] shift(int axis) {
        return join(part -> part.medium.shift(axis));
    }

    @Override
    public double[] b(int row, int column) {
        return join(part -> part.medium.b(row, column));
    }

    @Override
    public double[] damping() {
        return join(part -> part.nodes.each(part.medium::damping));
    }

    @Override
    public int size() {
        return weights.length;
    }

    @Override
    public int dimension() {
        return grid.dimension();
    }

    @Override
    public double[] position(int axis) {
        return join(part -> part.nodes.position(axis));
    }

    @Override
    public double[] normal(int axis) {
        return join(part -> part.nodes.normal(axis));
    }

    @Override
    public double[] normalShift() {
        return join(part -> part.nodes.normalShift());
    }

    @Override
    public double[] normalB() {
        return join(part -> part.nodes.normalB());
    }

    @Override
    public double[] rho() {
        return join(part -> part.nodes.rho());
    }

    @Override
    public double[] soundSpeed() {
        return join(part -> part.nodes.soundSpeed());
    }

    @Override
    public double[] inverseWidth() {
        return join(part -> part.nodes.inverseWidth());
    }

    @Override
    public int degree() {
        return grid.operator().size() - 1;
    }
}
