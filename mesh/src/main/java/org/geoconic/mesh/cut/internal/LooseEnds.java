package org.geoconic.mesh.cut.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.MeshPoints;
import org.geoconic.mesh.internal.Segments;
import org.geoconic.mesh.internal.Span;
import org.geoconic.mesh.internal.Topology;

/** Carries the ends of open polylines on to the border or polyline that they nearly reach. */
public final class LooseEnds {
  /** A polyline, or a border, that can take more points. */
  private static final class Line {
    private final List<MeshPoint> points = new ArrayList<>();
    private final List<Vector3D> positions = new ArrayList<>();

    Vector3D end() {
      return positions.get(positions.size() - 1);
    }

    double length() {
      double length = 0;
      for (int i = 1; i < positions.size(); i++) {
        length += positions.get(i - 1).distance(positions.get(i));
      }
      return length;
    }
  }

  /** The part of a line's segment i, from point i to i + 1, between two fractions of it. */
  private record Stretch(Line line, int segment, double from, double to) {
    Vector3D at(double t) {
      return Span.between(line.positions.get(segment), line.positions.get(segment + 1), t);
    }

    double nearest(Vector3D point) {
      return from + (to - from) * Segments.nearestFraction(point, at(from), at(to));
    }

    Span span() {
      return Span.of(at(from), at(to));
    }
  }

  /** The stretches of one line round an end, and the nearest of them. */
  private record Target(List<Stretch> around, Stretch nearest, double distance) {}

  /** An end's tail, in reaches: whatever the tail crosses, the end has overshot. */
  private static final double TAIL = 3;

  /** A line is joined to itself only this many reaches before its end, or earlier. */
  private static final double LOOP = 4;

  /** A line is at least this many reaches long. */
  private static final double SHORTEST = 5;

  /** Within this many tolerances snapping could go either way, so the join is always made. */
  private static final double DOUBT = 4;

  private final TriangleMesh mesh;
  private final Topology topology;
  private final Tolerance tolerance;
  private final BiFunction<MeshPoint, MeshPoint, List<MeshPoint>> paths;
  private final List<Line> lines = new ArrayList<>();

  private LooseEnds(TriangleMesh mesh, BiFunction<MeshPoint, MeshPoint, List<MeshPoint>> paths) {
    this.mesh = mesh;
    this.topology = Topology.of(mesh);
    this.tolerance = new Tolerance(mesh);
    this.paths = paths;
  }

  /**
   * Returns the polylines with each loose end joined to the nearest border, other polyline or
   * distant part of its own. An end that has only just crossed that one is left alone.
   *
   * @param gap the longest join, along the surface; none is over a fifth of its polyline's length
   * @param paths gives the shortest polyline between two points on the same part of the mesh
   * @throws IllegalArgumentException if the gap is negative or NaN, or a point is not on the mesh
   */
  public static List<List<MeshPoint>> join(
      TriangleMesh mesh,
      List<List<MeshPoint>> polylines,
      double gap,
      BiFunction<MeshPoint, MeshPoint, List<MeshPoint>> paths) {
    if (!(gap >= 0)) {
      throw new IllegalArgumentException("the gap to join must be 0 or more, not " + gap);
    }
    return polylines.stream().anyMatch(LooseEnds::isOpen)
        ? new LooseEnds(mesh, paths).joinAll(polylines, gap)
        : polylines;
  }

  private static boolean isOpen(List<MeshPoint> points) {
    return points.size() >= 2 && !points.get(0).equals(points.get(points.size() - 1));
  }

  private List<List<MeshPoint>> joinAll(List<List<MeshPoint>> polylines, double gap) {
    List<Line> curves = polylines.stream().map(this::line).toList();
    lines.addAll(curves);
    for (int[] border : topology.borderLoops()) {
      var corners = Arrays.stream(border).mapToObj(h -> MeshPoints.atTail(h));
      lines.add(line(Stream.concat(corners, Stream.of(MeshPoints.atTail(border[0]))).toList()));
    }
    for (Line curve : curves) {
      double reach = Math.min(gap, curve.length() / SHORTEST);
      for (int end = 0; end < 2; end++) {
        Cancellation.check();
        Collections.reverse(curve.points);
        Collections.reverse(curve.positions);
        if (isOpen(curve.points)) {
          joinEnd(curve, reach);
        }
      }
    }
    return curves.stream().map(curve -> List.copyOf(curve.points)).toList();
  }

  private void joinEnd(Line curve, double wanted) {
    MeshPoint end = curve.points.get(curve.points.size() - 1);
    double snap = tolerance.in(end.face());
    double reach = Math.max(wanted, DOUBT * snap);
    List<Stretch> tail = stretches(curve, 0, TAIL * reach);
    List<Target> targets =
        lines.stream()
            .filter(line -> line.points.size() >= 2 && onSamePart(line.points.get(0), end))
            .flatMap(line -> target(line, curve, reach).stream())
            .sorted(Comparator.comparingDouble(Target::distance))
            .toList();
    for (Target target : targets) {
      boolean overshot = target.distance > DOUBT * snap && touch(tail, target.around, snap / DOUBT);
      if (overshot || extend(curve, target.nearest, reach)) {
        return;
      }
    }
  }

  private Optional<Target> target(Line line, Line curve, double reach) {
    Vector3D end = curve.end();
    List<Stretch> around =
        stretches(line, line.equals(curve) ? LOOP * reach : 0, Double.POSITIVE_INFINITY).stream()
            .filter(stretch -> stretch.span().distance(end) <= TAIL * reach)
            .toList();
    return around.stream()
        .map(stretch -> new Target(around, stretch, stretch.span().distance(end)))
        .min(Comparator.comparingDouble(Target::distance))
        .filter(target -> target.distance <= reach);
  }

  /** Returns what lies between two distances back from a line's end. */
  private static List<Stretch> stretches(Line line, double near, double far) {
    var stretches = new ArrayList<Stretch>();
    double walked = 0;
    for (int i = line.points.size() - 2; i >= 0 && walked < far; i--) {
      double length = line.positions.get(i).distance(line.positions.get(i + 1));
      if (length > 0 && walked + length > near) {
        double from = Math.max(0, 1 - (far - walked) / length);
        stretches.add(new Stretch(line, i, from, Math.min(1, 1 - (near - walked) / length)));
      }
      walked += length;
    }
    return stretches;
  }

  private static boolean touch(List<Stretch> some, List<Stretch> others, double within) {
    List<Span> spans = others.stream().map(Stretch::span).toList();
    return some.stream()
        .map(Stretch::span)
        .anyMatch(span -> spans.stream().anyMatch(other -> span.distance(other) <= within));
  }

  /** Both lines get the very same point, so that no snapping can part them again. */
  private boolean extend(Line curve, Stretch target, double reach) {
    MeshPoint before = target.line.points.get(target.segment);
    MeshPoint meeting =
        FaceSegment.joining(topology, before, target.line.points.get(target.segment + 1))
            .map(segment -> segment.at(target.nearest(curve.end())))
            .orElse(before);
    Line join = line(paths.apply(curve.points.get(curve.points.size() - 1), meeting));
    if (join.length() > reach) {
      return false;
    }
    insert(target.line, target.segment + 1, meeting);
    join.points.forEach(point -> insert(curve, curve.points.size(), point));
    insert(curve, curve.points.size(), meeting);
    return true;
  }

  private boolean onSamePart(MeshPoint a, MeshPoint b) {
    return topology.component(a.face()) == topology.component(b.face());
  }

  private Line line(List<MeshPoint> points) {
    var line = new Line();
    points.forEach(point -> insert(line, line.points.size(), MeshPoints.onSurface(mesh, point)));
    return line;
  }

  private void insert(Line line, int index, MeshPoint point) {
    line.points.add(index, point);
    line.positions.add(index, mesh.position(point));
  }
}
