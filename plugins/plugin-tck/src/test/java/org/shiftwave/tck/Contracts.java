package org.shiftwave.tck;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shiftwave.api.Plugin;
import org.shiftwave.api.mesh.MeshPlugin;
import org.shiftwave.api.spi.BoundaryPlugin;
import org.shiftwave.api.spi.EquationPlugin;
import org.shiftwave.api.spi.FilterPlugin;
import org.shiftwave.api.spi.FluxPlugin;
import org.shiftwave.api.spi.IntegratorPlugin;
import org.shiftwave.api.spi.ObserverPlugin;
import org.shiftwave.api.spi.OperatorPlugin;
import org.shiftwave.api.spi.QuadraturePlugin;
import org.shiftwave.solver.problem.Mesh;

/** Runs the kit on a plugin that is chosen at run time, as JUnit would run an author's subclass. */
final class Contracts {
    private Contracts() {}

    static PluginContract<?> of(Plugin<?> plugin, IntFunction<Map<String, Object>> options) {
        if (plugin instanceof QuadraturePlugin tested) {
            return new QuadratureContract() {
                @Override
                protected QuadraturePlugin plugin() {
                    return tested;
                }
            };
        }
        if (plugin instanceof OperatorPlugin tested) {
            return new OperatorContract() {
                @Override
                protected OperatorPlugin plugin() {
                    return tested;
                }

                @Override
                protected Map<String, Object> options(int dimension) {
                    return options.apply(dimension);
                }
            };
        }
        if (plugin instanceof FluxPlugin tested) {
            return new FluxContract() {
                @Override
                protected FluxPlugin plugin() {
                    return tested;
                }

                @Override
                protected int order(int degree) {
                    return tested.info().id().equals("upwind") ? degree + 1 : degree;
                }
            };
        }
        if (plugin instanceof FilterPlugin tested) {
            return new FilterContract() {
                @Override
                protected FilterPlugin plugin() {
                    return tested;
                }
            };
        }
        if (plugin instanceof BoundaryPlugin tested) {
            return new BoundaryContract() {
                @Override
                protected BoundaryPlugin plugin() {
                    return tested;
                }
            };
        }
        if (plugin instanceof IntegratorPlugin tested) {
            return new IntegratorContract() {
                @Override
                protected IntegratorPlugin plugin() {
                    return tested;
                }

                @Override
                protected Map<String, Object> options(int dimension) {
                    return options.apply(dimension);
                }
            };
        }
        if (plugin instanceof EquationPlugin tested) {
            return new EquationContract() {
                @Override
                protected Optional<Mesh> mesh(int dimension) {
                    // A black hole needs a mesh that begins inside its horizon.
                    return tested.info().id().equals("kerr") && dimension == 3
                            ? Optional.of(Mesh.box(new double[] {0.8, 0, 0}, new double[] {1.5, 0.7, 0.7}, 2, 1, 1))
                            : Optional.empty();
                }

                @Override
                protected EquationPlugin plugin() {
                    return tested;
                }

                @Override
                protected Map<String, Object> options(int dimension) {
                    return options.apply(dimension);
                }
            };
        }
        if (plugin instanceof MeshPlugin tested) {
            return new MeshContract() {
                @Override
                protected MeshPlugin plugin() {
                    return tested;
                }

                @Override
                protected Map<String, Object> options(int dimension) {
                    return options.apply(dimension);
                }
            };
        }
        return new ObserverContract() {
            @Override
            protected ObserverPlugin plugin() {
                return (ObserverPlugin) plugin;
            }

            @Override
            protected Map<String, Object> options(int dimension) {
                return options.apply(dimension);
            }
        };
    }

    static Stream<Method> tests(PluginContract<?> contract) {
        return Arrays.stream(contract.getClass().getMethods())
                .filter(method -> method.isAnnotationPresent(Test.class))
                .sorted(Comparator.comparing(Method::getName));
    }

    static void run(PluginContract<?> contract, Method test, Path folder) throws Throwable {
        try {
            test.invoke(contract, test.getParameterCount() == 0 ? new Object[0] : new Object[] {folder});
        } catch (InvocationTargetException failure) {
            throw failure.getCause();
        }
    }
}
