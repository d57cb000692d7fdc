package org.shiftwave.mpi;

import java.util.Optional;
import org.shiftwave.solver.cluster.Cluster;
import org.shiftwave.solver.cluster.ClusterProvider;

/** Joins the MPI job that launched this process. Without a launcher it loads neither MPI nor JNA. */
public final class MpiProvider implements ClusterProvider {
    @Override
    public Optional<Cluster> join() {
        Optional<Launch> launch = Launch.detect(System.getenv());
        return launch.isPresent() ? Optional.of(MpiCluster.join(launch.get())) : Optional.empty();
    }
}
