package org.shiftwave.verification.paper;

import org.shiftwave.results.command.CommandProvider;

/** Adds {@code verify} to the command line. */
public final class VerifyProvider implements CommandProvider {
    @Override
    public String name() {
        return "verify";
    }

    @Override
    public Object command() {
        return new VerifyCommand();
    }
}
