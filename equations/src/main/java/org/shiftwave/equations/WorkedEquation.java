package org.shiftwave.equations;

import java.util.Map;
import java.util.function.Consumer;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Coefficients;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.Survey;

/** An equation whose fields have been worked out. */
record WorkedEquation(
        Coefficients coefficients,
        Map<String, Field> outputs,
        Map<String, Field> mustBePositive,
        Consumer<Survey> reviewer)
        implements Equation {
    WorkedEquation(Coefficients coefficients, Map<String, Field> outputs, Map<String, Field> mustBePositive) {
        this(coefficients, outputs, mustBePositive, survey -> {});
    }

    @Override
    public void review(Survey survey) {
        reviewer.accept(survey);
    }
}
