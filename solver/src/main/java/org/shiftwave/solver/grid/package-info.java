/** Where things are: the reference element, the layout of a block in memory, and the tiles of each rank. */
package org.shiftwave.solver.grid;
