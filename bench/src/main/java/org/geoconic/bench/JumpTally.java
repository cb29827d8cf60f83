package org.geoconic.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.Geodesic;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.internal.Segments;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.Curves;

/**
 * Counts the drags in which a curve jumps, with {@link Curves#reusing} and with {@link
 * Curves#continuing}. A drag is 40 steps of 0.1% of the mesh's diagonal, and a jump is a step that
 * moves the curve by over 1%, as a Hausdorff distance. Every other curve is closed. Arguments: the
 * number of drags, a scheme, and meshes.
 */
public final class JumpTally {
  private static final int STEPS = 40;
  private static final double STEP = 0.001;
  private static final double JUMP = 0.01;
  private static final int SAMPLES = 400;

  private JumpTally() {}

  /** Prints a line for each mesh. */
  public static void main(String[] args) {
    for (String name : List.of(args).subList(2, args.length)) {
      MeshSurface surface = MeshSurface.of(Workloads.mesh(name));
      var loops = new ClickedLoops(surface);
      int[] counts = new int[3];
      for (int trial = 0; trial < Integer.parseInt(args[0]); trial++) {
        var random = new SplittableRandom(trial);
        boolean closed = trial % 2 == 0;
        ClickedCurve clicked =
            (closed ? loops.patch(random) : loops.wander(random))
                .map(points -> new ClickedCurve(surface, points, closed))
                .orElse(null);
        if (clicked != null) {
          int moved = random.nextInt(1, clicked.points().size() - 1);
          var way =
              ClickedCurve.polar(
                  STEPS * STEP * ClickedCurve.diagonal(surface), random.nextDouble(2 * Math.PI));
          Geodesic<MeshPoint> track = surface.exp(clicked.points().get(moved), way).path();
          counts[0]++;
          counts[1] += jumps(clicked, args[1], moved, track, false) ? 1 : 0;
          counts[2] += jumps(clicked, args[1], moved, track, true) ? 1 : 0;
        }
      }
      System.out.printf(
          "%s: of %s drags, %s jump when reusing and %s when continuing%n",
          name, counts[0], counts[1], counts[2]);
    }
  }

  private static boolean jumps(
      ClickedCurve clicked,
      String scheme,
      int moved,
      Geodesic<MeshPoint> track,
      boolean continuing) {
    Curve<MeshPoint> last = clicked.builder(scheme).build();
    List<Vector3D> before = samples(last);
    List<MeshPoint> points = new ArrayList<>(clicked.points());
    double jump = JUMP * ClickedCurve.diagonal(clicked.surface());
    for (int step = 1; step <= STEPS; step++) {
      points.set(moved, track.at((double) step / STEPS));
      Curves<MeshPoint> builder = clicked.builder(scheme).through(points);
      last = (continuing ? builder.continuing(last) : builder.reusing(last)).build();
      List<Vector3D> after = samples(last);
      if (strays(before, after, jump) || strays(after, before, jump)) {
        return true;
      }
      before = after;
    }
    return false;
  }

  private static List<Vector3D> samples(Curve<MeshPoint> curve) {
    return IntStream.rangeClosed(0, SAMPLES)
        .mapToObj(i -> curve.at((double) i / SAMPLES * curve.length()).position())
        .toList();
  }

  private static boolean strays(List<Vector3D> line, List<Vector3D> other, double distance) {
    return IntStream.rangeClosed(0, SAMPLES)
        .anyMatch(
            i ->
                IntStream.range(i, i + SAMPLES)
                    .map(k -> k % SAMPLES)
                    .noneMatch(
                        k ->
                            Segments.distance(line.get(i), other.get(k), other.get(k + 1))
                                <= distance));
  }
}
