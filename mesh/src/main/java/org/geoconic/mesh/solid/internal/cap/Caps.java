package org.geoconic.mesh.solid.internal.cap;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.Span;
import org.geoconic.mesh.internal.lattice.LatticeException;

/** Closes borders: each with a disc, or nested ones, as on a pipe, with a ring. */
public final class Caps {
  /** A border is a hole in another's cap only this near its plane, as a share of its radius. */
  private static final double HOLE_HEIGHT = 0.25;

  private Caps() {}

  /**
   * Returns caps that together close every rim, largest first.
   *
   * @param taken the edges between points of the rims that are in use; the caps add their own
   */
  public static List<Membrane> over(List<Rim> all, Set<Span> taken) {
    var rims = new ArrayList<>(all);
    rims.sort(Comparator.comparingDouble(rim -> -rim.area().norm()));
    var caps = new ArrayList<Membrane>();
    while (!rims.isEmpty()) {
      Cancellation.check();
      var group = new ArrayList<>(List.of(rims.remove(0)));
      for (var others = rims.iterator(); others.hasNext(); ) {
        Rim other = others.next();
        if (isHole(other, group)) {
          group.add(other);
          others.remove();
        }
      }
      caps.add(span(group, taken));
    }
    return caps;
  }

  private static Membrane span(List<Rim> group, Set<Span> taken) {
    try {
      return new Membrane(CapLayout.of(group), taken);
    } catch (LatticeException e) {
      throw new IllegalStateException(
          "cannot cap the border that passes %s: %s"
              .formatted(group.get(0).place(), e.getMessage()),
          e);
    }
  }

  private static boolean isHole(Rim inner, List<Rim> group) {
    Rim outer = group.get(0);
    var together = new ArrayList<>(group);
    together.add(inner);
    var points = new HashSet<>(inner.points());
    return inner.area().dot(outer.area()) < 0
        && inner.center().distance(outer.center()) < outer.radius()
        && inner.heightOver(outer) <= outer.heightOver(outer) + HOLE_HEIGHT * outer.radius()
        && inner.hasWallsBelow(outer.normal())
        && group.stream().allMatch(rim -> rim.points().stream().noneMatch(points::contains))
        && CapLayout.projected(together).isPresent();
  }
}
