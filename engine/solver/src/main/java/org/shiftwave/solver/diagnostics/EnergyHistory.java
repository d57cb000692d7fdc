package org.shiftwave.solver.diagnostics;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The energy at each check of a run. It tells when the energy has grown far beyond what has been supplied.
 *
 * <p>The root of the energy gains no more than the excitations put in, and the run so far shows how much that is for a
 * given amplitude. So each entry is compared with every earlier one, allowing for what the excitations did in between.
 */
final class EnergyHistory {

    /** Growth that has not reached this share of the run's highest energy is still lost in the scheme's error. */
    private static final double NOTICEABLE = 1e-3;
    /** Checks can miss short pulses. So under an excitation the energy must have set a record at so many in a row. */
    private static final int RECORDS = 3;

    private static final int MOST_ENTRIES = 200;

    /** The energy and the largest |u| at one check, with the highest energy up to then. */
    record Entry(double time, double energy, double highestEnergy, double largest) {}

    private final List<Excitation> excitations;
    private final double factor;
    private final List<Entry> entries = new ArrayList<>();

    /** Begins an empty history, in which growth counts from some factor on. */
    EnergyHistory(List<Excitation> excitations, double factor) {
        this.excitations = excitations;
        this.factor = factor;
    }

    /** Returns the rate of the energy's logarithm since the last entry, or NaN if it has none. */
    double rateUpTo(double time, double energy) {
        return entries.isEmpty() ? Double.NaN : Math.log(energy / last().energy()) / (time - last().time());
    }

    private Entry last() {
        return entries.get(entries.size() - 1);
    }

    /** Adds an entry, and returns the one since which the solution has grown, if it has. */
    Optional<Entry> add(double time, double energy, double largest) {
        Entry now = new Entry(time, energy, Math.max(entries.isEmpty() ? 0 : last().highestEnergy(), energy), largest);
        if (entries.size() == MOST_ENTRIES) {
            IntStream.range(0, MOST_ENTRIES / 2 - RECORDS).forEach(kept -> entries.remove(kept + 1));
        }
        entries.add(now);

        return entries.stream().filter(then -> hasGrown(then, now)).min(Comparator.comparingDouble(Entry::energy));
    }

    /** Accepts all growth up to the last entry as right, so that later growth is measured from there. */
    void excuseGrowth() {
        entries.subList(0, entries.size() - 1).clear();
    }

    void clear() {
        entries.clear();
    }

    private boolean hasGrown(Entry then, Entry now) {
        // The energy alone also grows from rounding under a constant u, and where a flow only compresses a wave.
        if (!(now.energy() > factor * then.energy()
                && now.energy() > NOTICEABLE * now.highestEnergy()
                && now.largest() > 3 * then.largest())) {
            return false;
        }
        double gain = excitations.stream()
                .mapToDouble(excitation -> excitation.gain(then.time(), now.time()))
                .max()
                .orElse(0);
        double allowed = Math.sqrt(then.energy()) + gain * Math.sqrt(then.highestEnergy());
        return allowed > 0
                && now.energy() > factor * allowed * allowed
                && (excitations.isEmpty() || (setsRecords() && (gain == 0 || entries.indexOf(then) >= RECORDS)));
    }

    private boolean setsRecords() {
        return entries.size() > RECORDS
                && IntStream.range(entries.size() - RECORDS, entries.size())
                        .allMatch(i ->
                                entries.get(i).energy() > entries.get(i - 1).highestEnergy());
    }

    int bytes() {
        return 4 * Double.BYTES * entries.size();
    }

    void save(ByteBuffer memory) {
        entries.forEach(entry -> memory.putDouble(entry.time())
                .putDouble(entry.energy())
                .putDouble(entry.highestEnergy())
                .putDouble(entry.largest()));
    }

    void restore(ByteBuffer memory) {
        while (memory.hasRemaining()) {
            entries.add(new Entry(memory.getDouble(), memory.getDouble(), memory.getDouble(), memory.getDouble()));
        }
    }
}
