package org.shiftwave.verification.paper;

import static org.shiftwave.api.field.Field.T;
import static org.shiftwave.api.field.Field.X;
import static org.shiftwave.api.field.Field.Y;

import java.util.Map;
import java.util.stream.IntStream;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Solution;
import org.shiftwave.solver.problem.Choice;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;

/**
 * A solution of Einstein's equations in harmonic coordinates, periodic on the unit interval or square, as in the
 * Apples-with-Apples tests.
 *
 * @param name what the report calls it
 * @param dimension 1 or 2
 * @param metric the components that are not those of flat spacetime
 * @param crossing the time in which a wave crosses its own length
 * @param scale what errors are divided by, for each of those components; the others take 1
 */
record ExactSpacetime(
        String name, int dimension, Map<String, Field> metric, double crossing, Map<String, Field> scale) {
    private static final double AMPLITUDE = 0.5;
    private static final double WEAK = 1e-8;
    private static final String LINEAR = "linear wave";

    /** The Gowdy wave starts at this area of its orbits, where its ripple passes through 0. */
    private static final double GOWDY_START = 9.8753205829098;

    /** The rate at which that area shrinks. */
    private static final double GOWDY_RATE = 0.0021195119214617;

    /** Returns η + H (dt² − dn²), or if it is shifted η + H (dt − dn)², where n runs along x or along the diagonal. */
    static ExactSpacetime gaugeWave(boolean shifted, int dimension) {
        double n = 1 / Math.sqrt(dimension);
        Field h = (dimension == 1 ? X : X.plus(Y))
                .minus(T.dividedBy(n))
                .times(2 * Math.PI)
                .sin()
                .times(AMPLITUDE);
        Field mixed = h.times(shifted ? -n : 0);
        Field spatial = h.times((shifted ? 1.0 : -1.0) / dimension);
        Map<String, Field> metric = dimension == 1
                ? Map.of("gtt", h.minus(1), "gtx", mixed, "gxx", spatial.plus(1))
                : Map.of(
                        "gtt",
                        h.minus(1),
                        "gtx",
                        mixed,
                        "gty",
                        mixed,
                        "gxx",
                        spatial.plus(1),
                        "gxy",
                        spatial,
                        "gyy",
                        spatial.plus(1));
        String name = (shifted ? "shifted " : "") + "gauge wave" + (dimension == 1 ? "" : " along a diagonal");
        return new ExactSpacetime(name, dimension, metric, n, Map.of());
    }

    /** Returns a gravitational wave so weak that its square is lost in rounding. */
    static ExactSpacetime linearWave() {
        Field h = weakStrain();
        return new ExactSpacetime(
                LINEAR, 1, Map.of("gyy", h.plus(1), "gzz", h.negate().plus(1)), 1, Map.of());
    }

    private static Field weakStrain() {
        return X.minus(T).times(2 * Math.PI).sin().times(WEAK);
    }

    boolean isWeak() {
        return name.equals(LINEAR);
    }

    /** Returns the polarised Gowdy wave, which collapses: e^(λ/2) (−dA² + dx²)/√A + A (e^P dy² + e^(−P) dz²). */
    static ExactSpacetime gowdyWave() {
        Field area = T.times(-GOWDY_RATE).exp().times(GOWDY_START);
        Field phase = area.times(2 * Math.PI);
        Field j0 = bessel(0, phase);
        Field j1 = bessel(1, phase);
        Field ripple = X.times(2 * Math.PI).cos();
        Field lambda = phase.pow(2)
                .times(j0.pow(2).plus(j1.pow(2)))
                .times(0.5)
                .minus(phase.times(j0).times(j1).times(ripple.pow(2)));
        Field along = lambda.times(0.5).exp().dividedBy(area.sqrt());
        // A constant factor is free, and this one makes the lapse 1 at the start.
        along = along.dividedBy(along.at(0, 0, 0, 0) * Math.pow(GOWDY_RATE * GOWDY_START, 2));
        Map<String, Field> metric = Map.of(
                "gtt", along.times(area.times(GOWDY_RATE).pow(2)).negate(),
                "gxx", along,
                "gyy", area.times(j0.times(ripple).exp()),
                "gzz", area.dividedBy(j0.times(ripple).exp()));
        return new ExactSpacetime("polarised Gowdy wave", 1, metric, 1, metric);
    }

    /** Returns J_n by the midpoint rule for Bessel's integral, which is exact to rounding for arguments up to 63. */
    private static Field bessel(int order, Field argument) {
        int points = 28;
        return IntStream.range(0, points)
                .mapToObj(i -> {
                    double sine = Math.sin(Math.PI / 2 * (i + 0.5) / points);
                    return order == 0
                            ? argument.times(sine).cos()
                            : argument.times(sine).sin().times(sine);
                })
                .reduce(Field.ZERO, Field::plus)
                .dividedBy(points);
    }

    /** Returns flat spacetime, with default numerics. */
    static Problem flat(int dimension, int elements, int degree) {
        Mesh mesh = dimension == 1 ? Mesh.interval(0, 1, elements) : PaperProblems.square(1, elements);
        return Problem.on(mesh, degree)
                .equation(Choice.of("einstein"))
                .operator("spectral")
                .quadrature("gll")
                .boundaries("periodic");
    }

    static double flatValue(String field) {
        return field.equals("gtt") ? -1 : field.charAt(1) == field.charAt(2) ? 1 : 0;
    }

    Problem problem(int elements, int degree, double crossings) {
        return flat(dimension, elements, degree)
                .exact(Field.ofComponents(metric))
                .end(crossings * crossing);
    }

    /** Returns the root mean square over the domain of the norm of all ten fields' errors. */
    double error(Solution solution) {
        if (isWeak()) {
            // The wave's own energy shrinks the space by (ω A t)²/8, so only its strain is that of the linear theory.
            Field strain = Field.named("gyy").minus(Field.named("gzz")).dividedBy(2);
            return Math.sqrt(
                    solution.integral(strain.minus(weakStrain()).dividedBy(WEAK).pow(2)));
        }
        Field square = Field.ZERO;
        for (String field : solution.fields()) {
            Field error = Field.named(field).minus(metric.getOrDefault(field, Field.of(flatValue(field))));
            square = square.plus(
                    error.dividedBy(scale.getOrDefault(field, Field.ONE)).pow(2));
        }
        return Math.sqrt(solution.integral(square));
    }
}
