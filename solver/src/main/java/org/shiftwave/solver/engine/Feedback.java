package org.shiftwave.solver.engine;

import java.util.function.Predicate;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.solver.control.Unknowns;
import org.shiftwave.solver.measure.Instruments;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.medium.SourceTerm;

/**
 * How strongly the sources respond to the solution at the start. A source that uses a field acts as a potential, one that
 * uses a rate as a drag or a spin, and one that uses a gradient as a drift. Each makes the fastest mode faster.
 *
 * @param oscillation the frequency that the dependence on the fields alone would give
 * @param drag the largest sum, over the rates, of |∂source/∂rate| / rho
 * @param drift the same over the gradients, with √(rho b) for rho
 */
record Feedback(double oscillation, double drag, double drift) {
    /** A response that changes with the solution is given room to grow by this factor. */
    private static final double ROOM = 2;

    /** A response that changes with time is sampled at the ends of this many equal parts of the run. */
    private static final int TIMES = 37;

    /** Measures it, and refuses a source that is not finite. It is collective, and overwrites a scratch register. */
    static Feedback of(Instruments instruments, Model model) {
        if (!model.hasInteraction()) {
            return new Feedback(ownOscillation(instruments, model), 0, 0);
        }
        instruments.slope().take(0, 0, 1, 1, true);
        for (int field = 0; field < model.unknowns().count(); field++) {
            if (!Double.isFinite(maximum(
                    instruments, model.sources().get(field).interaction().abs()))) {
                boolean ofModel = !Double.isFinite(maximum(
                        instruments, model.equationSource(field).interaction().abs()));
                throw new InputException(
                        ofModel ? "equation.model" : model.unknowns().key("equation.source", field),
                        (ofModel ? "the model's" : "the") + " source of "
                                + model.unknowns().name(field) + " is not finite at the start",
                        "Give a formula that is finite everywhere in the domain, or start elsewhere.");
            }
        }
        return new Feedback(
                Math.sqrt(response(instruments, model, aspect -> aspect == Unknowns.Aspect.VALUE, ROOM * ROOM)),
                response(instruments, model, aspect -> aspect == Unknowns.Aspect.RATE, ROOM),
                response(instruments, model, aspect -> aspect.axis() >= 0, ROOM));
    }

    /** Judges a lone field's source that uses nothing but that field. */
    private static double ownOscillation(Instruments instruments, Model model) {
        Field source = model.sources().get(0).forcing();
        if (!source.dependsOn(Variable.U)) {
            return 0;
        }
        Field slope = source.derivative(Variable.U)
                .orElseGet(() -> source.substitute(Variable.U, Field.U.plus(1e-6))
                        .minus(source)
                        .times(1e6));
        double largest = maximum(instruments, slope.abs().dividedBy(model.rho()));
        return Double.isFinite(largest) ? ROOM * Math.sqrt(largest) : 0;
    }

    /** Returns the largest sum, in any field's source and at any node, of its responses to some aspects. */
    private static double response(
            Instruments instruments, Model model, Predicate<Unknowns.Aspect> wanted, double room) {
        double largest = 0;
        for (SourceTerm source : model.sources()) {
            Field sum = Field.ZERO;
            for (String name : source.interaction().names()) {
                Unknowns.Aspect aspect =
                        model.unknowns().find(name).orElseThrow().aspect();
                if (wanted.test(aspect)) {
                    Field slope = source.slope(name);
                    Field inertia = aspect.axis() < 0
                            ? model.rho()
                            : model.rho()
                                    .times(model.b(aspect.axis(), aspect.axis()))
                                    .sqrt();
                    sum = sum.plus(
                            slope.abs().dividedBy(inertia).times(slope.names().isEmpty() ? 1 : room));
                }
            }
            // What is known to change with time is judged throughout the run.
            int times = sum.dependsOn(Variable.T) ? TIMES : 0;
            for (int i = 0; i <= times && !sum.isZero(); i++) {
                double found = instruments
                        .measures()
                        .summarise(sum, i * model.problem().end() / TIMES)
                        .maximum();
                largest = Double.isFinite(found) ? Math.max(largest, found) : largest;
            }
        }
        return largest;
    }

    private static double maximum(Instruments instruments, Field field) {
        return instruments.measures().summarise(field, 0).maximum();
    }

    /** Bounds the roots of λ² = drag·λ + drift·waves + free², where free is the frequency without drag and drift. */
    double fastest(double free, double waves) {
        return drag == 0 && drift == 0 ? free : drag / 2 + Math.sqrt(drag * drag / 4 + drift * waves + free * free);
    }
}
