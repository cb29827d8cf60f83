package org.geoconic.mesh.cut.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.internal.GrowingLine.Knot;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.MeshPoints;
import org.geoconic.mesh.internal.Segments;
import org.geoconic.mesh.internal.Span;
import org.geoconic.mesh.internal.Topology;

/** Carries the ends of open polylines on to the border or polyline that they nearly reach. */
public final class LooseEnds {
  /** The part of the segment from a to b between two fractions of it. */
  private record Stretch(Knot a, Knot b, double from, double to) {
    Vector3D at(double t) {
      return Span.between(a.position, b.position, t);
    }

    double nearest(Vector3D point) {
      return from + (to - from) * Segments.nearestFraction(point, at(from), at(to));
    }

    Span span() {
      return Span.of(at(from), at(to));
    }
  }

  /** The stretch of one line that is nearest to an end. */
  private record Target(Stretch nearest, double distance) {
    GrowingLine line() {
      return nearest.a.line();
    }
  }

  /** Settles a tie for the earlier line, and on one line for the later stretch. */
  private static final Comparator<Target> NEAREST_FIRST =
      Comparator.comparingDouble(Target::distance)
          .thenComparingInt(target -> target.line().number)
          .thenComparingDouble(target -> -target.nearest.a.rank);

  /** The gap that is joined by default, as a share of the diagonal of the mesh's box. */
  private static final double USUAL_GAP = 0.02;

  /** An end's tail, in reaches: whatever the tail crosses, the end has overshot. */
  private static final double TAIL = 3;

  /** A line is joined to itself only this many reaches before its end, or earlier. */
  private static final double LOOP = 4;

  /** A line is at least this many reaches long. */
  private static final double SHORTEST = 5;

  /** Within this many tolerances snapping could go either way, so the join is always made. */
  private static final double DOUBT = 4;

  /** The search widens in these shares of the reach, so a crowd of lines is seldom all seen. */
  private static final double[] RADII = {0x1p-10, 0x1p-8, 0x1p-6, 0x1p-4, 0x1p-2, 1};

  private final TriangleMesh mesh;
  private final Topology topology;
  private final Tolerance tolerance;
  private final BiFunction<MeshPoint, MeshPoint, List<MeshPoint>> paths;
  private final SegmentTree<Knot> segments;
  private final List<List<MeshPoint>> leftLoose = new ArrayList<>();

  private LooseEnds(TriangleMesh mesh, BiFunction<MeshPoint, MeshPoint, List<MeshPoint>> paths) {
    this.mesh = mesh;
    this.topology = Topology.of(mesh);
    this.tolerance = new Tolerance(mesh);
    this.paths = paths;
    this.segments = new SegmentTree<>(mesh.bounds());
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

  /** Returns, for each polyline, the ends that {@link #join} joins to nothing. */
  public static List<List<MeshPoint>> leftLoose(
      TriangleMesh mesh,
      List<List<MeshPoint>> polylines,
      double gap,
      BiFunction<MeshPoint, MeshPoint, List<MeshPoint>> paths) {
    var ends = new LooseEnds(mesh, paths);
    ends.joinAll(polylines, gap);
    return ends.leftLoose;
  }

  public static double usualGap(TriangleMesh mesh) {
    return USUAL_GAP * mesh.bounds().getDiagonal().norm();
  }

  private static boolean isOpen(List<MeshPoint> points) {
    return points.size() >= 2 && !points.get(0).equals(points.get(points.size() - 1));
  }

  private List<List<MeshPoint>> joinAll(List<List<MeshPoint>> polylines, double gap) {
    var lines = new ArrayList<GrowingLine>();
    Stream.concat(polylines.stream(), topology.borderLoops().stream().map(LooseEnds::corners))
        .forEachOrdered(points -> lines.add(new GrowingLine(lines.size(), mesh, points, segments)));
    List<GrowingLine> curves = lines.subList(0, polylines.size());
    for (GrowingLine curve : curves) {
      double reach = Math.min(gap, length(points(curve)) / SHORTEST);
      List<MeshPoint> loose = new ArrayList<>();
      for (boolean forward : new boolean[] {false, true}) {
        Cancellation.check();
        if (curve.isOpen()) {
          var end = new End(curve, forward, reach);
          if (!end.join()) {
            loose.add(end.tip.point);
          }
        }
      }
      leftLoose.add(loose);
    }
    return curves.stream().map(LooseEnds::points).toList();
  }

  private static List<MeshPoint> corners(int[] border) {
    return IntStream.rangeClosed(0, border.length)
        .mapToObj(i -> MeshPoints.atTail(border[i % border.length]))
        .toList();
  }

  private static List<MeshPoint> points(GrowingLine line) {
    return line.knots(true).stream().map(knot -> knot.point).toList();
  }

  private double length(List<MeshPoint> points) {
    double length = 0;
    for (int i = 1; i < points.size(); i++) {
      length += mesh.position(points.get(i - 1)).distance(mesh.position(points.get(i)));
    }
    return length;
  }

  /** Returns what lies between two distances back from the last of some points. */
  private static List<Stretch> stretches(List<Knot> knots, double near, double far) {
    var stretches = new ArrayList<Stretch>();
    double walked = 0;
    for (int i = knots.size() - 2; i >= 0 && walked < far; i--) {
      double length = knots.get(i).position.distance(knots.get(i + 1).position);
      if (length > 0 && walked + length > near) {
        double from = Math.max(0, 1 - (far - walked) / length);
        double to = Math.min(1, 1 - (near - walked) / length);
        stretches.add(new Stretch(knots.get(i), knots.get(i + 1), from, to));
      }
      walked += length;
    }
    return stretches;
  }

  /** One loose end of a curve: its last point, or else its first. */
  private final class End {
    private final GrowingLine curve;
    private final boolean forward;
    private final Knot tip;
    private final double snap;
    private final double reach;
    private final List<Stretch> tail;

    /** The parts of the curve itself that are round the end, but long before it. */
    private final List<Stretch> own;

    End(GrowingLine curve, boolean forward, double wanted) {
      List<Knot> knots = curve.knots(forward);
      this.curve = curve;
      this.forward = forward;
      this.tip = knots.get(knots.size() - 1);
      this.snap = tolerance.in(tip.point.face());
      this.reach = Math.max(wanted, DOUBT * snap);
      this.tail = stretches(knots, 0, TAIL * reach);
      this.own =
          stretches(knots, LOOP * reach, Double.POSITIVE_INFINITY).stream()
              .filter(this::isAround)
              .toList();
    }

    boolean join() {
      Optional<Target> itself =
          own.stream().map(this::target).min(Comparator.comparingDouble(Target::distance));
      var tried = new HashSet<GrowingLine>();
      for (double share : RADII) {
        double radius = share * reach;
        List<Target> targets =
            Stream.concat(
                    itself.stream(), others(tip.position, tip.position, radius).map(this::target))
                .filter(target -> target.distance <= radius)
                .sorted(NEAREST_FIRST)
                .toList();
        for (Target target : targets) {
          if (tried.add(target.line()) && (hasOvershot(target) || extend(target.nearest))) {
            return true;
          }
        }
      }
      return false;
    }

    private Target target(Stretch stretch) {
      return new Target(stretch, stretch.span().distance(tip.position));
    }

    private boolean isAround(Stretch stretch) {
      return stretch.span().distance(tip.position) <= TAIL * reach;
    }

    /** Returns the other lines' segments that may be near one, on this part of the mesh. */
    private Stream<Stretch> others(Vector3D from, Vector3D to, double distance) {
      int part = topology.component(tip.point.face());
      return segments.near(from, to, distance + snap).stream()
          .filter(knot -> !knot.line().equals(curve))
          .filter(knot -> topology.component(knot.point.face()) == part)
          .filter(knot -> knot.position.distance(knot.next().position) > 0)
          .map(knot -> new Stretch(knot, knot.next(), 0, 1));
    }

    private boolean hasOvershot(Target target) {
      return target.distance > DOUBT * snap
          && tail.stream().map(Stretch::span).anyMatch(span -> touches(span, target.line()));
    }

    private boolean touches(Span span, GrowingLine line) {
      Stream<Stretch> around =
          line.equals(curve)
              ? own.stream()
              : others(span.low(), span.high(), snap)
                  .filter(stretch -> stretch.a.line().equals(line) && isAround(stretch));
      return around.anyMatch(stretch -> span.distance(stretch.span()) <= snap / DOUBT);
    }

    /** Both lines get the very same point, so that no snapping can part them again. */
    private boolean extend(Stretch target) {
      MeshPoint meeting =
          FaceSegment.joining(topology, target.a.point, target.b.point)
              .map(segment -> segment.at(target.nearest(tip.position)))
              .orElse(target.a.point);
      List<MeshPoint> join =
          paths.apply(tip.point, meeting).stream()
              .map(point -> MeshPoints.onSurface(mesh, point))
              .toList();
      if (length(join) > reach) {
        return false;
      }
      target.a.line().insert(target.a, target.b, meeting);
      join.forEach(point -> curve.extend(forward, point));
      curve.extend(forward, meeting);
      return true;
    }
  }
}
