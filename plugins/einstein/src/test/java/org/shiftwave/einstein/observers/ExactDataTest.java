package org.shiftwave.einstein.observers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shiftwave.api.Context;
import org.shiftwave.api.InputException;
import org.shiftwave.api.Options;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.math.SphereGrid;
import org.shiftwave.api.spi.Solution;
import org.shiftwave.einstein.equation.Einstein;
import org.shiftwave.einstein.tensor.Spacetime;
import org.shiftwave.einstein.tensor.Tensor;

/** The observers on metrics that are given by formulas. */
class ExactDataTest {
    private static final HorizonFinder FINDER = new HorizonFinder();

    private static Field kerrSchild(double spin) {
        Einstein plugin = new Einstein();
        Context in3d = (Context) Proxy.newProxyInstance(
                Context.class.getClassLoader(), new Class<?>[] {Context.class}, (proxy, method, arguments) -> 3);
        return plugin.create(Options.of(plugin.info(), Map.of("background", Map.of("spin", spin)), 3), in3d)
                .background();
    }

    /** Returns a solution that knows only its values at points, outside a ball. */
    @SuppressWarnings("unchecked")
    private static Solution solution(Field metric, double excised) {
        return (Solution) Proxy.newProxyInstance(
                Solution.class.getClassLoader(), new Class<?>[] {Solution.class}, (proxy, method, arguments) -> {
                    double[][] points = (double[][]) arguments[1];
                    if (Arrays.stream(points).anyMatch(at -> Math.hypot(Math.hypot(at[0], at[1]), at[2]) < excised)) {
                        throw new InputException("", "a point is outside", "");
                    }
                    List<Field> fields = ((List<String>) arguments[0])
                            .stream().map(name -> quantity(metric, name)).toList();
                    Sampler sampler = new Sampler(fields, points.length);
                    IntStream.range(0, 3)
                            .forEach(axis -> sampler.set(
                                    Variable.coordinate(axis),
                                    Arrays.stream(points)
                                            .mapToDouble(at -> at[axis])
                                            .toArray(),
                                    0));
                    return IntStream.range(0, fields.size())
                            .mapToObj(sampler::values)
                            .toArray(double[][]::new);
                });
    }

    private static Field quantity(Field metric, String name) {
        return name.length() == 3
                ? metric.component(name)
                : quantity(metric, name.substring(0, name.length() - 2))
                        .derivative(Variable.valueOf(
                                name.substring(name.length() - 1).toUpperCase(Locale.ROOT)))
                        .orElseThrow();
    }

    @Test
    void findsASpinningHorizonFromASphere() {
        HorizonFinder.Found found = FINDER.find(solution(kerrSchild(-0.9), 1.3), FINDER.kerrSchild(0))
                .orElseThrow();
        assertEquals(1, found.mass(), 1e-6);
        assertEquals(-0.9, found.spin(), 1e-6);
    }

    @Test
    void findsAHeavierHoleOffTheOrigin() {
        Field metric = kerrSchild(0)
                .substitute(Variable.X, Field.X.minus(0.2).dividedBy(1.2))
                .substitute(Variable.Y, Field.Y.dividedBy(1.2))
                .substitute(Variable.Z, Field.Z.plus(0.1).dividedBy(1.2));
        HorizonFinder.Found found =
                FINDER.find(solution(metric, 1.8), FINDER.kerrSchild(0)).orElseThrow();
        assertEquals(1.2, found.mass(), 1e-7);
        assertEquals(0, found.spin(), 1e-7);
    }

    @Test
    void findsNoHorizonInFlatSpacetime() {
        assertTrue(FINDER.find(solution(Spacetime.byField(Spacetime.FLAT), 1), FINDER.kerrSchild(0))
                .isEmpty());
    }

    private static double[] psi4(Field metric, double... point) {
        MetricSampler sampler = new MetricSampler(Psi4.of(Spacetime.ofSolution(3)), 1);
        sampler.read(solution(metric, 0), new double[][] {point});
        return new double[] {sampler.values(0)[0], sampler.values(1)[0]};
    }

    /** On the x axis θ points along −z and φ along y, so h₊ = h_zz = −h_yy and h× = −h_yz. */
    private static Field planeWave(Field phase) {
        Field plus = phase.times(2).cos().times(1e-7);
        Field cross = phase.times(3).cos().times(1e-7);
        return Spacetime.byField(Tensor.symmetric((a, b) -> Spacetime.FLAT
                .at(a, b)
                .plus(a < 2 ? Field.ZERO : a != b ? cross.negate() : a == 3 ? plus : plus.negate())));
    }

    @Test
    void psi4IsTheStrainsSecondDerivativeForAWaveThatLeavesAndZeroForOneThatComes() {
        double[] leaving = psi4(planeWave(Field.X.minus(Field.T)), 5, 0, 0);
        assertEquals(-4e-7 * Math.cos(10), leaving[0], 1e-12);
        assertEquals(9e-7 * Math.cos(15), leaving[1], 1e-12);
        double[] coming = psi4(planeWave(Field.X.plus(Field.T)), 5, 0, 0);
        assertEquals(0, Math.hypot(coming[0], coming[1]), 1e-12);
    }

    @Test
    void psi4OfAHoleOffTheOriginIsThatOfItsTidalField() {
        // The metric is exact and static, so this tests the terms that a weak wave lacks. Far away, the tidal field
        // E = (1 − 3 n n)/r³ gives ψ₄ = 3 sin²(angle between the two radii)/2r³, to a share of about 1/r.
        double[] centred = psi4(kerrSchild(0), 1.5, 1, -2);
        assertEquals(0, Math.hypot(centred[0], centred[1]), 1e-14);
        double[] far = psi4(kerrSchild(0).substitute(Variable.Z, Field.Z.minus(1e3)), 1e3, 0, 0);
        assertEquals(0.75, far[0] * Math.pow(2e6, 1.5), 0.01);
    }

    @Test
    void theHarmonicsAreOrthonormalAndHaveTheUsualSigns() {
        assertEquals(Math.sqrt(5 / (64 * Math.PI)) * Math.pow(1 + Math.cos(1), 2), SpinHarmonics.at(2, 2, 1), 1e-15);
        assertEquals(
                Math.sqrt(5 / (16 * Math.PI)) * Math.sin(1) * (1 - Math.cos(1)), SpinHarmonics.at(2, -1, 1), 1e-15);
        SphereGrid grid = new SphereGrid(24);
        double[][] points = grid.points(List.of(0.0, 0.0, 0.0), 1);
        for (int l : List.of(3, 4, 12)) {
            double product = IntStream.range(0, points.length)
                    .mapToDouble(point -> grid.solidAngle(point)
                            * SpinHarmonics.at(l, -3, Math.acos(points[point][2]))
                            * SpinHarmonics.at(12, -3, Math.acos(points[point][2])))
                    .sum();
            assertEquals(l == 12 ? 1 : 0, product, 1e-11);
        }
    }
}
