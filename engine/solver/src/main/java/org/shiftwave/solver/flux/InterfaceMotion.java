package org.shiftwave.solver.flux;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.field.Variable;
import org.shiftwave.solver.medium.MovingCoefficients;

/** Brings the medium that a flux plugin sees on some faces up to a stage, for a flux that is called at every stage. */
final class InterfaceMotion {
    /** The last of the medium's formulas. The fields' starts follow it. */
    private static final int JUMP = 6;

    private final List<MovingCoefficients.Input> inputs;
    private final Sampler sampler;
    private final int count;
    private final double[][] starts;
    private final double[] mean;

    InterfaceMotion(InterfaceFormulas face, InterfaceNodes batch) {
        inputs = face.inputs();
        count = batch.size();
        List<Field> formulas = new ArrayList<>(List.of(
                face.normalShift(),
                face.normalB(),
                face.rho(),
                face.soundSpeed(),
                face.machSquared(),
                face.impedanceShare(),
                face.subsonicJump()));
        inputs.forEach(input -> formulas.add(input.start()));
        sampler = new Sampler(formulas, count);
        face.supply(sampler, batch.ownMedium, batch.otherMedium);
        starts = new double[inputs.size()][];
        Arrays.setAll(starts, input -> sampler.values(JUMP + 1 + input));
        mean = new double[count];
    }

    /** Returns the fields that the medium depends on. */
    List<MovingCoefficients.Input> inputs() {
        return inputs;
    }

    /** Takes the two traces of one of them. */
    void setTraces(int input, double[] own, double[] other) {
        for (int node = 0; node < count; node++) {
            mean[node] = (own[node] + other[node]) / 2;
        }
        sampler.set(inputs.get(input).name(), mean, 0);
    }

    /** Evaluates the medium at a time, or as it is at the start, and shows it in a batch. */
    void show(InterfaceNodes batch, double time, boolean frozen) {
        for (int input = 0; frozen && input < starts.length; input++) {
            sampler.set(inputs.get(input).name(), starts[input], 0);
        }
        sampler.set(Variable.T, frozen ? 0 : time);
        System.arraycopy(sampler.values(0), 0, batch.normalShift(), 0, count);
        System.arraycopy(sampler.values(1), 0, batch.normalB(), 0, count);
        System.arraycopy(sampler.values(2), 0, batch.rho(), 0, count);
        System.arraycopy(sampler.values(3), 0, batch.soundSpeed(), 0, count);
        System.arraycopy(sampler.values(4), 0, batch.machSquared(), 0, count);
        System.arraycopy(sampler.values(5), 0, batch.impedanceShare(), 0, count);
        double[] jumps = sampler.values(JUMP);
        for (int node = 0; node < count; node++) {
            batch.subsonicJumps()[node] = jumps[node] > 0;
        }
    }
}
