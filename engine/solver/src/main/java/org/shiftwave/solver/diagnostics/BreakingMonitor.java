package org.shiftwave.solver.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.geometry.SmallMatrices;
import org.shiftwave.solver.control.Warning;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Layout;
import org.shiftwave.solver.grid.LocalElement;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.measure.Measurements;
import org.shiftwave.solver.medium.MovingCoefficients;
import org.shiftwave.solver.mesh.ElementPoint;
import org.shiftwave.solver.mesh.PointSampler;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.subject.Subject;

/**
 * Finds a wave that has broken, in a medium whose speeds depend on the fields. Beyond that the equation has no smooth solution,
 * and the scheme's would mean nothing. It is collective.
 *
 * <p>A front has broken if it is as narrow as the gaps between nodes, and has steepened itself. For the second, let g be the
 * gradient of the speed across it. At a share σ of its time to break, a wave's age times g is σ/(1 - σ).
 */
final class BreakingMonitor {
    /** That is reached at σ = 0.89 on a fine mesh, and later on a coarse one. */
    private static final double STEEPENED = 8;

    /** A very coarse mesh smears a shock too much to reach that soon. From this on, a narrow front is worth a warning. */
    private static final double STEEPENING = 3;

    /** A front is narrow if one gap has this share of the range that the field has within a few gaps of it. */
    private static final double NARROW = 0.4;

    private static final int GAPS_AROUND = 4;

    /** A step under this share of the solution's size is noise. */
    private static final double LEAST_STEP = 0.01;

    /**
     * A front that the mesh no longer resolves.
     *
     * @param warning what to say of it
     * @param hasBroken whether it is surely a shock
     */
    record Finding(Warning warning, boolean hasBroken) {}

    /** Two nodes of an element, and the difference of a field between them. */
    private record Front(int first, int second, double step) {}

    private final ProblemView view;
    private final Measurements measurements;
    private final Grid grid;
    private final MovingCoefficients medium;
    private final ExcludedNodes excluded;
    private final Points points;

    /** The speed of sound and the components of a; and then the same with the fields at their start. */
    private final PointSampler speeds;

    /** By node of a line: the first that is at least half a mean gap further on, or none. */
    private final int[] partners;

    private final double meanGap;
    private final boolean wavesLeave;

    BreakingMonitor(ProblemView view, Measurements measurements, MovingCoefficients medium, ExcludedNodes excluded) {
        this.view = view;
        this.measurements = measurements;
        this.medium = medium;
        this.excluded = excluded;
        grid = measurements.grid();
        List<Field> present = new ArrayList<>(List.of(medium.sum(axis -> medium.b(axis, axis))
                .dividedBy(medium.rho().times(view.dimension()))
                .sqrt()));
        IntStream.range(0, view.dimension()).mapToObj(medium::shift).forEach(present::add);
        points = grid.geometry().points(2);
        speeds = PointSampler.quick(
                Stream.concat(present.stream(), present.stream().map(medium::withStartFields))
                        .toList(),
                points);
        double[] nodes = view.nodes;
        meanGap = 2.0 / (nodes.length - 1);
        partners = IntStream.range(0, nodes.length)
                .map(node -> IntStream.range(node, nodes.length)
                        .filter(other -> nodes[other] - nodes[node] > 0.7 * meanGap)
                        .findFirst()
                        .orElse(-1))
                .toArray();
        wavesLeave = view.sides.boundaries(condition -> condition.boundary().radiates()).length > 0;
    }

    /** Returns the worst front of a solution of some size in register 0, if one has steepened too far. */
    Optional<Finding> check(double time, double size) {
        ArgMax worst = new ArgMax();
        double[][] values = new double[medium.inputs().size()][grid.layout().nodes()];
        for (Tile tile : grid.tiling().tiles()) {
            for (int index = 0; index < tile.elements(); index++) {
                long element = tile.element(index);
                if (excluded.of(element) != null) {
                    continue;
                }
                for (int input = 0; input < values.length; input++) {
                    measurements
                            .quantities()
                            .readValues(
                                    medium.inputs().get(input).field(), new LocalElement(tile, index), values[input]);
                }
                for (double[] field : values) {
                    narrowFront(field, LEAST_STEP * size)
                            .ifPresent(front -> worst.offer(
                                    steepening(element, front, values, time), element * field.length + front.first));
                }
            }
        }
        worst.share(grid.cluster());
        if (!(worst.value() > STEEPENING)) {
            return Optional.empty();
        }
        int nodes = grid.layout().nodes();
        ElementPoint spot = new ElementPoint(worst.place() / nodes, xiOf((int) (worst.place() % nodes)));
        Warning broken = new Warning(
                Subject.END.key(),
                "A wave breaks: by " + Phrases.time(time) + " it has steepened to a shock at " + view.place(spot)
                        + ", which this equation cannot follow. End the run sooner, or make the wave weaker or its path shorter."
                        + " If it is only just too steep, a finer mesh follows it a little further.");
        Warning steep = new Warning(
                view.meshKey(),
                "The mesh does not resolve a wave that steepens: at " + Phrases.time(time) + " its front at "
                        + view.place(spot) + " is as narrow as the gaps between nodes. " + Phrases.finerMesh(2)
                        + " That also shows whether it breaks.");
        return Optional.of(worst.value() > STEEPENED ? new Finding(broken, true) : new Finding(steep, false));
    }

    /** Returns the largest step of an element's nodal values that is narrow, if there is one of some size. */
    private Optional<Front> narrowFront(double[] values, double least) {
        Layout layout = grid.layout();
        Front best = null;
        for (int axis = 0, stride = 1; axis < grid.dimension(); axis++, stride *= layout.size()) {
            for (int line = 0; line < layout.faceNodes(); line++) {
                int start = layout.lineStart(axis, line);
                for (int node = 0; node < partners.length && partners[node] >= 0; node++) {
                    int other = partners[node];
                    double step = Math.abs(values[start + other * stride] - values[start + node * stride])
                            * meanGap
                            / Math.max(meanGap, view.nodes[other] - view.nodes[node]);
                    if (step > (best == null ? least : best.step)
                            && step > NARROW * range(values, start, stride, node, other)) {
                        best = new Front(start + node * stride, start + other * stride, step);
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private double range(double[] values, int start, int stride, int first, int last) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int node = Math.max(0, first - GAPS_AROUND);
                node <= Math.min(partners.length - 1, last + GAPS_AROUND);
                node++) {
            least = Math.min(least, values[start + node * stride]);
            most = Math.max(most, values[start + node * stride]);
        }
        return most - least;
    }

    /** Returns the age times g. What the medium or the start has of that gradient by itself does not count. */
    private double steepening(long element, Front front, double[][] values, double time) {
        points.place(0, element, xiOf(front.first));
        points.place(1, element, xiOf(front.second));
        speeds.follow();
        speeds.set(Variable.T, time);
        for (int input = 0; input < values.length; input++) {
            speeds.set(
                    medium.inputs().get(input).name(),
                    new double[] {values[input][front.first], values[input][front.second]});
        }
        int count = 1 + grid.dimension();
        double difference = 0;
        for (int speed = 0; speed < count; speed++) {
            double now = speeds.values(speed)[1] - speeds.values(speed)[0];
            double atStart = speeds.values(count + speed)[1] - speeds.values(count + speed)[0];
            difference += Math.min(Math.abs(now), Math.abs(now - atStart));
        }
        double age = wavesLeave ? Math.min(time, view.bounds().diagonal() / speeds.values(0)[0]) : time;
        double steepening = age * difference / SmallMatrices.distance(points.physicalPoint(0), points.physicalPoint(1));
        return Double.isFinite(steepening) ? steepening : 0;
    }

    private double[] xiOf(int node) {
        double[] xi = new double[grid.dimension()];
        Arrays.setAll(xi, axis -> view.nodes[grid.layout().along(node, axis)]);
        return xi;
    }
}
