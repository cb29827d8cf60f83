package org.geoconic.render.picture.internal.raster;

import org.geoconic.mesh.TriangleMesh;

/**
 * One triangle at a time, as a camera sees it. Each corner has an <em>edge function</em>, linear in
 * the pixel and zero on the opposite edge; their ratios are the perspective-correct barycentric
 * weights (Olano and Greer, 1997). So a triangle that reaches behind the eye needs no clipping, and
 * neighbours, whose functions differ only in sign, leave no gap.
 */
final class ProjectedFace {
  private final TriangleMesh mesh;
  private final PinholeCamera camera;
  private final double[] view;
  private final int[] corners = new int[3];
  private final double[] perX = new double[3];
  private final double[] perY = new double[3];
  private final double[] constant = new double[3];
  private double volume;
  private int face = -1;

  ProjectedFace(TriangleMesh mesh, PinholeCamera camera) {
    this.mesh = mesh;
    this.camera = camera;
    this.view = new double[3 * mesh.vertexCount()];
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      System.arraycopy(camera.toView(mesh.vertex(vertex)).toArray(), 0, view, 3 * vertex, 3);
    }
  }

  TriangleMesh mesh() {
    return mesh;
  }

  PinholeCamera camera() {
    return camera;
  }

  void moveTo(int newFace) {
    if (newFace == face) {
      return;
    }
    face = newFace;
    for (int k = 0; k < 3; k++) {
      corners[k] = 3 * mesh.corner(face, k);
    }
    volume = 0;
    for (int axis = 0; axis < 3; axis++) {
      volume += view[corners[0] + axis] * cross(0, axis);
    }
    double sign = Math.signum(volume);
    for (int k = 0; k < 3; k++) {
      perX[k] = sign * cross(k, 0) / camera.focalLength();
      perY[k] = sign * cross(k, 1) / camera.focalLength();
      constant[k] = sign * cross(k, 2) - (perX[k] * camera.width() + perY[k] * camera.height()) / 2;
    }
  }

  boolean isEdgeOn() {
    return volume == 0;
  }

  boolean showsBack() {
    return volume > 0;
  }

  /** Returns a corner's edge function, which is positive inside the triangle. */
  double edge(int corner, double x, double y) {
    return perX[corner] * x + (perY[corner] * y + constant[corner]);
  }

  double edgePerX(int corner) {
    return perX[corner];
  }

  /** Returns the distance in pixels to the nearest edge. */
  double edgeDistance(double x, double y) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < 3; k++) {
      least = Math.min(least, edge(k, x, y) / Math.sqrt(perX[k] * perX[k] + perY[k] * perY[k]));
    }
    return least;
  }

  /** Returns one over the depth. */
  double nearness(double x, double y) {
    return (edge(0, x, y) + edge(1, x, y) + edge(2, x, y)) / Math.abs(volume);
  }

  /** Interpolates between values at the three corners. */
  double blend(double[] values, double x, double y) {
    double a = edge(0, x, y);
    double b = edge(1, x, y);
    double c = edge(2, x, y);
    return (a * values[0] + b * values[1] + c * values[2]) / (a + b + c);
  }

  /** Returns how much an interpolated value changes from one pixel to the next. */
  double slope(double[] values, double x, double y) {
    double here = blend(values, x, y);
    double alongX = 0;
    double alongY = 0;
    for (int k = 0; k < 3; k++) {
      alongX += perX[k] * (values[k] - here);
      alongY += perY[k] * (values[k] - here);
    }
    return Math.sqrt(alongX * alongX + alongY * alongY) / (nearness(x, y) * Math.abs(volume));
  }

  /** Returns the highest row that the triangle may touch, or with the sign -1, the lowest. */
  double extremeRow(int sign) {
    double extreme = Double.POSITIVE_INFINITY;
    int behind = 0;
    for (int corner : corners) {
      behind += view[corner + 2] < PinholeCamera.NEAR ? 1 : 0;
      extreme = Math.min(extreme, sign * view[corner + 1] / view[corner + 2]);
    }
    if (behind > 0) {
      extreme = behind == 3 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
    return camera.height() / 2.0 + sign * extreme * camera.focalLength();
  }

  /** Returns one component of the cross product of the two other corners. */
  private double cross(int corner, int axis) {
    int p = corners[(corner + 1) % 3];
    int q = corners[(corner + 2) % 3];
    int i = (axis + 1) % 3;
    int j = (axis + 2) % 3;
    return view[p + i] * view[q + j] - view[p + j] * view[q + i];
  }
}
