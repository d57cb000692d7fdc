package org.shiftwave.boundaries.conditions;

import static org.junit.jupiter.api.Assertions.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.shiftwave.boundaries.OneNode.result;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.BoundaryBatch;
import org.shiftwave.boundaries.OneNode;

/** What each condition imposes at one node. The kit's tests hold them to stability and order in whole runs. */
class ConditionsTest {
    private static final double ROUNDING = 1e-13;
    private static final Boundary OPEN = new Characteristic();

    @ParameterizedTest
    @ValueSource(doubles = {-2, -1, -0.5, 0, 0.5, 1})
    void openLeavesAnOutgoingWaveAlone(double mach) {
        OneNode node = new OneNode(mach);
        BoundaryBatch face = node.boundary(node.wave(1, 0.7, 1.3), node.traces(0, 0, 0));
        assertEquals(0.7, result(OPEN::value, face));
        assertEquals(face.inside().flux()[0], result(OPEN::flux, face), ROUNDING);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.5, 0, 0.5})
    void openOpposesAnIncomingWaveUnlessTheDataHaveIt(double mach) {
        OneNode node = new OneNode(mach);
        BoundaryBatch.Values incoming = node.wave(-1, 0.7, 1.3);
        double own = incoming.flux()[0];
        assertEquals(-own, result(OPEN::flux, node.boundary(incoming, node.traces(0, 0, 0))), ROUNDING);
        assertEquals(own, result(OPEN::flux, node.boundary(incoming, incoming)), ROUNDING);
    }

    @Test
    void openImposesAllAtASupersonicInflowAndNothingAtAnOutflow() {
        OneNode inflow = new OneNode(2);
        BoundaryBatch entering = inflow.boundary(inflow.traces(1, 2, 3), inflow.traces(4, 5, 6));
        assertEquals(4, result(OPEN::value, entering));
        assertEquals(inflow.traces(4, 5, 3).flux()[0], result(OPEN::flux, entering), ROUNDING);

        OneNode outflow = new OneNode(-2);
        BoundaryBatch leaving = outflow.boundary(outflow.traces(1, 2, 3), outflow.traces(4, 5, 6));
        for (Boundary condition : List.of(OPEN, new Outflow())) {
            assertEquals(1, result(condition::value, leaving));
            assertEquals(leaving.inside().flux()[0], result(condition::flux, leaving));
        }
    }

    @Test
    void aWallImposesTheFluxAndDirichletTheValue() {
        OneNode node = new OneNode(0.25);
        BoundaryBatch face = node.boundary(node.traces(1, 2, 3), node.traces(4, 5, 6));
        assertEquals(1, result(new Wall()::value, face));
        assertEquals(face.data().flux()[0], result(new Wall()::flux, face), ROUNDING);
        assertEquals(4, result(new Dirichlet()::value, face));
        assertEquals(face.inside().flux()[0], result(new Dirichlet()::flux, face));
    }

    @ParameterizedTest
    @CsvSource({
        "-1.01, outflow case3",
        "-1, wall dirichlet outflow case1",
        "0, wall dirichlet case1",
        "1.0000000000001, wall dirichlet case1",
        "1.01, case2"
    })
    void eachAcceptsItsOwnRegimesAndNamesThePlaceOfAnyOther(double mach, String accepting) {
        OneNode node = new OneNode(mach);
        BoundaryBatch face = node.boundary(node.traces(0, 0, 0), node.traces(0, 0, 0));
        Map<String, Boundary> conditions =
                new HashMap<>(Map.of("wall", new Wall(), "dirichlet", new Dirichlet(), "outflow", new Outflow()));
        List.of("case1", "case2", "case3").forEach(id -> conditions.put(id, new PaperCase(id, "its regime")));
        conditions.forEach((id, condition) -> {
            if (accepting.contains(id)) {
                condition.check(face);
            } else {
                InputException refusal = assertThrows(InputException.class, () -> condition.check(face), id);
                assertTrue(refusal.reason().contains("on outlet at x = 7"), refusal.reason());
                assertTrue(refusal.cure().contains("\"open\""), refusal.cure());
            }
        });
    }
}
