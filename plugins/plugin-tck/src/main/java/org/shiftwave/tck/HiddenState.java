package org.shiftwave.tck;

import static org.shiftwave.tck.Checks.check;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.shiftwave.tck.FacePlugin.Pass;

/** Finds a flux or a boundary condition that remembers something from one call to the next. */
final class HiddenState {
    private static final double[] EARLIER = {0, 0.1, 0.2};
    private static final double[] LATER = {0.3, 0.5, 2};

    private HiddenState() {}

    /** Requires that a plugin keeps nothing between calls, and shares no work array between threads. */
    static void requireNone(Supplier<FacePlugin> maker, List<SampleFace> faces) {
        requireNoMemory(maker, faces);
        requireNoSharedScratch(maker.get(), faces.get(faces.size() / 2));
    }

    /** Requires the same results from a new plugin, and from one that has seen other times and other faces. */
    private static void requireNoMemory(Supplier<FacePlugin> maker, List<SampleFace> faces) {
        for (SampleFace face : List.of(faces.get(0), faces.get(faces.size() - 1))) {
            FacePlugin plugin = maker.get();
            plugin.check().accept(new SampleBatch(face));
            Map<Pass, double[]> fresh = new LinkedHashMap<>();
            for (Pass pass : plugin.passes()) {
                fresh.put(pass, new SampleBatch(face).run(plugin, pass));
            }
            callOn(plugin, List.of(face), LATER);
            fresh.forEach((pass, result) -> requireSame(plugin, pass, face, result, "later times"));

            FacePlugin other = maker.get();
            callOn(other, faces, EARLIER);
            fresh.forEach((pass, result) -> requireSame(other, pass, face, result, "earlier times and other faces"));
        }
    }

    private static void callOn(FacePlugin plugin, List<SampleFace> faces, double[] times) {
        for (SampleFace face : faces) {
            plugin.check().accept(new SampleBatch(face));
        }
        for (double time : times) {
            for (SampleFace face : faces) {
                for (Pass pass : plugin.passes()) {
                    new SampleBatch(face).at(time).run(plugin, pass);
                }
            }
        }
    }

    private static void requireSame(FacePlugin plugin, Pass pass, SampleFace face, double[] fresh, String history) {
        double[] used = new SampleBatch(face).run(plugin, pass);
        int node = Arrays.mismatch(fresh, used);
        check(
                node < 0,
                () -> "the " + plugin.kind() + " keeps hidden state: the same nodes give " + pass.result() + " = "
                        + fresh[node] + " at first, and " + used[node] + " once it has seen " + history + ", " + face
                        + ". One object serves all faces, the solver repeats and reorders its calls, and a checkpoint"
                        + " holds none of its fields. Compute the result from the batch alone"
                        + (plugin.kind().startsWith("boundary")
                                ? ". For a memory, implement StatefulBoundary: the solver then holds and advances it"
                                : ""));
    }

    /** Requires the same results when another thread calls the plugin in the middle of each call. */
    private static void requireNoSharedScratch(FacePlugin plugin, SampleFace face) {
        for (Pass pass : plugin.passes()) {
            double[] alone = new SampleBatch(face).run(plugin, pass);
            double[] disturbed = new SampleBatch(face)
                    .onRead(() ->
                            callConcurrently(() -> new SampleBatch(face).at(1).run(plugin, pass)))
                    .run(plugin, pass);
            check(
                    Arrays.equals(alone, disturbed),
                    () -> pass.method() + " gives another result when a second thread calls it meanwhile, " + face
                            + ". All threads share one object: keep work arrays and the batch in local variables,"
                            + " not in fields");
        }
    }

    /** Runs a call on another thread until it ends, or waits for a lock that this thread holds. */
    private static void callConcurrently(Runnable call) {
        Thread other = new Thread(call, "shiftwave-kit-second-caller");
        other.setDaemon(true);
        other.start();
        while (other.getState() == Thread.State.RUNNABLE) {
            LockSupport.parkNanos(20_000);
        }
    }
}
