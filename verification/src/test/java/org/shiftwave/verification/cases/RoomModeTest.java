package org.shiftwave.verification.cases;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.shiftwave.api.field.Field;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.verification.support.Examples;
import org.shiftwave.verification.support.QuotedFigures;

class RoomModeTest {

    private static double error(Engine engine) {
        Field exact = Field.X
                .times(12 * Math.PI)
                .cos()
                .times(Field.Y.times(5 * Math.PI).cos())
                .times(Math.cos(13 * Math.PI * engine.problem().end()));
        return Math.sqrt(engine.frameAt(engine.problem().end())
                .integral(Field.U.minus(exact).pow(2)));
    }

    @Tag("slow")
    @Test
    void thePenaltyAndLongStepsKeepTheModeInFewEvaluations() {
        try (Engine tuned = Examples.startScalar(Examples.problem("room-mode", "scheme.flux=penalty"));
                Engine chosen = Examples.startScalar(Examples.problem("room-mode"));
                Engine plain = Examples.startScalar(
                        Examples.problem("room-mode", "scheme.flux=central", "time.integrator=taylor"))) {
            double error = error(tuned);
            double plainError = error(plain);
            assertTrue(error < 2e-6 && error < plainError / 2, error + " against " + plainError);
            assertTrue(tuned.progress().evaluations() < plain.progress().evaluations() / 3);

            // The chosen spring is stiffer.
            QuotedFigures.assertBelow(error, error(chosen), "the error of the room's mode");
            assertTrue(chosen.progress().evaluations() < plain.progress().evaluations() / 2);
        }
    }
}
