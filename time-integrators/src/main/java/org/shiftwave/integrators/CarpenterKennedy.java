package org.shiftwave.integrators;

import org.shiftwave.api.Context;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.spi.Integrator;
import org.shiftwave.api.spi.IntegratorPlugin;

/**
 * Solution 3 of M. H. Carpenter and C. A. Kennedy, Fourth-order 2N-storage Runge-Kutta schemes, NASA, 1994. It takes a
 * register less than the classical method, and a stage more for a somewhat longer step.
 */
public final class CarpenterKennedy implements IntegratorPlugin {
    private static final double[] A = {
        0,
        -567301805773.0 / 1357537059087.0,
        -2404267990393.0 / 2016746695238.0,
        -3550918686646.0 / 2091501179385.0,
        -1275806237668.0 / 842570457699.0
    };
    private static final double[] B = {
        1432997174477.0 / 9575080441755.0,
        5161836677717.0 / 13612068292357.0,
        1720146321549.0 / 2090206949498.0,
        3134564353537.0 / 4481467310338.0,
        2277821191437.0 / 14882151754819.0
    };
    private static final double[] C = {
        0,
        1432997174477.0 / 9575080441755.0,
        2526269341429.0 / 6820363962896.0,
        2006345519317.0 / 3224310063776.0,
        2802321613138.0 / 2924317926251.0
    };

    @Override
    public PluginInfo info() {
        return PluginInfo.of("lsrk54", "Carpenter-Kennedy, low storage: order 4, 5 stages, 2 registers");
    }

    @Override
    public Integrator create(Options options, Context context) {
        return new FixedSteps(4, LowStorage.stages(A, B, C));
    }
}
