package org.example.myflux;

import org.shiftwave.api.Context;
import org.shiftwave.api.Option;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.spi.Flux;
import org.shiftwave.api.spi.FluxPlugin;
import org.shiftwave.api.spi.InterfaceBatch;

/** The central flux with a penalty on the jump in w. */
public final class MyFlux implements FluxPlugin {
    private static final Option<Double> STRENGTH = Option.number("strength", 0.5, "the weight of the penalty")
            .mustBe(strength -> strength >= 0, "at least 0");

    @Override
    public PluginInfo info() {
        return PluginInfo.of("my-flux", "central, with a penalty on the jump in w", STRENGTH);
    }

    @Override
    public Flux create(Options options, Context context) {
        double strength = options.get(STRENGTH);
        return new Flux() {
            // U* is the mean of the two sides, unless you also override value(face, uStar).
            @Override
            public void flux(InterfaceBatch face, double[] fStar) {
                for (int i = 0; i < face.size(); i++) {
                    double mean = 0.5 * (face.lower().flux()[i] + face.upper().flux()[i]);
                    double jump = face.upper().w()[i] - face.lower().w()[i];
                    fStar[i] = mean + 0.5 * strength * face.soundSpeed()[i] * jump;
                }
            }

            @Override
            public boolean dissipates() {
                return strength > 0;
            }
        };
    }
}
