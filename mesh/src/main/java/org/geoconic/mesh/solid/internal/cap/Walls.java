package org.geoconic.mesh.solid.internal.cap;

import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.Topology.next;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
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

  Walls(Surroundings surroundings) {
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

  /** Tells whether much of a rim sees a group's first through the material, as in a window. */
  boolean isAcrossWall(Rim inner, List<Rim> group) {
    Rim outer = group.get(0);
    if (!isApart(inner, group) || skin.body(inner.face()) != skin.body(outer.face())) {
      return false;
    }
    List<Vector3D[]> rungs =
        IntStream.of(inner.spread(SAMPLES))
            .mapToObj(i -> rung(inner, i, outer))
            .flatMap(Optional::stream)
            .toList();
    if (rungs.size() < SAMPLES / 3) {
      return false;
    }
    var room = new Room(surroundings, outer.halfedges());
    return rungs.stream().filter(ends -> !room.isBlocked(ends[0], ends[1])).count() >= SAMPLES / 3;
  }

  /** Returns nearly all of the shortest line from a point to a rim, if both ends go inward. */
  private Optional<Vector3D[]> rung(Rim from, int point, Rim to) {
    Vector3D start = from.points().get(point);
    int nearest =
        IntStream.range(0, to.size())
            .boxed()
            .min(Comparator.comparingDouble(i -> to.points().get(i).distanceSq(start)))
            .orElseThrow();
    Vector3D end = to.points().get(nearest);
    Vector3D way = start.directionTo(end);
    return way.dot(inward(from, point)) > STEEP && -way.dot(inward(to, nearest)) > STEEP
        ? Optional.of(new Vector3D[] {start.lerp(end, 0.02), start.lerp(end, 0.98)})
        : Optional.empty();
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
