package org.shiftwave.api.mesh;

import org.shiftwave.api.Plugin;

/** Provides a mesh, which a case names in {@code mesh.shape}. Its options are further keys of that table. */
public interface MeshPlugin extends Plugin<Cells> {}
