package org.geoconic.plugin.find.internal.sketch;

import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.curve.Fit;
import org.geoconic.plugin.scene.Sketch;

/** Makes an editable curve of an exact line. The ends of an open one stay the very same points. */
public final class Sketching {
  /** A polygon of so few sides is as easy to edit as a spline. */
  private static final int FEW_SIDES = 8;

  /**
   * On a flat face, a side is kept if it has this share of the line, or such corners at both ends.
   */
  private static final double LONG_SIDE = 0.04;

  private static final double CORNER = Math.toRadians(28);
  private static final double COPLANAR = 1 - 1e-7;

  /** The points that are fitted lie so many tolerances apart. */
  private static final double SPACING = 5;

  /** A fit passes over lone spikes of a rough line; up to so many tolerances, that is no news. */
  private static final double ASTRAY = 2;

  private static final int FEWEST_STEPS = 12;
  private static final int MOST_STEPS = 2000;

  private Sketching() {}

  /** Returns the polygon through these points. */
  public static Sketch<MeshPoint> polygon(List<MeshPoint> points, boolean closed) {
    return new Sketch<>(points, CurveStyle.DEFAULT.withScheme("polygon").withClosed(closed));
  }

  /** Returns the line itself, with a control point wherever it bends in space. */
  public static Sketch<MeshPoint> exact(MeshLine given) {
    MeshLine line = fromBend(given);
    int[] bends = line.bends();
    return polygon(
        IntStream.of(bends)
            .limit(bends.length - (line.isClosed() ? 1 : 0))
            .mapToObj(line.points()::get)
            .toList(),
        line.isClosed());
  }

  /** Returns a curve that is exact across flat faces, and within a tolerance between them. */
  public static Sketch<MeshPoint> withFlats(
      MeshSurface surface, MeshLine given, double tolerance, Consumer<String> warnings) {
    MeshLine line = fromBend(given);
    int[] bends = line.bends();
    BitSet flat = flatSides(surface.mesh(), line, bends);
    if (bends.length - 1 <= FEW_SIDES) {
      return exact(line);
    } else if (flat.isEmpty()) {
      return fitted(surface, given, tolerance, warnings);
    }
    int sides = bends.length - 1;
    int first = line.isClosed() ? flat.nextSetBit(0) : 0;
    MeshLine turned = line.isClosed() ? line.startingAt(bends[first]) : line;
    var joined = new JoinedSpline();
    for (int side = 0, from = 0; side < sides; ) {
      int end = side + 1;
      while (end < sides && !flat.get((first + side) % sides) && !flat.get((first + end) % sides)) {
        end++;
      }
      int to =
          end == sides
              ? bends[sides]
              : Math.floorMod(bends[(first + end) % sides] - bends[first], bends[sides]);
      MeshLine run = turned.between(from, to);
      joined.add(end - side <= 2 ? exact(run) : fitted(surface, run, tolerance, warnings));
      side = end;
      from = to;
    }
    return joined.sketch(line.isClosed());
  }

  private static Sketch<MeshPoint> fitted(
      MeshSurface surface, MeshLine line, double tolerance, Consumer<String> warnings) {
    int steps =
        (int) Math.max(FEWEST_STEPS, Math.min(MOST_STEPS, line.length() / (SPACING * tolerance)));
    Fit<MeshPoint> fit = Fit.of(surface, line.divided(steps), line.isClosed(), tolerance);
    if (fit.distance() > ASTRAY * tolerance) {
      warnings.accept(
          "the curve strays from the exact line by up to " + Rounding.text(fit.distance(), 3));
    }
    return new Sketch<>(fit.points(), fit.style());
  }

  /** A loop may start in the middle of a straight side. */
  private static MeshLine fromBend(MeshLine line) {
    int[] bends = line.bends();
    return line.isClosed() && bends.length > 2 ? line.startingAt(bends[1]) : line;
  }

  private static BitSet flatSides(TriangleMesh mesh, MeshLine line, int[] bends) {
    int sides = bends.length - 1;
    List<Vector3D> steps =
        IntStream.range(0, sides)
            .mapToObj(
                i -> line.positions().get(bends[i]).vectorTo(line.positions().get(bends[i + 1])))
            .toList();
    var flat = new BitSet();
    for (int i = 0; i < sides; i++) {
      Vector3D step = steps.get(i);
      boolean cornered =
          ((i == 0 && !line.isClosed()) || isCorner(steps.get((i + sides - 1) % sides), step))
              && ((i == sides - 1 && !line.isClosed())
                  || isCorner(step, steps.get((i + 1) % sides)));
      if (cornered || step.norm() >= LONG_SIDE * line.length()) {
        flat.set(i, isOnFlat(mesh, line.between(bends[i], bends[i + 1]).at(0.501).face()));
      }
    }
    return flat;
  }

  private static boolean isCorner(Vector3D in, Vector3D out) {
    return in.dot(out) < Math.cos(CORNER) * in.norm() * out.norm();
  }

  /** On a scan, however coarse, no two triangles lie in one plane. */
  private static boolean isOnFlat(TriangleMesh mesh, int face) {
    return IntStream.range(0, 3)
        .flatMap(side -> mesh.adjacency().faceAcross(face, side).stream())
        .anyMatch(other -> mesh.normal(other).dot(mesh.normal(face)) > COPLANAR);
  }
}
