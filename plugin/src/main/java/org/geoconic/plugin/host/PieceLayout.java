package org.geoconic.plugin.host;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.Provenance;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.TrianglePoint;
import org.jspecify.annotations.Nullable;

/** Lays a cut mesh out for a renderer, with the host's seams and winding, from the cut's record. */
final class PieceLayout {
  /** Slits and rounding to floats move a corner far less than this share of its coordinates. */
  private static final double ASTRAY = 1e-4;

  private final TriangleMesh host;
  private final TriangleMesh cut;
  private final Provenance provenance;
  private final double astray;
  private final RenderVertices vertices;
  private final int[] triangles;
  private final int[] hostFaces;
  private final List<MeshPoint> origins = new ArrayList<>();
  private final BitSet insideCaps = new BitSet();
  private final @Nullable MeshPoint[] originOfCutVertex;

  /** Numbers each set of host vertices that a corner lies between; a seam has one on each side. */
  private final Map<List<Integer>, Integer> sides = new HashMap<>();

  PieceLayout(TriangleMesh host, TriangleMesh cut) {
    this.host = host;
    this.cut = cut;
    this.provenance = cut.provenance();
    this.astray = ASTRAY * Math.max(host.bounds().getMin().norm(), host.bounds().getMax().norm());
    this.vertices = new RenderVertices(cut);
    this.triangles = new int[3 * cut.faceCount()];
    this.hostFaces = new int[cut.faceCount()];
    this.originOfCutVertex = new MeshPoint[cut.vertexCount()];
    faces().filter(face -> !provenance.isAdded(face)).forEach(this::addSurface);
    // Caps come second, to share the vertices of the border that they close.
    faces().filter(provenance::isCap).forEach(this::addCap);
  }

  MeshArrays arrays() {
    return vertices.arrays(triangles);
  }

  Numbering numbering() {
    return new Numbering(host, hostFaces, origins, insideCaps);
  }

  private IntStream faces() {
    return IntStream.range(0, cut.faceCount());
  }

  private void addSurface(int face) {
    MeshPoint[] corners = {origin(face, 0), origin(face, 1), origin(face, 2)};
    // Only a tidied face has corners on several triangles.
    boolean inOne =
        corners[0].face() == corners[1].face() && corners[1].face() == corners[2].face();
    hostFaces[face] = inOne ? corners[0].face() : provenance.originalTriangle(face);
    boolean turnsBack =
        inOne ? turnsBack(corners) : cut.normal(face).dot(host.normal(hostFaces[face])) < 0;
    boolean asHost = turnsBack == host.isReversed(hostFaces[face]);
    for (int k = 0; k < 3; k++) {
      if (host.position(corners[k]).distance(position(face, k)) > astray) {
        throw new IllegalArgumentException(
            "the mesh was not cut from this host's: its triangle f%s does not lie on f%s"
                .formatted(face, hostFaces[face]));
      }
      triangles[3 * face + (asHost ? k : (3 - k) % 3)] = vertex(face, k, corners[k]);
      originOfCutVertex[cut.corner(face, k)] = corners[k];
    }
  }

  private void addCap(int face) {
    hostFaces[face] = Numbering.CAP;
    for (int k = 0; k < 3; k++) {
      MeshPoint onRim = originOfCutVertex[cut.corner(face, k)];
      int vertex = vertex(face, k, onRim == null ? origin(face, k) : onRim);
      insideCaps.set(vertex, onRim == null);
      triangles[3 * face + k] = vertex;
    }
  }

  private int vertex(int face, int corner, MeshPoint origin) {
    List<Integer> parents =
        IntStream.range(0, 3)
            .filter(k -> origin.weight(k) > 0)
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

  /**
   * Returns the point of the host that a corner takes its data from. A mesh that a program has
   * built anew has no record that leads to the host, only the source faces that it was given.
   */
  private MeshPoint origin(int face, int corner) {
    int declared = cut.attributes().sourceFace(face);
    int recorded = provenance.originalTriangle(face);
    if (provenance.originalFaceCount() == host.faceCount()
        && host.attributes().sourceFace(recorded) == declared) {
      return provenance.origin(face, corner).orElseGet(() -> nearest(recorded, face, corner));
    }
    return nearest(declared, face, corner);
  }

  private MeshPoint nearest(int hostFace, int face, int corner) {
    return TrianglePoint.nearest(host, hostFace, position(face, corner)).on(hostFace);
  }

  private Vector3D position(int face, int corner) {
    return cut.vertex(cut.corner(face, corner));
  }

  /** Tells whether three points of a triangle run against the order of its corners. */
  private static boolean turnsBack(MeshPoint[] p) {
    return (p[1].b() - p[0].b()) * (p[2].c() - p[0].c())
        < (p[1].c() - p[0].c()) * (p[2].b() - p[0].b());
  }
}
