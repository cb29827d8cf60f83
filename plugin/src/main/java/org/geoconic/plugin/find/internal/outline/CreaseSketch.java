package org.geoconic.plugin.find.internal.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.curve.EdgeKind;
import org.geoconic.plugin.scene.Sketch;

/** Makes a curve that runs exactly along a chain of creases, with as few points as will do that. */
final class CreaseSketch {
  /** A turn, in radians, that is only rounding error. */
  private static final double STRAIGHT = 1e-7;

  private static final double CORNER = Math.toRadians(30);

  /** The most that a crease turns between two control points. */
  private static final double BEND = Math.toRadians(80);

  /** Lengths that differ by this share are those of one route. */
  private static final double SAME_LENGTH = 1e-7;

  private final MeshSurface surface;
  private final Contour contour;
  private final List<Vector3D> positions;

  private CreaseSketch(MeshSurface surface, Contour contour) {
    this.surface = surface;
    this.contour = contour;
    this.positions = contour.points().stream().map(surface::position).toList();
  }

  static Sketch<MeshPoint> along(MeshSurface surface, Contour contour) {
    return new CreaseSketch(surface, contour).sketch();
  }

  /**
   * Follows creases from corner to corner. Where that goes another way, as it may where a crease
   * fades, the curve has a point at every vertex that it turns at.
   */
  private Sketch<MeshPoint> sketch() {
    List<Integer> turns =
        IntStream.range(0, positions.size()).filter(i -> turn(i) > STRAIGHT).boxed().toList();
    List<Integer> few = few(turns);
    if (few.size() < turns.size()) {
      Sketch<MeshPoint> following = through(few, turns);
      if (isExact(following.solve(surface))) {
        return following;
      }
      List<Integer> mended = mended(few, turns);
      following = through(mended, turns);
      if (isExact(following.solve(surface))) {
        return following;
      }
    }
    return through(turns, turns);
  }

  private List<Integer> few(List<Integer> turns) {
    List<Integer> few = new ArrayList<>();
    double turned = BEND;
    for (int i : turns) {
      turned += turn(i);
      if (turned > BEND || turn(i) > CORNER) {
        few.add(i);
        turned = 0;
      }
    }
    return few.size() < 3 && contour.closed() ? turns : few;
  }

  /** Adds the turns of each stretch that following does not find. */
  private List<Integer> mended(List<Integer> few, List<Integer> turns) {
    List<Integer> mended = new ArrayList<>();
    for (int k = 0; k < few.size(); k++) {
      int from = turns.indexOf(few.get(k));
      int steps = Math.floorMod(turns.indexOf(few.get((k + 1) % few.size())) - from, turns.size());
      List<Integer> stretch =
          IntStream.rangeClosed(from, from + steps)
              .mapToObj(i -> turns.get(i % turns.size()))
              .toList();
      mended.addAll(stretch.subList(0, steps == 1 || isFollowed(stretch) ? 1 : steps));
    }
    return mended;
  }

  private boolean isFollowed(List<Integer> stretch) {
    List<MeshPoint> all = stretch.stream().map(contour.points()::get).toList();
    var ends = List.of(all.get(0), all.get(all.size() - 1));
    CurveStyle style = CurveStyle.DEFAULT.withScheme("polygon").withEveryEdge(EdgeKind.CREASE);
    return isAsLong(new Sketch<>(ends, style).solve(surface), new Contour(all, false));
  }

  private Sketch<MeshPoint> through(List<Integer> chosen, List<Integer> turns) {
    int edges = contour.closed() ? chosen.size() : chosen.size() - 1;
    int[] curved =
        IntStream.range(0, edges)
            .filter(
                k -> {
                  int after = turns.get((turns.indexOf(chosen.get(k)) + 1) % turns.size());
                  return after != chosen.get((k + 1) % chosen.size());
                })
            .toArray();
    CurveStyle style = CurveStyle.DEFAULT.withScheme("polygon").withClosed(contour.closed());
    return new Sketch<>(
        chosen.stream().map(contour.points()::get).toList(),
        style.withEdges(EdgeKind.CREASE, curved));
  }

  private boolean isExact(Curve<MeshPoint> curve) {
    return isAsLong(curve, contour);
  }

  private boolean isAsLong(Curve<MeshPoint> curve, Contour chain) {
    double length = chain.length(surface.mesh());
    return curve.warnings().isEmpty() && Math.abs(curve.length() - length) < SAME_LENGTH * length;
  }

  /** Returns the angle that the chain turns by at a point; at an end, a half turn. */
  private double turn(int i) {
    int count = positions.size();
    if (!contour.closed() && (i == 0 || i == count - 1)) {
      return Math.PI;
    }
    Vector3D in = positions.get(i).subtract(positions.get((i + count - 1) % count));
    return in.angle(positions.get((i + 1) % count).subtract(positions.get(i)));
  }
}
