package org.shiftwave.solver.assembly;

import com.google.inject.Key;
import com.google.inject.Module;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.shiftwave.api.InputException;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.spi.Filter;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.api.spi.Integrator;
import org.shiftwave.api.spi.Observer;
import org.shiftwave.api.spi.Operator;
import org.shiftwave.api.spi.ProblemTraits;
import org.shiftwave.api.spi.Quadrature;
import org.shiftwave.api.spi.SchemeTraits;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Settings;
import org.shiftwave.solver.mesh.Condition;
import org.shiftwave.solver.mesh.Revolution;
import org.shiftwave.solver.parts.Candidates;
import org.shiftwave.solver.parts.Selected;
import org.shiftwave.solver.plugins.Kind;
import org.shiftwave.solver.plugins.PluginCatalog;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.subject.Subject;
import org.shiftwave.solver.sweep.Discretisation;

/**
 * The parts of one run, from one injector. The case reader, the engine and the observers all get theirs here, in that
 * order and on one thread, so they see the same equation and the same services.
 */
public final class Assembly {
    /** Far above any use, and low enough that an operator is built and checked within a second. */
    private static final int HIGHEST_DEGREE = 1_000_000;

    private final PluginCatalog installed;
    private final List<Module> modules;
    private RunInjector injector;

    Assembly(PluginCatalog installed, List<Module> modules) {
        this.installed = installed;
        this.modules = modules;
        injector = new RunInjector(installed, modules);
    }

    /** Returns the installed plugins, and those that the application binds. */
    public PluginCatalog catalog() {
        return injector.catalog();
    }

    /** Returns whether the application binds a type, such as {@code Equation}. */
    public boolean isOverridden(Class<?> type) {
        return injector.binds(Key.get(type));
    }

    /**
     * Creates the mesh that a choice names.
     *
     * @throws InputException if the plugin is unknown or refuses its options
     */
    public Mesh mesh(Choice choice) {
        return injector.factory.mesh(choice);
    }

    private Equation equation(Problem problem) {
        enter(problem);
        return injector.get(Key.get(Equation.class));
    }

    /** Returns the equation of an unfinished problem, or nothing if it cannot be made yet. {@link #parts} says why. */
    public Optional<Equation> equationOfDraft(Problem draft) {
        try {
            return Optional.of(equation(draft));
        } catch (RuntimeException failure) {
            // Code that reads the problem may fail on what the draft still lacks.
            if (failure instanceof InputException || injector.scope.isTiedToProblem()) {
                return Optional.empty();
            }
            throw failure;
        }
    }

    /**
     * Returns whether the operator that a problem names would ignore its quadrature. It creates the operator to find out.
     *
     * @throws InputException if the operator is refused
     */
    public boolean ignoresQuadrature(Problem draft) {
        if (isOverridden(Operator.class) || isOverridden(Quadrature.class)) {
            return false;
        }
        enter(draft);
        injector.get(Key.get(Operator.class));
        return injector.scope.find(Quadrature.class).isEmpty();
    }

    /**
     * Creates the operator that a problem names.
     *
     * @throws InputException if it is refused
     */
    public Operator operator(Problem problem) {
        enter(problem);
        return OperatorCheck.require(injector.get(Key.get(Operator.class)), problem.degree());
    }

    /**
     * Creates the parts of a problem.
     *
     * @throws InputException for the first binding or part that is refused, suppressing one for each other
     */
    public Candidates parts(Problem given) {
        Problem problem = equationOfDraft(given)
                .map(equation -> EquationDefaults.withExact(EquationDefaults.withBoundary(given, equation), equation))
                .orElse(given);
        enter(problem);
        Refusals refusals = new Refusals();
        Optional<Equation> equation = refusals.attempt(() -> equation(problem));
        Optional<Operator> operator = refusals.attempt(() -> operator(problem));
        Optional<Candidates.Offer<Flux, ProblemTraits>> flux =
                refusals.attempt(() -> offer(Kind.FLUX, Flux.class, part -> part));
        Optional<Candidates.Offer<Filter, ProblemTraits>> filter =
                refusals.attempt(() -> offer(Kind.FILTER, Filter.class, part -> part));
        Optional<Revolution> revolution = equation.flatMap(Equation::axisymmetry)
                .flatMap(symmetry -> refusals.attempt(() -> new Revolution(problem.mesh(), symmetry)));
        List<Condition> boundaries = new ArrayList<>();
        for (String name :
                refusals.attempt(() -> ConditionKeys.checked(problem)).orElse(List.of())) {
            // A box has one condition for each face, in their order.
            if (problem.mesh().isBox()
                    && revolution
                            .filter(turned -> turned.isOnAxis(Face.valueOf(name.toUpperCase(Locale.ROOT))))
                            .isPresent()) {
                boundaries.add(Revolution.AXIS);
                continue;
            }
            refusals.attempt(() -> condition(problem, name))
                    .flatMap(condition -> condition)
                    .ifPresent(boundaries::add);
        }
        if (revolution.isPresent() && !problem.mesh().isBox()) {
            boundaries.add(Revolution.AXIS);
        }
        Optional<Candidates.Offer<Integrator, SchemeTraits>> integrator =
                refusals.attempt(() -> offer(Kind.INTEGRATOR, Integrator.class, IntegratorCheck::require));
        // A misspelt binding comes first, since it may be why a part is missing.
        Refusals all = unusedBindings(problem, operator.isPresent());
        all.addAll(refusals);
        all.throwIfAny();
        return new Candidates(
                equation.orElseThrow(),
                operator.orElseThrow(),
                List.copyOf(boundaries),
                flux.orElseThrow(),
                filter.orElseThrow(),
                integrator.orElseThrow(),
                injector.overrides.keys().stream()
                        .map(Overrides::describe)
                        .distinct()
                        .sorted()
                        .toList());
    }

    private Refusals unusedBindings(Problem problem, boolean hasOperator) {
        Refusals refusals = new Refusals();
        for (Key<?> key : injector.overrides.keys()) {
            OverrideCheck.unread(key, problem.mesh())
                    .filter(unused -> !injector.isNeeded(key))
                    .ifPresent(refusals::add);
        }
        if (hasOperator
                && isOverridden(Quadrature.class)
                && injector.scope.find(Quadrature.class).isEmpty()) {
            refusals.add(OverrideCheck.unusedQuadrature());
        }
        return refusals;
    }

    /** If a plugin has already asked for a flux or an integrator that is left open, it stays the one that it got. */
    private <T, K extends ProblemTraits> Candidates.Offer<T, K> offer(
            Kind kind, Class<T> type, UnaryOperator<T> check) {
        PartFactory factory = injector.factory;
        Optional<Selected<T>> given = Optional.empty();
        if (isOverridden(type)) {
            given = Optional.of(new Selected<>(check.apply(injector.get(Key.get(type))), Selected.OWN, false));
        } else if (!factory.isOpen(kind) || injector.scope.find(type).isPresent()) {
            T part = check.apply(injector.get(Key.get(type)));
            given = Optional.of(new Selected<>(part, factory.choice(kind), factory.isOpen(kind)));
        }
        return new Candidates.Offer<>(
                given,
                traits -> factory.suited(kind, traits).stream()
                        .map(choice -> new Selected<>(check.apply(type.cast(factory.part(kind, choice))), choice, true))
                        .toList());
    }

    /** A box needs a condition on every face. Another mesh may have groups that take none, such as inner ones. */
    private Optional<Condition> condition(Problem problem, String name) {
        Key<Boundary> key = PartsModule.boundaryKey(name);
        if (injector.binds(key)) {
            Boundary bound = injector.get(key);
            return Optional.of(
                    new Condition(name, Subject.BOUNDARY.key(name), Optional.empty(), bound, bound.ownData()));
        }
        Optional<Choice> choice = ConditionKeys.choice(problem, name);
        if (choice.isEmpty() && !problem.mesh().isBox()) {
            return Optional.empty();
        }
        PartFactory factory = injector.factory;
        Boundary boundary =
                injector.scope.scope(key, () -> factory.boundary(name)).get();
        return Optional.of(new Condition(
                name,
                ConditionKeys.blamedKey(problem, name),
                choice,
                boundary,
                boundary.ownData().or(() -> factory.boundaryData(name))));
    }

    /**
     * Creates the parts of a problem and starts it at time 0. It is collective.
     *
     * @throws InputException on every rank, if a part or the engine refuses the problem
     */
    public Engine start(Problem problem, Settings settings) {
        Candidates parts = parts(problem);
        ProblemScope scope = injector.scope;
        scope.put(Candidates.class, parts);
        scope.put(Settings.class, settings);
        try {
            Engine engine = injector.get(Key.get(Engine.class));
            scope.restate(engine.problem());
            scope.put(Flux.class, engine.parts().flux());
            scope.put(Integrator.class, engine.parts().integrator());
            return engine;
        } catch (RuntimeException | Error failure) {
            scope.find(Discretisation.class).ifPresent(Discretisation::close);
            throw failure;
        }
    }

    /**
     * Creates the observers of the problem that was last given: those that it names, and then those that are bound.
     *
     * @param outputDirectory where they may write, if this process writes output
     * @throws InputException under the index of an observer that is refused
     */
    public List<Observer> observers(Optional<Path> outputDirectory) {
        injector.setOutputDirectory(outputDirectory);
        Refusals refusals = new Refusals();
        List<Observer> observers = new ArrayList<>();
        for (int index = 0; index < injector.scope.problem().observers().size(); index++) {
            int named = index;
            refusals.attempt(() -> injector.factory.observer(named)).ifPresent(observers::add);
        }
        refusals.throwIfAny();
        if (isOverridden(Observer.class)) {
            observers.add(injector.get(Key.get(Observer.class)));
        }
        injector.members(Observer.class).stream()
                .filter(member -> !observers.contains(member))
                .forEach(observers::add);
        injector.scope.find(Equation.class).ifPresent(equation -> observers.addAll(equation.observers()));
        return List.copyOf(observers);
    }

    /** Makes a problem the current one. The injector is replaced only if it holds something of another problem or run. */
    void enter(Problem problem) {
        if (problem.degree() < 1 || problem.degree() > HIGHEST_DEGREE) {
            throw new InputException(
                    Subject.DEGREE.key(),
                    "the degree is " + problem.degree(),
                    problem.degree() < 1
                            ? "Give 1 or more."
                            : "Use more elements of a lower degree; no operator may go above " + HIGHEST_DEGREE + ".");
        }
        boolean hasStarted = injector.scope.find(Settings.class).isPresent();
        if (!hasStarted && injector.scope.current().equals(Optional.of(problem))) {
            return;
        }
        if (hasStarted || !injector.scope.canMoveTo(problem)) {
            injector = new RunInjector(installed, modules);
        }
        injector.scope.moveTo(problem);
    }
}
