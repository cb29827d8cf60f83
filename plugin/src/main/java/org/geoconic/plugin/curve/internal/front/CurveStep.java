package org.geoconic.plugin.curve.internal.front;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.NoAnswerException;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.MeshPoints;
import org.geoconic.mesh.internal.Topology;

/** A segment of a curve, with both ends named in one face. */
public record CurveStep(MeshPoint from, MeshPoint to) {
  /** A smaller weight, or change of weights, is rounding error and would give no direction. */
  private static final double ROUNDING = 1e-8;

  /** Returns the segments of a curve's polyline that have a length. */
  public static List<CurveStep> of(TriangleMesh mesh, List<MeshPoint> polyline) {
    List<CurveStep> steps = new ArrayList<>();
    MeshPoint reached = rounded(mesh, polyline.get(0));
    for (MeshPoint point : polyline.subList(1, polyline.size())) {
      MeshPoint next = rounded(mesh, point);
      CurveStep step = between(mesh, reached, next);
      if (Math.abs(step.from.a() - step.to.a()) + Math.abs(step.from.b() - step.to.b())
          > ROUNDING / 8) {
        steps.add(step);
        reached = next;
      }
    }
    return steps;
  }

  int face() {
    return from.face();
  }

  double[] start() {
    return new double[] {from.a(), from.b(), from.c()};
  }

  double[] end() {
    return new double[] {to.a(), to.b(), to.c()};
  }

  private static CurveStep between(TriangleMesh mesh, MeshPoint from, MeshPoint to) {
    if (from.face() == to.face()) {
      return new CurveStep(from, to);
    }
    Map<Integer, MeshPoint> ends = MeshPoints.names(Topology.of(mesh), to);
    MeshPoint end = ends.get(from.face());
    if (end != null) {
      return new CurveStep(from, end);
    }
    for (MeshPoint start : MeshPoints.names(Topology.of(mesh), from).values()) {
      end = ends.get(start.face());
      if (end != null) {
        return new CurveStep(start, end);
      }
    }
    throw new NoAnswerException("cannot follow the curve past " + MeshPoints.describe(mesh, from));
  }

  private static MeshPoint rounded(TriangleMesh mesh, MeshPoint given) {
    MeshPoint point = MeshPoints.onSurface(mesh, given);
    return new MeshPoint(point.face(), rounded(point.a()), rounded(point.b()), rounded(point.c()));
  }

  private static double rounded(double weight) {
    return weight < ROUNDING ? 0 : weight;
  }
}
