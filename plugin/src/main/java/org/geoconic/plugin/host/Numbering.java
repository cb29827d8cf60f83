package org.geoconic.plugin.host;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;

/** Relates the faces and vertices of a {@link HostPiece} to those of the host's mesh. Immutable. */
public final class Numbering {
  static final int CAP = -1;

  private final TriangleMesh host;
  private final int[] hostFaces;
  private final List<MeshPoint> origins;
  private final BitSet insideCaps;

  Numbering(TriangleMesh host, int[] hostFaces, List<MeshPoint> origins, BitSet insideCaps) {
    this.host = host;
    this.hostFaces = hostFaces;
    this.origins = origins;
    this.insideCaps = insideCaps;
  }

  /** Returns the number of the piece's triangles. */
  public int faceCount() {
    return hostFaces.length;
  }

  /** Returns the number of the piece's vertices. */
  public int vertexCount() {
    return origins.size();
  }

  /** Returns the host's face that a triangle is part of, or nothing if it is part of a cap. */
  public OptionalInt hostFace(int face) {
    return hostFaces[face] == CAP ? OptionalInt.empty() : OptionalInt.of(hostFaces[face]);
  }

  /** Returns the host's number for a vertex, or nothing if the cut made it. */
  public OptionalInt hostVertex(int vertex) {
    MeshPoint origin = origins.get(vertex);
    return origin.weight(heaviest(origin)) == 1 && !insideCaps.get(vertex)
        ? OptionalInt.of(nearestHostVertex(vertex))
        : OptionalInt.empty();
  }

  /** Returns the host's vertex to copy data from that cannot be blended, such as bone numbers. */
  public int nearestHostVertex(int vertex) {
    MeshPoint origin = origins.get(vertex);
    return host.corner(origin.face(), heaviest(origin));
  }

  /**
   * Carries any data of the host's vertices over to the piece's, blending it at new ones. Each side
   * of a seam keeps its own values.
   *
   * @param values the same number of values for each of the host's vertices, vertex by vertex
   * @throws IllegalArgumentException if they cannot be shared out evenly
   */
  public float[] carry(float[] values) {
    if (values.length % host.vertexCount() != 0) {
      throw new IllegalArgumentException(
          "%s values cannot be shared among %s vertices"
              .formatted(values.length, host.vertexCount()));
    }
    int each = values.length / host.vertexCount();
    float[] carried = new float[each * origins.size()];
    for (int i = 0; i < carried.length; i++) {
      MeshPoint origin = origins.get(i / each);
      double sum = 0;
      for (int k = 0; k < 3; k++) {
        if (origin.weight(k) > 0) {
          sum += origin.weight(k) * values[each * host.corner(origin.face(), k) + i % each];
        }
      }
      carried[i] = (float) sum;
    }
    return carried;
  }

  private static int heaviest(MeshPoint point) {
    return point.a() >= Math.max(point.b(), point.c()) ? 0 : point.b() >= point.c() ? 1 : 2;
  }
}
