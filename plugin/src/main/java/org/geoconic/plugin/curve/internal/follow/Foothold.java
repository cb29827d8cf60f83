package org.geoconic.plugin.curve.internal.follow;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.internal.MeshPoints;
import org.geoconic.mesh.internal.Segments;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.plugin.curve.internal.feature.EdgeGraph;
import org.geoconic.plugin.curve.internal.feature.Fold;
import org.geoconic.plugin.curve.internal.feature.RecentAnswers;
import org.geoconic.plugin.curve.internal.feature.Relief;
import org.geoconic.plugin.curve.internal.feature.Visited;

/**
 * Where a click comes to rest.
 *
 * @param onFeature whether it found a feature, or stayed where it was
 */
record Foothold(MeshPoint point, boolean onFeature) {
  private static final int DIRECTIONS = 6;

  /** A click is expected within this share of the way to its neighbour, and these many scales. */
  private static final double SLACK = 0.05;

  private static final double LEAST_SLACK = 2;
  private static final double MOST_SLACK = 5;

  /** A crease further than this many slacks from a click was not meant. */
  private static final double REACH = 4;

  /** A corner is preferred unless it is this many times as far as the crease, and some scales. */
  private static final double CORNER_RATIO = 3;

  private static final double CORNER_SCALES = 6;

  private record Click(MeshPoint point, Fold fold, double slack)
      implements RecentAnswers.Question<Foothold> {
    @Override
    public Class<Foothold> answerType() {
      return Foothold.class;
    }
  }

  /**
   * Moves a click to a corner of the creases near it, else to a crease, else to the middle of a
   * softer feature.
   *
   * @param spacing the distance to the nearest click that it is joined to
   */
  static Foothold of(MeshSurface surface, Relief relief, Fold fold, MeshPoint at, double spacing) {
    double scale = relief.scale();
    // In whole scales, so that a click stays put while its neighbour is dragged.
    double slack =
        scale * Math.max(LEAST_SLACK, Math.min(MOST_SLACK, Math.rint(SLACK * spacing / scale)));
    var click = new Click(MeshPoints.onSurface(surface.mesh(), at), fold, slack);
    return relief
        .recent()
        .to(
            new Click(at, fold, slack),
            () ->
                onCrease(surface, relief, click)
                    .or(() -> onPeak(surface, relief, click))
                    .map(point -> new Foothold(point, true))
                    .orElse(new Foothold(at, false)));
  }

  private static Optional<MeshPoint> onPeak(MeshSurface surface, Relief relief, Click click) {
    // The frame of a point turns with the numbering of its face, but a full fan of cuts hardly
    // cares.
    return IntStream.range(0, DIRECTIONS)
        .mapToDouble(i -> i * Math.PI / DIRECTIONS)
        .mapToObj(angle -> Vector2D.of(Math.cos(angle), Math.sin(angle)))
        .map(along -> new Transect(surface, relief, click.fold, click.point, along, click.slack))
        .flatMap(section -> section.peak().stream())
        .max(Comparator.comparingDouble(Transect.Peak::appeal))
        .map(Transect.Peak::point);
  }

  private static Optional<MeshPoint> onCrease(MeshSurface surface, Relief relief, Click click) {
    EdgeGraph graph = relief.graph();
    Topology topology = graph.topology();
    Vector3D at = surface.position(click.point);
    double reach = REACH * click.slack;
    MeshPoint nearest = null;
    MeshPoint corner = null;
    double toNearest = reach;
    double toCorner = reach;
    var faces = new Visited();
    faces.add(click.point.face());
    for (int i = 0; i < faces.size(); i++) {
      for (int h = 3 * faces.get(i); h < 3 * faces.get(i) + 3; h++) {
        Vector3D tail = graph.tail(h);
        Vector3D head = graph.tail(Topology.next(h));
        double t = Segments.nearestFraction(at, tail, head);
        double away = EdgeGraph.distance(at, tail.lerp(head, t));
        if (away < reach && topology.twin(h) != NONE) {
          faces.add(topology.twin(h) / 3);
          if (relief.creases().contains(h, click.fold)) {
            if (away < toNearest) {
              nearest = MeshPoints.onHalfedge(h, 1 - t, t);
              toNearest = away;
            }
            if (at.distance(tail) < toCorner && relief.creases().isCorner(topology.node(h))) {
              corner = MeshPoints.atTail(topology.fanStart(topology.node(h)));
              toCorner = at.distance(tail);
            }
          }
        }
      }
    }
    boolean meantCorner =
        corner != null && toCorner <= CORNER_RATIO * toNearest + CORNER_SCALES * relief.scale();
    return Optional.ofNullable(meantCorner ? corner : nearest);
  }
}
