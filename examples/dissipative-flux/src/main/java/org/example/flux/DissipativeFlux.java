package org.example.flux;

import org.shiftwave.api.*;
import org.shiftwave.api.spi.*;

/** The central flux with a penalty on the jump in w, which takes energy out in every regime. */
public final class DissipativeFlux implements FluxPlugin {
    private static final Option<Double> STRENGTH = Option.number("strength", 0.5, "0 is central, 1 is Lax-Friedrichs")
            .mustBe(strength -> strength >= 0, "at least 0");

    @Override
    public PluginInfo info() {
        return PluginInfo.of("dissipative", "central, with a penalty on the jump in w", STRENGTH);
    }

    @Override
    public Flux create(Options options, Context context) {
        double strength = options.get(STRENGTH);
        return new Flux() {
            @Override
            public void flux(InterfaceBatch face, double[] fStar) {
                for (int i = 0; i < face.size(); i++) {
                    double fastest = Math.abs(face.normalShift()[i]) + face.soundSpeed()[i];
                    double mean = 0.5 * (face.lower().flux()[i] + face.upper().flux()[i]);
                    double jump = face.upper().w()[i] - face.lower().w()[i];
                    fStar[i] = mean + 0.5 * strength * fastest * jump;
                }
            }

            @Override
            public boolean dissipates() {
                return strength > 0;
            }
        };
    }
}
