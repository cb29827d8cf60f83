package org.geoconic.mesh.solid.internal.fill;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.internal.carry.Additions;
import org.geoconic.mesh.solid.internal.cap.Cap;
import org.geoconic.mesh.solid.internal.remesh.EditableMesh;

/** The triangles that close one opening. The rims' vertices come first, and never move. */
final class HolePatch {
  private final Topology source;
  private final EditableMesh mesh;

  /** The source's border halfedge that leaves each vertex of the rims. */
  private final int[] halfedges;

  HolePatch(Topology source, Cap membrane) {
    this.source = source;
    this.halfedges =
        membrane.rims().stream()
            .flatMapToInt(rim -> rim.halfedges().stream().mapToInt(Integer::intValue))
            .toArray();
    this.mesh = EditableMesh.of(membrane.triangles());
  }

  Topology source() {
    return source;
  }

  EditableMesh mesh() {
    return mesh;
  }

  int rimSize() {
    return halfedges.length;
  }

  boolean isOnRim(int vertex) {
    return vertex < halfedges.length;
  }

  int halfedge(int rimVertex) {
    return halfedges[rimVertex];
  }

  int[] innerVertices() {
    return IntStream.range(rimSize(), mesh.vertexCount()).filter(mesh::isUsed).toArray();
  }

  /** Returns a rim vertex for each vertex: the nearest that its neighbours know of. */
  int[] anchors() {
    record Offer(int vertex, int anchor, double distance) {}
    int[] anchors = new int[mesh.vertexCount()];
    Arrays.fill(anchors, NONE);
    var pending = new PriorityQueue<>(Comparator.comparingDouble(Offer::distance));
    IntStream.range(0, rimSize()).forEach(vertex -> pending.add(new Offer(vertex, vertex, 0)));
    while (!pending.isEmpty()) {
      Offer offer = pending.remove();
      if (anchors[offer.vertex()] == NONE) {
        anchors[offer.vertex()] = offer.anchor();
        for (int to : mesh.neighbors(offer.vertex())) {
          if (anchors[to] == NONE && !isOnRim(to)) {
            pending.add(new Offer(to, offer.anchor(), mesh.length(to, offer.anchor())));
          }
        }
      }
    }
    return anchors;
  }

  /** Adds the patch to the source, and returns the number of its faces. */
  int addTo(Additions additions) {
    int[] anchors = anchors();
    int[] inner = innerVertices();
    int[] numbers = new int[mesh.vertexCount()];
    Arrays.setAll(numbers, vertex -> isOnRim(vertex) ? source.vertex(halfedges[vertex]) : NONE);
    for (int vertex : inner) {
      numbers[vertex] = additions.addVertex(mesh.position(vertex), halfedges[anchors[vertex]]);
    }
    int[] faces = mesh.faces().toArray();
    for (int face : faces) {
      int a = mesh.corner(face, 0);
      additions.addFace(
          numbers[a],
          numbers[mesh.corner(face, 1)],
          numbers[mesh.corner(face, 2)],
          halfedges[anchors[a]]);
    }
    additions.addInterpolation(new Harmonic(this, numbers));
    return faces.length;
  }

  /** Returns the far ends of the source's edges at a rim vertex, from one border edge round. */
  Vector3D[] spokes(int rimVertex) {
    var ends = new IntList();
    ends.add(source.vertex(Topology.next(halfedges[rimVertex])));
    for (int h = halfedges[rimVertex]; h != NONE; h = source.nextInFan(h)) {
      ends.add(source.vertex(Topology.previous(h)));
    }
    return Arrays.stream(ends.toArray()).mapToObj(source::position).toArray(Vector3D[]::new);
  }
}
