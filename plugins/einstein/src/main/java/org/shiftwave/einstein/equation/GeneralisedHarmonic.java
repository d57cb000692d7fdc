package org.shiftwave.einstein.equation;

import static org.shiftwave.einstein.tensor.Tensor.sum;

import java.util.List;
import java.util.stream.IntStream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Coefficients;
import org.shiftwave.einstein.tensor.Spacetime;
import org.shiftwave.einstein.tensor.Tensor;

/**
 * The vacuum equations in generalised harmonic form, □ g_ab = S_ab, where □ acts on each component as on a scalar (Lindblom,
 * Scheel, Kidder, Owen and Rinne, arXiv:gr-qc/0512093).
 *
 * @param spacetime the metric
 * @param gauge the gauge source H_a, a function of position
 * @param damping γ₀, the rate at which the constraint is damped
 */
record GeneralisedHarmonic(Spacetime spacetime, Tensor gauge, Field damping) {

    /** Returns C_a = H_a + Γ_a, which is 0 in a solution of Einstein's equations. */
    Tensor constraint() {
        return Tensor.of(a -> gauge.at(a).plus(spacetime.contractedChristoffel.at(a)));
    }

    /** Returns S_ab. */
    Tensor source() {
        Tensor inverse = spacetime.inverse;
        Tensor dg = spacetime.dg;
        Tensor christoffel = spacetime.christoffel;
        Tensor mixed = spacetime.mixedChristoffel;
        // These are ∂^e g_ab and g^cd ∂_e g_da. With them each quadratic term is one sum over two indices.
        Tensor dgUp = Tensor.symmetric((e, a, b) -> sum(f -> inverse.at(e, f).times(dg.at(f, a, b))));
        Tensor dgMixed = Tensor.of((e, c, a) -> sum(d -> inverse.at(c, d).times(dg.at(e, d, a))));
        Tensor gaugeUp = spacetime.raised(gauge);
        Tensor contractedUp = spacetime.raised(spacetime.contractedChristoffel);
        Tensor dampingTerm = dampingTerm();

        return Tensor.symmetric((a, b) -> sum((e, c) -> dgMixed.at(e, c, a).times(dgUp.at(e, c, b)))
                .minus(sum((c, e) -> mixed.at(a, c, e).times(mixed.at(b, e, c))))
                .plus(sum(c -> gaugeUp.at(c).times(christoffel.at(c, a, b))))
                .times(2)
                .minus(spacetime.partial(a, gauge.at(b)).plus(spacetime.partial(b, gauge.at(a))))
                .minus(sum(c -> contractedUp.at(c).times(dg.at(c, a, b))))
                .plus(dampingTerm.at(a, b)));
    }

    /** Returns γ₀ (t_a C_b + t_b C_a − g_ab t^c C_c), where t_a = (−α, 0, 0, 0) is the slices' unit normal. */
    private Tensor dampingTerm() {
        Tensor constraint = constraint();
        Tensor t = Tensor.of(a -> a == 0 ? spacetime.lapse.times(damping).negate() : Field.ZERO);
        Tensor tUp = spacetime.raised(t);
        Field along = sum(c -> tUp.at(c).times(constraint.at(c)));
        return Tensor.symmetric((a, b) -> t.at(a)
                .times(constraint.at(b))
                .plus(t.at(b).times(constraint.at(a)))
                .minus(spacetime.g.at(a, b).times(along)));
    }

    /** Returns the equations in the solver's form: a = β, b = α √γ γ⁻¹, rho = √γ/α and f = −α √γ S. */
    Coefficients coefficients(int dimension) {
        Field volume = spacetime.lapseSquared.times(spacetime.determinant).sqrt();
        Tensor b = Tensor.symmetric((i, j) -> volume.times(spacetime.spatialInverse.at(i, j)));
        Tensor source = source();
        Field factor = volume.negate();
        List<List<Field>> rows = IntStream.rangeClosed(1, dimension)
                .mapToObj(i -> Tensor.of(j -> b.at(i, j)).from(1).subList(0, dimension))
                .toList();
        return Coefficients.of(spacetime.shift.from(1).subList(0, dimension), rows)
                .withRho(factor.times(spacetime.inverse.at(0, 0)))
                .withFields(Spacetime.FIELDS.toArray(String[]::new))
                .withSource(Spacetime.byField(Tensor.symmetric((m, n) -> factor.times(source.at(m, n)))));
    }
}
