package org.shiftwave.api.spi;

import java.util.Map;
import org.shiftwave.api.field.Field;

/** A physical model, stated as coefficients of the general equation. */
@FunctionalInterface
public interface Equation {
    /** Returns the coefficients. */
    Coefficients coefficients();

    /** Returns further quantities to write, by name, as fields of position, t, u and w. */
    default Map<String, Field> outputs() {
        return Map.of();
    }

    /**
     * Returns fields that must be positive at every node, by the name of the option to blame. The solver checks these
     * before b and rho, so that a refusal is in the user's own terms.
     */
    default Map<String, Field> mustBePositive() {
        return Map.of();
    }

    /** Looks at the medium before the run, and warns where the model does not hold for it. */
    default void review(Survey survey) {}
}
