package org.shiftwave.solver.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.field.Variable;
import org.shiftwave.solver.cluster.Cluster;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.medium.NodalMedium;
import org.shiftwave.solver.medium.Points;
import org.shiftwave.solver.medium.Texts;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.sweep.Sampled;

/** Refuses what would not fit in memory, would never end, or does not suit the integrator. */
final class Limits {
    private static final double MOST_STEPS = 1e12;
    /** Kernels index arrays of up to 2^30 doubles, and a tile keeps all its coefficients in one. */
    private static final double MOST_NODES_IN_AN_ELEMENT = 3e7;

    private Limits() {}

    /** Returns an estimate of the bytes that the mesh takes on all ranks, if a rank's share fits its heap. */
    static long checkMemory(Model model, int registers, int lanes, Cluster cluster) {
        Mesh mesh = model.problem().mesh();
        int dimension = model.dimension();
        double size = model.problem().degree() + 1.0;
        double elements =
                IntStream.range(0, dimension).mapToDouble(mesh::elements).reduce(1, (a, b) -> a * b);
        double elementNodes = Math.pow(size, dimension);
        double faceValues = 2 * dimension / size * (model.hasUniformFlow() ? 2 : 5);
        double perNode = 2 * (registers + 1)
                + NodalMedium.storedFields(model)
                + model.sourceParts().ofPosition().size()
                + faceValues
                + dimension / elementNodes;
        double surface = IntStream.range(0, dimension)
                .mapToDouble(axis -> 2 / (size * mesh.elements(axis)))
                .sum();
        // A block's scratch, and what each boundary node holds for its plugin.
        double overhead = (8 + dimension) * elementNodes * (size > 16 ? 1 : lanes)
                + 16 * dimension * surface * elements * elementNodes / 2;
        double bytes = Double.BYTES * (1.05 * perNode * elements * elementNodes + overhead);
        cluster.agree(() -> {
            long heap = Runtime.getRuntime().maxMemory();
            if (bytes / cluster.size() > 0.92 * heap || elements / cluster.size() > Integer.MAX_VALUE / 2.0) {
                throw new InputException(
                        "mesh.elements",
                        "the mesh has " + Texts.of(elements * elementNodes) + " nodes and needs about "
                                + gibibytes(bytes / cluster.size()) + (cluster.size() > 1 ? " on each rank" : "")
                                + ", but the heap has " + gibibytes((double) heap),
                        "Use fewer elements or a lower degree, or spread the run over more machines.");
            }
        });
        if (elementNodes > MOST_NODES_IN_AN_ELEMENT) {
            throw new InputException(
                    "scheme.degree",
                    "an element has " + Texts.of(elementNodes) + " nodes, and the limit is "
                            + Texts.of(MOST_NODES_IN_AN_ELEMENT),
                    "Use more elements of a lower degree.");
        }
        return (long) bytes;
    }

    private static String gibibytes(double bytes) {
        return Texts.of(new BigDecimal(bytes / (1L << 30))
                        .round(new MathContext(3))
                        .doubleValue()) + " GiB";
    }

    static void checkSteps(double span, double step) {
        if (!(span / step <= MOST_STEPS)) {
            throw new InputException(
                    "time.step",
                    "steps of " + Texts.of(step) + " would need " + Texts.of(span / step)
                            + " of them, and the limit is " + Texts.of(MOST_STEPS),
                    "Use a longer step, an earlier end or a coarser mesh.");
        }
    }

    static void checkLinearAutonomous(Model model, Sampled sampled) {
        Field source = model.source();
        String fault = "";
        if (source.dependsOn(Variable.T)
                || model.problem().pointSources().stream()
                        .anyMatch(point -> point.signal().dependsOn(Variable.T))) {
            fault = "a source depends on time";
        } else if (source.derivative(Variable.U)
                        .map(slope -> slope.dependsOn(Variable.U))
                        .orElse(true)
                || (source.dependsOn(Variable.U) && !isAffineAtCorner(model))) {
            fault = "the source is not linear in u";
        } else if (!sampled.coupling().isLinear()) {
            fault = "the flux is not linear, or depends on time";
        } else {
            fault = sampled.boundaries()
                    .firstUnsteadyOrNonLinear()
                    .map(face -> "the condition on " + face.key() + " has time-dependent data or is not linear")
                    .orElse("");
        }
        if (!fault.isEmpty()) {
            throw new InputException(
                    "time.integrator",
                    "this integrator holds only for linear problems without time-dependent data, and " + fault,
                    "Choose a Runge-Kutta integrator.");
        }
    }

    /** Catches a step such as sign(u), whose derivative is zero wherever it has one. */
    private static boolean isAffineAtCorner(Model model) {
        Points points = Points.lattice(model.problem().mesh(), 3);
        Sampler sampler = new Sampler(List.of(model.source()), points.count());
        points.feed(sampler);
        double[][] at = DoubleStream.of(-1, 1, 3)
                .mapToObj(u -> sampler.set(Variable.U, u).values(0).clone())
                .toArray(double[][]::new);
        return IntStream.range(0, points.count())
                .noneMatch(i -> Math.abs(at[0][i] - 2 * at[1][i] + at[2][i])
                        > 1e-10 * (Math.abs(at[0][i]) + Math.abs(at[2][i])));
    }
}
