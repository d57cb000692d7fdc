package org.shiftwave.tck;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.shiftwave.solver.plugins.Kind;
import org.shiftwave.solver.plugins.PluginCatalog;

/** The kit suits an equation that has an axis, or that computes its medium. */
class EquationsOnTheMeshTest {
    private static void assertSolved(Map<String, Object> options) {
        EquationContract contract = (EquationContract) Contracts.of(
                PluginCatalog.load(List.of()).find(Kind.EQUATION, "acoustics").plugin(), dimension -> options);
        assertDoesNotThrow(contract::isSolved);
    }

    @Test
    void aFieldWithWavesAroundAnAxisConverges() {
        assertSolved(Map.of("axisymmetric", true, "azimuthal", 2));
    }

    @Test
    void aComputedFlowNeedsNoDerivatives() {
        assertSolved(Map.of("flow", "potential", "stream", List.of(0.2, 0.1)));
    }
}
