package org.geoconic.plugin.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.geoconic.plugin.host.HostTest.asGiven;
import static org.geoconic.plugin.host.HostTest.at;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.drawing.Stroke;
import org.geoconic.plugin.host.arrays.ArrayHost;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;

class SweepsTest {
  @Test
  void aTubeRoundAKnotIsAnUntwistedTorusOfTheRightVolume() {
    List<Vector3D> knot = IntStream.rangeClosed(0, 300).mapToObj(i -> trefoil(i % 300)).toList();
    double length =
        IntStream.range(0, 300).mapToDouble(i -> knot.get(i).distance(knot.get(i + 1))).sum();
    TriangleMesh tube = asGiven(Sweeps.tube(stroke(knot), 0.1));
    assertThat(tube.repairs()).isEmpty();
    assertThat(tube.boundaryLoopCount()).isZero();
    assertThat(2 * tube.vertexCount()).isEqualTo(tube.faceCount());
    // A regular polygon of twelve sides has the area 3 r^2.
    assertThat(volume(tube)).isCloseTo(3 * 0.01 * length, withinPercentage(0.5));
    for (int face = 0; face < tube.faceCount(); face++) {
      assertThat(tube.area(face)).isLessThan(2 * tube.area() / tube.faceCount());
    }
  }

  @Test
  void anOpenTubeIsClosedAtItsEndsEvenIfItDoublesBackOrHasNoLength() {
    Vector3D far = Vector3D.of(1, 0, 0);
    for (List<Vector3D> points :
        List.of(
            List.of(Vector3D.ZERO, Vector3D.ZERO, far, far),
            List.of(Vector3D.ZERO, far, Vector3D.ZERO),
            List.of(far, far))) {
      MeshArrays tube = Sweeps.tube(stroke(points), 0.1);
      assertThat(tube.positions()).doesNotContain(Double.NaN);
      assertThat(TriangleMesh.of(tube.positions(), tube.triangles()).boundaryLoopCount()).isZero();
    }
    assertThat(volume(asGiven(Sweeps.tube(stroke(List.of(Vector3D.ZERO, far)), 0.1))))
        .isCloseTo(0.03 * (1 + 0.1 / 3), within(1e-12));
  }

  @Test
  void aRibbonKeepsItsLiftAndWidthOverCreases() {
    TriangleMesh cube = Shapes.cube();
    var host = ArrayHost.of(Shapes.positions(cube), Shapes.corners(cube));
    var belt =
        HostTest.polygon(host, at(0.4, 0, 0.5), at(1, 0.4, 0.5), at(0.6, 1, 0.5), at(0, 0.6, 0.5));
    TriangleMesh ribbon = asGiven(host.ribbon(belt, 0.1, 0.01));
    assertThat(ribbon.area()).isCloseTo(4 * 1.02 * 0.1, within(1e-9));
    assertThat(ribbon.bounds().getMin().distance(Vector3D.of(-0.01, -0.01, 0.45))).isLessThan(1e-9);
    assertThat(volume(ribbon)).as("it faces outward").isPositive();
  }

  @Test
  void sizesMustBePositive() {
    Stroke line = stroke(List.of(Vector3D.ZERO, Vector3D.of(1, 0, 0)));
    assertThatIllegalArgumentException().isThrownBy(() -> Sweeps.tube(line, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> Sweeps.ribbon(line, Double.NaN, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> Sweeps.ribbon(line, 1, Double.NaN));
  }

  private static Vector3D trefoil(int step) {
    double t = 2 * Math.PI * step / 300;
    return Vector3D.of(
        Math.sin(t) + 2 * Math.sin(2 * t), Math.cos(t) - 2 * Math.cos(2 * t), -Math.sin(3 * t));
  }

  private static Stroke stroke(List<Vector3D> points) {
    return new Stroke(points, Collections.nCopies(points.size(), Vector3D.Unit.PLUS_Z), 0, 1);
  }

  private static double volume(TriangleMesh mesh) {
    return IntStream.range(0, mesh.faceCount())
        .mapToDouble(f -> mesh.area(f) * mesh.normal(f).dot(mesh.vertex(mesh.corner(f, 0))) / 3)
        .sum();
  }
}
