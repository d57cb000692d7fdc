package org.shiftwave.solver.medium;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Separation;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Coefficients;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.solver.mesh.Domain;
import org.shiftwave.solver.mesh.Fields;
import org.shiftwave.solver.mesh.PointSampler;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.subject.Subject;

/**
 * An equation's {@linkplain Equation#scale scale} s. The state holds s·u and w/s, and this puts what a problem states
 * into those terms.
 *
 * @param factor s
 */
public record Scale(Field factor) {
    /** The state holds u and w themselves. */
    public static final Scale NONE = new Scale(Field.ONE);

    private static final int SAMPLES = 4096;

    /** Asks an equation for its scale on a mesh. */
    static Scale of(Equation equation, Domain domain) {
        Field factor = equation.scale(field -> {
            PointSampler sampler = PointSampler.quick(List.of(field), Points.scattered(domain, SAMPLES));
            sampler.follow();
            return sampler.values(0);
        });
        Fields.allow(Subject.EQUATION_PLUGIN.key(), "the model's scale", factor);
        return factor.isConstant() ? NONE : new Scale(factor);
    }

    /** Returns whether it changes anything. */
    public boolean exists() {
        return !factor.isConstant();
    }

    /** Returns what the state holds of a value, its rate or its gradient. */
    public Field ofValue(Field stated) {
        return stated.times(factor);
    }

    /** Returns what the state holds of a momentum. A source of the momentum is scaled alike. */
    public Field ofMomentum(Field stated) {
        return stated.dividedBy(factor);
    }

    /** Returns the derivative of s, or 0 if s comes from data, which have none. */
    public Field derivative(Variable variable) {
        return factor.derivative(variable).orElse(Field.ZERO);
    }

    /** Scales b, rho and the potential. */
    Coefficients of(Coefficients stated) {
        Field squared = factor.times(factor);
        Coefficients scaled = CoefficientVariables.map(stated, (name, entry) -> entry.dividedBy(squared));
        return Coefficients.of(stated.a(), scaled.b())
                .withRho(scaled.rho())
                .withPotential(scaled.potential())
                .withDamping(stated.damping())
                .withSource(stated.source());
    }

    /** Returns a formula of the fields in terms of what the state holds of them. */
    Field ofFields(Field stated) {
        return !exists()
                ? stated
                : stated.substitute(stated.names().stream()
                        .collect(Collectors.toMap(
                                name -> name, name -> Field.named(name).dividedBy(factor))));
    }

    /** Scales one field's source, term by term so that its products of position and time stay apart. */
    Field ofSource(Field stated) {
        if (!exists()) {
            return stated;
        }
        Separation parts = Separation.of(stated);
        Field rest = ofFields(parts.rest());
        return IntStream.range(0, parts.ofTime().size())
                .mapToObj(product -> ofMomentum(parts.ofPosition().get(product))
                        .times(parts.ofTime().get(product)))
                .reduce(ofMomentum(rest), Field::plus);
    }
}
