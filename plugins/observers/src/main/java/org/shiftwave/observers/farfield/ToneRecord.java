package org.shiftwave.observers.farfield;

import java.nio.DoubleBuffer;
import java.util.Optional;

/** Gathers the samples around the surface, and finds each frequency's amplitudes in them. */
interface ToneRecord {
    /** Returns the time at which to begin. */
    double from();

    /** Returns the longest time between samples. */
    double interval();

    /** Adds a sample of each signal, unless it has one of this time. */
    void add(double time, double[] signals);

    boolean isEmpty();

    /** Returns whether a longer run would add nothing. */
    boolean isSettled();

    /** Returns the amplitudes by frequency and signal, if the record gives any. It tells the user of their faults. */
    Optional<Phasor[][]> amplitudes();

    /** Returns how many numbers {@link #save} writes. */
    int size();

    void save(DoubleBuffer to);

    void restore(DoubleBuffer from);
}
