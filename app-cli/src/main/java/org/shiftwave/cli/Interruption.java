package org.shiftwave.cli;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;

/** Lets a command finish in good order after Ctrl-C, SIGTERM or SIGHUP. */
final class Interruption {
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private final Thread hook = new Thread(this::awaitCommand, "shiftwave-interruption");
    private volatile boolean requested;

    /** From now on a signal does not end the process. Returns a test for whether one has come. */
    BooleanSupplier defer() {
        Runtime.getRuntime().addShutdownHook(hook);
        return () -> requested;
    }

    private void awaitCommand() {
        requested = true;
        if (!isExitCalled() || status.isDone()) {
            Runtime.getRuntime().halt(status.join());
        }
    }

    /** A plugin that calls System.exit never returns, so its command would never finish. */
    private static boolean isExitCalled() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Arrays::stream)
                .anyMatch(frame -> frame.getClassName().equals("java.lang.Runtime")
                        && frame.getMethodName().equals("exit"));
    }

    /** Ends the process. */
    void exit(int code) {
        status.complete(code);
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException signalled) {
            // The hook is running and ends the process with this status.
        }
        System.exit(code);
    }
}
