package org.geoconic.plugin.canvas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.apache.commons.geometry.spherical.twod.Point2S;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.Ray;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CanvasTest {
  private final MeshCanvas cube = Canvas.of(Shapes.cube());

  @Test
  void weightsFollowTheFilesCornersOnATriangleThatRepairReversed() {
    int[] corners = Shapes.corners(Shapes.cube());
    int second = corners[2];
    corners[2] = corners[1];
    corners[1] = second;
    TriangleMesh mesh = TriangleMesh.of(Shapes.positions(Shapes.cube()), corners);
    MeshCanvas canvas = Canvas.of(mesh);

    assertThat(mesh.isReversed(0)).isTrue();
    assertThat(mesh.position(canvas.parse("f0:0,1,0"))).isEqualTo(mesh.vertex(second));
    assertThat(canvas.format(canvas.parse("f0:0.2,0.3,0.5"))).isEqualTo("f0:0.2,0.3,0.5");
  }

  @Test
  void pointsReadBackAsTheyWereWritten() {
    var random = new Random(1);
    for (int i = 0; i < 500; i++) {
      var spot =
          Vector3D.of(random.nextGaussian(), random.nextGaussian() * 1e-9, random.nextDouble());
      var onMesh = new MeshPoint(i % 12, random.nextDouble(), 1e-7, random.nextDouble());
      Vector2D onPlane = Canvas.plane().nearest(spot);
      Point2S onSphere = Canvas.sphere().nearest(spot);

      assertThat(cube.parse(cube.format(onMesh))).isEqualTo(onMesh);
      assertThat(Canvas.plane().parse(Canvas.plane().format(onPlane))).isEqualTo(onPlane);
      Point2S again = Canvas.sphere().parse(Canvas.sphere().format(onSphere));
      assertThat(again.getVector().distance(spot.normalize())).isLessThan(1e-14);
    }
  }

  @Test
  void coordinatesSnapToTheSurface() {
    Vector3D top = cube.mesh().position(cube.parse(" +.25, 5E-1 ,7."));
    assertThat(top.distance(Vector3D.of(0.25, 0.5, 1))).isLessThan(1e-15);
    assertThat(Canvas.plane().parse("\u22121,-2,9")).isEqualTo(Vector2D.of(-1, -2));
    MeshCanvas flat = Canvas.of(Shapes.grid(4));
    assertThat(flat.parse("1.5,2")).isEqualTo(flat.parse("1.5,2,0"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "v8 | v0 to v7",
        "v-1 | v0 to v7",
        "v99999999999 | out of range",
        "f12:1,0,0 | f0 to f11",
        "f0:1,-1,1 | not negative",
        "f0:0,0,0 | not all 0",
        "f0:1,0 | write v123",
        "1,2 | write v123",
        "1,2,NaN | is not a finite number",
        "1,2,1e999 | is not a finite number",
        "1,2,3f | is not a finite number",
        "1,,3 | is not a finite number"
      })
  void refusesWhatIsNoPoint(String text, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> cube.parse(text))
        .withMessageContaining(cause);
  }

  @Test
  void raysHitTheNearSideOnly() {
    var down = Vector3D.Unit.MINUS_Z;
    assertThat(heightHit(Vector3D.of(0.6, 0, 5), down).orElseThrow()).isCloseTo(0.8, within(1e-15));
    assertThat(heightHit(Vector3D.of(0.6, 0, 0), down).orElseThrow())
        .isCloseTo(-0.8, within(1e-15));
    assertThat(heightHit(Vector3D.of(0.6, 0, -5), down)).isEmpty();
    assertThat(heightHit(Vector3D.of(1.1, 0, 5), down)).isEmpty();

    var above = Vector3D.of(1, 2, 3);
    assertThat(Canvas.plane().pick(new Ray(above, down))).contains(Vector2D.of(1, 2));
    assertThat(Canvas.plane().pick(new Ray(above, down.negate()))).isEmpty();
    assertThat(Canvas.plane().pick(new Ray(above, Vector3D.Unit.PLUS_X))).isEmpty();
  }

  @Test
  void backdropsShowTheSurface() {
    TriangleMesh globe = Canvas.sphere().backdrop(List.of());
    assertThat(globe.repairs()).isEmpty();
    assertThat(globe.boundaryLoopCount()).isZero();
    assertThat(globe.area()).isCloseTo(4 * Math.PI, within(0.01));
    assertThat(globe.normal(0).getZ()).isPositive();

    TriangleMesh sheet = Canvas.plane().backdrop(List.of(Vector2D.of(5, 5), Vector2D.of(9, 6)));
    assertThat(sheet.bounds().getMin()).isEqualTo(Vector3D.of(4.5, 3, 0));
    assertThat(sheet.area()).isEqualTo(25);
  }

  private static Optional<Double> heightHit(Vector3D origin, Vector3D direction) {
    return Canvas.sphere().pick(new Ray(origin, direction)).map(hit -> hit.getVector().getZ());
  }
}
