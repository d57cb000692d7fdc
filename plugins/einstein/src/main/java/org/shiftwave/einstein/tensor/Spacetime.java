package org.shiftwave.einstein.tensor;

import static org.shiftwave.einstein.tensor.Tensor.next;
import static org.shiftwave.einstein.tensor.Tensor.spatialSum;
import static org.shiftwave.einstein.tensor.Tensor.sum;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;

/** A metric g_ab, its split into space and time, and its connection. */
public final class Spacetime {
    /** The names of the metric's ten components, row by row. */
    public static final List<String> FIELDS =
            List.of("gtt", "gtx", "gty", "gtz", "gxx", "gxy", "gxz", "gyy", "gyz", "gzz");

    /** The metric of flat spacetime, η_ab. */
    public static final Tensor FLAT = Tensor.of((a, b) -> Field.of(a != b ? 0 : a == 0 ? -1 : 1));

    /** g_ab, whose spatial part is γ_ij. */
    public final Tensor g;

    /** ∂_c g_ab, as (c, a, b). */
    public final Tensor dg;

    /** The determinant of γ_ij. */
    public final Field determinant;

    /** γ^ij. */
    public final Tensor spatialInverse;

    /** β^i. */
    public final Tensor shift;

    /** α². */
    public final Field lapseSquared;

    /** α. */
    public final Field lapse;

    /** g^ab. */
    public final Tensor inverse;

    /** Γ_abc, the Christoffel symbols of the first kind. */
    public final Tensor christoffel;

    /** Γ_ab^c = Γ_abd g^dc. */
    public final Tensor mixedChristoffel;

    /** Γ_a = g^bc Γ_abc. */
    public final Tensor contractedChristoffel;

    private final int dimension;

    /** Derives all from a metric that varies along the first few axes of space. */
    public Spacetime(Tensor g, int dimension) {
        this.g = g;
        this.dimension = dimension;
        dg = Tensor.symmetric((c, a, b) -> partial(c, g.at(a, b)));

        Tensor cofactor = Tensor.symmetric((i, j) -> g.at(next(i), next(j))
                .times(g.at(next(next(i)), next(next(j))))
                .minus(g.at(next(i), next(next(j))).times(g.at(next(next(i)), next(j)))));
        determinant = spatialSum(j -> g.at(1, j).times(cofactor.at(1, j)));
        Field reciprocal = Field.ONE.dividedBy(determinant);
        spatialInverse = Tensor.symmetric((i, j) -> cofactor.at(i, j).times(reciprocal));
        shift = Tensor.of(i -> spatialSum(j -> spatialInverse.at(i, j).times(g.at(0, j))));
        lapseSquared = spatialSum(i -> shift.at(i).times(g.at(0, i))).minus(g.at(0, 0));
        lapse = lapseSquared.sqrt();

        Field upTime = Field.of(-1).dividedBy(lapseSquared);
        Tensor upMixed = Tensor.of(i -> shift.at(i).times(upTime.negate()));
        inverse = Tensor.symmetric((a, b) -> b == 0
                ? upTime
                : a == 0
                        ? upMixed.at(b)
                        : spatialInverse.at(a, b).minus(shift.at(a).times(upMixed.at(b))));

        // Where two indices are equal, two of the three terms cancel.
        Tensor half = Tensor.symmetric((c, a, b) -> dg.at(c, a, b).times(0.5));
        christoffel = Tensor.symmetric((a, b, c) -> a == b
                ? half.at(c, a, a)
                : a == c
                        ? half.at(b, a, a)
                        : (b == c ? dg.at(b, a, b) : half.at(b, a, c).plus(half.at(c, a, b))).minus(half.at(a, b, c)));
        mixedChristoffel =
                Tensor.of((a, b, c) -> sum(d -> christoffel.at(a, b, d).times(inverse.at(d, c))));
        contractedChristoffel = Tensor.of(a -> sum(b -> mixedChristoffel.at(a, b, b)));
    }

    /** Returns the spacetime whose metric is the solution. */
    public static Spacetime ofSolution(int dimension) {
        return new Spacetime(Tensor.symmetric((a, b) -> Field.named(FIELDS.get(field(a, b)))), dimension);
    }

    /** Returns the place of a component among the {@link #FIELDS}. */
    public static int field(int a, int b) {
        return a > b ? field(b, a) : a * (7 - a) / 2 + b;
    }

    /** Returns a symmetric tensor as one field with a component for each of the {@link #FIELDS}. */
    public static Field byField(Tensor symmetric) {
        Map<String, Field> components = new HashMap<>();
        for (int a = 0; a < 4; a++) {
            for (int b = a; b < 4; b++) {
                components.put(FIELDS.get(field(a, b)), symmetric.at(a, b));
            }
        }
        return Field.ofComponents(components);
    }

    /** Returns ∂_a of a field. */
    public Field partial(int a, Field field) {
        return a > dimension
                ? Field.ZERO
                : field.derivative(a == 0 ? Variable.T : Variable.coordinate(a - 1))
                        .orElseThrow();
    }

    /** Returns a covector with its index raised. */
    public Tensor raised(Tensor covector) {
        return Tensor.of(a -> sum(b -> inverse.at(a, b).times(covector.at(b))));
    }
}
