/** Convergence studies, spectra and mode fits. */
module org.shiftwave.analysis {}
