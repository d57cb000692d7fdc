package org.shiftwave.solver;

import com.google.inject.Binder;
import com.google.inject.Module;
import com.google.inject.multibindings.Multibinder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Plugin;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.Filter;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.api.spi.Integrator;
import org.shiftwave.api.spi.Observer;
import org.shiftwave.api.spi.Operator;
import org.shiftwave.api.spi.Quadrature;
import org.shiftwave.solver.assembly.Assembly;
import org.shiftwave.solver.assembly.Setup;
import org.shiftwave.solver.cluster.Cluster;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.plugins.Kind;
import org.shiftwave.solver.plugins.PluginCatalog;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;

/**
 * Starts simulations from an application. It is immutable: each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * try (Simulation simulation = Shiftwave.create().start(problem)) {
 *     double u = simulation.run().valueAt(0.5);
 * }
 * }</pre>
 *
 * <p>Each part comes from the plugin that the problem names, unless a module given to {@link #withOverrides} binds it.
 * These are the bindings:
 *
 * <ul>
 *   <li>{@link Equation}, {@link Quadrature}, {@link Operator}, {@link Flux}, {@link Filter} and {@link Integrator};
 *   <li>a {@link Boundary} for each boundary of the mesh, annotated with {@code Names.named("xmin")} and so on;
 *   <li>an {@link Observer}, or a multibinding of several, which join those that the problem names;
 *   <li>any type of the application's own, which its plugins get by {@code @Inject} or from {@link Context#get}.
 * </ul>
 *
 * Plugins and providers may also inject the {@link Problem}. A run has one injector, and one instance of each part. A
 * binding of one of the solver's types that reaches nothing is refused. A bound operator or integrator is checked like
 * a plugin's. A bound boundary takes its data from the exact solution.
 */
public final class Shiftwave extends Setup.Holder {
    private final Setup setup;
    private final Optional<Path> outputDirectory;

    private Shiftwave(Setup setup, Optional<Path> outputDirectory) {
        super(setup);
        this.setup = setup;
        this.outputDirectory = outputDirectory;
    }

    /**
     * Finds the plugins on the application's module path or class path, and those of every jar in some folders.
     *
     * @throws InputException if a folder is missing, a jar is broken, or two of the user's plugins of a kind share an id
     */
    public static Shiftwave create(Path... pluginFolders) {
        return new Shiftwave(
                new Setup(PluginCatalog.load(List.of(pluginFolders)), List.of(), OptionalInt.empty(), false),
                Optional.empty());
    }

    /**
     * Adds a plugin that needs no service file, so that problems can name it by its id. It hides a built-in one of that id.
     *
     * @throws InputException if another of the user's plugins of its kind has that id
     */
    public Shiftwave withPlugin(Plugin<?> plugin) {
        return new Shiftwave(
                new Setup(setup.catalog().with(plugin), setup.overrides(), setup.threads(), setup.scalar()),
                outputDirectory);
    }

    /**
     * Adds a plugin that each run constructs with Guice, so that its {@code @Inject} constructor gets the application's
     * services. This is short for a multibinding of its kind, such as {@code FluxPlugin}.
     */
    public Shiftwave withPluginClass(Class<? extends Plugin<?>> type) {
        Class<? extends Plugin<?>> service = Kind.of(type).service();
        return withOverrides(binder -> addTo(binder, service, type));
    }

    private static <P> void addTo(Binder binder, Class<P> service, Class<?> type) {
        Multibinder.newSetBinder(binder, service).addBinding().to(type.asSubclass(service));
    }

    /** Adds a Guice module whose bindings replace the defaults, and those of modules added before it. */
    public Shiftwave withOverrides(Module module) {
        List<Module> all =
                Stream.concat(setup.overrides().stream(), Stream.of(module)).toList();
        return new Shiftwave(new Setup(setup.catalog(), all, setup.threads(), setup.scalar()), outputDirectory);
    }

    /** Sets the most threads that a simulation uses. The default is one for each core; results do not depend on it. */
    public Shiftwave withThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("a simulation needs at least 1 thread, not " + threads);
        }
        return new Shiftwave(
                new Setup(setup.catalog(), setup.overrides(), OptionalInt.of(threads), setup.scalar()),
                outputDirectory);
    }

    /** Uses the plain kernels even where there are vector ones. They are slower, and round differently. */
    public Shiftwave withScalarKernels() {
        return new Shiftwave(new Setup(setup.catalog(), setup.overrides(), setup.threads(), true), outputDirectory);
    }

    /** Gives observer plugins an existing folder for files of their own. The solver itself writes nothing. */
    public Shiftwave withOutputDirectory(Path directory) {
        return new Shiftwave(setup, Optional.of(directory));
    }

    /**
     * Returns the mesh of a plugin, as in {@code mesh(Choice.of("gmsh").with("file", path))}.
     *
     * @throws InputException if the plugin is unknown, or refuses its options or its file
     */
    public Mesh mesh(Choice choice) {
        return setup.assembler().newRun().mesh(choice);
    }

    /**
     * Checks a problem, discretises it and starts it at time 0. Close the simulation to stop its threads.
     *
     * @throws InputException if the problem is refused, with the cause and the cure
     */
    public Simulation start(Problem problem) {
        Assembly assembly = setup.assembler().newRun();
        Engine engine = assembly.start(problem, setup.settings(Cluster.singleProcess()));
        try {
            return new Simulation(engine, assembly.observers(outputDirectory));
        } catch (RuntimeException | Error failure) {
            engine.close();
            throw failure;
        }
    }
}
