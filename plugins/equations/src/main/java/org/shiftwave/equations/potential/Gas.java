package org.shiftwave.equations.potential;

import org.shiftwave.api.field.Field;

/**
 * Air of one entropy and one total enthalpy. Speeds are in units of the stream's speed of sound, and the temperature and the
 * density are relative to the stream's.
 *
 * @param streamSquared the square of the stream's speed
 */
record Gas(double streamSquared) {
    /** (γ - 1)/2, for γ = 1.4. The density goes as the temperature to the power 2.5. */
    private static final double COOLING = 0.2;

    /** A flow counts as sonic from this Mach number. */
    static final double SONIC = 0.995;

    /** Returns the temperature, which is also the square of the speed of sound, at a squared speed. */
    double temperature(double squared) {
        return 1 + COOLING * (streamSquared - squared);
    }

    Field temperature(Field squared) {
        return squared.times(-COOLING).plus(1 + COOLING * streamSquared);
    }

    /** Returns the square of the speed at which the flow is sonic. */
    double sonicSquared() {
        return SONIC * SONIC * temperature(0) / (1 + COOLING * SONIC * SONIC);
    }

    /** Returns the density. Beyond the sonic speed it stays as it is there, so that an iteration may pass through. */
    double density(double squared) {
        double temperature = temperature(Math.min(squared, sonicSquared()));
        return temperature * temperature * Math.sqrt(temperature);
    }

    static Field density(Field temperature) {
        return temperature.times(temperature).times(temperature.sqrt());
    }
}
