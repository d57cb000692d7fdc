package org.shiftwave.equations;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.shiftwave.api.field.Field;
import org.shiftwave.api.spi.Survey;
import org.shiftwave.api.text.Numbers;

/**
 * Tells where the velocity potential does not describe sound. In a flow of one entropy the density follows from the
 * flow's speed, so it neither jumps nor differs between two places of the same speed.
 */
record PotentialRange(List<Field> flow, Field density, Field soundSpeed) {
    private static final double LEAST_JUMP = 0.01;
    /** A computed flow has some entropy of its own, in its boundary layers and from its errors. */
    private static final double LEAST_VARIATION = 0.05;
    /** Speeds count as the same within this many equal parts of the logarithm's range. */
    private static final int SPEEDS = 2000;
    /** Air that is slower than this Mach number is at rest. */
    private static final double REST = 1e-6;

    private static final String CURE =
            " Set equation.unknown = \"pressure\". If the density holds a duct's area, give that as"
                    + " equation.cross_section.";

    void review(Survey survey) {
        if (density.isConstant()) {
            return;
        }
        Optional<double[]> jump = survey.jump(density, LEAST_JUMP);
        if (jump.isPresent()) {
            survey.warn(
                    Acoustics.DENSITY.name(),
                    "The density jumps at " + Numbers.point(jump.get())
                            + ". The velocity potential does not hold across a change of material or temperature, and gets the echo wrong."
                            + CURE);
        } else {
            compareAtEqualSpeeds(survey);
        }
    }

    private void compareAtEqualSpeeds(Survey survey) {
        double[] densities = survey.values(density);
        Field speed = flow.stream()
                .map(part -> part.times(part))
                .reduce(Field.ZERO, Field::plus)
                .sqrt();
        double rest = REST * Arrays.stream(survey.values(soundSpeed)).max().orElseThrow();
        double[] speeds = survey.values(speed.max(Field.of(rest)).log());
        double least = Arrays.stream(speeds).min().orElseThrow();
        double width = Math.max(1e-3, (Arrays.stream(speeds).max().orElseThrow() - least) / SPEEDS);

        int[] thinnest = new int[SPEEDS + 1];
        Arrays.fill(thinnest, -1);
        for (int point = 0; point < speeds.length; point++) {
            int part = (int) ((speeds[point] - least) / width);
            if (thinnest[part] < 0 || densities[point] < densities[thinnest[part]]) {
                thinnest[part] = point;
            }
        }
        int thin = 0;
        int dense = 0;
        for (int point = 0; point < speeds.length; point++) {
            int other = thinnest[(int) ((speeds[point] - least) / width)];
            if (densities[point] / densities[other] > densities[dense] / densities[thin]) {
                thin = other;
                dense = point;
            }
        }
        if (densities[dense] > (1 + LEAST_VARIATION) * densities[thin]) {
            survey.warn(
                    Acoustics.DENSITY.name(),
                    "The density is " + Numbers.brief(densities[thin], 4) + " at "
                            + Numbers.point(survey.position(thin))
                            + " and " + Numbers.brief(densities[dense], 4) + " at "
                            + Numbers.point(survey.position(dense))
                            + ", where the flow has the same speed. The velocity potential holds only where the density follows from that speed."
                            + CURE);
        }
    }
}
