package org.shiftwave.solver.control;

/**
 * Something that may spoil a run but does not stop it.
 *
 * @param key the dotted case-file key that it is about
 * @param message the cause and the cure, as sentences
 */
public record Warning(String key, String message) {}
