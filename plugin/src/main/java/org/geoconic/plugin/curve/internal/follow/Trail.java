package org.geoconic.plugin.curve.internal.follow;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.plugin.curve.internal.feature.Fold;
import org.geoconic.plugin.curve.internal.feature.RecentAnswers;
import org.geoconic.plugin.curve.internal.feature.Relief;

/**
 * The features that lead from one click to the next, as places to steer by. Where there is no
 * feature there are none.
 *
 * @param waypoints in order, ending with the second click and without the first
 */
record Trail(List<Waypoint> waypoints) {
  /** Waypoints on a soft feature are this many grains apart. */
  private static final double SPACING = 2.5;

  /** A curve is smoothed over this many grains along a strong feature, and this along a faint. */
  private static final double TIGHT = 1.5;

  private static final double LOOSE = 5;

  /** The {@link Transect.Peak#rise} that is halfway between the two. */
  private static final double FAIR_RISE = 0.08;

  /** A crease that is only part of the way is followed exactly if it is this many scales long. */
  private static final double LONG_CREASE = 24;

  /** Fewer waypoints than this in a row are a blemish and not a line. */
  private static final int FEWEST_IN_A_ROW = 3;

  /**
   * A place to steer by.
   *
   * @param give the length over which the curve is smoothed there; at 0 it passes through the point
   * @param byCrease whether the curve comes to it straight along a crease
   */
  record Waypoint(MeshPoint point, double give, boolean byCrease) {}

  /** A control edge, by its ends, the place halfway along it, and its length. */
  record Leg(Foothold from, Foothold to, Fold fold, Vector3D middle, double length)
      implements RecentAnswers.Question<Trail> {
    @Override
    public Class<Trail> answerType() {
      return Trail.class;
    }
  }

  static Trail of(MeshSurface surface, Relief relief, Leg leg) {
    return relief.recent().to(leg, () -> find(surface, relief, leg));
  }

  private static Trail find(MeshSurface surface, Relief relief, Leg leg) {
    List<EdgeSearch.Stop> stops = new EdgeSearch(surface, relief, leg).run();
    if (stops.size() < 2) {
      return new Trail(List.of(new Waypoint(leg.to.point(), 0, false)));
    }
    var chain = new EdgeChain(surface, stops.stream().map(EdgeSearch.Stop::point).toList());
    List<Waypoint> waypoints = new ArrayList<>();
    int last = stops.size() - 1;
    int done = 0;
    for (int first = 0; first < last; first++) {
      int end = first;
      while (end < last && stops.get(end + 1).byCrease()) {
        end++;
      }
      double length = chain.distanceTo(end) - chain.distanceTo(first);
      if (end - first == last || length >= LONG_CREASE * relief.scale()) {
        waypoints.addAll(soft(surface, relief, leg.fold, chain, done, first));
        for (int i = first + 1; i <= end; i++) {
          waypoints.add(new Waypoint(stops.get(i).point(), 0, true));
        }
        done = end;
      }
      first = end;
    }
    waypoints.addAll(soft(surface, relief, leg.fold, chain, done, last));
    return new Trail(List.copyOf(waypoints));
  }

  /** Returns the middle of the feature at even steps after one stop, and then a later stop. */
  private static List<Waypoint> soft(
      MeshSurface surface, Relief relief, Fold fold, EdgeChain chain, int first, int last) {
    if (first == last) {
      return List.of();
    }
    double start = chain.distanceTo(first);
    double length = chain.distanceTo(last) - start;
    double grain =
        chain.points().subList(first, last + 1).stream()
            .mapToDouble(point -> Transect.grain(surface, relief, point))
            .average()
            .orElseThrow();
    int steps = (int) Math.round(length / (SPACING * grain));
    List<Waypoint> found = new ArrayList<>();
    int inARow = 0;
    for (int i = 1; i < steps; i++) {
      double along = start + i * length / steps;
      MeshPoint point = chain.at(along);
      Vector2D across = chain.across(along, length / steps);
      var peak = new Transect(surface, relief, fold, point, across, 0).peak();
      if (peak.isPresent()) {
        double faintness = FAIR_RISE / (FAIR_RISE + peak.get().rise());
        found.add(
            new Waypoint(peak.get().point(), grain * (TIGHT + (LOOSE - TIGHT) * faintness), false));
        inARow++;
      }
      if (peak.isEmpty() || i == steps - 1) {
        if (inARow < Math.min(FEWEST_IN_A_ROW, steps - 1)) {
          found.subList(found.size() - inARow, found.size()).clear();
        }
        inARow = 0;
      }
    }
    found.add(new Waypoint(chain.points().get(last), 0, false));
    return found;
  }
}
