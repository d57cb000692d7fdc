package org.shiftwave.acoustics.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReflectionTest {
    /** The sum peaks beside the resonance, in a band that is a millionth of its frequency wide. */
    @Test
    void findsAPeakThatNoSamplingWould() {
        Reflection active = new Reflection(0.8, List.of(new Section(1000, 1e-3, 0.5e-6, 0)));
        // The resonance is a circle of radius 0.25 about 0.8 - 0.25i.
        double highest = Math.hypot(0.8, 0.25) + 0.25;
        assertEquals(highest, active.at(active.peak()).abs(), 1e-5);
        assertEquals(0.8 / highest, active.passive().direct(), 1e-5);
    }

    @Test
    void aPassiveFunctionStaysBelowOne() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 20; trial++) {
            List<Section> sections = Stream.generate(() -> new Section(
                            random.nextDouble(1, 10),
                            random.nextDouble(0.1, 5),
                            random.nextDouble(-1, 1),
                            random.nextDouble(-1, 1)))
                    .limit(4)
                    .toList();
            Reflection passive = new Reflection(random.nextDouble(-1, 1), sections).passive();
            assertTrue(
                    IntStream.range(0, 4000).allMatch(i -> passive.at(i * 0.005).abs() <= 1));
        }
    }
}
