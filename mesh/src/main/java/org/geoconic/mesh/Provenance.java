package org.geoconic.mesh;

import java.util.Optional;
import org.geoconic.mesh.internal.carry.FaceOrigins;

/**
 * Where each triangle of a mesh lies on the <em>original</em>: the mesh that was built or read,
 * before any number of cuts. Each cut records it, so nothing is guessed from positions. It does not
 * keep the original in memory. Immutable, and implemented only by this library.
 */
public interface Provenance {
  /** Returns the record of a mesh with so many triangles that is its own original. */
  static Provenance ofOriginal(int faceCount) {
    return FaceOrigins.identity(faceCount);
  }

  /** Returns the number of triangles that the record is about. */
  int faceCount();

  /** Returns the number of the original's triangles, those that were trimmed away included. */
  int originalFaceCount();

  /** Tells whether no cut, filling or thickening lies between the original and this mesh. */
  boolean isOriginal();

  /**
   * Tells whether a triangle belongs to a cap, of the last cut or an earlier one, or was added to
   * make a shell.
   */
  boolean isCap(int face);

  /** Tells whether a triangle belongs to a patch that fills a hole. No patch is a cap. */
  boolean isPatch(int face);

  /** Tells whether a triangle lies nowhere on the original, being part of a cap or a patch. */
  default boolean isAdded(int face) {
    return isCap(face) || isPatch(face);
  }

  /** Tells whether a triangle is all of its original triangle, corner for corner. */
  boolean isWhole(int face);

  /**
   * Returns the original's triangle that a triangle is part of. For a {@linkplain #isAdded cap or
   * patch}, it is the triangle at the rim that it takes its material and face data from. A triangle
   * of a tidied cut may lie over several, and this is the one under its middle.
   */
  int originalTriangle(int face);

  /**
   * Returns the point of its {@link #originalTriangle} that a triangle's {@linkplain
   * TriangleMesh#corner corner} came from, or nothing for a cap or patch. Along a tidied cut, the
   * point may be on a triangle nearby.
   */
  Optional<MeshPoint> origin(int face, int corner);
}
