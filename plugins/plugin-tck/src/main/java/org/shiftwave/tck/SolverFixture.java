package org.shiftwave.tck;

import com.google.inject.Module;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Options;
import org.shiftwave.api.Plugin;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.spi.CoupledBoundary;
import org.shiftwave.api.spi.CoupledFlux;
import org.shiftwave.api.spi.Observer;
import org.shiftwave.api.spi.ObserverPlugin;
import org.shiftwave.api.spi.Solution;
import org.shiftwave.solver.assembly.Assembler;
import org.shiftwave.solver.cluster.Cluster;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.control.Settings;
import org.shiftwave.solver.plugins.Kind;
import org.shiftwave.solver.plugins.PluginCatalog;
import org.shiftwave.solver.problem.BlowUpException;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.Problem;

/** The real solver, with one plugin under test among the built-in ones. */
final class SolverFixture<T> {
    /** Stands in as an observer to get hold of the context that the solver gives to plugins. */
    private static final class ContextTap implements ObserverPlugin {
        private final AtomicReference<@Nullable Context> seen = new AtomicReference<>();

        @Override
        public PluginInfo info() {
            return PluginInfo.of("kit-context", "keeps the context");
        }

        @Override
        public Observer create(Options options, Context context) {
            seen.set(context);
            return solution -> new double[0];
        }
    }

    private final Plugin<T> plugin;
    private final IntFunction<Map<String, Object>> options;
    private final UnaryOperator<Problem> placed;
    private final ContextTap tap = new ContextTap();
    private final Assembler assembler;
    private UnaryOperator<Problem> widened = UnaryOperator.identity();

    SolverFixture(
            Plugin<T> plugin,
            IntFunction<Map<String, Object>> options,
            Module bindings,
            UnaryOperator<Problem> placed) {
        this.placed = placed;
        this.plugin = plugin;
        this.options = options;
        this.assembler =
                new Assembler(PluginCatalog.load(List.of()).with(plugin).with(tap), bindings);
    }

    Kind kind() {
        return Arrays.stream(Kind.values())
                .filter(kind -> kind.service().isInstance(plugin))
                .findFirst()
                .orElseThrow();
    }

    /** Names the plugin with its options, for a problem. */
    Choice choice(int dimension) {
        Choice choice = Choice.of(plugin.info().id());
        for (Map.Entry<String, Object> option : options.apply(dimension).entrySet()) {
            choice = choice.with(option.getKey(), option.getValue());
        }
        return choice;
    }

    /** Creates the part without the solver's own checks, so that the kit can say more than they do. */
    T create(int dimension, int degree) {
        assembler.observers(
                placed.apply(new UniformFlow(dimension, 0).periodic(1, degree))
                        .observer(Choice.of(tap.info().id())),
                Optional.empty());
        return plugin.create(
                Options.of(plugin.info(), options.apply(dimension), dimension), Objects.requireNonNull(tap.seen.get()));
    }

    /** Returns those of the candidates that the plugin does not refuse. It must accept one. */
    <C> List<C> accepted(List<C> candidates, Consumer<C> attempt) {
        List<C> accepted = new ArrayList<>();
        Set<String> refusals = new LinkedHashSet<>();
        for (C candidate : candidates) {
            try {
                attempt.accept(candidate);
                accepted.add(candidate);
            } catch (InputException refusal) {
                refusals.add(String.valueOf(refusal.getMessage()));
            }
        }
        if (accepted.isEmpty()) {
            throw new AssertionError("the plugin refuses every case of the kit. If it needs options, override"
                    + " options(dimension). It says: " + refusals.iterator().next());
        }
        return accepted;
    }

    List<Integer> dimensions() {
        return accepted(List.of(1, 2, 3), dimension -> create(dimension, 3));
    }

    Assembler assembler() {
        return assembler;
    }

    /** Returns this fixture, which from now on gives each problem some fields if the plugin couples them. */
    SolverFixture<T> coupling(List<String> fields) {
        T part = create(dimensions().get(0), SampleFace.DEGREE);
        if (part instanceof CoupledFlux || part instanceof CoupledBoundary) {
            widened = new CoupledFields(fields)::spread;
        }
        return this;
    }

    /** The meshes are tiny, so compiling vector kernels would cost more than it gains. */
    Engine start(Problem problem) {
        return assembler.start(widened.apply(problem), new Settings(1, Cluster.singleProcess(), true));
    }

    /** Runs a problem to its end and measures the solution there. */
    <R> R solve(Problem problem, Function<Solution, R> measure) {
        try (Engine engine = start(problem)) {
            return measure.apply(engine.frameAt(problem.end()));
        } catch (BlowUpException blowUp) {
            throw new AssertionError("the scheme is unstable: " + blowUp.getMessage(), blowUp);
        }
    }

    double error(Problem problem) {
        return solve(problem, solution -> solution.l2Error().orElseThrow());
    }
}
