package org.example.fields;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.EquationPlugin;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.tck.EquationContract;

class TelegraphTest extends EquationContract {
    @Override
    protected EquationPlugin plugin() {
        return new Telegraph();
    }

    @Test
    void aWaveDecaysAndSlows() {
        Field wave = Field.X.times(2).minus(Field.T.times(Math.sqrt(4 - 0.25))).sin();
        Field exact = Field.T.times(-0.5).exp().times(wave);
        assertEquals(0, ClosedForms.error(Choice.of("telegraph").with("loss", 0.5), exact), 1e-6);
    }
}
