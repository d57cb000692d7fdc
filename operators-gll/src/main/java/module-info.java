/** Quadrature rules and the spectral operator family. */
module org.shiftwave.operators.gll {}
