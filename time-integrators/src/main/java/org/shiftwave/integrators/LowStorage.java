package org.shiftwave.integrators;

import java.util.ArrayList;
import java.util.List;
import org.shiftwave.api.spi.Stage;

/** Williamson's form in two registers: {@code r1 = A r1 + step k}, then {@code r0 = r0 + B r1}. */
final class LowStorage {
    private LowStorage() {}

    static List<Stage> stages(double[] a, double[] b, double[] c) {
        List<Stage> stages = new ArrayList<>();
        for (int i = 0; i < a.length; i++) {
            // Both updates read the old r1, so the second is written out. Nothing reads the last r1.
            Stage stage = Stage.at(c[i], 0).update(0, b[i], 1, b[i] * a[i]);
            stages.add(i == a.length - 1 ? stage : stage.update(1, 1, 0, a[i]));
        }
        return List.copyOf(stages);
    }
}
