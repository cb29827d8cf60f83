package org.geoconic.geodesic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;

/** What holds for every path on a mesh, checked in space and not through the solver's tables. */
final class PathChecks {
  private PathChecks() {}

  static void assertOnSurface(TriangleMesh mesh, Geodesic<MeshPoint> path) {
    double tolerance =
        1e-9 * mesh.bounds().getDiagonal().norm() + 1e-14 * mesh.bounds().getMax().norm();
    List<MeshPoint> points = path.polyline();
    assertThat(points).hasSizeGreaterThan(1);
    assertThat(mesh.position(points.get(0)).distance(mesh.position(path.start())))
        .isLessThan(tolerance);
    assertThat(points.get(points.size() - 1)).isEqualTo(path.end());
    double length = 0;
    for (int i = 1; i < points.size(); i++) {
      Vector3D next = mesh.position(points.get(i));
      length += next.distance(mesh.position(points.get(i - 1)));
      if (distanceToFace(mesh, points.get(i - 1).face(), next) > tolerance) {
        throw new AssertionError("segment " + i + " of " + points + " leaves its triangle");
      }
    }
    assertThat(length).isCloseTo(path.length(), within(tolerance));
  }

  private static double distanceToFace(TriangleMesh mesh, int face, Vector3D point) {
    double[] positions = new double[9];
    for (int k = 0; k < 3; k++) {
      System.arraycopy(mesh.vertex(mesh.corner(face, k)).toArray(), 0, positions, 3 * k, 3);
    }
    TriangleMesh triangle = TriangleMesh.of(positions, new int[] {0, 1, 2});
    return triangle.position(triangle.nearest(point)).distance(point);
  }
}
