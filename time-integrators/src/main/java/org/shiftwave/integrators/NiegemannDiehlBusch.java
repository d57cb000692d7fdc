package org.shiftwave.integrators;

import org.shiftwave.api.Context;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.spi.Integrator;
import org.shiftwave.api.spi.IntegratorPlugin;

/**
 * The method of J. Niegemann, R. Diehl and K. Busch, J. Comput. Phys. 231 (2012) 364-372. Its stability region is shaped
 * for dissipative discontinuous Galerkin schemes; on a spectrum along the imaginary axis it does not pay.
 */
public final class NiegemannDiehlBusch implements IntegratorPlugin {
    private static final double[] A = {
        0,
        -0.718801210867241,
        -0.778533117342157,
        -0.0053282796654044,
        -0.8552979934029281,
        -3.9564138245774565,
        -1.5780575380587385,
        -2.0837094552574054,
        -0.748333418276161,
        -0.703286110656336,
        0.0013917096117681,
        -0.093207536963746,
        -0.9514200470875948,
        -7.115157169392255
    };
    private static final double[] B = {
        0.0367762454319673,
        0.3136296607553959,
        0.1531848691869027,
        0.0030097086818182,
        0.332629379064611,
        0.2440251405350864,
        0.3718879239592277,
        0.6204126221582444,
        0.1524043173028741,
        0.0760894927419266,
        0.0077604214040978,
        0.0024647284755382,
        0.0780348340049386,
        5.505977727026963
    };
    private static final double[] C = {
        0,
        0.0367762454319673,
        0.1249685262725025,
        0.2446177702277698,
        0.247614953107042,
        0.2969311120382472,
        0.3978149645802642,
        0.5270854589440328,
        0.6981269994175695,
        0.8190890835352128,
        0.8527059887098624,
        0.8604711817462826,
        0.8627060376969976,
        0.8734213127600976
    };

    @Override
    public PluginInfo info() {
        return PluginInfo.of(
                "lsrk144", "Niegemann-Diehl-Busch, low storage, long steps: order 4, 14 stages, 2 registers");
    }

    @Override
    public Integrator create(Options options, Context context) {
        return new FixedSteps(4, LowStorage.stages(A, B, C));
    }
}
