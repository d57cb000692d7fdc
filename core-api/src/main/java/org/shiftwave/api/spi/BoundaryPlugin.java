package org.shiftwave.api.spi;

import org.shiftwave.api.Option;
import org.shiftwave.api.Plugin;
import org.shiftwave.api.field.Field;

/** Provides a boundary condition, which a case names in {@code [boundary]}. */
public interface BoundaryPlugin extends Plugin<Boundary> {
    /** List this option, and the solver takes the face's data from it, in place of the exact solution. */
    Option<Field> DATA = Option.field("data", "u on the face, as a formula; without it, the exact solution or else 0")
            .optional();
}
