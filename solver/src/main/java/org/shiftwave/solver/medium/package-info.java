/** The equation's coefficients, the map, sources and absorbing layers, sampled at nodes and faces. */
package org.shiftwave.solver.medium;
