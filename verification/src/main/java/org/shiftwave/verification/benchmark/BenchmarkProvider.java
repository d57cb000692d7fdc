package org.shiftwave.verification.benchmark;

import org.shiftwave.results.command.CommandProvider;

/** Adds {@code benchmark} to the command line. */
public final class BenchmarkProvider implements CommandProvider {
    @Override
    public String name() {
        return "benchmark";
    }

    @Override
    public Object command() {
        return new BenchmarkCommand();
    }
}
