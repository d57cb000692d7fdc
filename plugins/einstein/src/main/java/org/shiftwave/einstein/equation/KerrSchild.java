package org.shiftwave.einstein.equation;

import java.util.List;
import org.shiftwave.api.field.Field;
import org.shiftwave.einstein.tensor.Spacetime;
import org.shiftwave.einstein.tensor.Tensor;

/** A black hole of mass 1 that spins about +z, in Kerr-Schild coordinates: g = η + 2 r l l / Σ. */
final class KerrSchild {
    final double spin;

    /** The Boyer-Lindquist radius, whose surfaces are the spheroids (x² + y²)/(r² + χ²) + z²/r² = 1. */
    private final Field r;

    /** Σ = r² + χ² z²/r². */
    private final Field sigma;

    /** The ingoing null covector. */
    private final Tensor l;

    KerrSchild(double spin) {
        this.spin = spin;
        Field half = Field.X
                .pow(2)
                .plus(Field.Y.pow(2))
                .plus(Field.Z.pow(2))
                .minus(spin * spin)
                .times(0.5);
        Field root =
                spin == 0 ? half : half.pow(2).plus(Field.Z.times(spin).pow(2)).sqrt();
        r = half.plus(root).sqrt();
        sigma = root.times(2);
        Field equator = r.pow(2).plus(spin * spin);
        List<Field> parts = List.of(
                Field.ONE,
                r.times(Field.X).plus(Field.Y.times(spin)).dividedBy(equator),
                r.times(Field.Y).minus(Field.X.times(spin)).dividedBy(equator),
                Field.Z.dividedBy(r));
        l = Tensor.of(a -> parts.get(a));
    }

    Tensor metric() {
        Field strength = r.times(2).dividedBy(sigma);
        return Tensor.symmetric(
                (a, b) -> Spacetime.FLAT.at(a, b).plus(strength.times(l.at(a)).times(l.at(b))));
    }

    /** Returns H_a = −Γ_a of this metric, which is −2 l_a / Σ. */
    Tensor gauge() {
        return Tensor.of(a -> l.at(a).times(-2).dividedBy(sigma));
    }

    /** Returns a rate of constraint damping. One that does not fall off lets the constraint grow on a large mesh. */
    Field damping() {
        return Field.of(4).dividedBy(r.plus(2));
    }

    /** Returns r on the horizon, which is its distance from the origin at the poles. */
    double horizon() {
        return 1 + Math.sqrt(1 - spin * spin);
    }

    /** Returns the distance of the inner horizon's equator from the origin. */
    double innerHorizon() {
        return Math.sqrt(2 * (2 - horizon()));
    }
}
