package org.shiftwave.api.spi;

import org.shiftwave.api.Plugin;

/** Provides a time integrator, which a case names in {@code time.integrator}. */
public interface IntegratorPlugin extends Plugin<Integrator> {}
