package org.shiftwave.api.spi;

import java.util.List;

/**
 * A flux that sees all fields at once, and so may mix them. The solver calls the methods that take a {@link ByField}, at
 * every stage, and never those for one field.
 */
public interface CoupledFlux extends Flux {
    /**
     * Checks the names of the fields before the run.
     *
     * @throws org.shiftwave.api.InputException to refuse fields that the flux is not made for
     */
    default void checkFields(List<String> names) {}

    /** The first pass: writes U* as {@code uStar[field][node]}. The default is the mean of each field's two sides. */
    default void value(ByField<InterfaceBatch> fields, double[][] uStar) {
        for (int field = 0; field < fields.count(); field++) {
            Flux.super.value(fields.get(field), uStar[field]);
        }
    }

    @Override
    default void value(InterfaceBatch face, double[] uStar) {
        throw needsAllFields();
    }

    /** The second pass: writes n·F* as {@code fStar[field][node]}. */
    void flux(ByField<InterfaceBatch> fields, double[][] fStar);

    @Override
    default void flux(InterfaceBatch face, double[] fStar) {
        throw needsAllFields();
    }

    /** Returns false, since the kernels' weights act within each field. */
    @Override
    default boolean mayBeLinear() {
        return false;
    }

    /** Returns the variant for slanted layers, which must see all fields too. The default is this flux. */
    @Override
    default CoupledFlux inSlantedLayers() {
        return this;
    }

    private static UnsupportedOperationException needsAllFields() {
        return new UnsupportedOperationException("a CoupledFlux must be called with all fields at once");
    }
}
