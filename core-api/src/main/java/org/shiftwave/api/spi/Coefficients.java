package org.shiftwave.api.spi;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shiftwave.api.field.Field;

/**
 * The coefficients of the general equation:
 *
 * <pre>
 * u_t = a·∇u + w/rho - damping·u
 * w_t = div(a w + b ∇u) - potential·u - damping·w + source
 * </pre>
 *
 * <p>Each is a field of position. All but the damping may also depend on t, and on the values of the fields, {@linkplain
 * Field#named by their names}. The solver then evaluates them at every node and stage, once for all fields.
 */
public final class Coefficients {
    private final List<Field> a;
    private final List<List<Field>> b;
    private final Field rho;
    private final Field potential;
    private final Field damping;
    private final Field source;
    private final List<String> fields;
    private final Map<String, Field> locals;

    private Coefficients(
            List<Field> a,
            List<List<Field>> b,
            Field rho,
            Field potential,
            Field damping,
            Field source,
            List<String> fields,
            Map<String, Field> locals) {
        if (b.size() != a.size() || b.stream().anyMatch(row -> row.size() != a.size())) {
            throw new IllegalArgumentException("b must be a square matrix with as many rows as a has entries");
        }
        this.a = List.copyOf(a);
        this.b = b.stream().map(List::copyOf).toList();
        this.rho = rho;
        this.potential = potential;
        this.damping = damping;
        this.source = source;
        this.fields = fields;
        this.locals = locals;
    }

    /** Returns coefficients with a symmetric positive definite matrix b, rho = 1, and no potential or source. */
    public static Coefficients of(List<Field> a, List<List<Field>> b) {
        return new Coefficients(a, b, Field.ONE, Field.ZERO, Field.ZERO, Field.ZERO, List.of(), Map.of());
    }

    /** Returns coefficients with a positive scalar b, rho = 1, and no potential or source. */
    public static Coefficients of(List<Field> a, Field b) {
        return of(
                a,
                IntStream.range(0, a.size())
                        .mapToObj(i -> IntStream.range(0, a.size())
                                .mapToObj(j -> i == j ? b : Field.ZERO)
                                .toList())
                        .toList());
    }

    /** Returns these coefficients with another positive rho. */
    public Coefficients withRho(Field rho) {
        return new Coefficients(a, b, rho, potential, damping, source, fields, locals);
    }

    /** Returns these coefficients with another potential. */
    public Coefficients withPotential(Field potential) {
        return new Coefficients(a, b, rho, potential, damping, source, fields, locals);
    }

    /** Returns these coefficients with a rate, at least 0, at which u and w are damped. The case's is added to it. */
    public Coefficients withDamping(Field damping) {
        return new Coefficients(a, b, rho, potential, damping, source, fields, locals);
    }

    /**
     * Returns these coefficients with another source, to which the case's is added. It may also depend on t, and on each
     * field, its rate and its gradient, {@linkplain Field#named named} as in {@code re}, {@code re_t} and {@code re_x}.
     * Several fields take a source {@linkplain Field#ofComponents with components}.
     */
    public Coefficients withSource(Field source) {
        return new Coefficients(a, b, rho, potential, damping, source, fields, locals);
    }

    /** Returns these coefficients for coupled fields with these names, which share all but the source. */
    public Coefficients withFields(String... names) {
        return new Coefficients(a, b, rho, potential, damping, source, List.of(names), locals);
    }

    /**
     * Returns these coefficients with one more local field: a value at each node that changes at a rate, and has no waves.
     * It starts at 0 unless the start names it. Sources, coefficients, outputs and rates may use it by its name.
     *
     * @param rate its derivative in time, which may depend on whatever a source may
     */
    public Coefficients withLocal(String name, Field rate) {
        Map<String, Field> all = new LinkedHashMap<>(locals);
        all.put(name, rate);
        return new Coefficients(a, b, rho, potential, damping, source, fields, Collections.unmodifiableMap(all));
    }

    /** Returns the rates of the local fields, by their names, in the order in which they were added. */
    public Map<String, Field> locals() {
        return locals;
    }

    /** Returns the names of the fields, or none if the equation leaves them to the problem. */
    public List<String> fields() {
        return fields;
    }

    /** Returns the shift. The flow velocity is -a. */
    public List<Field> a() {
        return a;
    }

    /** Returns the rows of b. */
    public List<List<Field>> b() {
        return b;
    }

    /** Returns rho. */
    public Field rho() {
        return rho;
    }

    /** Returns the potential. */
    public Field potential() {
        return potential;
    }

    /** Returns the damping. */
    public Field damping() {
        return damping;
    }

    /** Returns the source. */
    public Field source() {
        return source;
    }
}
