package org.shiftwave.tck;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Coefficients;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.EquationPlugin;

class LocalFieldsInTheKitTest {
    private static final Field LAG = Field.named("lag");

    private record Relaxing(String name) implements EquationPlugin {
        @Override
        public PluginInfo info() {
            return PluginInfo.of("relaxing", "has a local field");
        }

        @Override
        public Equation create(Options options, Context context) {
            if (context.dimension() > 1) {
                throw new InputException("", "it needs a line", "Take one.");
            }
            return () -> Coefficients.of(List.of(Field.ZERO), LAG.times(0.1).plus(1))
                    .withLocal(name, Field.named("u_t").minus(LAG))
                    .withSource(Field.named("lag_t").negate());
        }
    }

    private static EquationContract contract(String name) {
        return (EquationContract) Contracts.of(new Relaxing(name), dimension -> Map.of());
    }

    @Test
    void anEquationMayUseTheLocalFieldsThatItNames() {
        contract("lag").namesItsFieldsInItsSource();
        contract("lag").isSolved();
        FaultyPluginsTest.assertFails("the source uses 'lag_t'", contract("delay")::namesItsFieldsInItsSource);
    }
}
