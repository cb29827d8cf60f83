package org.geoconic.plugin.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Ray;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.scene.Seed;

/** Finds what the mouse is over: a control point or shoulder, else a curve or the surface. */
final class Picker<P> {
  private static final double HANDLE_PIXELS = 10;
  private static final double CURVE_PIXELS = 5;

  /** A handle this little behind the surface still shows, as it is drawn raised. */
  private static final double SUNKEN_PIXELS = 12;

  private final Document<P> document;
  private final Canvas<P> canvas;
  private final Aim aim;

  Picker(Document<P> document, Aim aim) {
    this.document = document;
    this.canvas = document.board().canvas;
    this.aim = aim;
  }

  Optional<Target<P>> target(Tool tool) {
    if (tool == Tool.REGIONS) {
      return document.board().currentRegions(document.step()).flatMap(this::inRegion);
    }
    return nearestHandle().or(() -> canvas.pick(aim.ray()).map(this::onCurveOrSurface));
  }

  private Optional<Target<P>> inRegion(Regions<P> regions) {
    return canvas
        .pick(aim.ray())
        .map(
            place -> {
              int region = regions.regionAt(place);
              Seed.Choice choice = regions.choice(document.step(), region);
              return new Target.InRegion<>(place, regions, region, choice);
            });
  }

  private List<Target<P>> points() {
    List<Target<P>> targets = new ArrayList<>();
    for (int curve = 0; curve < document.curves().size(); curve++) {
      List<P> points = document.curves().get(curve).points();
      for (int index = 0; index < points.size(); index++) {
        targets.add(new Target.Point<>(points.get(index), curve, index));
      }
    }
    return targets;
  }

  private List<Target<P>> shoulders() {
    List<Target<P>> targets = new ArrayList<>();
    Solved<P> solved = document.board().solvedLike(document, document.active()).orElse(null);
    Curve<P> curve = solved == null ? null : solved.drawn();
    for (int arc = 0; solved != null && curve != null && arc < solved.shoulders().size(); arc++) {
      targets.add(new Target.Shoulder<>(solved.shoulders().get(arc), curve, arc));
    }
    return targets;
  }

  private Optional<Target<P>> nearestHandle() {
    return Stream.concat(points().stream(), shoulders().stream())
        .filter(handle -> pixelsTo(handle) <= HANDLE_PIXELS && isVisible(position(handle.place())))
        .min(Comparator.comparingDouble(this::pixelsTo));
  }

  private double pixelsTo(Target<P> handle) {
    return aim.pixelsTo(position(handle.place()));
  }

  private boolean isVisible(Vector3D position) {
    Vector3D eye = aim.ray().origin();
    double clear = eye.distance(position) - SUNKEN_PIXELS * aim.pixelAt(position);
    return canvas
        .pick(new Ray(eye, eye.vectorTo(position)))
        .map(hit -> eye.distance(position(hit)) >= clear)
        .orElse(true);
  }

  private Target<P> onCurveOrSurface(P hit) {
    Vector3D position = position(hit);
    Target<P> best = new Target.OnSurface<>(hit);
    double reach = CURVE_PIXELS * aim.pixelAt(position);
    for (int curve = 0; curve < document.curves().size(); curve++) {
      Solved<P> solved = document.board().solvedLike(document, curve).orElse(null);
      Curve<P> drawn = solved == null ? null : solved.drawn();
      if (solved != null && drawn != null) {
        double distance = distance(position, solved.line().get(0).points());
        if (distance < reach) {
          reach = distance;
          best = new Target.OnCurve<>(hit, curve, drawn);
        }
      }
    }
    return best;
  }

  private static double distance(Vector3D position, List<Vector3D> polyline) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < polyline.size(); i++) {
      Vector3D along = polyline.get(i - 1).vectorTo(polyline.get(i));
      Vector3D offset = polyline.get(i - 1).vectorTo(position);
      double t = along.normSq() > 0 ? offset.dot(along) / along.normSq() : 0;
      least = Math.min(least, offset.subtract(Math.max(0, Math.min(1, t)), along).normSq());
    }
    return Math.sqrt(least);
  }

  private Vector3D position(P point) {
    return canvas.surface().position(point);
  }
}
