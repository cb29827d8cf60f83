package org.geoconic.mesh.solid.internal.cap;

import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.Topology.next;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Span;
import org.geoconic.mesh.solid.internal.exact.Soup;
import org.geoconic.mesh.solid.internal.sheet.Room;
import org.geoconic.mesh.solid.internal.sheet.Skin;
import org.geoconic.mesh.solid.internal.sheet.Surroundings;

/** Tells which rims may lie on the two sides of one wall, so that one cap can join them. */
final class Walls {
  /** A border is a hole in another's cap only this near its plane, as a share of its radius. */
  private static final double HOLE_HEIGHT = 0.25;

  /**
   * The thickest wall, in radii of the larger rim. Patches that are further apart on one surface
   * are just on opposite sides of the body; with one in a cavity, there is less doubt.
   */
  private static final double THICKEST = 2;

  private static final double THICKEST_ROUND_CAVITY = 20;

  /** The sine of the least angle between the skin and a line across a wall. */
  private static final double STEEP = 0.15;

  private static final int SAMPLES = 18;

  private final Surroundings surroundings;
  private final Skin skin;
  private final List<Rim> rims;

  Walls(Surroundings surroundings, List<Rim> rims) {
    this.rims = rims;
    this.surroundings = surroundings;
    this.skin = surroundings.skin();
  }

  /** Tells quickly whether two rims are near enough for anything more to be asked. */
  boolean isNear(Rim outer, Rim inner) {
    return inner.center().distance(outer.center()) < thickest(outer, inner);
  }

  /** Tells whether a rim is a hole in the plane of a group's first, as across a pipe. */
  boolean isHole(Rim inner, List<Rim> group) {
    Rim outer = group.get(0);
    var together = new ArrayList<>(group);
    together.add(inner);
    return inner.center().distance(outer.center()) < outer.radius()
        && inner.heightOver(outer) <= outer.heightOver(outer) + HOLE_HEIGHT * outer.radius()
        && leavesAgainst(inner, outer.normal())
        && isApart(inner, group)
        && CapLayout.projected(together).isPresent();
  }

  /**
   * Tells whether much of a rim sees a group's first through the material, as in a window, and no
   * nearer rim lies across from it, as that of the next window would.
   */
  boolean isAcrossWall(Rim inner, List<Rim> group) {
    Rim outer = group.get(0);
    List<Span> rungs = isApart(inner, group) ? rungs(inner, outer) : List.of();
    if (rungs.size() < SAMPLES / 3) {
      return false;
    }
    var room = new Room(surroundings, outer.halfedges());
    return rungs.stream().filter(rung -> !room.isBlocked(rung.low(), rung.high())).count()
            >= SAMPLES / 3
        && rims.stream()
            .filter(rival -> isNear(rival, inner))
            .map(rival -> rungs(inner, rival))
            // One bore faces the next with at most half of its rim.
            .filter(others -> others.size() >= 2 * SAMPLES / 3)
            .noneMatch(others -> meanLength(others) < meanLength(rungs));
  }

  /** Returns nearly all of each shortest line from one rim to another whose ends both go inward. */
  private List<Span> rungs(Rim from, Rim to) {
    var rungs = new ArrayList<Span>();
    if (skin.body(from.face()) != skin.body(to.face())) {
      return rungs;
    }
    for (int point : from.spread(SAMPLES)) {
      Vector3D start = from.points().get(point);
      int nearest =
          IntStream.range(0, to.size())
              .boxed()
              .min(Comparator.comparingDouble(i -> to.points().get(i).distanceSq(start)))
              .orElseThrow();
      Vector3D end = to.points().get(nearest);
      Vector3D way = start.vectorTo(end);
      double least = STEEP * way.norm();
      if (way.dot(inward(from, point)) > least && -way.dot(inward(to, nearest)) > least) {
        rungs.add(Span.of(start.lerp(end, 0.02), start.lerp(end, 0.98)));
      }
    }
    return rungs;
  }

  private static double meanLength(List<Span> rungs) {
    return rungs.stream().mapToDouble(Span::length).average().orElseThrow();
  }

  private Vector3D inward(Rim rim, int point) {
    int h = rim.halfedges().get(point);
    return skin.inward(h / 3).lerp(skin.inward((skin.twin(h) == NONE ? h : skin.twin(h)) / 3), 0.5);
  }

  private double thickest(Rim outer, Rim inner) {
    boolean sameShell = skin.shell(outer.face()) == skin.shell(inner.face());
    return (sameShell ? THICKEST : THICKEST_ROUND_CAVITY) * outer.radius();
  }

  /** Tells whether a rim's front mostly leaves it against a direction. */
  private boolean leavesAgainst(Rim rim, Vector3D up) {
    Soup faces = skin.triangles();
    double rise = 0;
    for (int h : rim.halfedges()) {
      rise += skin.normal(h / 3).cross(faces.corner(h).vectorTo(faces.corner(next(h)))).dot(up);
    }
    return rise < 0;
  }

  private static boolean isApart(Rim inner, List<Rim> group) {
    var points = new HashSet<>(inner.points());
    return Rim.points(group).stream().noneMatch(points::contains);
  }
}
