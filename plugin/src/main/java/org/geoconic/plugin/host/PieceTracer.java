package org.geoconic.plugin.host;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.jspecify.annotations.Nullable;

/** Traces each corner of a cut mesh back to the host's, and lays the piece out for a renderer. */
final class PieceTracer {
  /** A corner this far from its source face, as a fraction of its coordinates, is not on it. */
  private static final double OFF_FACE = 1e-9;

  /** A smaller weight may be rounding error, and must not tell the two sides of an edge apart. */
  private static final double ON_EDGE = 1e-6;

  private final TriangleMesh host;
  private final TriangleMesh cut;
  private final RenderVertices vertices;
  private final int[] triangles;
  private final int[] hostFaces;
  private final List<MeshPoint> origins = new ArrayList<>();
  private final @Nullable MeshPoint[] originOfCutVertex;

  /** Numbers each set of host vertices that a corner lies between; a seam has one on each side. */
  private final Map<List<Integer>, Integer> sides = new HashMap<>();

  PieceTracer(TriangleMesh host, TriangleMesh cut) {
    this.host = host;
    this.cut = cut;
    this.vertices = new RenderVertices(cut);
    this.triangles = new int[3 * cut.faceCount()];
    this.hostFaces = new int[cut.faceCount()];
    this.originOfCutVertex = new MeshPoint[cut.vertexCount()];
    double tolerance =
        OFF_FACE
            * Math.max(host.bounds().getDiagonal().norm(), 1e-5 * host.bounds().getMax().norm());
    for (int face = 0; face < cut.faceCount(); face++) {
      addIfOnHost(face, tolerance);
    }
    // Caps come second, to share the vertices of the border that they close.
    for (int face = 0; face < cut.faceCount(); face++) {
      for (int k = 0; hostFaces[face] == Numbering.CAP && k < 3; k++) {
        MeshPoint known = originOfCutVertex[cut.corner(face, k)];
        triangles[3 * face + k] = vertex(face, k, known == null ? origin(face, k) : known);
      }
    }
  }

  MeshArrays arrays() {
    return vertices.arrays(triangles);
  }

  Numbering numbering() {
    return new Numbering(host, hostFaces, origins);
  }

  private void addIfOnHost(int face, double tolerance) {
    int source = cut.attributes().sourceFace(face);
    MeshPoint[] corners = {origin(face, 0), origin(face, 1), origin(face, 2)};
    for (int k = 0; k < 3; k++) {
      if (host.position(corners[k]).distance(position(face, k)) > tolerance) {
        hostFaces[face] = Numbering.CAP;
        return;
      }
    }
    hostFaces[face] = source;
    for (int k = 0; k < 3; k++) {
      int slot = cut.isReversed(face) == host.isReversed(source) ? k : (3 - k) % 3;
      triangles[3 * face + slot] = vertex(face, k, corners[k]);
      originOfCutVertex[cut.corner(face, k)] = corners[k];
    }
  }

  private int vertex(int face, int corner, MeshPoint origin) {
    List<Integer> parents =
        IntStream.range(0, 3)
            .filter(k -> origin.weight(k) > ON_EDGE)
            .mapToObj(k -> host.corner(origin.face(), k))
            .sorted()
            .toList();
    sides.putIfAbsent(parents, sides.size());
    int vertex = vertices.at(face, corner, sides.getOrDefault(parents, 0));
    if (vertex == origins.size()) {
      origins.add(origin);
    }
    return vertex;
  }

  private MeshPoint origin(int face, int corner) {
    return Faces.nearest(host, cut.attributes().sourceFace(face), position(face, corner));
  }

  private Vector3D position(int face, int corner) {
    return cut.vertex(cut.corner(face, corner));
  }
}
