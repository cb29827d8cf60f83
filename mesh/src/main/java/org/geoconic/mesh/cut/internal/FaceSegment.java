package org.geoconic.mesh.cut.internal;

import java.util.Map;
import java.util.Optional;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.internal.MeshPoints;
import org.geoconic.mesh.internal.Topology;

/** A segment of a polyline, with both ends named through one face. */
public record FaceSegment(MeshPoint from, MeshPoint to) {
  /** Finds a face that both points touch, and prefers the one that the first is named through. */
  public static Optional<FaceSegment> joining(Topology topology, MeshPoint from, MeshPoint to) {
    if (from.face() == to.face()) {
      return Optional.of(new FaceSegment(from, to));
    }
    Map<Integer, MeshPoint> ends = MeshPoints.names(topology, to);
    for (MeshPoint start : MeshPoints.names(topology, from).values()) {
      MeshPoint end = ends.get(start.face());
      if (end != null) {
        return Optional.of(new FaceSegment(start, end));
      }
    }
    return Optional.empty();
  }

  public MeshPoint at(double t) {
    return new MeshPoint(
        from.face(),
        (1 - t) * from.a() + t * to.a(),
        (1 - t) * from.b() + t * to.b(),
        (1 - t) * from.c() + t * to.c());
  }
}
