package org.shiftwave.verification.benchmark;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a program printed: a JSON object.
 *
 * @param json its text
 * @param seconds the time from launch to exit
 */
record Printed(String json, double seconds) {
    double number(String field) throws IOException {
        return Double.parseDouble(find(field, "([-+.0-9eE]+)"));
    }

    String text(String field) throws IOException {
        return find(field, "\"([^\"]*)\"");
    }

    private String find(String field, String value) throws IOException {
        Matcher matcher = Pattern.compile("\"" + field + "\":\\s*" + value).matcher(json);
        if (!matcher.find()) {
            throw new IOException("a timed program gave no " + field + ": " + json);
        }
        return matcher.group(1);
    }
}
