/** The model: the equations, their backgrounds and their boundaries. */
package org.shiftwave.einstein.equation;
