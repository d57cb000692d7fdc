package org.shiftwave.api.spi;

import org.shiftwave.api.Plugin;

/** Provides an operator of {@code context.degree() + 1} nodes, which a case names in {@code scheme.operator}. */
public interface OperatorPlugin extends Plugin<Operator> {}
