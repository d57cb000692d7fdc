package org.example.fields;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.EquationPlugin;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.tck.EquationContract;

class ChargedFieldTest extends EquationContract {
    @Override
    protected EquationPlugin plugin() {
        return new ChargedField();
    }

    @Override
    protected Map<String, Object> options(int dimension) {
        return Map.of("electric", 0.5, "magnetic", Collections.nCopies(dimension, Field.X.times(0.3)));
    }

    /** A = 0.3 + cos x is a uniform potential in another gauge, so the plane wave's phase gains sin x. */
    @Test
    void aPlaneWaveHasItsShiftedFrequency() {
        double omega = 0.5 + Math.hypot(1, 2 - 0.3);
        Field phase = Field.X.times(2).plus(Field.X.sin()).minus(Field.T.times(omega));
        Choice equation = Choice.of("charged")
                .with("electric", 0.5)
                .with("magnetic", Field.X.cos().plus(0.3));
        Field exact = Field.ofComponents(Map.of("re", phase.cos(), "im", phase.sin()));
        assertEquals(0, ClosedForms.error(equation, exact), 1e-6);
    }
}
