package org.shiftwave.api.signal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.DoubleBuffer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shiftwave.api.Response;
import org.shiftwave.api.field.Field;

/** The transform of echoes of the pulse, whose sum is a geometric series. */
class PulseTransformTest {
    private static final Response RESPONSE = new Response(1, 10, 1);
    private static final double INTERVAL = RESPONSE.sampleInterval();
    private static final double BETWEEN_ECHOES = 0.7;
    private static final double FREQUENCY = 4.1;
    private static final int[] STEERING = {0};

    /** Adds some samples of the pulse and its echoes, each so many times the one before. */
    private static PulseTransform heard(
            PulseTransform transform, Response response, double ratio, int first, int last) {
        Field pulse = response.pulse();
        for (int sample = first; sample <= last; sample++) {
            double time = sample * INTERVAL;
            double sum = IntStream.rangeClosed(0, (int) (time / BETWEEN_ECHOES))
                    .mapToDouble(echo -> Math.pow(ratio, echo) * pulse.at(0, 0, 0, time - echo * BETWEEN_ECHOES))
                    .sum();
            transform.add(time, new double[] {sum});
        }
        return transform;
    }

    private static PulseTransform of(Response response, double span) {
        return new PulseTransform(response, FREQUENCY, 1, 40, span);
    }

    /** Returns the error against 1 / (1 − ratio e^(iωτ)). */
    private static double error(PulseTransform.Estimate estimate, double ratio) {
        double angle = 2 * Math.PI * FREQUENCY * BETWEEN_ECHOES;
        double real = 1 - ratio * Math.cos(angle);
        double imaginary = -ratio * Math.sin(angle);
        double squared = real * real + imaginary * imaginary;
        return Math.hypot(
                estimate.best().real(0) - real / squared, estimate.best().imaginary(0) + imaginary / squared);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, -0.99, 1})
    void echoesAreSummedToInfinityEvenIfTheyNeverDie(double ratio) {
        PulseTransform.Estimate estimate =
                heard(of(RESPONSE, 800 * INTERVAL), RESPONSE, ratio, 1, 800).estimate(STEERING);
        assertEquals(0, error(estimate, ratio), 1e-6);
        assertTrue(estimate.doubt() < 1e-5);
    }

    @Test
    void aDelayedPulseGivesTheSameAmplitudes() {
        Response later = RESPONSE.delayed(0.33);
        assertEquals(0, error(heard(of(later, 20), later, 0.5, 1, 800).estimate(STEERING), 0.5), 1e-6);
    }

    @Test
    void aRecordThatIsTooShortIsInDoubt() {
        PulseTransform.Estimate estimate =
                heard(of(RESPONSE, 64 * INTERVAL), RESPONSE, 1, 1, 64).estimate(STEERING);
        assertTrue(error(estimate, 1) > 0.1);
        assertTrue(estimate.doubt() > 0.1);
    }

    @Test
    void mergedAndRestoredBlocksAreThoseOfTheLongerSpan() {
        DoubleBuffer saved = DoubleBuffer.allocate(of(RESPONSE, 1).size());
        heard(of(RESPONSE, 1.25), RESPONSE, 0.9, 1, 300).save(saved);
        PulseTransform resumed = of(RESPONSE, 1.25);
        resumed.restore(saved.flip());
        Amplitudes merged =
                heard(resumed, RESPONSE, 0.9, 301, 790).estimate(STEERING).best();
        Amplitudes direct = heard(of(RESPONSE, 20), RESPONSE, 0.9, 1, 790)
                .estimate(STEERING)
                .best();
        assertEquals(0, merged.distance(direct, 0), 1e-8);
    }
}
