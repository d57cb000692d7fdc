package org.shiftwave.api.spi;

import org.shiftwave.api.Plugin;

/** Provides an interface flux, which a case names in {@code scheme.flux}. */
public interface FluxPlugin extends Plugin<Flux> {}
