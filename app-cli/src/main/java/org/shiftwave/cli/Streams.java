package org.shiftwave.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** The process's standard streams. */
final class Streams {
    private Streams() {}

    /** Returns standard output. */
    static PrintWriter output() {
        return new PrintWriter(new FileOutputStream(FileDescriptor.out), true, charset());
    }

    /** Returns standard error, which also takes whatever plugins print, so that standard output stays clean. */
    static PrintWriter error() {
        PrintStream stream = new PrintStream(new FileOutputStream(unfilteredError()), true, charset());
        System.setErr(stream);
        System.setOut(stream);
        return new PrintWriter(stream, true, charset());
    }

    /** The POSIX launcher filters descriptor 2 and names another that leads straight to the user. */
    private static FileDescriptor unfilteredError() {
        Integer number = Integer.getInteger("shiftwave.stderr");
        if (number == null) {
            return FileDescriptor.err;
        }
        try {
            FileDescriptor descriptor = new FileDescriptor();
            java.lang.reflect.Field field = FileDescriptor.class.getDeclaredField("fd");
            field.setAccessible(true);
            field.setInt(descriptor, number);
            return descriptor;
        } catch (ReflectiveOperationException | RuntimeException closed) {
            return FileDescriptor.err;
        }
    }

    private static Charset charset() {
        String console = System.getProperty("stdout.encoding", System.getProperty("sun.stdout.encoding"));
        boolean windows = System.getProperty("os.name").startsWith("Windows");
        return windows && console != null && Charset.isSupported(console)
                ? Charset.forName(console)
                : StandardCharsets.UTF_8;
    }
}
