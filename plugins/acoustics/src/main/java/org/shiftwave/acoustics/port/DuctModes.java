package org.shiftwave.acoustics.port;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.shiftwave.api.InputException;

/** The lowest modes of a duct, in the order of their cut-on. Each has a mean square of 1, weighted by the impedance. */
final class DuctModes {
    /** Without a band of frequencies it keeps no more than this, in 2D and in 3D. Their cost grows as their square. */
    private static final int[] MOST = {1, 256, 128};

    /** It keeps at least so many where the mesh has them, for the near field of whatever lies close to the port. */
    private static final int[] FEWEST = {1, 16, 24};

    /** Modes whose eigenvalues differ by less than this share are one mode of a symmetric section, turned or mirrored. */
    private static final double DEGENERATE = 5e-4;

    private final CrossSection section;
    /** Each node's share of the face's impedance. */
    private final double[] shares;
    /** By node and mode. */
    private final double[][] shapes;

    private final double[] eigenvalues;
    private final double[] cutOns;

    /**
     * Computes at least so many modes, as far as the mesh has them, and all that propagate at a frequency.
     *
     * @param highest the angular frequency, or NaN for all that the mesh resolves
     */
    DuctModes(CrossSection section, int atLeast, double highest) {
        this.section = section;
        double total = Arrays.stream(section.impedances).sum();
        shares = Arrays.stream(section.impedances).map(one -> one / total).toArray();
        SubspaceIteration solver = new SubspaceIteration(section.face::stiffness, shares);
        double toSquare = section.soundSpeed / total * (1 - section.mach * section.mach);
        int index = section.face.dimension() - 1;
        int resolved = resolved(section);
        // Three more keep together the modes that share an eigenvalue with the last one asked for.
        int count = Math.min(
                solver.size(),
                Math.max(atLeast + 3, Math.min(resolved, Double.isNaN(highest) ? MOST[index] : FEWEST[index])));
        SubspaceIteration.Eigenpairs found = solver.lowest(count);
        while (count < solver.size() && found.values()[count - 1] * toSquare < highest * highest) {
            count = Math.min(solver.size(), 2 * count);
            found = solver.lowest(count);
        }
        double noise = 1e-11 * solver.bound();
        if (found.values()[0] < -noise) {
            throw new InputException(
                    "",
                    "the potential on the port " + section.face.name()
                            + " is so far below 0 that an endless duct would be unstable",
                    "Move the port to where the potential is not negative, or use \"open\".");
        }
        eigenvalues = Arrays.stream(found.values())
                .map(value -> value > noise ? value : 0)
                .toArray();
        cutOns = Arrays.stream(eigenvalues)
                .map(value -> Math.sqrt(value * toSquare))
                .toArray();
        shapes = found.vectors().get2DData();
    }

    /** Returns about how many modes have four nodes to a wavelength. */
    static int resolved(CrossSection section) {
        int nodes = section.impedances.length;
        return nodes / (section.face.dimension() < 3 ? 2 : 5) + 1;
    }

    int count() {
        return cutOns.length;
    }

    /** Returns the angular frequency from which a mode propagates, in the duct's flow. */
    double cutOn(int mode) {
        return cutOns[mode];
    }

    double shape(int mode, int node) {
        return shapes[node][mode];
    }

    /** Returns the amplitude of each mode in some nodal values. */
    double[] amplitudes(double[] values) {
        double[] amplitudes = new double[count()];
        for (int node = 0; node < shapes.length; node++) {
            double[] shape = shapes[node];
            double factor = shares[node] * values[node];
            for (int mode = 0; mode < amplitudes.length; mode++) {
                amplitudes[mode] += factor * shape[mode];
            }
        }
        return amplitudes;
    }

    /** Returns the value at a node of the modes with these amplitudes. */
    double value(double[] amplitudes, int node) {
        double[] shape = shapes[node];
        // Two sums halve the chain of dependent additions.
        double even = 0;
        double odd = 0;
        for (int mode = 1; mode < shape.length; mode += 2) {
            even += amplitudes[mode - 1] * shape[mode - 1];
            odd += amplitudes[mode] * shape[mode];
        }
        return even + odd + (shape.length % 2 == 1 ? amplitudes[shape.length - 1] * shape[shape.length - 1] : 0);
    }

    /** Gives a mode a shape and a sign that do not depend on the mesh, and returns its largest value. */
    double standardise(int mode) {
        alignWithAxes(mode);
        double[] shape = Arrays.stream(shapes).mapToDouble(row -> row[mode]).toArray();
        double peak = section.face.peak(shape);
        // No edge of an ordinary section is normal to this direction.
        double[] order =
                section.along(Arrays.copyOf(new double[] {1, 0.618, 0.271}, section.normal.length), section.position);
        int first = IntStream.range(0, shape.length)
                .filter(node -> Math.abs(shape[node]) > peak / 2)
                .boxed()
                .min(Comparator.comparingDouble(node -> order[node]))
                .orElse(0);
        for (double[] row : shapes) {
            row[mode] *= shape[first] < 0 ? -1 : 1;
        }
        return peak;
    }

    /**
     * Any mix of modes with one eigenvalue is a mode too. Of these, the first becomes the one nearest to a plane wave, and
     * the others follow by how much of them lies far from the centre along the face's first axis.
     */
    private void alignWithAxes(int mode) {
        int[] equal = IntStream.range(0, count())
                .filter(other -> Math.abs(eigenvalues[other] - eigenvalues[mode]) <= DEGENERATE * eigenvalues[mode])
                .toArray();
        if (equal.length == 1) {
            return;
        }
        DMatrixRMaj mixed =
                CommonOps_DDRM.extract(new DMatrixRMaj(shapes), 0, shapes.length, equal[0], equal[0] + equal.length);
        DMatrixRMaj weighted = mixed.copy();
        CommonOps_DDRM.multRows(shares, weighted);
        DMatrixRMaj means = CommonOps_DDRM.sumCols(weighted, null);
        CommonOps_DDRM.multRows(remoteness(), weighted);
        DMatrixRMaj preference = CommonOps_DDRM.multTransA(-1, mixed, weighted, null);
        CommonOps_DDRM.multAddTransA(-1e6, means, means, preference);
        DMatrixRMaj aligned = CommonOps_DDRM.mult(
                mixed, SubspaceIteration.ofSymmetric(preference).vectors(), null);
        for (int node = 0; node < shapes.length; node++) {
            System.arraycopy(aligned.data, node * equal.length, shapes[node], equal[0], equal.length);
        }
    }

    /** Returns a number from 0 to 1 that grows steeply with the distance from the centre along the face's first axis. */
    private double[] remoteness() {
        double[] normal = section.normal;
        int first = Math.abs(normal[0]) > Math.sqrt(0.51) ? 1 : 0;
        double[] direction = new double[normal.length];
        Arrays.setAll(direction, axis -> (axis == first ? 1 : 0) - normal[first] * normal[axis]);
        double[] along = section.along(direction, section.position);
        double centre = section.mean(along);
        double reach =
                Arrays.stream(along).map(one -> Math.abs(one - centre)).max().orElseThrow();
        return Arrays.stream(along)
                .map(one -> StrictMath.pow((one - centre) / reach, 8))
                .toArray();
    }
}
