package org.shiftwave.report.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.geometry.BoundingBox;
import org.shiftwave.plot.PanelFigure;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Frame;
import org.shiftwave.solver.mesh.Regions;
import org.shiftwave.solver.problem.Problem;

/**
 * A simulation's mesh, made ready for pictures: the line in 1D, the plane in 2D, and three planes in 3D. Its
 * <i>samples</i> are the values at the pixels of each plane in turn, with NaN outside the mesh.
 */
public final class Scene {
    /** The pixels along the line, or along the side of a square plane: the fewest and the most, by dimension. */
    private static final int[][] DETAIL = {{900, 2400}, {300, 720}, {200, 400}};

    private static final int PIXELS_PER_NODE = 5;

    final Problem problem;
    final List<String> fields;
    final LocalMesh mesh;
    final Regions regions;
    final BoundingBoxes boxes;
    final BoundingBox bounds;
    final Annotations annotations;
    final List<Slice> slices = new ArrayList<>();

    private final Map<Integer, double[][]> weightsBySteps = new HashMap<>();

    /**
     * Cuts the mesh of a simulation. It is collective.
     *
     * @param probes the points to mark
     * @param crossing in 3D, the point through which the planes go; if it is empty, they cut as many sources and
     *     bodies as they can
     * @throws InputException if a plane misses the mesh
     */
    public Scene(Engine engine, List<List<Double>> probes, List<Double> crossing) {
        problem = engine.problem();
        fields = engine.frame().fields();
        mesh = new LocalMesh(engine);
        regions = new Regions(problem.mesh().cells().regions());
        boxes = new BoundingBoxes(mesh);
        bounds = boxes.whole;
        annotations = new Annotations(engine, bounds, probes);
        int dimension = mesh.dimension();
        requireWithin(crossing);
        int[] detail = DETAIL[dimension - 1];
        // Only the outline of a plain box is sharp with few pixels.
        boolean plain = dimension == 1
                || (problem.mesh().isBox() && problem.mesh().map().isEmpty());
        double wanted = PIXELS_PER_NODE * Math.pow((double) engine.info().nodes(), 1.0 / dimension);
        int pixels = plain ? (int) Math.max(detail[0], Math.min(detail[1], wanted)) : detail[1];
        for (int normal = 2; normal >= (dimension == 3 ? 0 : 2); normal--) {
            double level = dimension < 3
                    ? 0
                    : crossing.isEmpty()
                            ? SlicePlane.bestLevel(boxes, normal, annotations.sources)
                            : crossing.get(normal);
            slices.add(new Slice(mesh, boxes, new SlicePlane(bounds, dimension, normal, level, pixels)));
        }
    }

    private void requireWithin(List<Double> crossing) {
        for (int axis = 0; axis < crossing.size(); axis++) {
            double beyond = Math.max(bounds.lower(axis) - crossing.get(axis), crossing.get(axis) - bounds.upper(axis));
            if (beyond > 1e-9 * bounds.width(axis)) {
                throw new InputException(
                        "output.slices",
                        "the plane " + SlicePlane.AXES.get(axis) + " = " + Numbers.full(crossing.get(axis))
                                + " misses the mesh",
                        "Give a value from " + Numbers.brief(bounds.lower(axis)) + " to "
                                + Numbers.brief(bounds.upper(axis)) + ".");
            }
        }
    }

    /** Returns the number of samples in a picture. */
    public int sampleCount() {
        return slices.stream().mapToInt(slice -> slice.elements.length).sum();
    }

    /** Returns a number that differs between two scenes of one mesh if their samples lie elsewhere. */
    public long fingerprint() {
        return Arrays.hashCode(
                slices.stream().mapToDouble(slice -> slice.plane.level).toArray());
    }

    /** Returns whether its pictures of fields are line charts. */
    public boolean isLine() {
        return mesh.dimension() == 1;
    }

    /** Samples one of a frame's quantities. It is collective. */
    public double[] sample(Frame frame, String quantity) {
        // The first reading of a quantity may take every rank, also one whose elements no plane cuts.
        frame.readLocal(quantity, 0, new double[nodesInAnElement()]);
        return sample((element, nodal) -> frame.readLocal(quantity, element, nodal));
    }

    /** Copies the nodal values of one of this rank's elements. */
    interface NodalValues {
        void read(int element, double[] nodal);
    }

    int nodesInAnElement() {
        return (int) Math.pow(mesh.operator().nodes().length, mesh.dimension());
    }

    /** Samples values at the nodes. It is collective. */
    double[] sample(NodalValues values) {
        double[] samples = new double[sampleCount()];
        double[] nodal = new double[nodesInAnElement()];
        int offset = 0;
        for (Slice slice : slices) {
            for (ElementPixels part : slice.ownPixels) {
                values.read(part.element, nodal);
                part.paint(nodal, this::weights, samples, offset);
            }
            offset += slice.elements.length;
        }
        // Each pixel is on one rank and zero on the others, so the sum is exact.
        mesh.cluster().sum(samples);
        offset = 0;
        for (Slice slice : slices) {
            for (long element : slice.elements) {
                samples[offset] = element == Slice.OUTSIDE ? Double.NaN : samples[offset];
                offset++;
            }
        }
        return samples;
    }

    private double[][] weights(int steps) {
        return weightsBySteps.computeIfAbsent(
                steps,
                unused -> IntStream.rangeClosed(0, steps)
                        .mapToObj(step -> mesh.operator().interpolation(2.0 * step / steps - 1))
                        .toArray(double[][]::new));
    }

    /** Samples a function of position and time, at the pixels in the mesh alone. Any one rank can do that. */
    public double[] sample(Field field, double time) {
        double[] samples = new double[sampleCount()];
        Arrays.fill(samples, Double.NaN);
        int offset = 0;
        for (Slice slice : slices) {
            Projection projection = slice.plane.projection;
            int[] inside = IntStream.range(0, slice.elements.length)
                    .filter(pixel -> slice.elements[pixel] != Slice.OUTSIDE)
                    .toArray();
            Sampler sampler = new Sampler(List.of(field), projection.columns()).set(Variable.T, time);
            double[][] positions = new double[mesh.dimension()][projection.columns()];
            for (int first = 0; first < inside.length; first += projection.columns()) {
                for (int axis = 0; axis < positions.length; axis++) {
                    for (int i = 0; i < projection.columns(); i++) {
                        positions[axis][i] = projection.centreOf(inside[Math.min(first + i, inside.length - 1)], axis);
                    }
                    sampler.set(Variable.coordinate(axis), positions[axis], 0);
                }
                for (String region : field.regions()) {
                    BitSet cells = regions.cells(region);
                    double[] marks = new double[projection.columns()];
                    for (int i = 0; i < marks.length && first + i < inside.length; i++) {
                        marks[i] = cells.get(mesh.domain().cell(slice.elements[inside[first + i]])) ? 1 : 0;
                    }
                    sampler.setRegion(region, marks);
                }
                double[] values = sampler.values(0);
                for (int i = 0; i < projection.columns() && first + i < inside.length; i++) {
                    samples[offset + inside[first + i]] = values[i];
                }
            }
            offset += slice.elements.length;
        }
        return samples;
    }

    /** Begins a figure that has room for its planes, at a share of the full size. */
    PanelFigure panels(String title, double share) {
        return mesh.dimension() == 3
                ? new PanelFigure(title, 260 * share, 280 + 790 * share)
                : new PanelFigure(title, 520 * share, 60 + 900 * share);
    }

    /** Returns the least and the greatest value, ignoring NaN. */
    public static double[] rangeOf(double[] samples) {
        double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (double value : samples) {
            range[0] = value < range[0] ? value : range[0];
            range[1] = value > range[1] ? value : range[1];
        }
        return range;
    }
}
