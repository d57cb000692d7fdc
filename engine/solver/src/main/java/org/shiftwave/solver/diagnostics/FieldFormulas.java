package org.shiftwave.solver.diagnostics;

import java.util.Optional;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.parts.Unknowns;

/** The formulas that a problem gives for one of its coupled fields, and the keys that it gives them under. */
record FieldFormulas(Model model, int field) {
    /** Returns u at time 0. */
    Field start() {
        return model.scale().ofValue(model.start(field)).substitute(Variable.T, Field.ZERO);
    }

    /** Returns w at time 0, if the field starts from that and not from its rate. */
    Optional<Field> startMomentum() {
        return model.problem()
                .initialMomentum()
                .filter(all -> all.components().isEmpty()
                        || all.components().contains(model.unknowns().name(field)))
                .map(all -> model.scale().ofMomentum(part(all)).substitute(Variable.T, Field.ZERO));
    }

    /** Returns u_t at time 0. */
    Field startRate() {
        Field rate = model.problem().initialValue().isPresent()
                ? value(model.problem().initialRate())
                : exact().derivative(Variable.T).orElse(Field.ZERO);
        Field added = model.perturbation(field).derivative(Variable.T).orElse(Field.ZERO);
        return rate.plus(model.scale().ofValue(added)).substitute(Variable.T, Field.ZERO);
    }

    String startKey(Unknowns.Aspect aspect) {
        return model.startKey(field, aspect);
    }

    Field exact() {
        return model.scale().ofValue(model.exact(field));
    }

    String exactKey() {
        return model.exactKey(field);
    }

    /** Returns what the source is while the fields are at rest. */
    Field forcing() {
        return model.forcing(field);
    }

    /** Returns this field's part of a value or a rate that is given for all, as the state holds it. */
    Field value(Field all) {
        return model.scale().ofValue(part(all));
    }

    /** Returns this field's part of something that is given for all. */
    Field part(Field all) {
        return all.component(model.unknowns().name(field));
    }

    /** Returns the key of this field's entry in a table by field. */
    String key(String table) {
        return model.unknowns().key(table, field);
    }
}
