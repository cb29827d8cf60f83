package org.geoconic.mesh.io.internal.points.dxf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.io.internal.points.Remarks;

/** Samples a rational B-spline by de Boor's algorithm. */
final class DxfSpline {
  private static final int HIGHEST_DEGREE = 11;
  private static final int FIT_POINT = 11;

  private final int degree;
  private final double[] knots;
  private final double[] weights;
  private final List<Vector3D> controls;

  private DxfSpline(DxfEntity entity, List<Vector3D> controls) throws IOException {
    this.controls = controls;
    this.degree = (int) entity.number(71, 3);
    this.knots = entity.numbers(40);
    double[] given = entity.numbers(41);
    this.weights = given.length > 0 ? given : controls.stream().mapToDouble(point -> 1).toArray();
    if (degree < 1 || degree > HIGHEST_DEGREE) {
      throw entity.error("the degree must be from 1 to " + HIGHEST_DEGREE + ", not " + degree);
    }
    if (knots.length != controls.size() + degree + 1
        || weights.length != controls.size()
        || Arrays.stream(weights).anyMatch(weight -> weight <= 0)
        || IntStream.range(1, knots.length).anyMatch(i -> knots[i] < knots[i - 1])
        || knots[degree] >= knots[controls.size()]) {
      throw entity.error("the knots and weights do not fit " + controls.size() + " control points");
    }
  }

  static List<Vector3D> points(DxfEntity entity, Remarks remarks) throws IOException {
    List<Vector3D> controls = all(entity, DxfEntity.POINT);
    if (controls.isEmpty()) {
      remarks.doubt(entity.place() + ": the spline has only fit points, which stand for it");
      return all(entity, FIT_POINT);
    }
    var spline = new DxfSpline(entity, controls);
    var points = new ArrayList<Vector3D>();
    for (int span = spline.degree; span < controls.size(); span++) {
      Cancellation.check();
      spline.sample(span, points);
      DxfShapes.checkCount(points.size(), entity);
    }
    return points;
  }

  private static List<Vector3D> all(DxfEntity entity, int code) throws IOException {
    var points = new ArrayList<Vector3D>();
    for (DxfEntity vertex : entity.vertices(code)) {
      points.add(vertex.point(code));
    }
    return points;
  }

  private void sample(int span, List<Vector3D> points) {
    double width = knots[span + 1] - knots[span];
    if (width == 0) {
      return;
    }
    // A span turns no more than its control polygon does.
    double turning = 0;
    for (int i = span - degree + 1; i < span; i++) {
      Vector3D before = controls.get(i).subtract(controls.get(i - 1)).normalizeOrNull();
      Vector3D after = controls.get(i + 1).subtract(controls.get(i)).normalizeOrNull();
      turning += before == null || after == null ? Math.PI / 2 : before.angle(after);
    }
    int steps = Math.max(1, (int) Math.ceil(turning / DxfShapes.STEP));
    for (int i = points.isEmpty() ? 0 : 1; i <= steps; i++) {
      points.add(at(span, knots[span] + width * i / steps));
    }
  }

  private Vector3D at(int span, double t) {
    int first = span - degree;
    Vector3D[] points = controls.subList(first, span + 1).toArray(Vector3D[]::new);
    double[] masses = Arrays.copyOfRange(weights, first, span + 1);
    for (int round = 1; round <= degree; round++) {
      for (int i = degree; i >= round; i--) {
        double share = (t - knots[first + i]) / (knots[span + 1 + i - round] - knots[first + i]);
        double mass = (1 - share) * masses[i - 1] + share * masses[i];
        points[i] = points[i - 1].lerp(points[i], share * masses[i] / mass);
        masses[i] = mass;
      }
    }
    return points[degree];
  }
}
