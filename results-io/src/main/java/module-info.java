/** Series, VTK, pictures, reports and checkpoints out. */
module org.shiftwave.results {}
