package org.example.myobserver;

import java.util.List;
import org.shiftwave.api.Context;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Observer;
import org.shiftwave.api.spi.ObserverPlugin;
import org.shiftwave.api.spi.Solution;

/** Adds the root mean square of u to series.csv. */
public final class MyObserver implements ObserverPlugin {
    @Override
    public PluginInfo info() {
        return PluginInfo.of("my-observer", "the root mean square of u over the domain");
    }

    @Override
    public Observer create(Options options, Context context) {
        Field square = Field.U.pow(2);
        return new Observer() {
            @Override
            public List<String> columns() {
                return List.of("rms");
            }

            @Override
            public double[] observe(Solution solution) {
                return new double[] {Math.sqrt(solution.integral(square) / solution.integral(Field.ONE))};
            }
        };
    }
}
