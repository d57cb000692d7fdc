package org.shiftwave.acoustics.wall;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.shiftwave.acoustics.fit.PassiveFit;
import org.shiftwave.acoustics.fit.Reflection;
import org.shiftwave.acoustics.fit.Target;

/** The fits that were made last. The walls of a room often share a material, and a study repeats a case. */
final class Fits {
    private static final int KEPT = 64;

    private record Key(Target target, double reach) {}

    private static final Map<Key, Reflection> KNOWN = new ConcurrentHashMap<>();

    private Fits() {}

    /** Returns what {@link PassiveFit} finds. */
    static Reflection of(Target target, double reach) {
        if (KNOWN.size() > KEPT) {
            KNOWN.clear();
        }
        return KNOWN.computeIfAbsent(new Key(target, reach), key -> PassiveFit.of(target, reach));
    }
}
