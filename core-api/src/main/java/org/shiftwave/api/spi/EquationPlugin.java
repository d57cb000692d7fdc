package org.shiftwave.api.spi;

import org.shiftwave.api.Plugin;

/** Provides an equation, which a case names in {@code equation.model}. Its options are the keys of that table. */
public interface EquationPlugin extends Plugin<Equation> {}
