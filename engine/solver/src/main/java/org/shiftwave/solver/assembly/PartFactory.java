package org.shiftwave.solver.assembly;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Option;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.mesh.Cells;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.BoundaryPlugin;
import org.shiftwave.api.spi.FilterPlugin;
import org.shiftwave.api.spi.FluxPlugin;
import org.shiftwave.api.spi.IntegratorPlugin;
import org.shiftwave.api.spi.Observer;
import org.shiftwave.api.spi.ProblemTraits;
import org.shiftwave.api.spi.SchemeTraits;
import org.shiftwave.api.spi.Suitability;
import org.shiftwave.solver.parts.Traits;
import org.shiftwave.solver.plugins.Kind;
import org.shiftwave.solver.plugins.PluginCatalog;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.subject.Subject;

/** Calls the plugins that a problem names, and puts the subject in front of the keys of their refusals. */
final class PartFactory {

    private final RunInjector injector;
    private final ProblemScope scope;

    /** Refusals that have their full key, and keep it as they pass through a plugin that asked for another's part. */
    private final Set<InputException> placed = Collections.newSetFromMap(new IdentityHashMap<>());

    PartFactory(RunInjector injector, ProblemScope scope) {
        this.injector = injector;
        this.scope = scope;
    }

    /** Returns the problem's choice of a part. If it leaves that open, returns a plugin that suits any problem. */
    Choice choice(Kind kind) {
        return isOpen(kind)
                ? suited(kind, Traits.UNKNOWN).get(0)
                : scope.problem()
                        .choice(kind.part())
                        .orElseThrow(() -> notChosen(kind, kind.subject().key()));
    }

    Object part(Kind kind, Choice choice) {
        return create(kind, kind.subject().key(), choice);
    }

    Mesh mesh(Choice choice) {
        return Mesh.of((Cells) part(Kind.MESH, choice));
    }

    /** Returns whether the problem leaves a kind of part to the solver. */
    boolean isOpen(Kind kind) {
        return (kind == Kind.FLUX || kind == Kind.FILTER || kind == Kind.INTEGRATOR)
                && scope.problem()
                        .choice(kind.part())
                        .map(choice -> injector.catalog().isAuto(kind, choice.id()))
                        .orElse(true);
    }

    /** Returns the plugins that give themselves the highest grade, each with the values of its options. */
    List<Choice> suited(Kind kind, ProblemTraits traits) {
        List<Choice> best = new ArrayList<>();
        int grade = Suitability.FAIR.grade();
        for (PluginCatalog.Entry entry : injector.catalog().entries(kind)) {
            Suitability suitability = suitability(entry, traits);
            if (suitability.grade() > grade) {
                best.clear();
                grade = suitability.grade();
            }
            if (suitability.grade() == grade) {
                best.add(choiceOf(entry, suitability));
            }
        }
        if (best.isEmpty()) {
            throw notChosen(kind, kind.subject().key());
        }
        return best;
    }

    private static Suitability suitability(PluginCatalog.Entry entry, ProblemTraits traits) {
        try {
            return switch (entry.kind()) {
                case FLUX -> ((FluxPlugin) entry.plugin()).suitability(traits);
                case FILTER -> ((FilterPlugin) entry.plugin()).suitability(traits);
                default -> ((IntegratorPlugin) entry.plugin()).suitability((SchemeTraits) traits);
            };
        } catch (RuntimeException | LinkageError failure) {
            throw entry.failure(failure);
        }
    }

    /** The defaults are spelt out, so that a checkpoint keeps them. */
    private static Choice choiceOf(PluginCatalog.Entry entry, Suitability suitability) {
        Map<String, Object> options = new TreeMap<>();
        for (Option<?> option : entry.info().options()) {
            option.defaultValue()
                    .filter(value -> value instanceof Number || value instanceof Boolean)
                    .ifPresent(value -> options.put(option.name(), value));
        }
        options.putAll(suitability.options());
        Choice choice = Choice.of(entry.id());
        for (Map.Entry<String, Object> option : options.entrySet()) {
            choice = choice.with(option.getKey(), option.getValue());
        }
        return choice;
    }

    Boundary boundary(String name) {
        String key = ConditionKeys.blamedKey(scope.problem(), name);
        Choice choice = ConditionKeys.choice(scope.problem(), name).orElseThrow(() -> notChosen(Kind.BOUNDARY, key));
        return (Boundary) create(Kind.BOUNDARY, key, choice);
    }

    /** Returns the data of a boundary whose condition has been created, if it has its own. */
    Optional<Field> boundaryData(String name) {
        Choice choice = ConditionKeys.choice(scope.problem(), name).orElseThrow();
        PluginInfo info = injector.catalog().find(Kind.BOUNDARY, choice.id()).info();
        Optional<Field> data = info.options().contains(BoundaryPlugin.DATA)
                ? Options.of(info, choice.options(), injector.dimension()).find(BoundaryPlugin.DATA)
                : Optional.empty();
        if (data.filter(field -> field.dependsOn(Variable.U) || field.dependsOn(Variable.W))
                .isPresent()) {
            throw new InputException(
                    ConditionKeys.blamedKey(scope.problem(), name) + "." + BoundaryPlugin.DATA.name(),
                    "the data depend on the solution",
                    "Use only x, y, z and t.");
        }
        return data;
    }

    Observer observer(int index) {
        Choice choice = scope.problem().observers().get(index);
        return (Observer) create(Kind.OBSERVER, Subject.OBSERVER.key(index), choice);
    }

    private Object create(Kind kind, String key, Choice choice) {
        PluginCatalog catalog = injector.catalog();
        PluginCatalog.Entry entry;
        try {
            entry = catalog.find(kind, choice.id());
        } catch (InputException refusal) {
            throw place(refusal, key);
        }
        try {
            Options options = Options.of(entry.info(), choice.options(), kind == Kind.MESH ? 0 : injector.dimension());
            return Objects.requireNonNull(injector.create(entry, options), "create returned null");
        } catch (InputException refusal) {
            // For an equation and a mesh, the plugin and its options are separate subjects.
            throw place(
                    refusal,
                    kind == Kind.EQUATION ? Subject.EQUATION.key() : kind == Kind.MESH ? Subject.MESH.key() : key);
        } catch (RuntimeException | LinkageError failure) {
            throw entry.failure(failure);
        }
    }

    private InputException place(InputException refusal, String key) {
        InputException moved = refusal.blamesDegree()
                ? new InputException(Subject.DEGREE.key(), refusal.reason(), refusal.cure())
                : placed.contains(refusal) ? refusal : refusal.under(key);
        placed.add(moved);
        return moved;
    }

    private InputException notChosen(Kind kind, String key) {
        List<String> known = injector.catalog().entries(kind).stream()
                .map(PluginCatalog.Entry::id)
                .toList();
        return place(
                new InputException(
                        "",
                        "no " + kind.key() + " is chosen" + (kind == Kind.BOUNDARY ? " for " + key : ""),
                        known.isEmpty()
                                ? "Put a plugin of that kind on the application's path, or bind one."
                                : "Choose one of " + String.join(", ", known) + "."),
                key);
    }
}
