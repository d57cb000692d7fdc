package org.shiftwave.solver.control;

import java.util.Map;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.Equation;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.api.spi.Integrator;
import org.shiftwave.api.spi.Operator;

/**
 * The created parts of one problem: all that the engine knows of plugins.
 *
 * @param equation the equation
 * @param operator the operator, whose summation-by-parts identity has been checked
 * @param flux the interface flux
 * @param boundaries the condition on each face of the box
 * @param boundaryData u on those faces that have data of their own
 * @param integrator the time integrator
 */
public record Parts(
        Equation equation,
        Operator operator,
        Flux flux,
        Map<Face, Boundary> boundaries,
        Map<Face, Field> boundaryData,
        Integrator integrator) {}
