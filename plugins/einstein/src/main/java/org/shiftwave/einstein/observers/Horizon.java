package org.shiftwave.einstein.observers;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.spi.Observer;
import org.shiftwave.api.spi.ObserverPlugin;
import org.shiftwave.api.spi.Solution;
import org.shiftwave.api.spi.Surroundings;
import org.shiftwave.api.text.Numbers;

/** Follows the apparent horizon of the black hole at the origin, and records its mass and its spin. */
public final class Horizon implements ObserverPlugin {

    @Override
    public PluginInfo info() {
        return PluginInfo.of("horizon", "adds a black hole's horizon_mass and horizon_spin to the series");
    }

    @Override
    public Observer create(Options options, Context context) {
        return new Follower(
                MetricSampler.equationOf(info().id(), context).spin().orElse(0.0));
    }

    private static final class Follower implements Observer {
        private final HorizonFinder finder = new HorizonFinder();
        private @Nullable Surroundings surroundings;

        /** The last horizon that was found, from which the next search starts. */
        private double[] shape;

        private boolean warned;

        Follower(double spin) {
            shape = finder.kerrSchild(spin);
        }

        @Override
        public List<String> columns() {
            return List.of("horizon_mass", "horizon_spin");
        }

        @Override
        public void begin(Surroundings given, Solution start) {
            surroundings = given;
            if (start.time() == 0 && finder.find(start, shape).isEmpty()) {
                throw new InputException(
                        "",
                        "the start has no apparent horizon within the mesh, near that of a hole of mass 1 at the origin",
                        "Give equation.background, and a mesh that reaches from inside the horizon to outside it.");
            }
        }

        @Override
        public double[] observe(Solution solution) {
            Optional<HorizonFinder.Found> found = finder.find(solution, shape);
            if (found.isPresent()) {
                shape = found.get().shape();
                return new double[] {found.get().mass(), found.get().spin()};
            }
            if (!warned && surroundings != null) {
                warned = true;
                surroundings.warn(
                        "",
                        "No apparent horizon was found within the mesh at t = " + Numbers.brief(solution.time())
                                + ", so its columns are NaN there. Excise at a smaller radius, or refine the mesh.");
            }
            return new double[] {Double.NaN, Double.NaN};
        }

        @Override
        public byte[] saveState() {
            ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * shape.length);
            bytes.asDoubleBuffer().put(shape);
            return bytes.array();
        }

        @Override
        public void restoreState(byte[] state) {
            shape = new double[shape.length];
            ByteBuffer.wrap(state).asDoubleBuffer().get(shape);
        }
    }
}
