package org.shiftwave.api.mesh;

import org.shiftwave.api.Plugin;

/**
 * Provides a mesh, which a case names in {@code mesh.shape}. Its options are further keys of that table.
 *
 * <p>The mesh comes before the rest of the problem, so its context has neither a dimension nor a degree, and throws if
 * asked for them. Only an application's own bindings are there.
 */
public interface MeshPlugin extends Plugin<Cells> {}
