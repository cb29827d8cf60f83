package org.geoconic.plugin.curve.internal.offset;

import java.util.List;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.apache.commons.geometry.spherical.twod.Point2S;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.geodesic.Plane;
import org.geoconic.geodesic.Sphere;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.internal.contour.Tile;
import org.geoconic.plugin.curve.internal.front.CurveStep;
import org.geoconic.plugin.curve.internal.front.EnclosedArea;
import org.geoconic.plugin.curve.internal.front.MeshTiles;

/** The surface round a curve that has a length. */
public interface Vicinity<P> {
  /** Tells whether the curve, which is closed, has two sides and the smaller on its left. */
  boolean isSmallerOnLeft();

  /** Returns tiles that hold every point at a distance from the curve. */
  List<? extends Tile<P>> tiles(double distance);

  @SuppressWarnings("unchecked") // The class of the surface fixes the type of its points.
  static <P> Vicinity<P> of(Curve<P> curve, MeshTiles.LastSpans last) {
    if (curve.surface() instanceof MeshSurface surface) {
      return (Vicinity<P>) onMesh(surface.mesh(), (Curve<MeshPoint>) curve, last);
    }
    if (curve.surface() instanceof Plane) {
      return (Vicinity<P>) new PlaneVicinity((Curve<Vector2D>) curve);
    }
    if (curve.surface() instanceof Sphere) {
      return (Vicinity<P>) new SphereVicinity((Curve<Point2S>) curve);
    }
    throw new IllegalArgumentException(
        "an offset needs the plane, the sphere or a mesh, not "
            + curve.surface().getClass().getName());
  }

  private static Vicinity<MeshPoint> onMesh(
      TriangleMesh mesh, Curve<MeshPoint> curve, MeshTiles.LastSpans last) {
    List<CurveStep> steps = CurveStep.of(mesh, curve.polyline());
    if (steps.isEmpty()) {
      throw new IllegalArgumentException("the curve is too short to have an offset");
    }
    var tiles = new MeshTiles(mesh, steps, curve.isClosed(), last);
    return new Vicinity<>() {
      @Override
      public boolean isSmallerOnLeft() {
        return EnclosedArea.isSmallerOnLeft(mesh, steps);
      }

      @Override
      public List<? extends Tile<MeshPoint>> tiles(double distance) {
        return tiles.at(distance);
      }
    };
  }
}
