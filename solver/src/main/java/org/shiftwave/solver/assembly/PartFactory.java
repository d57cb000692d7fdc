package org.shiftwave.solver.assembly;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.BoundaryPlugin;
import org.shiftwave.api.spi.Observer;
import org.shiftwave.solver.plugins.Kind;
import org.shiftwave.solver.plugins.PluginCatalog;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.Problem;

/** Calls the plugins that a problem names, and moves their refusals under their keys in the case. */
final class PartFactory {
    /** A plugin may blame this key, which is none of its options. */
    static final String DEGREE_KEY = "scheme.degree";

    private final PluginCatalog catalog;
    private final Problem problem;
    private final Context context;
    private final Map<String, Field> boundaryData = new HashMap<>();

    /** Refusals that have their full key, and keep it as they pass through a plugin that asked for another's part. */
    private final Set<InputException> placed = Collections.newSetFromMap(new IdentityHashMap<>());

    PartFactory(PluginCatalog catalog, Problem problem, Context context) {
        this.catalog = catalog;
        this.problem = problem;
        this.context = context;
    }

    Object part(Kind kind) {
        return create(kind, kind.caseKey(), problem.choice(kind.part()), options -> {});
    }

    Boundary boundary(String name) {
        Optional<Choice> choice = ConditionKeys.choice(problem, name);
        return (Boundary) create(Kind.BOUNDARY, ConditionKeys.caseKey(problem, name), choice, options -> {
            PluginInfo info =
                    catalog.find(Kind.BOUNDARY, choice.orElseThrow().id()).info();
            if (info.options().contains(BoundaryPlugin.DATA)) {
                options.find(BoundaryPlugin.DATA).ifPresent(data -> boundaryData.put(name, requireData(data)));
            }
        });
    }

    private static Field requireData(Field data) {
        if (data.dependsOn(Variable.U) || data.dependsOn(Variable.W)) {
            throw new InputException(
                    BoundaryPlugin.DATA.name(), "the data depend on the solution", "Use only x, y, z and t.");
        }
        return data;
    }

    /** Returns the data of a boundary whose condition has been created, if it has its own. */
    Optional<Field> boundaryData(String name) {
        return Optional.ofNullable(boundaryData.get(name));
    }

    Observer observer(int index) {
        Optional<Choice> choice = Optional.of(problem.observers().get(index));
        return (Observer) create(Kind.OBSERVER, Kind.OBSERVER.caseKey() + "." + index, choice, options -> {});
    }

    private Object create(Kind kind, String key, Optional<Choice> chosen, Consumer<Options> inspect) {
        PluginCatalog.Entry entry;
        try {
            entry = catalog.find(
                    kind, chosen.orElseThrow(() -> notChosen(kind, key)).id());
        } catch (InputException refusal) {
            throw place(refusal, key);
        }
        try {
            Options options = Options.of(entry.info(), chosen.orElseThrow().options(), context.dimension());
            inspect.accept(options);
            return Objects.requireNonNull(entry.plugin().create(options, context), "create returned null");
        } catch (InputException refusal) {
            // An equation's options stand beside its name, not under it.
            throw place(refusal, kind == Kind.EQUATION ? "equation" : key);
        } catch (RuntimeException | LinkageError failure) {
            throw entry.failure(failure);
        }
    }

    private InputException place(InputException refusal, String key) {
        InputException moved =
                placed.contains(refusal) || refusal.key().equals(DEGREE_KEY) ? refusal : refusal.under(key);
        placed.add(moved);
        return moved;
    }

    private InputException notChosen(Kind kind, String key) {
        List<String> known =
                catalog.entries(kind).stream().map(PluginCatalog.Entry::id).toList();
        return new InputException(
                "",
                "no " + kind.key() + " is chosen" + (kind == Kind.BOUNDARY ? " for " + key : ""),
                known.isEmpty()
                        ? "Put a plugin of that kind on the application's path, or bind one."
                        : "Choose one of " + String.join(", ", known) + ".");
    }
}
