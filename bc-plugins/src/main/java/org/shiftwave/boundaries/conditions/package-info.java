/** Conditions on the faces of the box. */
package org.shiftwave.boundaries.conditions;
