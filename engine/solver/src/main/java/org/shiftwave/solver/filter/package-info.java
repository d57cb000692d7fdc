/** The damping of the high modes of each element, after every step. */
package org.shiftwave.solver.filter;
