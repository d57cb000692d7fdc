package org.shiftwave.api.spi;

import org.shiftwave.api.Plugin;

/** Provides an observer, which a case lists in {@code output.observers}. */
public interface ObserverPlugin extends Plugin<Observer> {}
