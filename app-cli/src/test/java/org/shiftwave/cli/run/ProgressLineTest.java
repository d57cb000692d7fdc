package org.shiftwave.cli.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
    private static String shownOver(int seconds, int width) {
        StringWriter shown = new StringWriter();
        try (ProgressLine line = new ProgressLine(new PrintWriter(shown), 100, width)) {
            for (int tenth = 0; tenth <= 10 * seconds; tenth++) {
                line.show(tenth / 10.0, tenth, tenth / 10.0);
            }
        }
        return shown.toString();
    }

    @Test
    void aPipeGetsOccasionalPlainLines() {
        List<String> lines = shownOver(30, 0).lines().toList();

        assertEquals(3, lines.size());
        assertEquals("15%  t = 15 of 100, 1 min 25 s left, step 150", lines.get(1));
    }

    @Test
    void aTerminalGetsOneLineThatFitsAndIsWiped() {
        String shown = shownOver(30, 60);

        assertFalse(shown.contains("\n"));
        assertTrue(shown.contains("\r[#####---------------] 25%"));
        assertTrue(shown.lines().allMatch(line -> line.length() < 60));
        assertTrue(shown.endsWith("\r" + " ".repeat(59) + "\r"));
    }
}
