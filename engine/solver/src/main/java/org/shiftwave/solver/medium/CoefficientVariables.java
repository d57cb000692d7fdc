package org.shiftwave.solver.medium;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Coefficients;
import org.shiftwave.solver.parts.Unknowns;

/** Checks what an equation's coefficients depend on, and rewrites them. */
final class CoefficientVariables {
    private CoefficientVariables() {}

    /** Returns a formula with a name in the place of {@link Field#U}, and refuses all but position, t and the fields' values. */
    static Field checked(String key, String what, Field formula, Unknowns unknowns) {
        String cure = "Use only the position, t and " + String.join(", ", unknowns.all()) + ".";
        if (formula.dependsOn(Variable.W)) {
            throw new InputException(key, what + " depends on w, which it must not", cure);
        } else if (!formula.components().isEmpty()) {
            throw new InputException(key, what + " is given by field, but the fields share it", "Give one formula.");
        } else if (unknowns.count() > 1
                && formula.dependsOn(Variable.U)
                && !unknowns.names().contains("u")) {
            throw new InputException(key, what + " depends on u, which is none of the fields", cure);
        }
        for (String name : formula.names()) {
            if (!unknowns.all().contains(name)) {
                throw new InputException(
                        key,
                        what + " depends on " + name + ", but only the fields' values are known before the derivatives"
                                + " that it multiplies",
                        cure + " A term in a rate or a gradient belongs in the source.");
            }
        }
        return formula.substitute(Variable.U, Field.named(unknowns.name(unknowns.main())));
    }

    /** Returns coefficients with a, b, rho and the potential replaced, each by its name. Entries that are one field stay one. */
    static Coefficients map(Coefficients given, BiFunction<String, Field, Field> replacement) {
        Map<Field, Field> known = new HashMap<>();
        BiFunction<String, Field, Field> once =
                (name, field) -> known.computeIfAbsent(field, unused -> replacement.apply(name, field));
        return Coefficients.of(
                        given.a().stream().map(field -> once.apply("a", field)).toList(),
                        given.b().stream()
                                .map(row -> row.stream()
                                        .map(field -> once.apply("b", field))
                                        .toList())
                                .toList())
                .withRho(once.apply("rho", given.rho()))
                .withPotential(once.apply("potential", given.potential()))
                .withDamping(given.damping())
                .withSource(given.source());
    }
}
