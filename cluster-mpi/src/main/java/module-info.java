/** The exchange of face traces over MPI. */
module org.shiftwave.mpi {}
