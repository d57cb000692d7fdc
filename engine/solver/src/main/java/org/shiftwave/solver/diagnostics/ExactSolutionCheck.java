package org.shiftwave.solver.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.mesh.Fields;
import org.shiftwave.solver.mesh.PointSampler;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.subject.Subject;

/** Checks that a case's exact solution solves its equation. */
final class ExactSolutionCheck {
    private static final int SAMPLES = 200;
    /** The relative residual from which the solution is wrong, and that from which its constants are too coarsely rounded. */
    private static final double WRONG = 1e-2;

    private static final double ROUNDED = 1e-7;

    private ExactSolutionCheck() {}

    /** Puts the exact solution into the equation at seeded points and times. */
    static void check(ProblemView view, Findings findings, FieldFormulas formulas) {
        Model model = view.model;
        Problem problem = view.problem;
        int field = formulas.field();
        if (!model.hasExact(field) || problem.isManufactured()) {
            return;
        }

        List<Field> terms;
        try {
            terms = new ArrayList<>(
                    model.unknowns().isLocal(field)
                            ? List.of(Fields.derivative(formulas.exactKey(), formulas.exact(), Variable.T))
                            : model.terms(field));
            terms.add(model.atExact(model.sourcesAndRates().get(field).whole()).negate());
        } catch (InputException noDerivatives) {
            return;
        }

        // The terms of a steady or linear solution may be rounding alone, so its own size counts too.
        Field scale = model.unknowns().isLocal(field)
                ? formulas.exact().dividedBy(problem.end())
                : formulas.exact()
                        .times(model.b(0, 0))
                        .dividedBy(Math.pow(view.bounds().diagonal(), 2));
        terms.addAll(List.of(scale, scale.negate()));
        Points points = Points.scattered(view.domain, SAMPLES);
        double[] times =
                new SplittableRandom(2).doubles(SAMPLES, 0, problem.end()).toArray();
        PointSampler sampler = PointSampler.quick(terms, points);
        sampler.follow();
        sampler.set(Variable.T, times);
        double[] residuals = new double[SAMPLES];
        double size = 0;
        int worst = 0;
        for (int point = 0; point < SAMPLES; point++) {
            int at = point;
            double[] values = IntStream.range(0, terms.size())
                    .mapToDouble(term -> sampler.values(term)[at])
                    .toArray();
            if (Double.isFinite(Arrays.stream(values).sum())) {
                residuals[point] = Math.abs(Arrays.stream(values).sum());
                size = Math.max(size, Arrays.stream(values).map(Math::abs).sum());
                worst = residuals[point] > residuals[worst] ? point : worst;
            }
        }
        String residual =
                "it leaves " + Numbers.brief(residuals[worst]) + " at " + Numbers.point(points.physicalPoint(worst))
                        + ", t = " + Numbers.brief(times[worst]) + ", among terms of size " + Numbers.brief(size);
        if (residuals[worst] > WRONG * size) {
            findings.refuseError(
                    formulas.exactKey(),
                    Topic.EXACT_SOLUTION,
                    "the exact solution does not solve the equation: " + residual,
                    "Correct it, or set " + Subject.MANUFACTURED_SOURCE + ".");
        } else if (residuals[worst] > ROUNDED * size) {
            findings.warn(
                    formulas.exactKey(),
                    Topic.EXACT_SOLUTION,
                    "The exact solution is only approximate, so it cannot resolve small errors: " + residual
                            + ". Give its constants in full, or set " + Subject.MANUFACTURED_SOURCE + ".");
        }
    }
}
