/** Tensors of fields in index notation, and the geometry of a spacetime and of its slices. */
package org.shiftwave.einstein.tensor;
