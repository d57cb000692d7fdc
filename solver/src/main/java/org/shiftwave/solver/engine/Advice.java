package org.shiftwave.solver.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Sampler;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Boundary;
import org.shiftwave.api.spi.Face;
import org.shiftwave.solver.control.Parts;
import org.shiftwave.solver.control.Warning;
import org.shiftwave.solver.medium.Medium;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.medium.Points;
import org.shiftwave.solver.medium.Texts;
import org.shiftwave.solver.problem.Mesh;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.sweep.Sampled;

/** Warnings about problems that run, but may not give what the user wants. Every rank finds the same ones. */
final class Advice {
    private static final double SONIC = 1 + 1e-9;
    private static final int SAMPLES = 200;
    /** The rough step can be short by nearly this factor, so only a step beyond it is surely too long. */
    private static final double ROUGHNESS = 2;

    private Advice() {}

    static List<Warning> on(Model model, Parts parts, Sampled sampled, StableStep steps, double step) {
        List<Warning> warnings = new ArrayList<>();
        double mach = sampled.medium().speeds().mach();
        if (!parts.flux().dissipates()) {
            if (mach > SONIC && !model.hasUniformFlow()) {
                warnings.add(
                        new Warning(
                                "scheme.flux",
                                "The flow varies and is supersonic in places, up to Mach " + Texts.of(mach)
                                        + ". There a flux that does not dissipate can grow slowly. Set scheme.flux = \"upwind\"."));
            }
            sampled.sources()
                    .insideElements()
                    .forEach(
                            index -> warnings.add(
                                    new Warning(
                                            "point_source." + index + ".at",
                                            "A point source inside an element does not converge with a flux that does not dissipate. Set scheme.flux = \"upwind\", or move it onto a face between elements.")));
        }
        growingCorner(model, parts.boundaries()).ifPresent(warnings::add);
        wrongExactSolution(model).ifPresent(warnings::add);
        if (model.problem().stepRule() != Problem.StepRule.AUTO && step > ROUGHNESS * steps.rough()) {
            warnings.add(new Warning(
                    "time.step",
                    "The step " + Texts.of(step) + " is probably unstable: this mesh allows about "
                            + Texts.of(steps.rough()) + ". Shorten it, or set time.step = \"auto\"."));
        }
        return List.copyOf(warnings);
    }

    /** Looks for supersonic flow at a corner, or along an edge, whose open faces all have subsonic normal flow. */
    private static Optional<Warning> growingCorner(Model model, Map<Face, Boundary> boundaries) {
        int along = 9;
        Points lattice = Points.lattice(model.problem().mesh(), along);
        Medium medium = new Medium(model, lattice);
        for (int point = 0; point < lattice.count(); point++) {
            int at = point;
            List<Face> meeting = Face.all(model.dimension()).stream()
                    .filter(face -> at / (int) Math.pow(along, face.axis()) % along == (face.isUpper() ? along - 1 : 0))
                    .filter(face ->
                            !Objects.requireNonNull(boundaries.get(face)).joinsOppositeFaces())
                    .toList();
            List<Face> open = meeting.stream()
                    .filter(face -> Objects.requireNonNull(boundaries.get(face)).radiates())
                    .toList();
            if (meeting.size() >= 2
                    && !open.isEmpty()
                    && medium.machSquared(at) > SONIC
                    && medium.damping(at) == 0
                    && open.stream().allMatch(face -> isSubsonicAcross(medium, face.axis(), at))) {
                return Optional.of(
                        new Warning(
                                "boundary." + open.get(0).key(),
                                "The flow is supersonic at the corner " + Texts.of(lattice.physicalPoint(at))
                                        + " but subsonic across each open face there, and the solution grows at such a corner. Set equation.damping near those faces, or turn the box to face the flow."));
            }
        }
        return Optional.empty();
    }

    private static boolean isSubsonicAcross(Medium medium, int axis, int point) {
        return medium.boxRho(point) * Math.pow(medium.boxShift(axis, point), 2) < medium.boxB(axis, axis, point);
    }

    /** Puts the exact solution into the equation at seeded points and times. */
    private static Optional<Warning> wrongExactSolution(Model model) {
        Problem problem = model.problem();
        if (problem.exact().isEmpty() || problem.isManufactured()) {
            return Optional.empty();
        }
        Field exact = problem.exact().get();
        List<Field> terms;
        try {
            terms = new ArrayList<>(model.terms(exact));
        } catch (InputException noDerivatives) {
            return Optional.empty();
        }
        terms.add(model.source().substitute(Variable.U, exact).negate());
        Mesh mesh = problem.mesh();
        SplittableRandom random = new SplittableRandom(1);
        Points points = new Points(mesh, SAMPLES);
        for (int axis = 0; axis < model.dimension(); axis++) {
            double[] coordinates = random.doubles(SAMPLES, mesh.edge(axis, 0), mesh.edge(axis, mesh.elements(axis)))
                    .toArray();
            points.set(axis, point -> coordinates[point]);
        }
        double[] times = random.doubles(SAMPLES, 0, problem.end()).toArray();
        Sampler sampler = new Sampler(terms, SAMPLES).set(Variable.T, times, 0);
        points.feed(sampler);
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
        if (residuals[worst] <= 1e-7 * size + 1e-12) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "exact.u",
                "The exact solution does not solve the equation: it leaves " + Texts.of(residuals[worst]) + " at "
                        + Texts.of(points.physicalPoint(worst)) + ", t = " + Texts.of(times[worst])
                        + ", among terms of size " + Texts.of(size)
                        + ". Correct it, or set equation.source = \"manufactured\"."));
    }
}
