package org.geoconic.mesh.cut.internal;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.Provenance;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.MeshPoints;
import org.geoconic.mesh.internal.Span;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.internal.TrianglePoint;
import org.geoconic.mesh.internal.carry.FaceOrigins;

/**
 * Finds points of a source on a piece. It looks only among the faces that were recorded as parts of
 * the point's triangle, or of one that it could snap into, so no sheet or cap that lies on it can
 * mislead.
 */
public final class PieceLocator {
  /** A point of a curve snaps to an edge and then along it, each time by up to the tolerance. */
  private static final double SNAPS = 2;

  private final TriangleMesh source;
  private final TriangleMesh piece;
  private final Provenance step;
  private final Tolerance tolerance;

  /** A source triangle in the high half and a face that is part of it in the low, sorted. */
  private final long[] parts;

  /** Takes the record of where the piece's faces lie on the source. */
  public PieceLocator(TriangleMesh source, TriangleMesh piece, Provenance step) {
    this.source = source;
    this.piece = piece;
    this.step = step;
    this.tolerance = new Tolerance(source);
    this.parts =
        IntStream.range(0, piece.faceCount())
            .filter(face -> !step.isCap(face))
            .boxed()
            .flatMapToLong(
                face -> trianglesUnder(face).mapToLong(t -> (long) t << Integer.SIZE | face))
            .sorted()
            .toArray();
  }

  public Optional<MeshPoint> locate(MeshPoint given) {
    MeshPoint point = MeshPoints.onSurface(source, given);
    Vector3D position = source.position(point);
    double reach = SNAPS * tolerance.in(point.face());
    return trianglesInReach(point.face(), position, reach).stream()
        .flatMap(triangle -> nearestIn(triangle, position, reach).stream())
        .findFirst()
        .map(found -> MeshPoints.onSurface(piece, found));
  }

  private IntStream trianglesUnder(int face) {
    List<Integer> several = FaceOrigins.straddled(step, face);
    return several.isEmpty()
        ? IntStream.of(step.originalTriangle(face))
        : several.stream().mapToInt(t -> t);
  }

  /** A tidied face only comes near the source: it takes what is under it, or within the leeway. */
  private boolean reaches(int face, TrianglePoint nearest, double reach) {
    if (FaceOrigins.straddled(step, face).isEmpty()) {
      return nearest.distanceSq() <= reach * reach;
    }
    boolean under = nearest.a() > 0 && nearest.b() > 0 && nearest.c() > 0;
    double leeway = 2 * tolerance.leeway(step.originalTriangle(face));
    return under || nearest.distanceSq() <= leeway * leeway;
  }

  /**
   * Returns a face, and then those at each edge and corner that a point in it could snap to. The
   * face comes first, which settles the side of a slit or a seam.
   */
  private Set<Integer> trianglesInReach(int face, Vector3D position, double reach) {
    Topology topology = Topology.of(source);
    var triangles = new LinkedHashSet<>(List.of(face));
    for (int h = 3 * face; h < 3 * face + 3; h++) {
      if (topology.twin(h) != Topology.NONE && Span.of(topology, h).distance(position) <= reach) {
        triangles.add(topology.twin(h) / 3);
      }
      if (topology.position(topology.vertex(h)).distance(position) <= reach) {
        triangles.addAll(MeshPoints.names(topology, MeshPoints.atTail(h)).keySet());
      }
    }
    return triangles;
  }

  private Optional<MeshPoint> nearestIn(int triangle, Vector3D position, double reach) {
    int found = Arrays.binarySearch(parts, (long) triangle << Integer.SIZE);
    MeshPoint best = null;
    double least = Double.POSITIVE_INFINITY;
    for (int i = found < 0 ? -found - 1 : found;
        i < parts.length && parts[i] >>> Integer.SIZE == triangle;
        i++) {
      int face = (int) parts[i];
      var nearest =
          TrianglePoint.nearest(corner(face, 0), corner(face, 1), corner(face, 2), position);
      if (nearest.distanceSq() < least && reaches(face, nearest, reach)) {
        least = nearest.distanceSq();
        best = nearest.on(face);
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns where a corner was on the source, before any slit slid it. */
  private Vector3D corner(int face, int corner) {
    return source.position(step.origin(face, corner).orElseThrow());
  }
}
