package org.shiftwave.boundaries.flux;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.shiftwave.boundaries.OneNode.result;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.api.spi.InterfaceBatch;
import org.shiftwave.api.spi.Traces;
import org.shiftwave.boundaries.OneNode;

/** What each flux gives at one node. The kit's tests hold them to stability and order in whole runs. */
class InterfaceFluxesTest {
    private static final double ROUNDING = 1e-13;
    private static final Flux CENTRAL = new Central();
    private static final Flux UPWIND = new Upwind();

    private static InterfaceBatch jump(double mach, double share) {
        OneNode node = new OneNode(mach);
        return node.between(node.traces(1, 2, 3), node.traces(-4, 7, 0.5), share);
    }

    /** At rest a face adds the energy [u] (F* - {F}) + [F] (U* - {u}) to the form that the two passes make together. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.001, 0.8})
    void atRestTheTwoPassesAreAdjoint(double share) {
        InterfaceBatch face = jump(0, share);
        double[] u = {face.lower().u()[0], face.upper().u()[0]};
        double[] f = {face.lower().flux()[0], face.upper().flux()[0]};
        for (Flux flux : List.of(CENTRAL, UPWIND)) {
            double added = (u[1] - u[0]) * (result(flux::flux, face) - (f[0] + f[1]) / 2)
                    + (f[1] - f[0]) * (result(flux::value, face) - (u[0] + u[1]) / 2);
            assertEquals(0, added, ROUNDING);
        }
    }

    @Test
    void centralIsTheMeanAndTheStifferSideSetsU() {
        assertEquals(-1.5, result(CENTRAL::value, jump(0.3, 0.5)));
        assertEquals(1, result(CENTRAL::value, jump(0, 1)));
        assertEquals(1, result(UPWIND::value, jump(0, 0.9)));
        assertEquals(-4, result(UPWIND::value, jump(0, 0.1)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-2, -1, 1, 2})
    void inSupersonicFlowUpwindTakesAllFromUpstream(double mach) {
        InterfaceBatch face = jump(mach, 0.5);
        Traces upstream = mach > 0 ? face.upper() : face.lower();
        assertEquals(upstream.u()[0], result(UPWIND::value, face));
        assertEquals(upstream.flux()[0], result(UPWIND::flux, face), ROUNDING);
    }

    @Test
    void aFlowThatIsZeroButForRoundingPicksOneSide() {
        assertEquals(result(UPWIND::value, jump(1e-16, 0.5)), result(UPWIND::value, jump(-1e-16, 0.5)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-2, -0.5, 0, 0.5, 2})
    void aSmoothSolutionKeepsItsOwnTraces(double mach) {
        OneNode node = new OneNode(mach);
        Traces both = node.traces(1, 2, 3);
        for (Flux flux : List.of(CENTRAL, UPWIND)) {
            assertEquals(1, result(flux::value, node.between(both, both, 0.3)), ROUNDING);
            assertEquals(both.flux()[0], result(flux::flux, node.between(both, both, 0.3)), ROUNDING);
        }
    }
}
