package org.shiftwave.solver.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.field.Variable;
import org.shiftwave.api.spi.Face;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.solver.control.Parts;
import org.shiftwave.solver.control.Warning;
import org.shiftwave.solver.medium.Medium;
import org.shiftwave.solver.medium.Model;
import org.shiftwave.solver.mesh.BoxGeometry;
import org.shiftwave.solver.mesh.Condition;
import org.shiftwave.solver.mesh.Domain;
import org.shiftwave.solver.mesh.PointSampler;
import org.shiftwave.solver.mesh.Points;
import org.shiftwave.solver.mesh.Sides;
import org.shiftwave.solver.problem.Problem;
import org.shiftwave.solver.sweep.Sampled;

/** Warnings about problems that run, but may not give what the user wants. Every rank finds the same ones. */
final class Advice {
    private static final double SONIC = 1 + 1e-9;
    private static final int SAMPLES = 200;
    /** The rough step can be short by nearly this factor, so only a step beyond it is surely too long. */
    private static final double ROUGHNESS = 2;

    private Advice() {}

    static List<Warning> on(Domain domain, Model model, Parts parts, Sampled sampled, StableStep steps, double step) {
        List<Warning> warnings = new ArrayList<>();
        double mach = sampled.medium().speeds().mach();
        if (!parts.flux().dissipates()) {
            if (mach > SONIC && !model.hasUniformFlow()) {
                warnings.add(
                        new Warning(
                                "scheme.flux",
                                "The flow varies and is supersonic in places, up to Mach " + Numbers.brief(mach)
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
        if (domain.geometry() instanceof BoxGeometry box) {
            growingCorner(box, model, parts.boundaries()).ifPresent(warnings::add);
        }
        for (int field = 0; field < model.unknowns().count(); field++) {
            wrongExactSolution(domain, model, field).ifPresent(warnings::add);
        }
        if (model.problem().stepRule() != Problem.StepRule.AUTO && step > ROUGHNESS * steps.rough()) {
            warnings.add(new Warning(
                    "time.step",
                    "The step " + Numbers.brief(step) + " is probably unstable: this mesh allows about "
                            + Numbers.brief(steps.rough()) + ". Shorten it, or set time.step = \"auto\"."));
        }
        return List.copyOf(warnings);
    }

    /** Looks for supersonic flow at a corner, or along an edge, whose open faces all have subsonic normal flow. */
    private static Optional<Warning> growingCorner(BoxGeometry box, Model model, List<Condition> boundaries) {
        int along = 9;
        Points lattice = box.lattice(along);
        Medium medium = new Medium(model, lattice);
        medium.update();
        for (int point = 0; point < lattice.count(); point++) {
            int at = point;
            List<Face> meeting = Face.all(model.dimension()).stream()
                    .filter(face -> at / (int) Math.pow(along, face.axis()) % along == (face.isUpper() ? along - 1 : 0))
                    .filter(face ->
                            !boundaries.get(Sides.index(face)).boundary().joinsOppositeFaces())
                    .toList();
            List<Face> open = meeting.stream()
                    .filter(face -> boundaries.get(Sides.index(face)).boundary().radiates())
                    .toList();
            if (meeting.size() >= 2
                    && !open.isEmpty()
                    && medium.machSquared(at) > SONIC
                    && medium.damping(at) == 0
                    && open.stream().allMatch(face -> isSubsonicAcross(medium, face.axis(), at))) {
                return Optional.of(
                        new Warning(
                                "boundary." + open.get(0).key(),
                                "The flow is supersonic at the corner " + Numbers.point(lattice.physicalPoint(at))
                                        + " but subsonic across each open face there, and the solution grows at such a corner. Set equation.damping near those faces, or turn the box to face the flow."));
            }
        }
        return Optional.empty();
    }

    private static boolean isSubsonicAcross(Medium medium, int axis, int point) {
        return medium.localRho(point) * Math.pow(medium.localShift(axis, point), 2) < medium.localB(axis, axis, point);
    }

    /** Puts the exact solution into the equation at seeded points and times. */
    private static Optional<Warning> wrongExactSolution(Domain domain, Model model, int field) {
        Problem problem = model.problem();
        if (problem.exact().isEmpty() || problem.isManufactured()) {
            return Optional.empty();
        }

        List<Field> terms;
        try {
            terms = new ArrayList<>(model.terms(field));
            terms.add(model.atExact(model.sources().get(field).whole()).negate());
        } catch (InputException noDerivatives) {
            return Optional.empty();
        }

        Points points = Points.scattered(domain, SAMPLES);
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
        if (residuals[worst] <= 1e-7 * size + 1e-12) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                model.exactKey(field),
                "The exact solution does not solve the equation: it leaves " + Numbers.brief(residuals[worst]) + " at "
                        + Numbers.point(points.physicalPoint(worst)) + ", t = " + Numbers.brief(times[worst])
                        + ", among terms of size " + Numbers.brief(size)
                        + ". Correct it, or set equation.source = \"manufactured\"."));
    }
}
