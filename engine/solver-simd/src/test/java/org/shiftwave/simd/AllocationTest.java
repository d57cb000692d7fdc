package org.shiftwave.simd;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Named.named;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shiftwave.api.field.Field;
import org.shiftwave.solver.control.Engine;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.testing.Runs;
import org.shiftwave.solver.testing.Simplices;

/** A kernel whose vectors the JIT fails to keep in registers allocates at every operation, and is many times slower. */
class AllocationTest {
    private static final int STEPS = 32;
    /** One boxed vector in each block of these meshes would take over ten times as much. */
    private static final long MOST_BYTES_A_STEP = 256;
    /** Until the JIT has compiled a kernel it does allocate, so the test waits. Only a failure takes this long. */
    static final Duration PATIENCE = Duration.ofSeconds(40);

    static Stream<Named<Problem>> problems() {
        Problem plane = Runs.pulse(Runs.unitBox(12, 11), 4);
        Field varying = Field.X.times(Field.Y).times(0.2);
        return Stream.of(
                named("low degree", plane.boundaries("periodic")),
                named(
                        "variable coefficients and boundary data",
                        plane.equation(Runs.wave(varying.plus(1), varying, 0.1))
                                .flux("upwind")
                                .exact(Field.X.minus(Field.T).sin())),
                named(
                        "a source with a rate and a gradient",
                        plane.source(Field.named("u_t")
                                .times(varying.negate())
                                .plus(Field.named("u_x").times(Field.U).sin().times(1e-3)))),
                named("3D", Runs.pulse(Runs.unitBox(4, 4, 3), 2).boundaries("periodic")),
                named(
                        "a large mesh of triangles",
                        Runs.pulse(Simplices.unitBox(2, 26), 4).flux("upwind").step(1e-5)),
                named("high degree", Runs.pulse(Runs.unitBox(2, 2), 32)));
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("problems")
    void aWarmStepAllocatesNextToNothing(Problem problem) {
        ThreadMXBean meter = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        assertTrue(meter.isThreadAllocatedMemoryEnabled());
        try (Engine engine = Runs.start(problem.end(1e6).accuracy(Double.POSITIVE_INFINITY), Runs.VECTOR)) {
            assertEquals("vector", engine.info().kernel());
            long start = System.nanoTime();
            long bytes;
            do {
                long before = meter.getCurrentThreadAllocatedBytes();
                assertFalse(engine.advance(1e6, STEPS));
                bytes = (meter.getCurrentThreadAllocatedBytes() - before) / STEPS;
            } while (bytes > MOST_BYTES_A_STEP && System.nanoTime() - start < PATIENCE.toNanos());
            assertTrue(bytes <= MOST_BYTES_A_STEP, "a step still allocates " + bytes + " bytes");
        }
    }
}
