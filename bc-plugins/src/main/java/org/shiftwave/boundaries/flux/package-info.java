/** Fluxes between elements. */
package org.shiftwave.boundaries.flux;
