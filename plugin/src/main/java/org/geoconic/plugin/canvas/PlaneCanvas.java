package org.geoconic.plugin.canvas;

import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Bounds2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.Plane;
import org.geoconic.geodesic.Surface;
import org.geoconic.mesh.Ray;
import org.geoconic.mesh.TriangleMesh;

/** The plane z = 0. */
final class PlaneCanvas implements Canvas<Vector2D> {
  static final PlaneCanvas INSTANCE = new PlaneCanvas();

  private static final double EMPTY_REACH = 2;
  private static final double MARGIN = 1.25;

  private PlaneCanvas() {}

  @Override
  public Surface<Vector2D> surface() {
    return Plane.XY;
  }

  @Override
  public Vector2D parse(String text) {
    return nearest(new PointText(text, "x,y on the plane").position(true));
  }

  @Override
  public String format(Vector2D point) {
    return PointText.join(point.getX(), point.getY());
  }

  @Override
  public Vector2D nearest(Vector3D position) {
    if (!Double.isFinite(position.normSq())) {
      throw new IllegalArgumentException("cannot snap " + position + " to the plane");
    }
    return Vector2D.of(position.getX(), position.getY());
  }

  @Override
  public Optional<Vector2D> pick(Ray ray) {
    double distance = -ray.origin().getZ() / ray.direction().getZ();
    Vector3D hit = ray.origin().add(distance, ray.direction());
    return distance >= 0 && Double.isFinite(hit.normSq())
        ? Optional.of(nearest(hit))
        : Optional.empty();
  }

  @Override
  public int dimension() {
    return 2;
  }

  @Override
  public TriangleMesh backdrop(List<Vector2D> around) {
    Bounds2D box = Bounds2D.from(around.isEmpty() ? List.of(Vector2D.ZERO) : around);
    double side = Math.max(box.getDiagonal().getX(), box.getDiagonal().getY());
    double reach = side > 0 ? MARGIN * side / 2 : EMPTY_REACH;
    double left = box.getCentroid().getX() - reach;
    double right = box.getCentroid().getX() + reach;
    double bottom = box.getCentroid().getY() - reach;
    double top = box.getCentroid().getY() + reach;
    return TriangleMesh.of(
        new double[] {left, bottom, 0, right, bottom, 0, right, top, 0, left, top, 0},
        new int[] {0, 1, 2, 0, 2, 3});
  }
}
