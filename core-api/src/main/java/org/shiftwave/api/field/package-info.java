/** Functions of position, time and the solution, with arithmetic and exact derivatives. */
package org.shiftwave.api.field;
