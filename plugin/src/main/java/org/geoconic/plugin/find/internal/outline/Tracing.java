package org.geoconic.plugin.find.internal.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.internal.Segments;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.curve.Fit;
import org.geoconic.plugin.scene.Sketch;

/** The curves that stand for some contours, and what is doubtful about them. */
public record Tracing(List<Sketch<MeshPoint>> sketches, List<String> warnings) {
  /** A smooth curve may stray from its contour by this share of the contour's length. */
  private static final double STRAY = 1 / 150.0;

  /** The sine of an angle that is only the rounding of a file's coordinates. */
  private static final double STRAIGHT = 1e-4;

  /** Fits smooth curves, which ignore ripples of a quarter of the cells' spacing. */
  public static Tracing smooth(MeshSurface surface, List<Contour> contours, double spacing) {
    List<Sketch<MeshPoint>> sketches = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    for (Contour contour : contours) {
      double length = contour.length(surface.mesh());
      if (length > 0) {
        double tolerance = Math.max(STRAY * length, Math.min(spacing * 0.25, length / 30));
        Fit<MeshPoint> fit = Fit.of(surface, contour.points(), contour.closed(), tolerance);
        sketches.add(new Sketch<>(fit.points(), fit.style()));
        if (fit.distance() > Math.max(2 * tolerance, spacing)) {
          warnings.addAll(fit.warnings());
        }
      }
    }
    return new Tracing(List.copyOf(sketches), List.copyOf(warnings));
  }

  /** Draws along the mesh's edges, through every vertex at which a contour turns. */
  public static Tracing exact(MeshSurface surface, List<Contour> contours) {
    List<Sketch<MeshPoint>> sketches = new ArrayList<>();
    for (Contour contour : contours) {
      List<Vector3D> at = contour.points().stream().map(surface::position).toList();
      int count = at.size();
      List<MeshPoint> turns =
          IntStream.range(0, count)
              .filter(
                  i ->
                      (!contour.closed() && (i == 0 || i == count - 1))
                          || turns(
                              at.get((i + count - 1) % count), at.get(i), at.get((i + 1) % count)))
              .mapToObj(contour.points()::get)
              .toList();
      CurveStyle style = CurveStyle.DEFAULT.withScheme("polygon").withClosed(contour.closed());
      sketches.add(new Sketch<>(turns, style));
    }
    return new Tracing(List.copyOf(sketches), List.of());
  }

  private static boolean turns(Vector3D before, Vector3D at, Vector3D after) {
    double shorter = Math.min(at.distance(before), at.distance(after));
    return Segments.distance(at, before, after) > STRAIGHT * shorter;
  }
}
