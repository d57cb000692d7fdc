package org.shiftwave.solver.trust;

import java.util.Optional;

/** Warns of a formula that the mesh cannot hold: the start, the source, or boundary data along their faces. */
final class FieldResolution {
    /** A derivative of u is steeper than u, and its own error is smoothed again on its way into u. */
    static final double LIMIT_OF_A_DERIVATIVE = 0.05;
    /** The mesh that a warning suggests misses this share of what is allowed. */
    static final double MARGIN = 0.3;

    private final ProblemView view;
    private final Objections objections;

    FieldResolution(ProblemView view, Objections objections) {
        this.view = view;
        this.objections = objections;
    }

    /** Returns whether the nodes miss no more of a field than a share of a size, and warns if they do. */
    @SuppressWarnings("CanIgnoreReturnValueSuggester")
    boolean holds(String key, String what, Sounding sounding, double size, double limit) {
        Optional<Sounding.Reading> found =
                sounding.worst().filter(worst -> worst.miss().amount() > limit * size);
        if (found.isEmpty()) {
            return true;
        }
        sounding.readings()
                .forEach(reading -> objections.noteMiss(
                        reading.line().through().element(), reading.miss().amount() / size));
        Sounding.Reading worst = found.get();
        Miss finer = sounding.refined(worst, MARGIN * limit * size);
        String when = worst.line().time() > 0 ? ", " + Words.time(worst.line().time()) : "";

        objections.warn(
                key,
                Concern.MESH,
                finer.amount() > MARGIN * limit * size
                        ? "The mesh cannot resolve " + what + ": it jumps, or is singular, inside an element at "
                                + view.place(worst.line().at(finer.at())) + when
                                + ". No mesh holds that to more than first order. Smooth it over an element or two, as with tanh."
                        : "The mesh does not resolve " + what + ": the nodes miss "
                                + Words.percent(worst.miss().amount() / size) + " of it at " + view.place(worst.spot())
                                + when + ". " + Words.finerMesh(worst.miss().half() / finer.half()));
        return false;
    }
}
