package org.shiftwave.einstein.equation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shiftwave.einstein.tensor.Tensor.spatialSum;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Coefficients;
import org.shiftwave.einstein.tensor.Spacetime;
import org.shiftwave.einstein.tensor.Tensor;

/** Puts known solutions into the equations, at a point. */
class GeneralisedHarmonicTest {
    private static final Tensor HARMONIC = Tensor.of(a -> Field.ZERO);

    private static double largest(List<Field> fields) {
        Sampler sampler = new Sampler(fields, 1);
        sampler.set(Variable.X, 1.1).set(Variable.Y, -0.7).set(Variable.Z, 0.9).set(Variable.T, 0.3);
        double largest = 0;
        for (int field = 0; field < fields.size(); field++) {
            largest = Math.max(largest, Math.abs(sampler.values(field)[0]));
        }
        return largest;
    }

    /** Returns the largest of w_t − div(a w + b ∇u) − f over the fields. */
    private static double residual(Tensor metric, Tensor gauge) {
        Spacetime spacetime = new Spacetime(metric, 3);
        Coefficients of = new GeneralisedHarmonic(spacetime, gauge, Field.ONE).coefficients(3);
        List<Field> residuals = new ArrayList<>();
        for (String name : Spacetime.FIELDS) {
            Field u = Spacetime.byField(metric).component(name);
            Tensor du = Tensor.of(a -> spacetime.partial(a, u));
            Field w = of.rho()
                    .times(du.at(0).minus(spatialSum(i -> of.a().get(i - 1).times(du.at(i)))));
            Tensor flux = Tensor.of(i -> of.a()
                    .get(i - 1)
                    .times(w)
                    .plus(spatialSum(j -> of.b().get(i - 1).get(j - 1).times(du.at(j)))));
            residuals.add(spacetime
                    .partial(0, w)
                    .minus(spatialSum(i -> spacetime.partial(i, flux.at(i))))
                    .minus(of.source().component(name)));
        }
        return largest(residuals);
    }

    @Test
    void aSpinningHoleSolvesThemInItsOwnGaugeAndNotInTheHarmonicOne() {
        KerrSchild hole = new KerrSchild(0.7);
        assertEquals(0, residual(hole.metric(), hole.gauge()), 1e-12);
        assertTrue(residual(hole.metric(), HARMONIC) > 0.1);
    }

    @Test
    void theGaugeSourceCancelsTheHolesContractedConnection() {
        for (double spin : new double[] {0, -0.9}) {
            KerrSchild hole = new KerrSchild(spin);
            GeneralisedHarmonic equations =
                    new GeneralisedHarmonic(new Spacetime(hole.metric(), 3), hole.gauge(), Field.ONE);
            assertEquals(0, largest(equations.constraint().from(0)), 1e-13);
        }
    }

    @Test
    void aShiftedGaugeWaveInAnyDirectionSolvesThem() {
        double[] k = {-1, 2.0 / 7, 3.0 / 7, 6.0 / 7};
        Field wave = Field.X
                .times(k[1])
                .plus(Field.Y.times(k[2]))
                .plus(Field.Z.times(k[3]))
                .minus(Field.T)
                .times(2 * Math.PI)
                .sin();
        Tensor metric = Tensor.symmetric((a, b) -> Spacetime.FLAT.at(a, b).plus(wave.times(0.5 * k[a] * k[b])));
        assertEquals(0, residual(metric, HARMONIC), 1e-11);
    }
}
