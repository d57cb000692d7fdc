package org.shiftwave.api.spi;

import org.shiftwave.api.Plugin;

/** Provides a family of quadrature rules, which a case names in {@code scheme.quadrature}. */
public interface QuadraturePlugin extends Plugin<Quadrature> {}
