/** The wave that comes in from outside: where it enters, its images in endless walls, and what it adds to the layers. */
package org.shiftwave.solver.incident;
