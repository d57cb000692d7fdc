package org.shiftwave.solver.cluster;

import java.util.Optional;

/** A service that connects to a job of several processes. */
public interface ClusterProvider {
    /**
     * Joins the job, if a launcher started this process.
     *
     * @throws IllegalStateException with the cause and the cure, if one did but its library cannot be used
     */
    Optional<Cluster> join();
}
