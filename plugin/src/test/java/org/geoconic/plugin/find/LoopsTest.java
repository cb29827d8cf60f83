package org.geoconic.plugin.find;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.NoAnswerException;
import org.geoconic.mesh.Ray;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoopsTest {
  private static final Vector3D Z = Vector3D.of(0, 0, 1);

  /** An open tube from z = 0 to 30. */
  private static TriangleMesh tube(int around, DoubleUnaryOperator radius) {
    return Shapes.moved(
        Shapes.grid(around, 10, cell -> true),
        p -> {
          double angle = 2 * Math.PI * (p.getX() % around) / around;
          double r = radius.applyAsDouble(3 * p.getY());
          return Vector3D.of(r * Math.cos(angle), r * Math.sin(angle), 3 * p.getY());
        });
  }

  private static FoundLoop girth(TriangleMesh mesh, double x, double y, double z) {
    return Loops.girth(MeshSurface.of(mesh), mesh.nearest(Vector3D.of(x, y, z)));
  }

  private static List<Vector3D> line(TriangleMesh mesh, FoundLoop loop) {
    return loop.sketch().solve(MeshSurface.of(mesh)).polyline().stream()
        .map(mesh::position)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(doubles = {15, 13.7, 0.05, 30})
  void theGirthOfAPrismIsItsPerimeterEvenAtTheRim(double z) {
    TriangleMesh mesh = tube(48, height -> 10);
    FoundLoop loop = girth(mesh, 10, 0, z);
    double perimeter = 48 * 20 * Math.sin(Math.PI / 48);
    assertThat(loop.length()).isCloseTo(perimeter, within(1e-8));
    assertThat(loop.sketch().solve(MeshSurface.of(mesh)).length())
        .isCloseTo(perimeter, within(1e-6));
    assertThat(loop.sketch().points()).hasSize(4);
    assertThat(loop.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {48, 96})
  void onAConeTheTapeIsAChordOfTheUnrolledSector(int around) {
    double slant = Math.hypot(10, 40);
    double chord = 2 * slant * Math.sin(Math.PI * 10 / slant);
    assertThat(girth(tube(around, z -> 10 - (z - 6) / 4), 10, 0, 6).length())
        .isCloseTo(chord, within(chord * 2 / (around * around)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {3, 1})
  void onATorusItGoesRoundTheTubeAndNotTheHole(double x) {
    TriangleMesh torus = Shapes.torus(48, 32);
    FoundLoop loop = girth(torus, x, 0, 0);
    assertThat(loop.length()).isCloseTo(2 * Math.PI, withinPercentage(0.3));
    assertThat(line(torus, loop)).allMatch(p -> p.getX() > 0.9);
  }

  @Test
  void aGirthDoesNotDependOnPoseOrScale() {
    TriangleMesh mesh = tube(24, z -> 5 + Math.cos(z / 5));
    var turn = QuaternionRotation.fromAxisAngle(Vector3D.of(1, 2, 3), 1);
    TriangleMesh moved = Shapes.moved(mesh, p -> turn.apply(p).multiply(1e-3));
    var point = mesh.nearest(Vector3D.of(3, 3, 13));
    assertThat(Loops.girth(MeshSurface.of(moved), point).length() * 1e3)
        .isCloseTo(Loops.girth(MeshSurface.of(mesh), point).length(), withinPercentage(1e-6));
  }

  @Test
  void aTapeThatSlipsOffIsAPlaneSectionWithAWarning() {
    FoundLoop loop =
        girth(
            Shapes.moved(Shapes.sphere(12), p -> Vector3D.of(p.getX(), p.getY(), 2 * p.getZ())),
            0.5,
            0,
            1.7);
    assertThat(loop.warnings()).singleElement().asString().contains("slip");
    assertThat(loop.length()).isBetween(2.5, 2 * Math.PI);
  }

  @Test
  void aSheetHasNoGirth() {
    assertThatThrownBy(() -> girth(Shapes.grid(6), 3.2, 3.1, 0))
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("border");
  }

  @Test
  void theSectionOfACubeIsAnExactHexagon() {
    TriangleMesh cube = Shapes.cube();
    FoundLoop loop =
        Loops.section(
            MeshSurface.of(cube), cube.nearest(Vector3D.of(1, 0.2, 0.3)), Vector3D.of(1, 1, 1));
    assertThat(loop.sketch().points()).hasSize(6);
    assertThat(loop.length()).isCloseTo(3 * Math.sqrt(2), within(1e-12));
    assertThat(line(cube, loop))
        .allMatch(p -> Math.abs(p.getX() + p.getY() + p.getZ() - 1.5) < 1e-9);
  }

  @Test
  void aSectionIsExactOnAFlatAndCloseOnTheRest() {
    TriangleMesh shaft =
        Shapes.moved(
            tube(96, z -> 10), p -> Vector3D.of(Math.min(5, p.getX()), p.getY(), p.getZ()));
    Vector3D normal = Vector3D.of(0.5, 0.3, 1).normalize();
    Vector3D through = Vector3D.of(-10, 0, 20);
    FoundLoop loop = Loops.section(MeshSurface.of(shaft), shaft.nearest(through), normal);
    assertThat(loop.sketch().points()).hasSizeLessThan(12);
    assertThat(line(shaft, loop))
        .anyMatch(p -> p.getX() > 5 - 1e-9)
        .allMatch(
            p ->
                Math.abs(p.subtract(through).dot(normal))
                    < (p.getX() > 5 - 1e-9 ? 1e-9 : 1e-3 * loop.length()));
  }

  @Test
  void aSectionAlongEdgesIsOpenWhereItMeetsABorder() {
    TriangleMesh grid = Shapes.grid(6);
    FoundLoop loop =
        Loops.section(
            MeshSurface.of(grid), grid.nearest(Vector3D.of(2, 3, 0)), Vector3D.of(1, 0, 0));
    assertThat(loop.sketch().style().isClosed()).isFalse();
    assertThat(loop.sketch().points().stream().map(grid::position))
        .containsExactlyInAnyOrder(Vector3D.of(2, 0, 0), Vector3D.of(2, 6, 0));
  }

  @Test
  void aPlaneThatOnlyTouchesIsRefused() {
    TriangleMesh cube = Shapes.cube();
    MeshSurface surface = MeshSurface.of(cube);
    assertThatThrownBy(() -> Loops.section(surface, cube.pointAt(7), Vector3D.of(1, 1, 1)))
        .isInstanceOf(NoAnswerException.class);
    assertThatThrownBy(() -> Loops.section(surface, cube.nearest(Vector3D.of(0.3, 0.6, 1)), Z))
        .isInstanceOf(NoAnswerException.class);
    assertThatThrownBy(() -> Loops.section(surface, cube.pointAt(7), Vector3D.ZERO))
        .hasMessageContaining("normal");
    assertThat(Loops.section(surface, cube.pointAt(7), Z).length()).isCloseTo(4, within(1e-12));
  }

  @Test
  void aStrokeTakesTheLimbThatItSpansAndNotTheBodyBehind() {
    TriangleMesh body = Shapes.moved(tube(48, z -> 30), p -> p.add(Vector3D.of(0, 40, 0)));
    MeshSurface both = MeshSurface.of(Shapes.union(tube(48, z -> 2), body));
    Vector3D eye = Vector3D.of(0, -100, 14);
    Vector3D ahead = Vector3D.of(0, 1, 0);
    assertThat(
            Loops.stroke(
                    both,
                    new Ray(eye, Vector3D.of(-9, 100, 0)),
                    new Ray(eye, Vector3D.of(7, 100, 0)))
                .length())
        .isCloseTo(4 * Math.PI, withinPercentage(0.1));
    assertThat(
            Loops.stroke(
                    both,
                    new Ray(Vector3D.of(-9, -100, 14), ahead),
                    new Ray(Vector3D.of(7, -100, 14), ahead))
                .length())
        .isCloseTo(4 * Math.PI, withinPercentage(0.1));
    assertThatThrownBy(
            () -> Loops.stroke(both, new Ray(eye, Z), new Ray(eye, Vector3D.of(1, 0, 1))))
        .isInstanceOf(NoAnswerException.class);
    assertThatThrownBy(() -> Loops.stroke(both, new Ray(eye, ahead), new Ray(eye, ahead)))
        .hasMessageContaining("no length");
  }
}
