package org.shiftwave.solver.setup;

import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.solver.cluster.Cluster;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.medium.NodalMedium;
import org.shiftwave.solver.mesh.Domain;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.source.Sources;
import org.shiftwave.solver.subject.Subject;

/** Estimates the memory that a problem needs, and refuses one that would not fit. */
final class MemoryCheck {
    /** Kernels index arrays of up to 2^30 doubles, and a tile keeps all its coefficients in one. */
    private static final double MOST_NODES_IN_AN_ELEMENT = 3e7;

    private MemoryCheck() {}

    /** Returns an estimate of the bytes that the mesh takes on all ranks, if a rank's share fits its heap. */
    static long checkMemory(Model model, int registers, int lanes, Cluster cluster) {
        Mesh mesh = model.problem().mesh();
        int dimension = model.dimension();
        double size = model.problem().degree() + 1.0;
        double elements = Domain.elementsOf(mesh);
        double elementNodes = Math.pow(size, dimension);
        double faceValues = 2 * dimension / size * (model.hasUniformFlow() ? 2 : 5);
        int fields = model.unknowns().count();
        double perNode = fields * (2 * (registers + 1) + faceValues)
                + model.unknowns().locals().size() * (registers + 1)
                + NodalMedium.storedFields(model)
                + Sources.storedPerNode(model)
                + dimension / elementNodes;
        double surface = IntStream.range(0, dimension)
                .mapToDouble(
                        axis -> 2 / (size * (mesh.isBox() ? mesh.elements(axis) : Math.pow(elements, 1.0 / dimension))))
                .sum();
        // A block's scratch, and what each boundary node holds for its plugin.
        double overhead = (8 + dimension) * elementNodes * (size > 16 ? 1 : lanes)
                + 16 * dimension * surface * elements * elementNodes / 2;
        double bytes = Double.BYTES * (1.05 * perNode * elements * elementNodes + fields * overhead);
        cluster.agree(() -> {
            long heap = Runtime.getRuntime().maxMemory();
            if (bytes / cluster.size() > 0.92 * heap
                    || elements / (mesh.isBox() ? cluster.size() : 0.25) > Integer.MAX_VALUE / 2.0) {
                throw new InputException(
                        mesh.isBox()
                                ? Subject.ELEMENTS.key()
                                : mesh.parts() > 1 ? Subject.SPLIT.key() : Subject.MESH.key(),
                        "the mesh has " + Numbers.brief(elements * elementNodes) + " nodes and needs about "
                                + gibibytes(bytes / cluster.size()) + (cluster.size() > 1 ? " on each rank" : "")
                                + ", but the heap has " + gibibytes((double) heap),
                        "Use fewer elements or a lower degree, or spread the run over more machines.");
            }
        });
        if (elementNodes > MOST_NODES_IN_AN_ELEMENT) {
            throw new InputException(
                    Subject.DEGREE.key(),
                    "an element has " + Numbers.brief(elementNodes) + " nodes, and the limit is "
                            + Numbers.brief(MOST_NODES_IN_AN_ELEMENT),
                    "Use more elements of a lower degree.");
        }
        return (long) bytes;
    }

    private static String gibibytes(double bytes) {
        return Numbers.brief(bytes / (1L << 30), 3) + " GiB";
    }
}
