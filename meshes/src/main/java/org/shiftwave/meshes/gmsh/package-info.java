/**
 * Gmsh's MSH files. {@code MshParser} reads one into an {@code MshContent}, whose elements {@code MshCells} hands to the
 * API's mesh builder.
 */
package org.shiftwave.meshes.gmsh;
