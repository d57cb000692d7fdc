package org.shiftwave.results.command;

/** Adds one command to the command line. */
public interface CommandProvider {
    /** Returns the word that starts the command. */
    String name();

    /**
     * Returns a new picocli command, whose package is open to {@code info.picocli}. It prints through its command line's
     * writers and lets exceptions through, which the command line turns into messages and exit statuses.
     */
    Object command();
}
