package org.shiftwave.cli.run;

import java.io.PrintWriter;
import java.io.Writer;
import org.shiftwave.api.text.Numbers;
import org.shiftwave.cli.options.Console;

/** Shows how far a run has come: as one line that rewrites itself on a terminal, and as occasional lines elsewhere. */
final class ProgressLine implements AutoCloseable {
    private static final int BAR = 20;
    private static final double LONGEST_SILENCE = 300;

    private final PrintWriter err;

    /** Infinite for a run that finds its own end. */
    private final double end;

    /** The terminal's width, or 0 if standard error is not one. */
    private final int width;

    private double began = Double.NaN;
    private double nextShown;
    private int shownLength;
    /** The speed is taken since the older of two marks, each a wall time and a simulated time. */
    private double[] olderMark = {};

    private double[] newerMark = {};

    ProgressLine(Console console, double end) {
        this(console.quiet() ? new PrintWriter(Writer.nullWriter()) : console.err(), end, terminalWidth());
    }

    ProgressLine(PrintWriter err, double end, int width) {
        this.err = err;
        this.end = end;
        this.width = width;
    }

    /** Java cannot tell whether standard error is a terminal, so the launchers say. */
    private static int terminalWidth() {
        if (System.getProperty("shiftwave.terminal") == null) {
            return 0;
        }
        int columns = Integer.getInteger("shiftwave.terminal", 0);
        return columns > 1 ? columns : 80;
    }

    /** Shows the progress at a wall time in seconds, unless it was shown too lately. */
    void show(double time, long steps, double now) {
        double[] mark = {now, time};
        if (Double.isNaN(began)) {
            began = now;
            nextShown = now + (width > 0 ? 0.2 : 5);
            olderMark = mark;
            newerMark = mark;
        } else if (now - newerMark[0] > Math.max(1, 0.2 * (now - began))) {
            // Forgetting the start leaves the warm-up of the compiler out of the estimate.
            olderMark = newerMark;
            newerMark = mark;
        }
        if (now < nextShown) {
            return;
        }
        nextShown = now + (width > 0 ? 0.2 : Math.min(LONGEST_SILENCE, Math.max(10, 0.25 * (now - began))));
        if (end == Double.POSITIVE_INFINITY) {
            print("t = " + Numbers.brief(time, 4) + ", step " + Numbers.count(steps) + ", until the sound has died");
            return;
        }
        double share = time / end;
        double left = (end - time) * (now - olderMark[0]) / (time - olderMark[1]);
        String text = (int) (100 * share) + "%  t = " + Numbers.brief(time, 4) + " of " + Numbers.brief(end)
                + (Double.isFinite(left) ? ", " + Numbers.duration(Math.ceil(left)) + " left" : "") + ", step "
                + Numbers.count(steps);
        int filled = (int) (BAR * share);
        print((width > 0 ? "[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " : "") + text);
    }

    private void print(String text) {
        if (width > 0) {
            rewrite(text);
        } else {
            err.println(text);
        }
    }

    private void rewrite(String text) {
        String line = text.substring(0, Math.min(text.length(), width - 1));
        err.print("\r" + line + " ".repeat(Math.max(0, shownLength - line.length())) + (line.isEmpty() ? "\r" : ""));
        err.flush();
        shownLength = line.length();
    }

    /** Wipes the line off a terminal. */
    @Override
    public void close() {
        if (shownLength > 0) {
            // The terminal may have echoed ^C after it.
            shownLength = Math.min(shownLength + 2, width - 1);
            rewrite("");
        }
    }
}
