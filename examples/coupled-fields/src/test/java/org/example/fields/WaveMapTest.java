package org.example.fields;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.EquationPlugin;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.tck.EquationContract;

class WaveMapTest extends EquationContract {
    @Override
    protected EquationPlugin plugin() {
        return new WaveMap();
    }

    /** On a great circle, the angle solves the plain wave equation. */
    @Test
    void aWaveRunsAlongAGreatCircle() {
        Field angle = Field.X.plus(Field.X.sin().times(Field.T.cos()));
        Field exact = Field.ofComponents(Map.of(
                "n1",
                angle.cos(),
                "n2",
                angle.sin().times(0.6),
                "n3",
                angle.sin().times(0.8)));
        assertEquals(0, ClosedForms.error(Choice.of("wave-map"), exact), 1e-6);
    }
}
