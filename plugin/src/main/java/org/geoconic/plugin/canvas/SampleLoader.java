package org.geoconic.plugin.canvas;

import org.geoconic.mesh.TriangleMesh;

/** Makes the meshes that are named {@code sample:NAME}. */
@FunctionalInterface
public interface SampleLoader {
  /**
   * Returns the mesh of a name, which comes without the {@code sample:} prefix.
   *
   * @throws IllegalArgumentException if there is no such sample
   */
  TriangleMesh named(String name);
}
