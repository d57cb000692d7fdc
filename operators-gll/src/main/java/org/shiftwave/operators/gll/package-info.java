/** Quadrature rules of the Legendre family, and the spectral operator on any rule. */
package org.shiftwave.operators.gll;
