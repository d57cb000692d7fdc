package org.shiftwave.api.text;

/** Keeps text as text in HTML, SVG and XML. */
public final class Markup {
    private Markup() {}

    /** Escapes text for an element or a quoted attribute, replacing the characters that XML forbids. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length() + 16);
        for (int letter : text.codePoints().toArray()) {
            switch (letter) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\'' -> escaped.append("&#39;");
                default -> escaped.appendCodePoint(isAllowed(letter) ? letter : 0xFFFD);
            }
        }
        return escaped.toString();
    }

    private static boolean isAllowed(int letter) {
        if (letter < ' ') {
            return letter == '\t' || letter == '\n' || letter == '\r';
        }
        return letter < 0xD800 || (letter >= 0xE000 && letter <= 0xFFFD) || letter > 0xFFFF;
    }
}
