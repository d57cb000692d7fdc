package org.shiftwave.solver.code;

/** An integer in a kernel: a loop counter or an offset. */
public final class Index {
    final int local;

    Index(int local) {
        this.local = local;
    }
}
