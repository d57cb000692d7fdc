/** What a mesh plugin gives: cells with their shapes, named boundaries, regions, and the motions of periodic faces. */
package org.shiftwave.api.mesh;
