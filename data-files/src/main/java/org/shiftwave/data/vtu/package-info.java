/** The XML format in which VTK saves unstructured grids, after its specification. */
package org.shiftwave.data.vtu;
