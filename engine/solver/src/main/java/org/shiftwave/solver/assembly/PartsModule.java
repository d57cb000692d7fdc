package org.shiftwave.solver.assembly;

import com.google.inject.AbstractModule;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.name.Names;
import java.util.List;
import java.util.Set;
import org.shiftwave.api.mesh.Cells;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.spi.Filter;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.api.spi.Integrator;
import org.shiftwave.api.spi.Operator;
import org.shiftwave.api.spi.Quadrature;
import org.shiftwave.solver.control.Settings;
import org.shiftwave.solver.parts.Candidates;
import org.shiftwave.solver.plugins.Kind;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.setup.ProblemScoped;

/** Binds the problem, and each part that the application does not bind to the plugin that the problem names. */
final class PartsModule extends AbstractModule {
    private final ProblemScope scope;
    private final PartFactory factory;
    private final Set<Key<?>> overridden;

    PartsModule(ProblemScope scope, PartFactory factory, Set<Key<?>> overridden) {
        this.scope = scope;
        this.factory = factory;
        this.overridden = overridden;
    }

    static Key<Boundary> boundaryKey(String name) {
        return Key.get(Boundary.class, Names.named(name));
    }

    @Override
    protected void configure() {
        binder().disableCircularProxies();
        bindScope(ProblemScoped.class, scope);
        bind(Problem.class).toProvider((Provider<Problem>) scope::lendProblem);
        bind(Cells.class)
                .toProvider((Provider<Cells>) () -> scope.problem().mesh().cells());
        bindSeeded(Settings.class);
        bindSeeded(Candidates.class);
        bindPart(Kind.EQUATION, Equation.class);
        bindPart(Kind.QUADRATURE, Quadrature.class);
        bindPart(Kind.OPERATOR, Operator.class);
        bindPart(Kind.FLUX, Flux.class);
        bindPart(Kind.FILTER, Filter.class);
        bindPart(Kind.INTEGRATOR, Integrator.class);
        // An application's providers may inject these. While the mesh is being made, only a box's names are known.
        List<String> names = scope.current()
                .map(problem -> ConditionKeys.of(problem.mesh()))
                .orElseGet(() -> Face.all(3).stream().map(Face::key).toList());
        for (String name : names) {
            bindDefault(boundaryKey(name), () -> factory.boundary(name));
        }
    }

    /** Binds what {@link Assembly} puts into the scope before it asks for the engine. */
    private <T> void bindSeeded(Class<T> type) {
        bind(type).toProvider((Provider<T>) () -> scope.find(type).orElseThrow());
    }

    private <T> void bindPart(Kind kind, Class<T> type) {
        bindDefault(Key.get(type), () -> type.cast(factory.part(kind, factory.choice(kind))));
    }

    private <T> void bindDefault(Key<T> key, Provider<T> provider) {
        if (!overridden.contains(key)) {
            bind(key).toProvider(provider).in(scope);
        }
    }
}
