package org.shiftwave.api.spi;

import org.shiftwave.api.Plugin;

/** Provides a filter, which a case names in {@code scheme.filter}. */
public interface FilterPlugin extends Plugin<Filter> {
    /**
     * Says how well the filter suits a problem that names none, and whose equation {@linkplain Equation#needsFilter needs
     * one}. Of those with the highest grade, the first by id is taken.
     */
    default Suitability suitability(ProblemTraits problem) {
        return Suitability.NONE;
    }
}
