package org.shiftwave.solver.assembly;

import com.google.common.util.concurrent.UncheckedExecutionException;
import com.google.inject.ConfigurationException;
import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.ProvisionException;
import com.google.inject.spi.Dependency;
import com.google.inject.spi.HasDependencies;
import com.google.inject.spi.InjectionPoint;
import com.google.inject.spi.Message;
import com.google.inject.util.Types;
import java.lang.reflect.InaccessibleObjectException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Options;
import org.shiftwave.api.Plugin;
import org.shiftwave.api.Response;
import org.shiftwave.solver.plugins.Kind;
import org.shiftwave.solver.plugins.PluginCatalog;
import org.shiftwave.solver.setup.EngineModule;

/**
 * The Guice injector of a run, which plugins see as their context. No other class sees the injector, and no exception
 * leaves this one in Guice's wrappers. The injector is created when it is first needed, which is usually after the mesh.
 */
final class RunInjector implements Context {
    final ProblemScope scope = new ProblemScope();
    final PartFactory factory = new PartFactory(this, scope);
    final Overrides overrides;

    private final PluginCatalog installed;
    private final Set<Key<?>> askedFor = ConcurrentHashMap.newKeySet();
    private @Nullable PluginCatalog catalog;
    private @Nullable Provider<Injector> injector;
    private @Nullable RuntimeException creationFailure;
    private Optional<Path> outputDirectory = Optional.empty();

    RunInjector(PluginCatalog installed, List<Module> modules) {
        this.installed = installed;
        overrides = new Overrides(modules);
        overrides.keys().forEach(OverrideCheck::requireBindable);
    }

    private Injector injector() {
        if (creationFailure != null) {
            throw creationFailure;
        } else if (injector == null) {
            // Eager singletons may need a plugin's part, and so the injector, before createInjector returns.
            Module self = binder -> injector = binder.getProvider(Injector.class);
            Module parts = new PartsModule(scope, factory, overrides.keys());
            try {
                return scope.makeLasting(
                        () -> unwrapping(() -> Guice.createInjector(self, parts, new EngineModule(), overrides)));
            } catch (RuntimeException failure) {
                creationFailure = failure;
                throw failure;
            }
        }
        return injector.get();
    }

    <T> T get(Key<T> key) {
        return unwrapping(() -> {
            Provider<T> provider = injector().getProvider(key);
            // A part that a private module exposes is not in the scope yet.
            return (Overrides.isPart(key) ? scope.scope(key, provider) : provider).get();
        });
    }

    @SuppressWarnings("unchecked") // The type is built from its argument.
    static <T> Key<Set<T>> setOf(Class<T> type) {
        return (Key<Set<T>>) Key.get(Types.setOf(type));
    }

    /** Returns the members of the application's multibinding of a type, if it has one. */
    <T> Set<T> members(Class<T> type) {
        return binds(setOf(type)) ? get(setOf(type)) : Set.of();
    }

    boolean binds(Key<?> key) {
        return overrides.keys().contains(key);
    }

    /** Returns the installed plugins, and those that the application binds. */
    PluginCatalog catalog() {
        if (catalog == null) {
            PluginCatalog all = installed;
            for (Kind kind : Kind.values()) {
                for (Plugin<?> plugin : members(kind.service())) {
                    all = all.with(plugin);
                }
            }
            catalog = all;
        }
        return catalog;
    }

    /**
     * Gives a plugin what it asks for by {@code @Inject}, and has it create its part. Runs share the catalog, so a plugin
     * that was found as a service is made anew. One that the application has made itself is injected in place.
     */
    Object create(PluginCatalog.Entry entry, Options options) {
        Plugin<?> plugin = entry.plugin();
        return unwrapping(() -> {
            if (!installed.entries().contains(entry) || injectionPoints(entry).isEmpty()) {
                return plugin.create(options, this);
            } else if (constructorToInject(entry).isPresent()) {
                return injector().getInstance(plugin.getClass()).create(options, this);
            }
            synchronized (plugin) {
                injector().injectMembers(plugin);
                return plugin.create(options, this);
            }
        });
    }

    private static List<InjectionPoint> injectionPoints(PluginCatalog.Entry entry) {
        return Stream.concat(
                        InjectionPoint.forInstanceMethodsAndFields(
                                entry.plugin().getClass())
                                .stream(),
                        constructorToInject(entry)
                                .filter(point -> !point.getDependencies().isEmpty())
                                .stream())
                .toList();
    }

    /** A service has a public constructor without arguments, unless a static method {@code provider} makes it. */
    private static Optional<InjectionPoint> constructorToInject(PluginCatalog.Entry entry) {
        Class<?> type = entry.plugin().getClass();
        return !entry.isMadeInCode()
                        && Arrays.stream(type.getConstructors()).anyMatch(each -> each.getParameterCount() == 0)
                ? Optional.of(InjectionPoint.forConstructorOf(type))
                : Optional.empty();
    }

    /** Returns whether a plugin has asked its context for a key, or a binding or a plugin injects it. */
    boolean isNeeded(Key<?> key) {
        Stream<Dependency<?>> ofBindings = injector().getAllBindings().values().stream()
                .filter(binding -> !Overrides.isAddedByGuice(binding.getKey()) || !isCollection(binding.getKey()))
                .flatMap(binding ->
                        binding instanceof HasDependencies needy ? needy.getDependencies().stream() : Stream.empty());
        Stream<Dependency<?>> ofPlugins = installed.entries().stream()
                .flatMap(entry -> injectionPoints(entry).stream())
                .flatMap(point -> point.getDependencies().stream());
        Set<Key<?>> forms =
                Set.of(key, key.ofType(Types.providerOf(key.getTypeLiteral().getType())));
        return askedFor.contains(key)
                || Stream.concat(ofBindings, ofPlugins).map(Dependency::getKey).anyMatch(forms::contains);
    }

    private static boolean isCollection(Key<?> key) {
        return Collection.class.isAssignableFrom(key.getTypeLiteral().getRawType());
    }

    void setOutputDirectory(Optional<Path> directory) {
        outputDirectory = directory;
    }

    @Override
    public int dimension() {
        return scope.problem().mesh().dimension();
    }

    @Override
    public int degree() {
        return scope.degree();
    }

    @Override
    public Optional<Response> response() {
        return scope.problem().response();
    }

    @Override
    public Optional<Path> outputDirectory() {
        return outputDirectory;
    }

    @Override
    public <T> T get(Class<T> type) {
        askedFor.add(Key.get(type));
        try {
            injector().getBinding(type);
        } catch (ConfigurationException unbound) {
            throw new InputException(
                    "",
                    "the plugin needs a " + type.getName() + ", and nothing is bound to that type",
                    "Run it from an application that binds one with a Guice module.");
        }
        return get(Key.get(type));
    }

    private static <T> T unwrapping(Supplier<T> work) {
        try {
            return work.get();
        } catch (ProvisionException wrapper) {
            throw unwrapped(wrapper, wrapper.getErrorMessages());
        } catch (CreationException wrapper) {
            throw unwrapped(wrapper, wrapper.getErrorMessages());
        } catch (ConfigurationException wrapper) {
            throw unwrapped(wrapper, wrapper.getErrorMessages());
        } catch (InaccessibleObjectException closed) {
            throw closedPackage(closed);
        } catch (UncheckedExecutionException wrapper) {
            // Guice prepares constructors in a Guava cache.
            throw wrapper.getCause() instanceof InaccessibleObjectException closed ? closedPackage(closed) : wrapper;
        }
    }

    private static RuntimeException unwrapped(RuntimeException wrapper, Collection<Message> messages) {
        Throwable cause = messages.iterator().next().getCause();
        if (cause instanceof InaccessibleObjectException || cause instanceof IllegalAccessException) {
            return closedPackage(cause);
        } else if (cause instanceof Error error) {
            throw error;
        } else if (cause != null) {
            return cause instanceof RuntimeException unchecked ? unchecked : wrapper;
        }
        return new InputException(
                "",
                "Guice cannot wire the run: "
                        + messages.stream()
                                .map(message -> message.getMessage().strip().replaceFirst("\\.$", ""))
                                .distinct()
                                .collect(Collectors.joining("; ")),
                "Bind what is missing, once, in a module given to Shiftwave.withOverrides.");
    }

    private static InputException closedPackage(Throwable cause) {
        return new InputException(
                "",
                "Guice may not inject a class: " + cause.getMessage(),
                "In its module-info.java, add \"opens\" with its package \"to com.google.guice\".");
    }
}
