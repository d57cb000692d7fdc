package org.example.multistep;

import java.util.List;
import java.util.Optional;
import org.shiftwave.api.Context;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.spi.Integrator;
import org.shiftwave.api.spi.IntegratorPlugin;
import org.shiftwave.api.spi.Stage;

/** The Adams-Bashforth method of order 3: one evaluation a step, and the slopes of the two steps before. */
public final class AdamsBashforth implements IntegratorPlugin, Integrator {

    private record Heun(int order, List<Stage> stages) implements Integrator {}

    @Override
    public PluginInfo info() {
        return PluginInfo.of("adams-bashforth", "multistep: order 3, one evaluation a step");
    }

    @Override
    public Integrator create(Options options, Context context) {
        return this;
    }

    @Override
    public int order() {
        return 3;
    }

    /** Registers 1 and 2 hold step · slope of the last step and of the one before. */
    @Override
    public List<Stage> stages() {
        return List.of(Stage.at(0, 0)
                .update(0, 23.0 / 12, 1, -16.0 / 12, 5.0 / 12)
                .update(1, 1)
                .update(2, 0, 0, 1));
    }

    /** Heun's method of order 3 takes the first two steps. */
    @Override
    public Optional<Integrator> starter() {
        double[][] a = {{}, {1.0 / 3}, {0, 2.0 / 3}};
        return Optional.of(new Heun(
                3, Stage.ofTableau(a, new double[] {0.25, 0, 0.75}, new double[] {0, 1.0 / 3, 2.0 / 3})));
    }
}
