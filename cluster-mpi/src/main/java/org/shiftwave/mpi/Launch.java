package org.shiftwave.mpi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * What a launcher's environment says about the job.
 *
 * @param launcher its name, for messages
 * @param rank this process's number, if it is told
 * @param size the number of processes, if it is told
 * @param libraries the libraries to try, in order
 */
record Launch(String launcher, OptionalInt rank, OptionalInt size, List<String> libraries) {
    /** Names the library to load, or is {@code none} for processes that are meant to run each by itself. */
    static final String LIBRARY_VARIABLE = "SHIFTWAVE_MPI_LIBRARY";

    private static final List<String> OPEN_MPI = List.of("libmpi.so.40", "libmpi.40.dylib");
    /** Intel MPI, MVAPICH and Cray MPICH share MPICH's binary interface. */
    private static final List<String> MPICH =
            List.of("libmpi.so.12", "libmpich.so.12", "libmpi_cray.so.12", "libmpi.12.dylib");

    /** Returns the launch, unless this process was started by itself. */
    static Optional<Launch> detect(Map<String, String> environment) {
        String chosen = environment.getOrDefault(LIBRARY_VARIABLE, "").strip();
        if (chosen.equalsIgnoreCase("none")) {
            return Optional.empty();
        }
        Optional<Launch> launch = recognise(environment);
        return chosen.isEmpty()
                ? launch
                : launch.map(found -> new Launch(found.launcher, found.rank, found.size, List.of(chosen)));
    }

    /** An mpirun within a Slurm job passes Slurm's variables on, so its own are looked at first. */
    private static Optional<Launch> recognise(Map<String, String> environment) {
        if (environment.containsKey("OMPI_COMM_WORLD_SIZE")) {
            return of("Open MPI's mpirun", environment, "OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE", OPEN_MPI);
        }
        if (environment.containsKey("MV2_COMM_WORLD_SIZE")) {
            return of("MVAPICH's launcher", environment, "MV2_COMM_WORLD_RANK", "MV2_COMM_WORLD_SIZE", MPICH);
        }
        // A batch script has SLURM_NTASKS too; only a task of srun has the step's count.
        OptionalInt tasks = number(environment, "SLURM_STEP_NUM_TASKS");
        if (tasks.orElse(0) == 1 && number(environment, "PMI_SIZE").orElse(1) == 1) {
            return Optional.empty();
        }
        if (environment.containsKey("PMI_SIZE")) {
            return tasks.isPresent()
                    ? of("srun or mpiexec", environment, "PMI_RANK", "PMI_SIZE", both(MPICH, OPEN_MPI))
                    : of("MPICH's mpiexec", environment, "PMI_RANK", "PMI_SIZE", MPICH);
        }
        if (tasks.isPresent()) {
            return of("srun", environment, "SLURM_PROCID", "SLURM_STEP_NUM_TASKS", both(OPEN_MPI, MPICH));
        }
        if (environment.containsKey("PMIX_RANK")) {
            return of("a PMIx launcher", environment, "PMIX_RANK", "PMIX_SIZE", both(OPEN_MPI, MPICH));
        }
        return environment.containsKey("PMI_RANK")
                ? of("a PMI launcher", environment, "PMI_RANK", "PMI_SIZE", MPICH)
                : Optional.empty();
    }

    private static Optional<Launch> of(
            String launcher, Map<String, String> environment, String rank, String size, List<String> libraries) {
        return Optional.of(new Launch(launcher, number(environment, rank), number(environment, size), libraries));
    }

    private static OptionalInt number(Map<String, String> environment, String name) {
        try {
            return OptionalInt.of(Integer.parseInt(environment.getOrDefault(name, "")));
        } catch (NumberFormatException absent) {
            return OptionalInt.empty();
        }
    }

    private static List<String> both(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /**
     * Checks that the library sees the launcher's job. One that does not makes a job of one out of each process.
     *
     * @throws IllegalStateException if it does not
     */
    void requireSameJob(String library, int rankInLibrary, int sizeInLibrary) {
        if (size.orElse(sizeInLibrary) != sizeInLibrary || (size.isEmpty() && rank.orElse(0) >= sizeInLibrary)) {
            throw new IllegalStateException(launcher + " started "
                    + (size.isPresent() ? size.getAsInt() : "several") + " processes, but " + library
                    + " sees this one as rank " + rankInLibrary + " of " + sizeInLibrary
                    + ", so they would not share the work. Set " + LIBRARY_VARIABLE
                    + " to the library that belongs to the launcher. With srun, also give --mpi=pmix or --mpi=pmi2.");
        }
    }
}
