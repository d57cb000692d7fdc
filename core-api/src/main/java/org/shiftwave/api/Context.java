package org.shiftwave.api;

import java.nio.file.Path;
import java.util.Optional;

/** What the solver knows about the problem as it creates a plugin's part. The solver implements it. */
public interface Context {
    /** Returns the number of space dimensions, from 1 to 3. */
    int dimension();

    /** Returns the number of nodes along an element's axis, less one. */
    int degree();

    /**
     * Returns what is bound to a type, such as the case's {@code Quadrature}, the mesh's {@code Cells}, or an
     * application's own service.
     */
    <T> T get(Class<T> type);

    /**
     * Returns the frequency response that the run is to find, if any. A part that sends waves in then takes its signal
     * from {@link Response#drive}.
     */
    default Optional<Response> response() {
        return Optional.empty();
    }

    /** Returns the folder for files of the plugin's own. It is empty where this process writes no output. */
    Optional<Path> outputDirectory();
}
