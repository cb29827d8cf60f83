package org.geoconic.mesh.cut.internal.split;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.internal.Tolerance;
import org.geoconic.mesh.internal.MeshPoints;
import org.geoconic.mesh.internal.Segments;
import org.geoconic.mesh.internal.Span;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.internal.lattice.LatticeNode;

/**
 * Moves points onto the edges, vertices and earlier edge points that they nearly hit, and so
 * settles where each edge is split before any face is. A point only ever moves to the rim of the
 * face or edge that it lies in: it stays on the surface, and touches every face that it did before.
 */
final class Snapper {
  private final TriangleMesh mesh;
  private final Topology topology;
  private final Tolerance tolerance;
  private final Map<MeshPoint, MeshPoint> snapped = new HashMap<>();
  private final Map<Span, NavigableSet<Long>> stops = new HashMap<>();

  Snapper(TriangleMesh mesh, Tolerance tolerance) {
    this.mesh = mesh;
    this.topology = Topology.of(mesh);
    this.tolerance = tolerance;
  }

  /** Returns a point with lattice weights; equal points give equal results. */
  MeshPoint snap(MeshPoint point) {
    return snapped.computeIfAbsent(point, fresh -> move(MeshPoints.onSurface(mesh, fresh)));
  }

  /** Returns the faces, on any sheet, that have an edge to be split. */
  BitSet splitFaces() {
    var ends = new HashSet<Vector3D>();
    stops.keySet().forEach(span -> ends.addAll(List.of(span.low(), span.high())));
    BitSet marked = Span.verticesAt(ends, topology.vertexCount(), topology::position);
    var faces = new BitSet();
    for (int h = 0; h < 3 * topology.faceCount(); h++) {
      if (marked.get(topology.vertex(h)) && stops.containsKey(Span.of(topology, h))) {
        faces.set(h / 3);
      }
    }
    return faces;
  }

  /** Returns a face's corners, and then the points where its sides are split. */
  List<LatticeNode> rim(int face) {
    var rim =
        new ArrayList<>(
            List.of(LatticeNode.onSide(0, 0), LatticeNode.onSide(1, 0), LatticeNode.onSide(2, 0)));
    for (int side = 0; side < 3; side++) {
      Span span = Span.of(topology, 3 * face + side);
      for (long stop : stops.getOrDefault(span, new TreeSet<>())) {
        rim.add(LatticeNode.onSide(side, measuredFrom(span, corner(face, side), stop)));
      }
    }
    return rim;
  }

  /** Returns where a node lies; on an edge it is the same to the last bit from every face. */
  Vector3D position(int face, LatticeNode node) {
    int side = node.sideWith(node);
    if (side < 0) {
      return mesh.position(node.on(face));
    }
    Span span = Span.of(topology, 3 * face + side);
    long fromLow = measuredFrom(span, corner(face, side), node.along(side));
    return Span.between(span.low(), span.high(), (double) fromLow / LatticeNode.ONE);
  }

  private MeshPoint move(MeshPoint point) {
    int face = point.face();
    for (int side = 0; side < 3; side++) {
      if (point.weight((side + 2) % 3) == 0) {
        return onEdge(face, side, point.weight((side + 1) % 3));
      }
    }
    // Offsets from a corner keep their precision far from the origin.
    Vector3D origin = corner(face, 0);
    Vector3D[] corners = {
      Vector3D.ZERO, corner(face, 1).subtract(origin), corner(face, 2).subtract(origin)
    };
    Vector3D offset = corners[1].multiply(point.b()).add(point.c(), corners[2]);
    int nearest = -1;
    double along = 0;
    double least = tolerance.in(face);
    for (int side = 0; side < 3; side++) {
      double t = Segments.nearestFraction(offset, corners[side], corners[(side + 1) % 3]);
      double distance = offset.distance(Span.between(corners[side], corners[(side + 1) % 3], t));
      if (distance <= least) {
        nearest = side;
        along = t;
        least = distance;
      }
    }
    return nearest < 0 ? LatticeNode.of(point).on(face) : onEdge(face, nearest, along);
  }

  private MeshPoint onEdge(int face, int side, double t) {
    Span span = Span.of(topology, 3 * face + side);
    double reach = tolerance.along(span) / span.length();
    if (Math.min(t, 1 - t) <= reach) {
      return LatticeNode.onSide(side, t < 0.5 ? 0 : LatticeNode.ONE).on(face);
    }
    Vector3D tail = corner(face, side);
    long wanted = measuredFrom(span, tail, Math.round(t * LatticeNode.ONE));
    long within = (long) (reach * LatticeNode.ONE);
    NavigableSet<Long> taken = stops.computeIfAbsent(span, fresh -> new TreeSet<>());
    long stop =
        taken.subSet(wanted - within, true, wanted + within, true).stream()
            .min((p, q) -> Long.compare(Math.abs(p - wanted), Math.abs(q - wanted)))
            .orElse(wanted);
    taken.add(stop);
    return LatticeNode.onSide(side, measuredFrom(span, tail, stop)).on(face);
  }

  /** Turns a lattice distance from one end of a span into that from its low end, or back. */
  private static long measuredFrom(Span span, Vector3D end, long along) {
    return span.low().equals(Span.site(end)) ? along : LatticeNode.ONE - along;
  }

  private Vector3D corner(int face, int corner) {
    return topology.position(topology.vertex(3 * face + corner));
  }
}
