package org.shiftwave.equations;

import java.util.Map;
import java.util.Optional;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Axisymmetry;
import org.shiftwave.api.spi.Coefficients;
import org.shiftwave.api.spi.Equation;

/** An equation given by its coefficients, and by the fields that the solver must find positive. */
record SimpleEquation(Coefficients coefficients, Map<String, Field> mustBePositive, Optional<Axisymmetry> axisymmetry)
        implements Equation {
    SimpleEquation(Coefficients coefficients, Map<String, Field> mustBePositive) {
        this(coefficients, mustBePositive, Optional.empty());
    }
}
