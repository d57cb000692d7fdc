package org.shiftwave.solver.trust;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Survey;
import org.shiftwave.solver.mesh.Spot;

/** The look at the medium that an equation takes, to raise warnings of its own. */
final class MediumSurvey implements Survey {
    private final ProblemView view;
    private final Objections objections;
    private List<Spot> spots = List.of();

    MediumSurvey(ProblemView view, Objections objections) {
        this.view = view;
        this.objections = objections;
    }

    private List<Spot> spots() {
        if (spots.isEmpty()) {
            double half = view.span.halfLength();
            spots = Transect.spread(view, false).stream()
                    .flatMap(line -> Arrays.stream(view.span.points())
                            .mapToObj(point -> line.at(line.centre(view.span) + half * point)))
                    .toList();
        }
        return spots;
    }

    @Override
    public double[] values(Field field) {
        return Evaluator.of(view.domain, field, spots(), 0);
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
        Sounding sounding = Sounding.of(view, field);
        return sounding.jumpOnAFace(share, 0)
                .or(() -> jumpInside(sounding, share))
                .map(view::position);
    }

    private static Optional<Spot> jumpInside(Sounding sounding, double share) {
        return sounding.worst().flatMap(worst -> {
            // The polynomial runs through the middle of a jump.
            double allowed = share / 2 * worst.miss().largest();
            Miss finest = sounding.refined(worst, allowed);
            return Optional.of(worst.line().at(finest.at())).filter(unused -> finest.amount() > allowed);
        });
    }

    @Override
    public void warn(String option, String message) {
        objections.warn("equation." + option, Concern.EQUATION, message);
    }
}
