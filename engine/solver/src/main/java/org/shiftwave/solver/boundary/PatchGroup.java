package org.shiftwave.solver.boundary;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.spi.Stage;
import org.shiftwave.codegen.Operands;
import org.shiftwave.solver.exchange.FaceExchange;
import org.shiftwave.solver.mesh.Condition;

/** The patches on one border of a tile that a condition answers in one call: all fields' if it couples them, or else one. */
public final class PatchGroup {
    final ConditionCalls calls;

    private final BoundaryPatch[] patches;
    private final int firstField;
    private final @Nullable PatchMotion motion;

    PatchGroup(
            Condition condition,
            List<String> names,
            int firstField,
            List<BoundaryPatch> patches,
            @Nullable PatchMotion motion) {
        this.motion = motion;
        this.patches = patches.toArray(BoundaryPatch[]::new);
        this.firstField = firstField;
        calls = new ConditionCalls(
                condition, names, patches.stream().map(patch -> patch.batch).toList());
    }

    /** Has the condition write its state at time 0 into register 0, from the traces of the next stage's U. */
    public void start(IntFunction<Operands> ofField) {
        for (int index = 0; index < patches.length; index++) {
            patches[index].showStart(ofField.apply(firstField + index));
        }
        calls.start();
        for (BoundaryPatch patch : patches) {
            patch.storeStart();
        }
    }

    /** Brings a moving medium up to the next stage. The border's first group does so for all, once all second passes are done. */
    public void moveMedium(double time, boolean frozen) {
        if (motion != null && firstField == 0) {
            motion.moveTo(time, frozen);
        }
    }

    /** Lets the condition refuse the medium of the present stage, with an {@link org.shiftwave.api.InputException}. */
    public void checkMedium() {
        if (firstField == 0) {
            calls.checkMedium();
        }
    }

    /** Calls the first pass on the traces of the next stage's U, and on the state in that stage's register. */
    public void imposeValue(FaceExchange exchange, int register, double time, boolean forced) {
        for (BoundaryPatch patch : patches) {
            patch.showValue(register);
        }
        calls.call(true, time, forced);
        for (BoundaryPatch patch : patches) {
            patch.deliverValue(exchange);
        }
    }

    /** Calls the second pass on the traces of a stage, and makes that stage's combinations of the condition's state. */
    public void imposeFlux(FaceExchange exchange, Stage stage, double time, double step, boolean forced) {
        for (BoundaryPatch patch : patches) {
            patch.showTraces(stage.input());
        }
        calls.call(false, time, forced);
        for (BoundaryPatch patch : patches) {
            patch.deliverFlux(exchange);
        }
        if (patches[0].batch.hasState() && !defersRates()) {
            advanceState(stage, step);
        }
    }

    /** Keeps a stage's shares of F* before they are sent, if the condition's rates need them. */
    public void keepSent(FaceExchange exchange) {
        for (int index = 0; defersRates() && index < patches.length; index++) {
            patches[index].deferred().begin(exchange);
        }
        if (motion != null && defersRates()) {
            motion.defer();
        }
    }

    /** Makes the last stage's combinations of the condition's state, if they had to wait for the rest of F*. */
    public void finishStage(FaceExchange exchange, Stage stage, double time, double step) {
        if (defersRates()) {
            showDeferredMedium(true);
            for (BoundaryPatch patch : patches) {
                patch.deferred().showStage(exchange, stage.input(), time);
            }
            advanceState(stage, step);
            for (BoundaryPatch patch : patches) {
                patch.deferred().swapU();
            }
            showDeferredMedium(false);
        }
    }

    private void showDeferredMedium(boolean isDeferred) {
        if (motion != null) {
            motion.showDeferred(isDeferred);
        }
    }

    private boolean defersRates() {
        return patches[0].batch.endFluxes.length > 0;
    }

    private void advanceState(Stage stage, double step) {
        calls.callRates();
        for (BoundaryPatch patch : patches) {
            patch.state.combine(stage, step);
        }
    }
}
