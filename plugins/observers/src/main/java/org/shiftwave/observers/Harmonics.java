package org.shiftwave.observers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Option;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.math.SphereGrid;
import org.shiftwave.api.spi.Observer;
import org.shiftwave.api.spi.ObserverPlugin;
import org.shiftwave.api.spi.Solution;
import org.shiftwave.api.text.Numbers;

/** Projects the solution on a sphere onto spherical harmonics. */
public final class Harmonics implements ObserverPlugin {
    private static final int HIGHEST_L = 64;
    private static final int WIDEST_BAND = 300;

    private static final Option<Double> RADIUS = Option.number(
                    "radius", "the radius of the sphere, which may be a face of the mesh")
            .mustBe(radius -> radius > 0, "positive");
    private static final Option<List<Integer>> L = Option.integers(
                    "l", "the degree, or a list of them; every m is given")
            .mustBe(
                    all -> !all.isEmpty()
                            && all.stream()
                                            .filter(l -> l >= 0 && l <= HIGHEST_L)
                                            .distinct()
                                            .count()
                                    == all.size(),
                    "from 0 to " + HIGHEST_L + ", each once");
    private static final Option<List<Double>> CENTRE = Option.numbers(
                    "centre", "the centre of the sphere, if not the origin")
            .mustBe(centre -> centre.size() == 3, "a point with three coordinates")
            .optional();
    private static final Option<String> OF = Option.text("of", "u", "the field or other quantity to project");
    private static final Option<Integer> BAND = Option.integer(
                    "band", 30, "harmonics up to this degree cannot leak into the result")
            .mustBe(band -> band >= 0 && band <= WIDEST_BAND, "from 0 to " + WIDEST_BAND);
    private static final Option<String> SUFFIX = Option.text(
                    "suffix", "", "ends each column's name, to tell two spheres apart")
            .mustBe(suffix -> suffix.matches("\\w*"), "letters, digits or _");

    @Override
    public PluginInfo info() {
        return PluginInfo.of(
                "harmonics",
                "adds the spherical harmonics of u on a sphere to the series, as re_L_M and im_L_M",
                RADIUS,
                L,
                CENTRE,
                OF,
                BAND,
                SUFFIX);
    }

    @Override
    public Observer create(Options options, Context context) {
        if (context.dimension() != 3) {
            throw new InputException(
                    "",
                    "'harmonics' needs a 3D mesh, and this one is " + context.dimension() + "D",
                    "Use output.probes.");
        }
        return new Projection(options);
    }

    private static final class Projection implements Observer {
        private final Options options;
        private final SphereGrid grid;
        private final double[][] points;

        Projection(Options options) {
            this.options = options;
            int highest = Collections.max(options.get(L));
            grid = new SphereGrid(highest + Math.max(highest, options.get(BAND)));
            points = grid.points(options.find(CENTRE).orElse(List.of(0.0, 0.0, 0.0)), options.get(RADIUS));
        }

        @Override
        public boolean isPure() {
            return true;
        }

        @Override
        public List<String> columns() {
            List<String> columns = new ArrayList<>();
            for (int l : options.get(L)) {
                for (int m = -l; m <= l; m++) {
                    columns.add("re_" + l + "_" + m + options.get(SUFFIX));
                    columns.add("im_" + l + "_" + m + options.get(SUFFIX));
                }
            }
            return columns;
        }

        @Override
        public double[] observe(Solution solution) {
            double[] values = sample(solution);
            return options.get(L).stream()
                    .flatMapToDouble(l -> Arrays.stream(grid.project(values, l)))
                    .toArray();
        }

        private double[] sample(Solution solution) {
            if (!solution.quantities().contains(options.get(OF))) {
                throw new InputException(
                        OF.name(),
                        "there is no quantity '" + options.get(OF) + "' to project",
                        "Choose one of " + String.join(", ", solution.quantities()) + ".");
            }
            try {
                return solution.valuesAt(options.get(OF), points);
            } catch (InputException outside) {
                throw new InputException(
                        RADIUS.name(),
                        "the sphere of radius " + Numbers.full(options.get(RADIUS)) + " leaves the mesh: "
                                + outside.reason(),
                        "Choose a sphere within the mesh. To lie on a face of it, that face must be curved to match.");
            }
        }
    }
}
