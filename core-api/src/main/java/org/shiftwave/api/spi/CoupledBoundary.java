package org.shiftwave.api.spi;

import java.util.List;

/**
 * A boundary condition that sees all fields at once, and so may mix them. The solver calls the methods that take a {@link
 * ByField}, and never those for one field. Each field's batch has its own traces, data and state.
 */
public interface CoupledBoundary extends StatefulBoundary {
    /**
     * Checks the names of the fields before the run.
     *
     * @throws org.shiftwave.api.InputException to refuse fields that the condition is not made for
     */
    default void checkFields(List<String> names) {}

    /** The first pass: writes U* as {@code uStar[field][node]}. The default is each field's own trace. */
    default void value(ByField<BoundaryBatch> fields, double[][] uStar) {
        for (int field = 0; field < fields.count(); field++) {
            BoundaryBatch face = fields.get(field);
            System.arraycopy(face.inside().u(), 0, uStar[field], 0, face.size());
        }
    }

    @Override
    default void value(BoundaryBatch face, double[] uStar) {
        throw needsAllFields();
    }

    /** The second pass: writes the outward n·F* as {@code fStar[field][node]}. */
    void flux(ByField<BoundaryBatch> fields, double[][] fStar);

    @Override
    default void flux(BoundaryBatch face, double[] fStar) {
        throw needsAllFields();
    }

    /** Returns how many numbers each node holds for each field. By default there are none. */
    @Override
    default int variables() {
        return 0;
    }

    /** Writes the derivatives in time of the state, as {@code rates[field][variable][node]}. They start at 0. */
    default void rates(ByField<BoundaryBatch> fields, double[][][] rates) {}

    @Override
    default void rates(BoundaryBatch face, double[][] rates) {
        throw needsAllFields();
    }

    /** Writes the state at time 0, as {@code state[field][variable][node]}. The default leaves it at 0. */
    default void start(ByField<BoundaryBatch> fields, double[][][] state) {}

    @Override
    default void start(BoundaryBatch face, double[][] state) {
        throw needsAllFields();
    }

    private static UnsupportedOperationException needsAllFields() {
        return new UnsupportedOperationException("a CoupledBoundary must be called with all fields at once");
    }
}
