package org.shiftwave.acoustics.wall;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shiftwave.acoustics.fit.Reflection;

class ImpedanceTableTest {
    /** A porous layer of 50 mm on a wall, by power laws that no causal wall obeys. They tempt a fit into narrow resonances. */
    private static Complex porous(double frequency) {
        double x = frequency / 20;
        Complex impedance = new Complex(1 + 9.08 * Math.pow(x, -0.75), -11.9 * Math.pow(x, -0.73));
        Complex phase = new Complex(1 + 10.8 * Math.pow(x, -0.7), -10.3 * Math.pow(x, -0.59))
                .multiply(2 * Math.PI * frequency / 343 * 0.05);
        return Reflection.of(impedance.divide(phase.tan()).multiply(Complex.I.negate()));
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"50, 1", "10, 1", "0, 1.25"})
    void aFitFollowsASmoothTableBetweenItsRowsToo(double step, double factor) {
        NavigableMap<Double, Complex> rows = new TreeMap<>();
        for (double frequency = 200; frequency <= 3000; frequency = frequency * factor + step) {
            rows.put(2 * Math.PI * frequency, porous(frequency));
        }
        Liner wall = new ImpedanceTable(rows, 1e5, 0.01, Springs.NONE).fit(1.8e5);
        for (double frequency = 200; frequency <= rows.lastKey() / (2 * Math.PI); frequency += 1) {
            assertEquals(
                    0,
                    wall.reflectionAt(2 * Math.PI * frequency)
                            .subtract(porous(frequency))
                            .abs(),
                    0.01,
                    "at " + frequency);
        }
    }
}
