/** Time integrators. */
module org.shiftwave.integrators {}
