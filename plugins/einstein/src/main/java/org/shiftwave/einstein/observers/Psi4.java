package org.shiftwave.einstein.observers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Option;
import org.shiftwave.api.Options;
import org.shiftwave.api.PluginInfo;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.math.SphereGrid;
import org.shiftwave.api.spi.Observer;
import org.shiftwave.api.spi.ObserverPlugin;
import org.shiftwave.api.spi.Solution;
import org.shiftwave.api.spi.Surroundings;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.einstein.tensor.Slice;
import org.shiftwave.einstein.tensor.Spacetime;
import org.shiftwave.einstein.tensor.Tensor;

/** Projects r ψ₄ on a sphere onto the harmonics of spin weight −2. Far from the source, ψ₄ is ∂_t² (h₊ − i h×). */
public final class Psi4 implements ObserverPlugin {
    private static final int HIGHEST_L = 12;

    /** Harmonics up to this degree cannot leak into the result. */
    private static final int BAND = 12;

    private static final Option<Double> RADIUS =
            Option.number("radius", "the radius of the sphere").mustBe(radius -> radius > 0, "positive");
    private static final Option<List<Integer>> L = Option.integers(
                    "l", "the degree, or a list of them, if not 2; every m is given")
            .mustBe(
                    all -> !all.isEmpty()
                            && Set.copyOf(all).size() == all.size()
                            && Collections.min(all) >= 2
                            && Collections.max(all) <= HIGHEST_L,
                    "from 2 to " + HIGHEST_L + ", each once")
            .optional();
    private static final Option<String> SUFFIX = Option.text(
                    "suffix", "", "ends each column's name, to tell two spheres apart")
            .mustBe(suffix -> suffix.matches("\\w*"), "letters, digits or _");

    @Override
    public PluginInfo info() {
        return PluginInfo.of(
                "psi4",
                "adds the gravitational waves on a sphere to the series, as re_L_M and im_L_M",
                RADIUS,
                L,
                SUFFIX);
    }

    @Override
    public Observer create(Options options, Context context) {
        MetricSampler.equationOf(info().id(), context);
        return new Waveform(options.get(RADIUS), options.find(L).orElse(List.of(2)), options.get(SUFFIX));
    }

    /** Returns the real and the imaginary part of ψ₄ = −U_ij m̄^i m̄^j, where √2 m = θ + i φ in unit vectors along the sphere. */
    static List<Field> of(Spacetime spacetime) {
        Slice slice = new Slice(spacetime);
        Field x = Field.X;
        Field y = Field.Y;
        Field z = Field.Z;
        Tensor outward = slice.unit(slice.raised(vector(x, y, z)));
        Tensor east = slice.unit(vector(y.negate(), x, Field.ZERO));
        Tensor south = slice.unit(slice.normalPart(
                vector(x.times(z), y.times(z), x.pow(2).plus(y.pow(2)).negate()), east));
        Tensor weyl = slice.outgoingWeyl(outward);
        return List.of(
                Slice.contract(weyl, east, east)
                        .minus(Slice.contract(weyl, south, south))
                        .times(0.5),
                Slice.contract(weyl, south, east));
    }

    private static Tensor vector(Field... components) {
        return Tensor.of(i -> components[i - 1]);
    }

    private static final class Waveform implements Observer {
        private final double radius;
        private final double[][] points;
        private final MetricSampler psi4;
        private final List<String> columns = new ArrayList<>();

        /** For each column, the weights of ψ₄'s real part at the points, and those of its imaginary part. */
        private final List<double[][]> weights = new ArrayList<>();

        Waveform(double radius, List<Integer> degrees, String suffix) {
            this.radius = radius;
            SphereGrid grid = new SphereGrid(Collections.max(degrees) + BAND);
            points = grid.points(List.of(0.0, 0.0, 0.0), radius);
            psi4 = new MetricSampler(of(Spacetime.ofSolution(3)), points.length);
            for (int l : degrees) {
                for (int m = -l; m <= l; m++) {
                    addColumns(grid, l, m, suffix);
                }
            }
        }

        private void addColumns(SphereGrid grid, int l, int m, String suffix) {
            double[] real = new double[points.length];
            double[] imaginary = new double[points.length];
            for (int point = 0; point < points.length; point++) {
                double[] at = points[point];
                double size = radius * grid.solidAngle(point) * SpinHarmonics.at(l, m, Math.acos(at[2] / radius));
                real[point] = size * Math.cos(m * Math.atan2(at[1], at[0]));
                imaginary[point] = size * Math.sin(m * Math.atan2(at[1], at[0]));
            }
            columns.addAll(List.of("re_" + l + "_" + m + suffix, "im_" + l + "_" + m + suffix));
            weights.add(new double[][] {real, imaginary});
            weights.add(
                    new double[][] {Arrays.stream(imaginary).map(part -> -part).toArray(), real});
        }

        @Override
        public boolean isPure() {
            return true;
        }

        @Override
        public List<String> columns() {
            return columns;
        }

        @Override
        public double[] observe(Solution solution) {
            try {
                psi4.read(solution, points);
            } catch (InputException outside) {
                throw new InputException(
                        RADIUS.name(),
                        "the sphere of radius " + Numbers.full(radius) + " leaves the mesh: " + outside.reason(),
                        "Choose a sphere within the mesh.");
            }
            double[] row = new double[columns.size()];
            for (int column = 0; column < row.length; column++) {
                for (int part = 0; part < 2; part++) {
                    double[] values = psi4.values(part);
                    for (int point = 0; point < points.length; point++) {
                        row[column] += weights.get(column)[part][point] * values[point];
                    }
                }
            }
            return row;
        }

        @Override
        public void begin(Surroundings surroundings, Solution start) {
            observe(start);
        }
    }
}
