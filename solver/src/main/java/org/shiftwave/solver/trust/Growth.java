package org.shiftwave.solver.trust;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Tells when the energy has grown by orders of magnitude beyond what has been supplied.
 *
 * <p>The root of the energy gains no more than the drivers put in, and how much that is for a given loudness is known
 * from the run so far. So each look is compared with every earlier one, allowing for what the drivers did in between.
 */
final class Growth {
    /** A flow near the speed of sound can raise a wave's energy a hundredfold, and rightly. */
    private static final double FACTOR = 1000;
    /** Growth that has not reached this share of the run's highest energy is still lost in the scheme's error. */
    private static final double NOTICEABLE = 1e-3;
    /** Looks can miss short pulses. So under a driver the energy must have set a record at this many running. */
    private static final int RECORDS = 3;

    private static final int MOST_LOOKS_KEPT = 200;

    /** The solution at one look, with the highest energy up to then. */
    record Look(double time, double energy, double highestEnergy, double largest) {}

    private final List<Driver> drivers;
    private final List<Look> looks = new ArrayList<>();
    private int records;

    Growth(List<Driver> drivers) {
        this.drivers = drivers;
    }

    /** Takes the energy and the largest |u| at a time, and returns the look since which they have grown, if they have. */
    Optional<Look> since(double time, double energy, double largest) {
        double highest = looks.isEmpty() ? 0 : looks.get(looks.size() - 1).highestEnergy();
        records = energy > highest ? records + 1 : 0;
        Look now = new Look(time, energy, Math.max(highest, energy), largest);
        // Energy that appears in a field at rest, with no known driver, comes from a plugin.
        boolean unaccountable = drivers.isEmpty()
                && !looks.isEmpty()
                && looks.get(0).energy() == 0
                && looks.get(0).largest() == 0;
        Optional<Look> since = looks.stream()
                .filter(then -> !unaccountable && hasGrown(then, now))
                .min(Comparator.comparingDouble(Look::energy));
        if (looks.size() == MOST_LOOKS_KEPT) {
            IntStream.range(0, MOST_LOOKS_KEPT / 2).forEach(kept -> looks.remove(kept + 1));
        }
        looks.add(now);
        return since;
    }

    private boolean hasGrown(Look then, Look now) {
        // The energy alone also grows from rounding under a constant u, and where a flow only squeezes a wave.
        if (!(now.energy() > FACTOR * then.energy()
                && now.energy() > NOTICEABLE * now.highestEnergy()
                && now.largest() > 3 * then.largest())) {
            return false;
        }
        double gain = drivers.stream()
                .mapToDouble(driver -> driver.gain(then.time(), now.time()))
                .max()
                .orElse(0);
        double allowed = Math.sqrt(then.energy()) + gain * Math.sqrt(then.highestEnergy());
        return allowed > 0
                && now.energy() > FACTOR * allowed * allowed
                && (gain == 0 || (records >= RECORDS && looks.indexOf(then) >= RECORDS));
    }

    int bytes() {
        return 4 * Double.BYTES * looks.size();
    }

    void save(ByteBuffer memory) {
        looks.forEach(look -> memory.putDouble(look.time())
                .putDouble(look.energy())
                .putDouble(look.highestEnergy())
                .putDouble(look.largest()));
    }

    void restore(ByteBuffer memory) {
        while (memory.hasRemaining()) {
            looks.add(new Look(memory.getDouble(), memory.getDouble(), memory.getDouble(), memory.getDouble()));
        }
    }
}
