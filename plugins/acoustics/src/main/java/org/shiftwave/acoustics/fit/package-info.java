/**
 * Passive rational fits of a wall's reflection coefficient. Here the time factor is e^(iωt), as in a table of
 * impedances, and ω is in radians per unit of time.
 */
package org.shiftwave.acoustics.fit;
