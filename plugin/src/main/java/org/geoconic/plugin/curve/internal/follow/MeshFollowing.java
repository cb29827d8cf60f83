package org.geoconic.plugin.curve.internal.follow;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.geodesic.Surface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.internal.DoubleList;
import org.geoconic.mesh.internal.Parallel;
import org.geoconic.plugin.curve.EdgeKind;
import org.geoconic.plugin.curve.internal.feature.EdgeGraph;
import org.geoconic.plugin.curve.internal.feature.Fold;
import org.geoconic.plugin.curve.internal.feature.Relief;
import org.geoconic.plugin.curve.internal.follow.Trail.Waypoint;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Stage;
import org.geoconic.plugin.scheme.internal.fair.Fair;

/** Moves the clicks onto features, finds a trail for each edge, and draws a curve by the trails. */
final class MeshFollowing implements Following<MeshPoint> {
  /** A small curve on a large mesh looks at finer detail: at most this share of its length. */
  private static final double COARSEST_SCALE = 1.0 / 40;

  private final MeshSurface surface;
  private final UnaryOperator<Polygon<MeshPoint>> withoutMemo;
  private final Relief relief;
  private final List<EdgeKind> kinds;
  private final List<Foothold> footholds;
  private final Polygon<MeshPoint> control;
  private final List<List<Waypoint>> trails;

  MeshFollowing(
      MeshSurface surface,
      Polygon<MeshPoint> clicked,
      List<EdgeKind> kinds,
      UnaryOperator<Polygon<MeshPoint>> withoutMemo) {
    this.withoutMemo = withoutMemo;
    this.surface = surface;
    this.kinds = kinds;
    // An open curve is taken for half of a loop.
    double length = clicked.length() * (clicked.isClosed() ? 1 : 2);
    this.relief = Relief.of(surface.mesh(), COARSEST_SCALE * length);
    this.footholds = Parallel.map(clicked.vertexCount(), i -> foothold(clicked, i));
    List<Geodesic<MeshPoint>> sides = Parallel.map(kinds.size(), i -> movedSide(clicked, i));
    this.control = Polygon.of(clicked.surface(), sides, clicked.isClosed());
    // A moved point has two slow trails in a row, which would otherwise run one after the other.
    List<List<Waypoint>> found = Parallel.mapAtOnce(kinds.size(), this::trail);
    this.trails = IntStream.range(0, found.size()).mapToObj(i -> unshared(found, i)).toList();
  }

  @Override
  public Polygon<MeshPoint> control() {
    return control;
  }

  @Override
  public List<Stage<MeshPoint>> start() {
    return stages(0, control.sideCount(), control.isClosed());
  }

  @Override
  public List<Stage<MeshPoint>> startBetween(int first, int last) {
    return stages(first, last, false);
  }

  @Override
  public List<String> warnings() {
    return List.of();
  }

  private Foothold foothold(Polygon<MeshPoint> clicked, int point) {
    MeshPoint click = clicked.vertex(point).point();
    int[] edges = IntStream.of(point - 1, point).filter(clicked::hasSide).toArray();
    List<Fold> folds =
        IntStream.of(edges)
            .mapToObj(edge -> kinds.get(Math.floorMod(edge, kinds.size())))
            .filter(EdgeKind::follows)
            .map(MeshFollowing::fold)
            .distinct()
            .toList();
    if (folds.isEmpty() || clicked.length() == 0) {
      return new Foothold(click, false);
    }
    double spacing = IntStream.of(edges).mapToDouble(i -> clicked.side(i).length()).min().orElse(0);
    return Foothold.of(
        surface, relief, folds.size() == 1 ? folds.get(0) : Fold.EITHER, click, spacing);
  }

  /** Keeps to the clicked side's way round holes and limbs. */
  private Geodesic<MeshPoint> movedSide(Polygon<MeshPoint> clicked, int edge) {
    Surface<MeshPoint> on = clicked.surface();
    Geodesic<MeshPoint> side = clicked.side(edge);
    MeshPoint from = footholds.get(edge).point();
    MeshPoint to = footholds.get((edge + 1) % footholds.size()).point();
    return from.equals(side.start()) && to.equals(side.end())
        ? side
        : on.straighten(
            List.of(on.geodesic(from, side.start()), side, on.geodesic(side.end(), to)));
  }

  private List<Waypoint> trail(int edge) {
    Geodesic<MeshPoint> side = control.side(edge);
    if (!kinds.get(edge).follows() || side.length() == 0) {
      return List.of(new Waypoint(side.end(), 0, false));
    }
    var leg =
        new Trail.Leg(
            footholds.get(edge),
            footholds.get((edge + 1) % footholds.size()),
            fold(kinds.get(edge)),
            surface.position(side.at(0.5)),
            side.length());
    return Trail.of(surface, relief, leg).waypoints();
  }

  /**
   * Leaves out the waypoints that a neighbouring edge steers by too. From a click up a side branch,
   * both edges would take that branch, and the curve would double back and cross itself.
   */
  private List<Waypoint> unshared(List<List<Waypoint>> found, int edge) {
    List<Waypoint> others =
        IntStream.of(edge - 1, edge + 1)
            .filter(control::hasSide)
            .mapToObj(i -> found.get(Math.floorMod(i, found.size())))
            .flatMap(List::stream)
            .filter(other -> other.give() > 0)
            .toList();
    List<Vector3D> places = others.stream().map(other -> surface.position(other.point())).toList();
    List<Waypoint> kept = new ArrayList<>();
    for (Waypoint own : found.get(edge)) {
      Vector3D place = surface.position(own.point());
      boolean shared = false;
      for (int i = 0; i < others.size() && !shared; i++) {
        double near = Math.min(own.give(), others.get(i).give());
        shared = EdgeGraph.distance(place, places.get(i)) < near;
      }
      if (!shared) {
        kept.add(own);
      }
    }
    return kept;
  }

  /** Draws each stretch of crease as it is, and each stretch between as one fair curve. */
  private List<Stage<MeshPoint>> stages(int first, int last, boolean closed) {
    List<Waypoint> waypoints = new ArrayList<>();
    List<Geodesic<MeshPoint>> sides = new ArrayList<>();
    var origins = new DoubleList();
    for (int edge = first; edge < last; edge++) {
      List<Waypoint> trail = trails.get(edge % trails.size());
      MeshPoint from = control.side(edge).start();
      for (int i = 0; i < trail.size(); i++) {
        MeshPoint to = trail.get(i).point();
        boolean plain = trail.size() == 1 && !trail.get(i).byCrease();
        sides.add(plain ? control.side(edge) : control.surface().geodesic(from, to));
        origins.add(edge + (double) i / trail.size());
        from = to;
      }
      waypoints.addAll(trail);
    }
    origins.add(last);
    Polygon<MeshPoint> guide =
        withoutMemo.apply(
            Polygon.of(control.surface(), sides, closed).withOrigins(origins.toArray()));

    int n = waypoints.size();
    int[] changes =
        IntStream.range(0, n)
            .filter(i -> i > 0 || closed)
            .filter(i -> waypoints.get(i).byCrease() != waypoints.get((i + n - 1) % n).byCrease())
            .toArray();
    if (changes.length == 0) {
      return stretch(guide, waypoints, 0);
    }
    List<Stage<MeshPoint>> stages = new ArrayList<>();
    int from = closed ? changes[0] : 0;
    int end = from + n;
    for (int i = closed ? 1 : 0; i <= changes.length; i++) {
      int to = i < changes.length ? changes[i] : end;
      stages.addAll(stretch(guide.between(from, to), waypoints, from));
      from = to;
    }
    return stages;
  }

  /** Side i of the part leads to the waypoint {@code first + i}. */
  private List<Stage<MeshPoint>> stretch(
      Polygon<MeshPoint> part, List<Waypoint> waypoints, int first) {
    if (waypoints.get(first).byCrease()) {
      return List.of(Stage.finished(part));
    }
    double[] give =
        IntStream.range(0, part.vertexCount())
            .mapToDouble(i -> waypoints.get(Math.floorMod(first + i - 1, waypoints.size())).give())
            .toArray();
    return Fair.near(part, give, control.length() / control.sideCount());
  }

  private static Fold fold(EdgeKind kind) {
    return kind == EdgeKind.VALLEY
        ? Fold.CONCAVE
        : kind == EdgeKind.RIDGE ? Fold.CONVEX : Fold.EITHER;
  }
}
