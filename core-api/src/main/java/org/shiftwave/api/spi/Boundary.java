package org.shiftwave.api.spi;

import java.util.List;
import java.util.Optional;
import org.shiftwave.api.InputException;
import org.shiftwave.api.field.Field;

/**
 * A boundary condition, imposed weakly through U* and the outward flux n·F*. Both methods are pure functions of
 * the batch, called from any thread in any order. One that needs a memory is a {@link StatefulBoundary}.
 */
@FunctionalInterface
public interface Boundary {
    /** The first pass: writes U* for each node. The default is the solution's own trace, which imposes nothing. */
    default void value(BoundaryBatch face, double[] uStar) {
        System.arraycopy(face.inside().u(), 0, uStar, 0, face.size());
    }

    /** The second pass: writes the outward n·F* for each node. The solution's own trace imposes nothing. */
    void flux(BoundaryBatch face, double[] fStar);

    /**
     * Checks a face before the run, a batch at a time. If the coefficients move, it is called again in every step, and a
     * refusal then fails the run.
     *
     * @throws InputException to refuse the face, as for a flow of the wrong regime
     */
    default void check(BoundaryNodes face) {}

    /** Returns whether it joins its face to the opposite one through the interface flux. Then no pass is called. */
    default boolean joinsOppositeFaces() {
        return false;
    }

    /** Returns whether it lets waves leave. Absorbing layers go on such faces by default. */
    default boolean radiates() {
        return false;
    }

    /**
     * Returns whether it may lie in an absorbing layer. If not, it attracts none although it {@link #radiates()}, and the
     * solver refuses a layer that covers it.
     */
    default boolean suitsLayers() {
        return true;
    }

    /** Returns whether it stands for a solid surface. The solver refuses a mean flow that crosses such a face. */
    default boolean isSolid() {
        return false;
    }

    /**
     * Says whether it is a hard wall, whose motion the sound does not change. The far field takes a plane one by its images.
     *
     * @return a field of position and t that is 0 wherever the wall stands still, apart from its data; or nothing if it yields
     */
    default Optional<Field> wallMotion() {
        return Optional.empty();
    }

    /** Returns whether it sends waves in by itself, as a piston does. A problem that is driven needs no start. */
    default boolean drives() {
        return false;
    }

    /**
     * Returns a field of position and t that stands in for the face's {@link BoundaryPlugin#DATA}, such as a piston's
     * velocity. The solver evaluates and scales it as it does any data, and allows for it in the step and its warnings.
     */
    default Optional<Field> ownData() {
        return Optional.empty();
    }

    /** Checks the problem before the run, and warns where the condition does not hold for it. */
    default void review(Survey survey) {}

    /** Returns what the report should draw of it, given the names of the boundaries that have it. */
    default List<Plot> plots(String names) {
        return List.of();
    }

    /** Returns whether it holds u at its data. The solver refuses a start that disagrees, and a source on the face. */
    default boolean holdsValue() {
        return false;
    }
}
