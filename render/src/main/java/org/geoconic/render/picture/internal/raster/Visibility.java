package org.geoconic.render.picture.internal.raster;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.mesh.Ray;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.plugin.drawing.Stroke;
import org.jspecify.annotations.Nullable;

/** Finds the parts of strokes, and the markers, that are in the picture and not behind the mesh. */
public final class Visibility {
  private final @Nullable TriangleMesh mesh;
  private final PinholeCamera camera;

  public Visibility(@Nullable TriangleMesh mesh, PinholeCamera camera) {
    this.mesh = mesh;
    this.camera = camera;
  }

  /** The runs of a stroke that are seen and those behind the mesh, in pixels. */
  public record Stretches(List<List<Vector2D>> seen, List<List<Vector2D>> hidden) {}

  /** Splits what is in the picture of a stroke, to within one pixel. */
  public Stretches stretches(Stroke stroke, double radius) {
    var runs = new Runs();
    var hidden = new Runs();
    for (int i = 1; i < stroke.points().size(); i++) {
      Cancellation.check();
      Vector3D from = stroke.points().get(i - 1);
      Vector3D to = stroke.points().get(i);
      Span span = inFrame(camera.toView(from), camera.toView(to));
      if (span.from() > 0) {
        runs.end();
        hidden.end();
      }
      if (span.from() <= span.to()) {
        Vector3D normal = stroke.normals().get(i - 1).lerp(stroke.normals().get(i), 0.5);
        walk(span.start(from, to), span.end(from, to), normal, radius, runs, hidden);
      }
    }
    runs.end();
    hidden.end();
    return new Stretches(runs.finished, hidden.finished);
  }

  /** Tells whether a dot or a line of this radius in pixels can be seen at a point. */
  public boolean shows(Vector3D point, Vector3D normal, double radius) {
    Vector3D view = camera.toView(point);
    if (inFrame(view, view).from() > 0) {
      return false;
    }
    double pixel = view.getZ() * camera.unit() / camera.focalLength();
    // Like a wire lying on the surface, it shows above bumps that are lower than it is thick.
    return isClear(point, pixel) || isClear(point.add(radius * pixel, normal), pixel);
  }

  private boolean isClear(Vector3D point, double slack) {
    TriangleMesh blocker = mesh;
    if (blocker == null) {
      return true;
    }
    Vector3D sight = camera.eye().vectorTo(point);
    return blocker
        .pick(new Ray(camera.eye(), sight))
        .map(hit -> blocker.position(hit).distance(camera.eye()) > sight.norm() - slack)
        .orElse(true);
  }

  private void walk(
      Vector3D from, Vector3D to, Vector3D normal, double radius, Runs runs, Runs hidden) {
    Vector3D start = camera.toView(from);
    Vector3D end = camera.toView(to);
    Vector2D first = camera.toPixel(start);
    Vector2D last = camera.toPixel(end);
    double steps = mesh == null ? 1 : Math.floor(first.distance(last)) + 1;
    for (int step = runs.isOpen() || hidden.isOpen() ? 1 : 0; step <= steps; step++) {
      double onScreen = step / steps;
      double inSpace =
          onScreen * start.getZ() / (onScreen * start.getZ() + (1 - onScreen) * end.getZ());
      boolean seen = mesh == null || shows(from.add(inSpace, from.vectorTo(to)), normal, radius);
      (seen ? runs : hidden).extend(first.lerp(last, onScreen), step == steps);
      (seen ? hidden : runs).end();
    }
  }

  /** Clips a view-space segment to a pyramid a little wider than the picture. */
  private Span inFrame(Vector3D a, Vector3D b) {
    double wide = 0.55 * camera.width() / camera.focalLength();
    double high = 0.55 * camera.height() / camera.focalLength();
    return new Span(0, 1)
        .wherePositive(a.getZ() - PinholeCamera.NEAR, b.getZ() - PinholeCamera.NEAR)
        .wherePositive(wide * a.getZ() - a.getX(), wide * b.getZ() - b.getX())
        .wherePositive(wide * a.getZ() + a.getX(), wide * b.getZ() + b.getX())
        .wherePositive(high * a.getZ() - a.getY(), high * b.getZ() - b.getY())
        .wherePositive(high * a.getZ() + a.getY(), high * b.getZ() + b.getY());
  }

  /** Part of a segment, as fractions of it; it is empty if they are out of order. */
  private record Span(double from, double to) {
    Span wherePositive(double atStart, double atEnd) {
      if (atStart >= 0 && atEnd >= 0) {
        return this;
      }
      double zero = atStart / (atStart - atEnd);
      if (atEnd >= 0) {
        return new Span(Math.max(from, zero), to);
      }
      return atStart >= 0 ? new Span(from, Math.min(to, zero)) : new Span(1, -1);
    }

    Vector3D start(Vector3D a, Vector3D b) {
      return a.add(from, a.vectorTo(b));
    }

    Vector3D end(Vector3D a, Vector3D b) {
      return b.add(1 - to, b.vectorTo(a));
    }
  }

  /** Collects runs, keeping only their ends and the stroke's own corners. */
  private static final class Runs {
    private final List<List<Vector2D>> finished = new ArrayList<>();
    private final List<Vector2D> open = new ArrayList<>();
    private boolean keepsLast;

    boolean isOpen() {
      return !open.isEmpty();
    }

    void extend(Vector2D pixel, boolean isCorner) {
      if (open.size() > 1 && !keepsLast) {
        open.remove(open.size() - 1);
      }
      open.add(pixel);
      keepsLast = isCorner;
    }

    void end() {
      if (open.size() > 1) {
        finished.add(List.copyOf(open));
      }
      open.clear();
    }
  }
}
