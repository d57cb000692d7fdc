package org.shiftwave.solver.plugins;

import java.util.Arrays;
import java.util.Locale;
import org.shiftwave.api.Plugin;
import org.shiftwave.api.mesh.Cells;
import org.shiftwave.api.mesh.MeshPlugin;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.BoundaryPlugin;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.EquationPlugin;
import org.shiftwave.api.spi.Filter;
import org.shiftwave.api.spi.FilterPlugin;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.api.spi.FluxPlugin;
import org.shiftwave.api.spi.Integrator;
import org.shiftwave.api.spi.IntegratorPlugin;
import org.shiftwave.api.spi.Observer;
import org.shiftwave.api.spi.ObserverPlugin;
import org.shiftwave.api.spi.Operator;
import org.shiftwave.api.spi.OperatorPlugin;
import org.shiftwave.api.spi.Quadrature;
import org.shiftwave.api.spi.QuadraturePlugin;
import org.shiftwave.solver.subject.Subject;

/** The kinds of plugin. */
public enum Kind {
    QUADRATURE(QuadraturePlugin.class, Quadrature.class, Subject.QUADRATURE),
    OPERATOR(OperatorPlugin.class, Operator.class, Subject.OPERATOR),
    FLUX(FluxPlugin.class, Flux.class, Subject.FLUX),
    FILTER(FilterPlugin.class, Filter.class, Subject.FILTER),
    BOUNDARY(BoundaryPlugin.class, Boundary.class, Subject.BOUNDARY),
    INTEGRATOR(IntegratorPlugin.class, Integrator.class, Subject.INTEGRATOR),
    EQUATION(EquationPlugin.class, Equation.class, Subject.EQUATION_PLUGIN),
    OBSERVER(ObserverPlugin.class, Observer.class, Subject.OBSERVER),
    MESH(MeshPlugin.class, Cells.class, Subject.MESH_PLUGIN);

    private final Class<? extends Plugin<?>> service;
    private final Class<?> part;
    private final Subject subject;

    Kind(Class<? extends Plugin<?>> service, Class<?> part, Subject subject) {
        this.service = service;
        this.part = part;
        this.subject = subject;
    }

    /**
     * Returns the kind of a plugin's class.
     *
     * @throws IllegalArgumentException if it implements none of the provider interfaces
     */
    public static Kind of(Class<?> plugin) {
        return Arrays.stream(values())
                .filter(kind -> kind.service.isAssignableFrom(plugin))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        plugin.getName() + " must implement one of the provider interfaces, such as FluxPlugin"));
    }

    /** Returns its name as users type it, such as {@code flux}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the interface that its providers implement. */
    public Class<? extends Plugin<?>> service() {
        return service;
    }

    /** Returns the interface of what its providers create. */
    public Class<?> part() {
        return part;
    }

    /** Returns the part of a problem that chooses it. */
    public Subject subject() {
        return subject;
    }
}
