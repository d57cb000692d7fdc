package org.shiftwave.solver.sweep;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.InputException;
import org.shiftwave.codegen.Kernel;
import org.shiftwave.codegen.Operands;
import org.shiftwave.solver.grid.Grid;
import org.shiftwave.solver.grid.Padding;
import org.shiftwave.solver.grid.Tile;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.medium.BlockProgram;
import org.shiftwave.solver.medium.Failure;
import org.shiftwave.solver.medium.MediumGauge;
import org.shiftwave.solver.medium.MovingMedium;

/**
 * What a moving medium adds to a stage, on one thread. Before the passes in a block, it evaluates the coefficients at the
 * nodes and the flux's weights on the faces, for all fields at once. In one stage of each step it also measures the medium.
 */
final class MediumStage {
    private final MovingMedium medium;
    private final BlockProgram.Worker nodes;
    private final BlockProgram.Worker[] faces;
    private final MediumGauge.Worker gauge;

    /** The operands of the fields that the weights depend on, and the kernel that averages their traces. */
    private final Operands[] averaged;

    private final Kernel meanValue;

    /** By step of a sweep, the measures of its {@link MediumGauge.Reading} on this thread. */
    final double[] readings = new double[MediumWatch.MOST_STEPS * MediumGauge.MEASURES];

    /** What this thread has found wrong. */
    @Nullable
    Failure failure;

    private double time;
    private boolean frozen;

    MediumStage(Grid grid, MovingMedium medium, List<BlockProgram> weights, Kernel meanValue, Operands[] fields) {
        this.medium = medium;
        this.meanValue = meanValue;
        Operands[] inputs = medium.coefficients().inputs().stream()
                .map(input -> fields[input.field()])
                .toArray(Operands[]::new);
        nodes = medium.program().new Worker(fields, inputs, Slots.U);
        gauge = medium.gauge().new Worker(inputs);
        faces = new BlockProgram.Worker[weights.size()];
        Arrays.setAll(faces, face -> weights.get(face).new Worker(fields, inputs, Slots.mean(face / 2, face % 2)));
        averaged = IntStream.range(0, inputs.length)
                .filter(input -> weights.stream().anyMatch(program -> program.reads(input)))
                .mapToObj(input -> inputs[input])
                .toArray(Operands[]::new);
        int length = Padding.ofFaces(grid).length();
        for (Operands field : averaged) {
            for (int face = 0; face < faces.length; face++) {
                field.bind(Slots.mean(face / 2, face % 2), grid.arena().allocate(length), 0, 0);
            }
        }
    }

    /** Begins a stage on a tile. */
    void begin(Tile tile, double now, boolean forced) {
        frozen = medium.isFrozen(forced);
        time = frozen ? 0 : now;
        nodes.begin(tile, time);
        for (BlockProgram.Worker face : faces) {
            face.begin(tile, time);
        }
    }

    /** Returns whether the stage takes the medium as it is at the start. */
    boolean isFrozen() {
        return frozen;
    }

    /** Fills the slots that move, once a block's face buffers have been received. */
    void evaluate(Tile tile, int block) {
        nodes.run(tile, block, frozen);
        for (int field = 0; !frozen && field < averaged.length; field++) {
            meanValue.run(averaged[field], block);
        }
        for (BlockProgram.Worker face : faces) {
            face.run(tile, block, frozen);
        }
    }

    /** Measures a block for the reading of a step, and looks for the worst node if a failure is being traced. */
    void measure(Tile tile, int block, int step, boolean traces) {
        gauge.measure(tile, block, time, frozen, readings, step * MediumGauge.MEASURES);
        if (traces) {
            gauge.worstNode(tile, block, time).ifPresent(this::note);
        }
    }

    /** Notes that a condition or a flux has refused the medium of a step on a tile. */
    void refuse(Tile tile, int step, InputException refusal) {
        MediumGauge.Reading.invalidate(readings, step * MediumGauge.MEASURES);
        note(new Failure(time, Failure.Kind.REFUSED, 0, tile.element(0), () -> refusal));
    }

    private void note(Failure found) {
        failure = failure == null || Failure.BY_PRECEDENCE.compare(found, failure) > 0 ? found : failure;
    }
}
