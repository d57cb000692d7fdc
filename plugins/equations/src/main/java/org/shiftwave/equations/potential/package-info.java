/** The steady potential flow of a gas, computed on the mesh of the sound by continuous spectral elements. */
package org.shiftwave.equations.potential;
