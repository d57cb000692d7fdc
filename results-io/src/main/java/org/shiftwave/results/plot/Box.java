package org.shiftwave.results.plot;

/** A rectangle in a figure. */
record Box(double left, double top, double width, double height) {
    double right() {
        return left + width;
    }

    double bottom() {
        return top + height;
    }
}
