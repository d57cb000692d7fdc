package org.shiftwave.api.spi;

import java.util.List;
import org.shiftwave.api.field.Field;

/**
 * The medium of an equation of sound, and what its u means. A plugin gets it from {@code
 * context.get(Equation.class).fluid()}. Its fields depend on position, and on t or on the
 * solution if the case says so.
 *
 * <p>A boundary condition sees the equation with its {@linkplain Equation#scale scale} s. With N the conormal
 * derivative, ϱ the density, p the sound's pressure and v its velocity along the outward normal:
 *
 * <ul>
 *   <li>for the potential, p = -ϱ w/(rho s) and v = N/(b_nn s);
 *   <li>for the pressure, p = u, and v changes along the flow at the rate -N/(b_nn ϱ).
 * </ul>
 *
 * @param density the mean density
 * @param soundSpeed the speed of small waves
 * @param flow the velocity of the mean flow
 * @param crossSection the area of a duct in 1D, or its depth in 2D
 * @param solvesForPressure whether u is the pressure, and not the velocity potential
 */
public record Fluid(Field density, Field soundSpeed, List<Field> flow, Field crossSection, boolean solvesForPressure) {
    /** Copies the list. */
    public Fluid {
        flow = List.copyOf(flow);
    }
}
