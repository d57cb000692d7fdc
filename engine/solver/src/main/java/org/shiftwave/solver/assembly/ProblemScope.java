package org.shiftwave.solver.assembly;

import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Scope;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.solver.problem.Problem;

/**
 * Keeps one instance of each binding for the current problem.
 *
 * <p>The case reader needs the equation while the problem is still a draft. So the equation carries over from one
 * draft to the next, unless it was made from something that a later draft may change, such as the degree.
 */
final class ProblemScope implements Scope {
    private static final Key<Equation> EQUATION = Key.get(Equation.class);

    /** It is not locked while an instance is made, since worker threads may ask for another meanwhile. */
    private final Map<Key<?>, Object> instances = new ConcurrentHashMap<>();

    private @Nullable Problem problem;
    private int reads;
    private boolean tiedToProblem;

    Optional<Problem> current() {
        return Optional.ofNullable(problem);
    }

    /** Returns the current problem, for the solver's own use. */
    Problem problem() {
        if (problem == null) {
            throw new IllegalStateException(
                    "the mesh is made before the problem, so there is no dimension, degree or part to ask for yet");
        }
        return problem;
    }

    /** Returns the problem to an application or a plugin, which may keep it. */
    Problem lendProblem() {
        tiedToProblem = true;
        return problem();
    }

    int degree() {
        reads++;
        return problem().degree();
    }

    /** Returns whether all that outlives the current problem also holds for another. */
    boolean canMoveTo(Problem next) {
        return problem == null
                || (!tiedToProblem
                        && next.mesh().equals(problem.mesh())
                        && next.response().equals(problem.response())
                        && next.choice(Equation.class).equals(problem.choice(Equation.class)));
    }

    void moveTo(Problem next) {
        instances.keySet().removeIf(key -> !key.equals(EQUATION));
        problem = next;
    }

    /** Replaces the problem by an equivalent one, and keeps all instances. */
    void restate(Problem equivalent) {
        problem = equivalent;
    }

    /** Makes something that outlives the current problem, and notes whether it has read the degree or another part. */
    <T> T makeLasting(Supplier<T> maker) {
        int before = reads;
        try {
            return maker.get();
        } finally {
            tiedToProblem |= reads != before;
        }
    }

    boolean isTiedToProblem() {
        return tiedToProblem;
    }

    <T> void put(Class<T> type, T instance) {
        instances.put(Key.get(type), instance);
    }

    <T> Optional<T> find(Class<T> type) {
        return Optional.ofNullable(type.cast(instances.get(Key.get(type))));
    }

    @Override
    @SuppressWarnings("unchecked") // Each instance is stored under the key of its type.
    public <T> Provider<T> scope(Key<T> key, Provider<T> unscoped) {
        boolean lasts = key.equals(EQUATION);
        return () -> {
            reads += lasts ? 0 : 1;
            if (!instances.containsKey(key)) {
                T made = lasts ? makeLasting(unscoped::get) : unscoped.get();
                instances.putIfAbsent(key, Objects.requireNonNull(made, () -> "the provider of " + key + " gave null"));
            }
            return (T) instances.get(key);
        };
    }
}
