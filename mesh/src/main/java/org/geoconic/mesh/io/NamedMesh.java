package org.geoconic.mesh.io;

import java.util.Objects;
import org.geoconic.mesh.TriangleMesh;

/**
 * One of the {@linkplain MeshParts parts of a file}.
 *
 * @param name any text; if it is empty, the mesh's groups name its parts where they can
 */
public record NamedMesh(String name, TriangleMesh mesh) {
  /** Checks that neither is null. */
  public NamedMesh {
    Objects.requireNonNull(name);
    Objects.requireNonNull(mesh);
  }
}
