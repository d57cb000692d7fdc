package org.shiftwave.results.text;

import java.lang.reflect.Array;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes JSON in plain ASCII, so that no console's encoding can change it. */
public final class Json {
    private Json() {}

    /**
     * Returns a value as indented JSON. It takes maps, collections, arrays, numbers, booleans and null, and writes
     * anything else as its text. A number that is not finite becomes null.
     */
    public static String of(@Nullable Object value) {
        StringBuilder json = new StringBuilder();
        append(json, value, "\n");
        return json.toString();
    }

    private static void append(StringBuilder json, @Nullable Object value, String margin) {
        if (value instanceof Map<?, ?> map) {
            appendObject(json, map, margin);
        } else if (value instanceof Collection<?> items) {
            appendList(json, items, margin);
        } else if (value == null || value instanceof Boolean) {
            json.append(value);
        } else if (value instanceof Number number) {
            json.append(Double.isFinite(number.doubleValue()) ? number : "null");
        } else if (value.getClass().isArray()) {
            List<Object> items = IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> Array.get(value, i))
                    .toList();
            appendList(json, items, margin);
        } else {
            appendString(json, value.toString());
        }
    }

    private static void appendObject(StringBuilder json, Map<?, ?> map, String margin) {
        json.append('{');
        String separator = "";
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            json.append(separator).append(margin).append("  ");
            appendString(json, String.valueOf(entry.getKey()));
            json.append(": ");
            append(json, entry.getValue(), margin + "  ");
            separator = ",";
        }
        json.append(map.isEmpty() ? "" : margin).append('}');
    }

    private static void appendList(StringBuilder json, Collection<?> items, String margin) {
        boolean oneLine = items.stream().allMatch(Number.class::isInstance);
        json.append('[');
        String separator = "";
        for (Object item : items) {
            json.append(separator).append(oneLine ? "" : margin + "  ");
            append(json, item, margin + "  ");
            separator = oneLine ? ", " : ",";
        }
        json.append(oneLine ? "" : margin).append(']');
    }

    private static void appendString(StringBuilder json, String text) {
        json.append('"');
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if (letter == '"' || letter == '\\') {
                json.append('\\').append(letter);
            } else if (letter == '\n') {
                json.append("\\n");
            } else if (letter < ' ' || letter > '~') {
                json.append("\\u").append(Integer.toHexString(0x10000 | letter), 1, 5);
            } else {
                json.append(letter);
            }
        }
        json.append('"');
    }
}
