package org.shiftwave.solver.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Survey;
import org.shiftwave.solver.mesh.Condition;
import org.shiftwave.solver.mesh.ElementPoint;
import org.shiftwave.solver.subject.Subject;

/** Lets an equation or a boundary condition sample the medium and the signals, to raise warnings of its own. */
final class MediumSurvey implements Survey {
    private static final int MOST_SIGNALS = 16;

    private final ProblemView view;
    private List<ElementPoint> spots = List.of();

    private final List<Excitation> excitations;
    private final BiConsumer<String, String> warnings;

    /** Creates the equation's survey. */
    MediumSurvey(ProblemView view, Findings findings) {
        this(
                view,
                List.of(),
                (option, message) -> findings.warn(Subject.EQUATION.key(option), Topic.EQUATION, message));
    }

    private MediumSurvey(ProblemView view, List<Excitation> excitations, BiConsumer<String, String> warnings) {
        this.excitations = excitations;
        this.warnings = warnings;
        this.view = view;
    }

    /** Lets the condition of each boundary that has sides review the problem. */
    static void reviewBoundaries(ProblemView view, Findings findings, List<Excitation> excitations) {
        for (int boundary : view.sides.boundaries(any -> true)) {
            Condition condition = view.condition(boundary);
            condition
                    .boundary()
                    .review(new MediumSurvey(
                            view,
                            excitations,
                            (option, message) -> findings.warn(
                                    condition.key() + (option.isEmpty() ? "" : "." + option),
                                    Topic.BOUNDARY,
                                    message)));
        }
    }

    private List<ElementPoint> spots() {
        if (spots.isEmpty()) {
            double half = view.stencil.halfLength();
            spots = SampleLine.spread(view, false).stream()
                    .flatMap(line -> Arrays.stream(view.stencil.points())
                            .mapToObj(point -> line.at(line.centre(view.stencil) + half * point)))
                    .toList();
        }
        return spots;
    }

    @Override
    public double[] values(Field field) {
        return FieldEvaluator.of(view.domain, field, spots(), 0);
    }

    @Override
    public double[] position(int point) {
        return view.position(spots().get(point));
    }

    @Override
    public Optional<double[]> jump(Field field, double share) {
        if (field.isConstant()) {
            return Optional.empty();
        }
        FieldSamples sampled = FieldSamples.of(view, field);
        return sampled.jumpOnAFace(share, 0)
                .or(() -> jumpInside(sampled, share))
                .map(view::position);
    }

    private static Optional<ElementPoint> jumpInside(FieldSamples sampled, double share) {
        return sampled.worst().flatMap(worst -> {
            // The polynomial runs through the middle of a jump.
            double allowed = share / 2 * worst.error().largest();
            InterpolationError finest = sampled.refined(worst, allowed);
            return Optional.of(worst.line().at(finest.at())).filter(unused -> finest.amount() > allowed);
        });
    }

    @Override
    public void warn(String option, String message) {
        warnings.accept(option, message);
    }

    @Override
    public double shareOutside(double from, double to) {
        return excitations.stream()
                .limit(MOST_SIGNALS)
                .mapToDouble(excitation -> excitation.shareOutside(from, to))
                .max()
                .orElse(0);
    }
}
