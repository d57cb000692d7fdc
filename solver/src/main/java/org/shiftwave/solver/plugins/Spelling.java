package org.shiftwave.solver.plugins;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Guesses which name a mistyped one was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** Returns the known name nearest to a typed one, ignoring case, if it is near enough to be a slip. */
    public static Optional<String> closest(String typed, Collection<String> known) {
        String lower = typed.toLowerCase(Locale.ROOT);
        int allowed = Math.min(3, (lower.length() + 2) / 3);
        return known.stream()
                .filter(name -> Math.abs(name.length() - lower.length()) <= allowed)
                .filter(name -> distance(lower, name) <= allowed)
                .min(Comparator.comparingInt(name -> distance(lower, name)));
    }

    /** Counts insertions, deletions, replacements and swaps of neighbours. */
    private static int distance(String typed, String known) {
        String name = known.toLowerCase(Locale.ROOT);
        int[][] cost = new int[typed.length() + 1][name.length() + 1];
        for (int i = 0; i <= typed.length(); i++) {
            for (int j = 0; j <= name.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (typed.charAt(i - 1) == name.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1
                        && j > 1
                        && typed.charAt(i - 1) == name.charAt(j - 2)
                        && typed.charAt(i - 2) == name.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[typed.length()][name.length()];
    }
}
