package org.shiftwave.einstein.tensor;

import static org.shiftwave.einstein.tensor.Tensor.spatialSum;
import static org.shiftwave.einstein.tensor.Tensor.sum;

import org.shiftwave.api.field.Field;

/** The geometry of a spacetime's slices of constant t. Its indices run from 1 to 3. */
public final class Slice {
    /** γ_ij. */
    public final Tensor metric;

    /** γ^ij. */
    public final Tensor inverse;

    /** Γ^k_ij of γ_ij, as (k, i, j). */
    public final Tensor connection;

    /** The extrinsic curvature K_ij = −α Γ^t_ij. */
    public final Tensor curvature;

    /** K = γ^ij K_ij. */
    public final Field meanCurvature;

    private final Spacetime spacetime;

    /** Slices a spacetime. */
    public Slice(Spacetime spacetime) {
        this.spacetime = spacetime;
        metric = spacetime.g;
        inverse = spacetime.spatialInverse;
        Tensor christoffel = spacetime.christoffel;
        connection =
                Tensor.symmetric((k, i, j) -> spatialSum(l -> inverse.at(k, l).times(christoffel.at(l, i, j))));
        curvature =
                Tensor.symmetric((i, j) -> sum(a -> spacetime.inverse.at(0, a).times(christoffel.at(a, i, j)))
                        .times(spacetime.lapse.negate()));
        meanCurvature = spatialSum((i, j) -> inverse.at(i, j).times(curvature.at(i, j)));
    }

    /** Returns T_ij u^i v^j. */
    public static Field contract(Tensor tensor, Tensor u, Tensor v) {
        return spatialSum(i -> u.at(i).times(spatialSum(j -> tensor.at(i, j).times(v.at(j)))));
    }

    /** Returns a covector with its index raised. */
    public Tensor raised(Tensor covector) {
        return Tensor.of(i -> spatialSum(j -> inverse.at(i, j).times(covector.at(j))));
    }

    /** Returns a vector over its length. */
    public Tensor unit(Tensor vector) {
        Field length = contract(metric, vector, vector).sqrt();
        return Tensor.of(i -> vector.at(i).dividedBy(length));
    }

    /** Returns the part of a vector that is normal to a unit vector. */
    public Tensor normalPart(Tensor vector, Tensor unit) {
        Field along = contract(metric, vector, unit);
        return Tensor.of(i -> vector.at(i).minus(along.times(unit.at(i))));
    }

    /** Returns the Ricci tensor of γ_ij, from Γ_kij so that no inverse is differentiated. */
    private Tensor ricci() {
        Tensor first = spacetime.christoffel;
        return Tensor.symmetric((i, j) -> spatialSum((k, l) -> inverse.at(k, l)
                .times(spacetime
                        .partial(k, first.at(l, i, j))
                        .minus(spacetime.partial(j, first.at(l, i, k)))
                        .plus(spatialSum(m -> first.at(m, j, l)
                                .times(connection.at(m, i, k))
                                .minus(first.at(m, k, l).times(connection.at(m, i, j))))))));
    }

    /**
     * Returns the part of the Weyl tensor that travels along a unit vector s in a vacuum: E_ij − s^k (D_k K_ij − D_(i K_j)k),
     * where E_ij = R_ij + K K_ij − K_ik K^k_j. Across s, it is −∂_t² of a weak wave's metric.
     */
    public Tensor outgoingWeyl(Tensor s) {
        Tensor ricci = ricci();
        Tensor covariant = Tensor.symmetric((k, i, j) -> spacetime
                .partial(k, curvature.at(i, j))
                .minus(spatialSum(l -> connection
                        .at(l, k, i)
                        .times(curvature.at(l, j))
                        .plus(connection.at(l, k, j).times(curvature.at(i, l))))));
        Tensor mixed = Tensor.of((k, j) -> spatialSum(l -> inverse.at(k, l).times(curvature.at(l, j))));
        return Tensor.symmetric((i, j) -> ricci.at(i, j)
                .plus(meanCurvature.times(curvature.at(i, j)))
                .minus(spatialSum(k -> curvature.at(i, k).times(mixed.at(k, j))))
                .minus(spatialSum(k -> s.at(k)
                        .times(covariant
                                .at(k, i, j)
                                .minus(covariant
                                        .at(i, j, k)
                                        .plus(covariant.at(j, i, k))
                                        .times(0.5))))));
    }
}
