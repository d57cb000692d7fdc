package org.shiftwave.results.run;

import java.nio.file.Path;

/**
 * Where a run writes, and what it does about an earlier run there.
 *
 * @param folder the folder, which need not exist
 * @param resume whether to continue from the folder's checkpoint
 * @param force whether an unfinished run may be replaced
 */
public record Destination(Path folder, boolean resume, boolean force) {}
