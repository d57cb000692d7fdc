package org.shiftwave.solver.sweep;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.shiftwave.api.spi.Stage;
import org.shiftwave.codegen.Kernel;
import org.shiftwave.solver.kernel.PointKernels;
import org.shiftwave.solver.kernel.Slots;
import org.shiftwave.solver.state.WaveFields;

/** An integrator's stage, with the kernels that make its combinations. */
public final class StageKernels {
    final Stage stage;

    /** Whether it needs U* and gives F*: all but a drift do. */
    final boolean crossesFaces;

    final double time;
    final int input;
    /** The registers that the right-hand side is added to, and its weight in each. */
    final int[] targets;

    final double[] slopes;
    /** Turns G into F and, unless the stage has no use for it, the rate of U. */
    final Kernel fluxes;

    final Kernel fields;
    /** For a local field. Most problems have none, so it is compiled when it is first needed. */
    final Supplier<Kernel> local;

    /** By axis, where there are layers. */
    final Kernel[] memories;

    StageKernels(Stage stage, BlockKernels block, int layerAxes) {
        PointKernels kernels = block.points;
        fluxes = stage.kind() == Stage.Kind.KICK ? kernels.fluxesAtRest() : block.fluxes;
        this.stage = stage;
        crossesFaces = stage.kind() != Stage.Kind.DRIFT;
        time = stage.time();

        input = stage.input();
        List<Stage.Update> withRate =
                stage.updates().stream().filter(update -> update.slope() != 0).toList();
        targets = withRate.stream().mapToInt(Stage.Update::target).toArray();
        slopes = withRate.stream().mapToDouble(Stage.Update::slope).toArray();
        fields = switch (stage.kind()) {
            case WHOLE -> kernels.combine(stage, WaveFields.U, Slots.RATE_U);
            case DRIFT -> kernels.drift(stage);
            case KICK -> kernels.kick(stage);
        };

        local = Suppliers.memoize(() -> kernels.combineValues(stage));
        memories = new Kernel[layerAxes];
        Arrays.setAll(memories, axis -> kernels.combine(stage, 2, Slots.memoryRate(axis, 0)));
    }
}
