package org.geoconic.plugin.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.drawing.internal.FeatureEdges;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Views, feature edges and curvature, on shapes where the answers are plain. */
class ReadableShapeTest {
  @ParameterizedTest
  @CsvSource({
    "FRONT, 0, 0, 1, 0, -1, 0", "BACK, 0, 0, -1, 0, 1, 0", "LEFT, -1, 0, 0, -1, 0, 0",
    "RIGHT, 1, 0, 0, 1, 0, 0", "TOP, 0, 1, 0, 0, 0, 1", "BOTTOM, 0, -1, 0, 0, 0, -1"
  })
  void standardViewsLookAlongTheAxes(
      StandardView side, int x, int y, int z, int x2, int y2, int z2) {
    var eye = Vector3D.of(2, 3, 6);
    var yUp = new Viewpoint(eye, Vector3D.ZERO, Vector3D.Unit.PLUS_Y);
    var zUp = new Viewpoint(eye, Vector3D.ZERO, Vector3D.Unit.PLUS_Z);
    assertThat(yUp.from(side).eye().distance(Vector3D.of(x, y, z).multiply(7))).isLessThan(1e-4);
    assertThat(zUp.from(side).eye().distance(Vector3D.of(x2, y2, z2).multiply(7))).isLessThan(1e-4);
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 0", "-1, 0, 0", "0, 1, 0", "0, -1, 0", "0, 0, 1", "0, 0, -1", "-1, -1, -1"})
  void aDomeIsSeenFromOutsideWhicheverWayItPoints(double x, double y, double z) {
    var axis = Vector3D.of(x, y, z);
    var turn = QuaternionRotation.createVectorRotation(Vector3D.Unit.PLUS_Z, axis);
    TriangleMesh dome =
        Shapes.moved(
            Shapes.grid(8),
            p -> {
              Vector3D flat = p.subtract(Vector3D.of(4, 4, 0));
              return turn.apply(flat.add(-flat.normSq() / 8, Vector3D.Unit.PLUS_Z));
            });
    Viewpoint pose = Viewpoint.framing(Drawing.of(dome), 1);
    assertThat(pose.target().vectorTo(pose.eye()).angle(axis)).isLessThan(Math.toRadians(73));
  }

  @Test
  void aCubeHasTwelveCreasesAndASmoothShapeNone() {
    assertThat(FeatureEdges.of(Shapes.cube()))
        .hasSize(12)
        .allSatisfy(
            edge ->
                assertThat(edge.points().get(0).distance(edge.points().get(1)))
                    .isCloseTo(1, within(1e-12)));
    assertThat(FeatureEdges.of(Shapes.torus(40, 16))).isEmpty();
    assertThat(FeatureEdges.of(Shapes.grid(3)))
        .hasSize(12)
        .allMatch(edge -> edge.color() == FeatureEdges.BORDER);
  }

  @Test
  void crestsAreWarmTroughsAreBlueAndAFlatSheetIsClay() {
    TriangleMesh waves =
        Shapes.moved(
            Shapes.grid(16), p -> p.add(Math.cos(Math.PI * p.getX() / 4), Vector3D.Unit.PLUS_Z));
    assertThat(warmthAt(waves, Vector3D.of(8, 8, 1))).isGreaterThan(100);
    assertThat(warmthAt(waves, Vector3D.of(4, 8, -1))).isLessThan(-50);
    TriangleMesh flat =
        Shapes.moved(
            Shapes.grid(4), p -> p.add(0.1 * p.getX() + 0.3 * p.getY(), Vector3D.Unit.PLUS_Z));
    assertThat(Coloring.byCurvature(flat).color(flat, 12, 0)).isEqualTo(Palette.CLAY);
  }

  /** Returns red less blue at a vertex. */
  private static int warmthAt(TriangleMesh mesh, Vector3D vertex) {
    MeshPoint point = mesh.nearest(vertex);
    int corner = IntStream.range(0, 3).filter(k -> point.weight(k) > 0.9).findAny().orElseThrow();
    int color = Coloring.byCurvature(mesh).color(mesh, point.face(), corner);
    return ((color >> 16) & 0xFF) - (color & 0xFF);
  }
}
