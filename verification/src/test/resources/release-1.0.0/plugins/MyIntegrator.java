package org.example.myintegrator;

import java.util.List;
import org.shiftwave.api.Context;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.spi.Integrator;
import org.shiftwave.api.spi.IntegratorPlugin;
import org.shiftwave.api.spi.Stage;

/** Kutta's 3/8 rule. The solver derives the stability region, and so the automatic step, from the tableau. */
public final class MyIntegrator implements IntegratorPlugin, Integrator {
    private static final double[][] A = {{}, {1.0 / 3}, {-1.0 / 3, 1}, {1, -1, 1}};
    private static final double[] B = {1.0 / 8, 3.0 / 8, 3.0 / 8, 1.0 / 8};
    private static final double[] C = {0, 1.0 / 3, 2.0 / 3, 1};

    @Override
    public PluginInfo info() {
        return PluginInfo.of("my-integrator", "Kutta's 3/8 rule: order 4, 4 stages");
    }

    @Override
    public Integrator create(Options options, Context context) {
        return this;
    }

    @Override
    public int order() {
        return 4;
    }

    @Override
    public List<Stage> stages() {
        return Stage.ofTableau(A, B, C);
    }
}
