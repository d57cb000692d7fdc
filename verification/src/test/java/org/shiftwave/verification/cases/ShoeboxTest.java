package org.shiftwave.verification.cases;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shiftwave.analysis.room.RoomMeasures;
import org.shiftwave.analysis.room.RoomMeasures.Band;
import org.shiftwave.analysis.series.Samples;
import org.shiftwave.analysis.series.SeriesReader;
import org.shiftwave.app.run.Summary;
import org.shiftwave.verification.support.CaseRuns;

/** The example's room against the sum of its exact modes, whose wavenumbers are complex. */
class ShoeboxTest {
    private static final double SPEED = 343;
    private static final double ADMITTANCE = 1 / 40.0;
    private static final double[] SIDES = {5, 4, 2.7};
    private static final double[] SOURCE = {1.1, 0.9, 1.2};
    private static final double[] PROBE = {3.9, 2.7, 1.5};

    @Test
    @Tag("slow")
    void theSeriesAndTheWavRingAsTheModesDo(@TempDir Path folder) throws IOException {
        Path out = folder.resolve("out");
        assertEquals(
                "", CaseRuns.run(CaseRuns.read(folder, Files.readString(Path.of("../examples/shoebox.toml"))), out));
        List<Band> exact = RoomMeasures.of(modalSum(), Optional.empty()).bands();
        for (String file : List.of("series.csv", "pressure_1.wav")) {
            List<Band> found = RoomMeasures.of(
                            SeriesReader.read(out.resolve(file)).column("pressure_1"),
                            Summary.bandIn(Files.readString(out.resolve("summary.json"))))
                    .bands();
            assertEquals(
                    List.of(63.0, 125.0), found.stream().map(Band::frequency).toList());
            for (Band band : found) {
                Band sum = exact.stream()
                        .filter(each -> each.frequency() == band.frequency())
                        .findFirst()
                        .orElseThrow();

                assertEquals(sum.t20(), band.t20(), 0.03 * sum.t20());
                assertEquals(sum.t30(), band.t30(), 0.03 * sum.t30());
                assertEquals(sum.c80(), band.c80(), 0.5);
            }
        }
    }

    /** Returns the pressure after an impulse of mass, from the modes below 600 Hz, faded towards that limit. */
    private static Samples modalSum() {
        double[] times = IntStream.range(0, 4000).mapToDouble(i -> i / 2000.0).toArray();
        double[] pressure = new double[times.length];
        for (int index = 1; index < 18 * 18 * 18; index++) {
            int[] mode = {index % 18, index / 18 % 18, index / 18 / 18};
            Complex k = new Complex(Math.PI
                    * Math.sqrt(IntStream.range(0, 3)
                            .mapToDouble(axis -> Math.pow(mode[axis] / SIDES[axis], 2))
                            .sum()));
            double fade = Math.exp(-Math.pow(k.getReal() * SPEED / (2 * Math.PI * 430), 8));
            if (fade < 1e-6) {
                continue;
            }
            for (int i = 0; i < 8; i++) {
                k = squared(mode, k).sqrt();
            }
            Complex slope = squared(mode, k.add(1e-6))
                    .subtract(squared(mode, k))
                    .divide(1e-6)
                    .subtract(k.multiply(2));
            Complex residue = k.multiply(-2 * SPEED * SPEED * fade).divide(slope);
            for (int axis = 0; axis < 3; axis++) {
                residue = residue.multiply(shapes(axis, mode[axis], k));
            }
            Complex turn = k.multiply(new Complex(0, -SPEED * times[1])).exp();
            for (int row = 0; row < times.length; row++) {
                pressure[row] += residue.getReal() * (row == 0 ? 0.5 : 1);
                residue = residue.multiply(turn);
            }
        }
        return new Samples(times, pressure);
    }

    private static Complex squared(int[] mode, Complex k) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> along(axis, mode[axis], k))
                .map(q -> q.multiply(q))
                .reduce(Complex.ZERO, Complex::add);
    }

    /** The mode is cos(q x + φ) along an axis, and the walls ask for q L = n π − 2 φ. */
    private static Complex along(int axis, int n, Complex k) {
        Complex q = n == 0
                ? k.multiply(new Complex(0, -2 * ADMITTANCE / SIDES[axis])).sqrt()
                : new Complex(n * Math.PI / SIDES[axis]);
        for (int i = 0; i < 20; i++) {
            Complex next = phase(q, k).multiply(-2).add(n * Math.PI).divide(SIDES[axis]);
            q = n == 0 ? q.multiply(next).sqrt() : next;
        }
        return q;
    }

    private static Complex phase(Complex q, Complex k) {
        return k.multiply(new Complex(0, ADMITTANCE)).divide(q).atan();
    }

    /** Returns the mode at the source, times that at the probe, over the integral of its square. */
    private static Complex shapes(int axis, int n, Complex k) {
        Complex q = along(axis, n, k);
        Complex phase = phase(q, k);
        Complex norm = phase.multiply(2).sin().divide(q.multiply(-2)).add(SIDES[axis] / 2);
        return q.multiply(SOURCE[axis])
                .add(phase)
                .cos()
                .multiply(q.multiply(PROBE[axis]).add(phase).cos())
                .divide(norm);
    }
}
