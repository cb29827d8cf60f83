package org.geoconic.bench;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.CurvePoint;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.plugin.curve.Offsets;

/**
 * Checks offsets of random curves, by 0.2 to 6% of the mesh's diagonal, against exact geodesics
 * from places on the offset to many points of the curve. Arguments: the number of curves, and
 * meshes.
 */
public final class OffsetTally {
  private static final int PLACES = 24;

  /** The curve is sampled this often in the offset's length, and its vertices are added. */
  private static final int SAMPLES = 24;

  private OffsetTally() {}

  /** Prints a line for each mesh, and one for each warning. */
  public static void main(String[] args) {
    for (String name : List.of(args).subList(1, args.length)) {
      MeshSurface surface = MeshSurface.of(Workloads.mesh(name));
      var loops = new ClickedLoops(surface);
      double worst = 0;
      int places = 0;
      for (int trial = 0; trial < Integer.parseInt(args[0]); trial++) {
        var random = new SplittableRandom(trial);
        boolean closed = trial % 3 != 0;
        ClickedCurve clicked =
            loops
                .patch(random)
                .map(points -> new ClickedCurve(surface, points, closed))
                .orElse(null);
        if (clicked == null) {
          continue;
        }
        Curve<MeshPoint> curve =
            clicked.builder(trial % 4 == 1 ? "polygon" : "conic-spline").build();
        double distance =
            0.002 * Math.pow(30, random.nextDouble()) * ClickedCurve.diagonal(surface);
        var offsets = Offsets.of(curve, random.nextBoolean() ? distance : -distance);
        for (String warning : offsets.warnings()) {
          System.out.printf("  curve %s: %s%n", trial, warning);
        }
        int count = (int) Math.min(Curves.MAX_VERTICES, 2 + SAMPLES * curve.length() / distance);
        List<MeshPoint> targets =
            Stream.concat(
                    curve.resample(count).stream().map(CurvePoint::point),
                    curve.vertices().stream())
                .toList();
        for (Curve<MeshPoint> offset : offsets.curves()) {
          for (CurvePoint<MeshPoint> place : offset.resample(PLACES)) {
            worst =
                Math.max(
                    worst,
                    Math.abs(
                        exactDistance(surface, place.point(), targets, 1.1 * distance) / distance
                            - 1));
            places++;
          }
        }
      }
      System.out.printf("%s: the worst of %s places is off by %.3f%%%n", name, places, 100 * worst);
    }
  }

  private static double exactDistance(
      MeshSurface surface, MeshPoint from, List<MeshPoint> targets, double bound) {
    Vector3D origin = surface.position(from);
    List<MeshPoint> near =
        targets.stream()
            .filter(target -> surface.position(target).distance(origin) < bound)
            .sorted(Comparator.comparingDouble(target -> surface.position(target).distance(origin)))
            .toList();
    double least = bound;
    for (MeshPoint target : near) {
      if (surface.position(target).distance(origin) < least) {
        least = Math.min(least, surface.exact().geodesic(from, target).length());
      }
    }
    return least;
  }
}
