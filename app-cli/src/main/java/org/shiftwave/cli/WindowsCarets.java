package org.shiftwave.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Puts back the carets that cmd.exe takes out of unquoted arguments on their way through the Windows launcher, where
 * {@code 2^3} would become 23. PowerShell passes a formula so, whatever quotes the user typed. The launcher hands over
 * the line that cmd.exe was started with, which still has them.
 */
final class WindowsCarets {
    private WindowsCarets() {}

    static String[] restored(String[] arguments) {
        String line = System.getenv("SHIFTWAVE_COMMAND_LINE");
        return line == null ? arguments : restored(arguments, line);
    }

    /** Finds the arguments in the line, in order, with any carets between their characters. If one is missing, none changes. */
    static String[] restored(String[] arguments, String line) {
        // A caller that escapes even its quotes knows cmd.exe, and its carets were meant to go.
        if (!line.contains("^") || line.contains("^\"")) {
            return arguments;
        }
        String[] restored = arguments.clone();
        int from = 0;
        for (int i = 0; i < arguments.length; i++) {
            String spread = arguments[i]
                    .codePoints()
                    .mapToObj(character -> Pattern.quote(Character.toString(character)))
                    .collect(Collectors.joining("[\\\\^\"]*?", "(?<=[\\s\"])", "(?=[\\s\"]|$)"));
            Matcher found = Pattern.compile(spread).matcher(line);
            if (!found.find(from)) {
                return arguments;
            }
            restored[i] = withCaretsOf(found.group(), arguments[i]);
            from = found.end();
        }
        return restored;
    }

    /** The typed text has the argument's characters, and among them carets, quotes and their backslashes. */
    private static String withCaretsOf(String typed, String argument) {
        StringBuilder whole = new StringBuilder();
        int next = 0;
        for (int i = 0; i < typed.length(); i++) {
            char character = typed.charAt(i);
            if (next < argument.length() && character == argument.charAt(next)) {
                whole.append(argument.charAt(next++));
            } else if (character == '^' && typed.charAt(i - 1) != '^') {
                whole.append(character);
            }
        }
        return whole.toString();
    }
}
