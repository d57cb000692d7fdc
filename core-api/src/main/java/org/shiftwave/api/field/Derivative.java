package org.shiftwave.api.field;

import java.util.Optional;

/** A derivative of a waveform. It is a record, so that equal ones are one subexpression. */
record Derivative(Waveform.Smooth waveform, int order) implements Waveform {
    @Override
    public double at(double argument) {
        return waveform.at(argument, order);
    }

    @Override
    public Optional<Waveform> derivative() {
        return Optional.of(new Derivative(waveform, order + 1));
    }
}
