/** Explicit time integrators, stated as stages. */
package org.shiftwave.integrators;
