package org.shiftwave.acoustics.port;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.interfaces.decomposition.QRDecomposition;

/**
 * The lowest solutions of K f = λ M f, for a sparse symmetric K and a diagonal M, by subspace iteration with a Chebyshev
 * filter. It needs only products with K, and finds each of several equal eigenvalues.
 */
final class SubspaceIteration {
    /** One filter favours the lowest mode over the unwanted ones by e to this power, which leaves the rest nine digits. */
    private static final double GAIN = 16;

    /** The residual, as a share of the eigenvalue. The error of the eigenvalue is about its square. */
    private static final double TOLERANCE = 1e-3;

    private static final int MOST_ITERATIONS = 60;
    private static final int POWER_STEPS = 60;

    /**
     * Eigenvalues with their vectors.
     *
     * @param values the eigenvalues, in ascending order
     * @param vectors a column for each
     */
    @SuppressWarnings("ArrayRecordComponent") // Results are never compared.
    record Eigenpairs(double[] values, DMatrixRMaj vectors) {}

    private final BiConsumer<double[][], double[][]> stiffness;
    /** The nodes that have mass, and the root of one over it. The iteration works on M^(1/2) f at these. */
    private final int[] nodes;

    private final double[] scales;
    private final int allNodes;
    private final double largest;

    SubspaceIteration(BiConsumer<double[][], double[][]> stiffness, double[] masses) {
        this.stiffness = stiffness;
        allNodes = masses.length;
        nodes = IntStream.range(0, allNodes).filter(node -> masses[node] > 0).toArray();
        scales = Arrays.stream(nodes)
                .mapToDouble(node -> 1 / Math.sqrt(masses[node]))
                .toArray();
        largest = 1.15 * spectralRadius();
    }

    /** Returns how many solutions there are. */
    int size() {
        return nodes.length;
    }

    /** Returns a bound on the eigenvalues. */
    double bound() {
        return largest;
    }

    private double spectralRadius() {
        double[][] vector = noise(1);
        double radius = 0;
        for (int step = 0; step < POWER_STEPS; step++) {
            double[][] product = new double[allNodes][1];
            stiffness.accept(vector, product);
            double before = 0;
            double after = 0;
            for (int i = 0; i < nodes.length; i++) {
                before += Math.pow(vector[nodes[i]][0] / scales[i], 2);
                after += Math.pow(product[nodes[i]][0] * scales[i], 2);
            }
            radius = Math.sqrt(after / before);
            for (int i = 0; radius > 0 && i < nodes.length; i++) {
                vector[nodes[i]][0] = product[nodes[i]][0] * scales[i] * scales[i] / radius;
            }
        }
        return radius;
    }

    private double[][] noise(int count) {
        SplittableRandom random = new SplittableRandom(count);
        double[][] vectors = new double[allNodes][count];
        for (int i = 0; i < nodes.length; i++) {
            double scale = scales[i];
            Arrays.setAll(vectors[nodes[i]], vector -> scale * (random.nextDouble() - 0.5));
        }
        return vectors;
    }

    /** Returns that many, with a row for every node. They are orthonormal in M, and 0 where there is no mass. */
    Eigenpairs lowest(int count) {
        int spare = 8 + count / 4;
        int width = 2 * (count + spare) > size() ? size() : count + spare;
        Eigenpairs found = rayleighRitz(noise(width));
        for (int iteration = 0; width < size() && !hasConverged(found, count); iteration++) {
            if (iteration == MOST_ITERATIONS) {
                throw new IllegalStateException("the modes of a port did not converge");
            }
            found = rayleighRitz(filter(found.vectors.get2DData(), found.values));
        }
        return new Eigenpairs(
                Arrays.copyOf(found.values, count), CommonOps_DDRM.extract(found.vectors, 0, allNodes, 0, count));
    }

    private boolean hasConverged(Eigenpairs found, int count) {
        double[][] vectors = found.vectors.get2DData();
        double[][] products = new double[allNodes][found.values.length];
        stiffness.accept(vectors, products);
        double floor = TOLERANCE * Math.abs(found.values[found.values.length - 1]) + 1e-10 * largest;
        return IntStream.range(0, count).allMatch(mode -> {
            double sum = 0;
            for (int i = 0; i < nodes.length; i++) {
                double residual =
                        products[nodes[i]][mode] * scales[i] - found.values[mode] * vectors[nodes[i]][mode] / scales[i];
                sum += residual * residual;
            }
            return Math.sqrt(sum) <= TOLERANCE * (Math.abs(found.values[mode]) + floor);
        });
    }

    /** Applies the Chebyshev polynomial that stays within ±1 from the highest of the estimates to the end of the spectrum. */
    private double[][] filter(double[][] vectors, double[] estimates) {
        int width = estimates.length;
        double from = Math.max(estimates[width - 1], 1e-10 * largest);
        double middle = (largest + from) / 2;
        double half = (largest - from) / 2;
        int degree = (int) Math.ceil(GAIN / 2 * Math.sqrt((largest - from) / (from - Math.min(0, estimates[0]))));
        double[][] previous = new double[allNodes][width];
        double[][] current = vectors;
        double[][] products = new double[allNodes][width];
        for (int step = 0; step < degree; step++) {
            stiffness.accept(current, products);
            double factor = (step == 0 ? 1 : 2) / half;
            for (int i = 0; i < nodes.length; i++) {
                double[] older = previous[nodes[i]];
                double[] own = current[nodes[i]];
                double[] product = products[nodes[i]];
                double inverseMass = scales[i] * scales[i];
                for (int vector = 0; vector < width; vector++) {
                    older[vector] = factor * (inverseMass * product[vector] - middle * own[vector]) - older[vector];
                }
            }
            double[][] newest = previous;
            previous = current;
            current = newest;
        }
        return current;
    }

    /** Returns the best approximations within the span of some vectors. */
    private Eigenpairs rayleighRitz(double[][] vectors) {
        int width = vectors[0].length;
        DMatrixRMaj scaled = new DMatrixRMaj(size(), width);
        for (int entry = 0; entry < scaled.getNumElements(); entry++) {
            scaled.set(entry, vectors[nodes[entry / width]][entry % width] / scales[entry / width]);
        }
        QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr(size(), width);
        qr.decompose(scaled);
        DMatrixRMaj orthonormal = qr.getQ(null, true);
        DMatrixRMaj basis = new DMatrixRMaj(allNodes, width);
        for (int entry = 0; entry < orthonormal.getNumElements(); entry++) {
            basis.set(nodes[entry / width], entry % width, orthonormal.get(entry) * scales[entry / width]);
        }
        double[][] products = new double[allNodes][width];
        stiffness.accept(basis.get2DData(), products);
        Eigenpairs small = ofSymmetric(CommonOps_DDRM.multTransA(basis, new DMatrixRMaj(products), null));
        return new Eigenpairs(small.values, CommonOps_DDRM.mult(basis, small.vectors, null));
    }

    /** Returns all the eigenpairs of a small symmetric matrix, which it overwrites. */
    static Eigenpairs ofSymmetric(DMatrixRMaj matrix) {
        int size = matrix.numRows;
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
        if (!eigen.decompose(matrix)) {
            throw new IllegalStateException("the modes of a port could not be computed");
        }
        int[] order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> eigen.getEigenvalue(index).real))
                .mapToInt(Integer::intValue)
                .toArray();
        DMatrixRMaj vectors = new DMatrixRMaj(size, size);
        for (int column = 0; column < size; column++) {
            CommonOps_DDRM.insert(eigen.getEigenVector(order[column]), vectors, 0, column);
        }
        return new Eigenpairs(
                Arrays.stream(order)
                        .mapToDouble(index -> eigen.getEigenvalue(index).real)
                        .toArray(),
                vectors);
    }
}
