package org.shiftwave.caseio.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Puts users' text and numbers into messages. */
public final class Shown {
    private static final int LONGEST_QUOTE = 60;
    /** One digit short of a double's, so that the last bit of a computed constant seldom shows. */
    private static final MathContext DIGITS = new MathContext(15);

    private Shown() {}

    /** Returns a text in single quotes, cut short if it is long. */
    public static String quoted(String text) {
        return "'" + brief(text) + "'";
    }

    /** Returns a text, cut short if it is long. */
    public static String brief(String text) {
        return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...";
    }

    /** Returns a text of the same length without line breaks, or anything else that would command a terminal. */
    public static String printable(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean hidden = Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
            shown.append(Character.isWhitespace(c) ? ' ' : hidden ? '?' : c);
        }
        return shown.toString();
    }

    /** Returns a number in the same way under every JDK and locale. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
        return Math.abs(value) >= 1 && Math.abs(value) < 1e12
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }

    /** Returns a count with its thousands apart. */
    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }
}
