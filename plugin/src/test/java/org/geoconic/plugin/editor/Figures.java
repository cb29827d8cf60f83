package org.geoconic.plugin.editor;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shapes;

/** Bodies round the y axis, which a {@link Hand} sees from the side. */
final class Figures {
  /** Where the snowman's head meets its body, and its hat. */
  static final double NECK = (2.1 * 2.1 + 1.5 * 1.5 - 1) / (2 * 2.1);

  static final double BRIM = 2.1 + (1.3 * 1.3 + 1 - 0.5 * 0.5) / (2 * 1.3);

  // A zone of a sphere has the area of the cylinder round it.
  static final double HAT_AREA = 2 * Math.PI * 0.5 * (3.9 - BRIM);
  static final double HEAD_AREA = 2 * Math.PI * (BRIM - NECK);

  private static final int AROUND = 24;

  private Figures() {}

  /** Balls of radius 1.5, 1 and 0.5, at the heights 0, 2.1 and 3.4. */
  static TriangleMesh snowman() {
    return snowman(cell -> true);
  }

  /** The same with a hole in front, from x = -0.39 to 0.39 and from y = -0.66 to 0.08. */
  static TriangleMesh holedSnowman() {
    return snowman(cell -> cell / AROUND / 2 != 2 || (cell + 1) % AROUND > 1);
  }

  /** An open tube of radius 1, from y = 0 to 6. */
  static TriangleMesh tube() {
    return Shapes.moved(
        Shapes.grid(2 * AROUND, 6, cell -> true), p -> round(p.getX() / 2, 1, p.getY()));
  }

  private static TriangleMesh snowman(IntPredicate cells) {
    TriangleMesh pinched =
        Shapes.moved(
            Shapes.grid(AROUND, 30, cells),
            p -> {
              int ball = Math.min(2, (int) p.getY() / 10);
              double center = List.of(0.0, 2.1, 3.4).get(ball);
              double radius = 1.5 - 0.5 * ball;
              double from = Math.asin(List.of(-1.0, NECK - 2.1, 2 * (BRIM - 3.4)).get(ball));
              double to = Math.asin(List.of(NECK / 1.5, BRIM - 2.1, 1.0).get(ball));
              double latitude = from + (to - from) * (p.getY() / 10 - ball);
              double across = p.getY() % 30 == 0 ? 0 : radius * Math.cos(latitude);
              return round(p.getX(), across, center + radius * Math.sin(latitude));
            });
    // Half of the triangles at a pole have no area.
    return TriangleMesh.of(
        Shapes.positions(pinched),
        IntStream.range(0, pinched.faceCount())
            .filter(face -> pinched.area(face) > 0)
            .flatMap(face -> IntStream.range(0, 3).map(corner -> pinched.corner(face, corner)))
            .toArray());
  }

  private static Vector3D round(double column, double radius, double y) {
    double angle = 2 * Math.PI * (column % AROUND) / AROUND;
    return Vector3D.of(radius * Math.sin(angle), y, radius * Math.cos(angle));
  }
}
