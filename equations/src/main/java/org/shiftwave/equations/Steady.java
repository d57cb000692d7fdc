package org.shiftwave.equations;

import java.util.List;
import org.shiftwave.api.Option;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;

/** Holds options to fields of position alone, as the method needs of every coefficient. */
final class Steady {
    private static final String REQUIREMENT = "a function of position alone";

    private Steady() {}

    static Option<Field> field(Option<Field> option) {
        return option.mustBe(Steady::isSteady, REQUIREMENT);
    }

    static Option<List<Field>> vector(String name, String help) {
        return Option.vector(name, help).mustBe(Steady::areSteady, REQUIREMENT);
    }

    static Option<List<List<Field>>> matrix(String name, String help) {
        return Option.matrix(name, help).mustBe(rows -> rows.stream().allMatch(Steady::areSteady), REQUIREMENT);
    }

    private static boolean areSteady(List<Field> fields) {
        return fields.stream().allMatch(Steady::isSteady);
    }

    private static boolean isSteady(Field field) {
        return !field.dependsOn(Variable.T)
                && !field.dependsOn(Variable.U)
                && !field.dependsOn(Variable.W)
                && field.names().isEmpty();
    }
}
