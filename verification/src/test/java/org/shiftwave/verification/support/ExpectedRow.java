package org.shiftwave.verification.support;

import java.util.List;
import org.shiftwave.solver.problem.Problem;

/** One result of the separate implementation. */
public record ExpectedRow(String group, String name, List<String> overrides, double error, double energy) {
    public static List<ExpectedRow> all() {
        return ReferenceTable.rows("expected").stream()
                .map(row -> new ExpectedRow(
                        row.get("group"),
                        row.get("case"),
                        List.of(row.get("set").split(" ", -1)),
                        Double.parseDouble(row.get("l2_error")),
                        Double.parseDouble(row.get("energy_final"))))
                .toList();
    }

    public Problem problem() {
        return Examples.read(name, overrides).problem();
    }

    @Override
    public String toString() {
        return name + " " + String.join(" ", overrides);
    }
}
