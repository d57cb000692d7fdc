package org.shiftwave.solver.medium;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Numbers and places for messages. */
public final class Texts {
    private static final MathContext BRIEF = new MathContext(6);

    private Texts() {}

    /** Returns a number to six digits, in any locale. */
    public static String of(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value).round(BRIEF).stripTrailingZeros();
        boolean moderate = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e9);
        return moderate
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }

    /** Returns a point as {@code (1, 2.5)}. */
    public static String of(double[] point) {
        return Arrays.stream(point).mapToObj(Texts::of).collect(Collectors.joining(", ", "(", ")"));
    }
}
