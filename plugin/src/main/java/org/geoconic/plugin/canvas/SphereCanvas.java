package org.geoconic.plugin.canvas;

import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.spherical.twod.Point2S;
import org.geoconic.geodesic.Sphere;
import org.geoconic.geodesic.Surface;
import org.geoconic.mesh.Ray;
import org.geoconic.mesh.TriangleMesh;

/** The unit sphere. */
final class SphereCanvas implements Canvas<Point2S> {
  static final SphereCanvas INSTANCE = new SphereCanvas();

  private SphereCanvas() {}

  @Override
  public Surface<Point2S> surface() {
    return Sphere.UNIT;
  }

  @Override
  public Point2S parse(String text) {
    return nearest(new PointText(text, "x,y,z on the sphere").position(false));
  }

  @Override
  public String format(Point2S point) {
    return PointText.join(point.getVector().toArray());
  }

  @Override
  public Point2S nearest(Vector3D position) {
    return Sphere.UNIT.nearest(position);
  }

  @Override
  public Optional<Point2S> pick(Ray ray) {
    double toClosest = -ray.origin().dot(ray.direction());
    Vector3D closest = ray.origin().add(toClosest, ray.direction());
    double halfChord = Math.sqrt(1 - closest.normSq()); // NaN for a line that misses
    double offset = toClosest >= halfChord ? -halfChord : halfChord;
    return toClosest + offset >= 0
        ? Optional.of(nearest(closest.add(offset, ray.direction())))
        : Optional.empty();
  }

  @Override
  public TriangleMesh backdrop(List<Point2S> around) {
    return Globe.MESH;
  }

  /** Built on first use. Its triangles lie within 5e-4 of the sphere, on the inside. */
  private static final class Globe {
    private static final int BANDS = 80;
    private static final int SECTORS = 2 * BANDS;
    private static final int SOUTH_POLE = 1 + (BANDS - 1) * SECTORS;

    static final TriangleMesh MESH = build();

    private static TriangleMesh build() {
      double[] positions = new double[3 * (SOUTH_POLE + 1)];
      int[] corners = new int[6 * (BANDS - 1) * SECTORS];
      positions[2] = 1;
      positions[3 * SOUTH_POLE + 2] = -1;
      for (int ring = 1; ring < BANDS; ring++) {
        for (int sector = 0; sector < SECTORS; sector++) {
          int here = vertex(ring, sector);
          int east = vertex(ring, sector + 1);
          Point2S point = Point2S.of(2 * Math.PI * sector / SECTORS, Math.PI * ring / BANDS);
          System.arraycopy(point.getVector().toArray(), 0, positions, 3 * here, 3);
          int[] aboveAndBelow = {
            here, east, vertex(ring - 1, sector), east, here, vertex(ring + 1, sector + 1)
          };
          System.arraycopy(aboveAndBelow, 0, corners, 6 * (here - 1), 6);
        }
      }
      return TriangleMesh.of(positions, corners);
    }

    private static int vertex(int ring, int sector) {
      if (ring == 0) {
        return 0;
      }
      return ring == BANDS ? SOUTH_POLE : 1 + (ring - 1) * SECTORS + sector % SECTORS;
    }
  }
}
