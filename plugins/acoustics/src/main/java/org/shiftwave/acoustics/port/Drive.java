package org.shiftwave.acoustics.port;

import java.util.Optional;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Fluid;

/**
 * What a port is asked to send in.
 *
 * @param mode the mode, counted from 0
 * @param signal its largest pressure, or its largest u if the equation is not one of sound
 * @param amplitude the factor on the pulse of a frequency response, or NaN without one
 * @param fluid the medium, under an equation of sound
 */
record Drive(int mode, Field signal, double amplitude, Optional<Fluid> fluid) {

    /** Returns whether u is the velocity potential. Otherwise the signal is u itself. */
    boolean isOfPotential() {
        return fluid.filter(sound -> !sound.solvesForPressure()).isPresent();
    }

    /** Returns the factor that makes the signal the port's data. Under the potential those are -w/rho. */
    Field toData() {
        return isOfPotential() ? Field.ONE.dividedBy(fluid.orElseThrow().density()) : Field.ONE;
    }
}
