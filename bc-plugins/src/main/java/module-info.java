/** Interface fluxes and boundary conditions. */
module org.shiftwave.boundaries {}
