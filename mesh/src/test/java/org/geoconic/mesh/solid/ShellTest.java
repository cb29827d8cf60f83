package org.geoconic.mesh.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.geoconic.mesh.Channel.Domain.VERTEX;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.Cut;
import org.geoconic.mesh.cut.Finishing;
import org.geoconic.mesh.cut.Piece;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShellTest {
  private static double volume(Shell shell) {
    assertThat(shell.solidity().faults()).isEmpty();
    return shell.solidity().volume().orElseThrow();
  }

  /** Checks the reported wall against samples of the other side, which can only be further off. */
  private static double thinnest(Shell shell, TriangleMesh surface) {
    TriangleMesh mesh = shell.mesh();
    double sampled = Double.POSITIVE_INFINITY;
    for (int f = surface.faceCount(); f < mesh.faceCount(); f++) {
      int face = f;
      if (IntStream.range(0, 3).allMatch(k -> mesh.corner(face, k) >= surface.vertexCount())) {
        for (int i = 1; i < 8; i++) {
          Vector3D p = mesh.position(new MeshPoint(face, i & 1, i >> 1 & 1, i >> 2));
          sampled = Math.min(sampled, p.distance(surface.position(surface.nearest(p))));
        }
      }
    }
    double wall = shell.thinnestWall().orElseThrow();
    Vector3D place = shell.thinnestPlace().orElseThrow();
    assertThat(wall).isLessThanOrEqualTo(sampled * (1 + 1e-6));
    assertThat(place.distance(surface.position(surface.nearest(place))))
        .isCloseTo(wall, within(1e-6 * wall));
    return wall;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, -0.1, 7, -7})
  void aPlateBecomesASlab(double thickness) {
    TriangleMesh plate = Shapes.grid(9, 9, cell -> cell != 40);
    Shell shell = Shell.of(plate, thickness);
    assertThat(volume(shell)).isCloseTo(80 * Math.abs(thickness), within(1e-9));
    assertThat(shell.mesh().bounds().getCentroid().getZ()).isCloseTo(thickness / 2, within(1e-12));
    assertThat(thinnest(shell, plate)).isCloseTo(Math.abs(thickness), within(1e-9));
    assertThat(Shapes.positions(shell.mesh())).startsWith(Shapes.positions(plate));
    assertThat(shell.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, -0.1})
  void aCubeKeepsItsCorners(double thickness) {
    double expected = Math.abs(Math.pow(1 + 2 * thickness, 3) - 1);
    assertThat(volume(Shell.of(Shapes.cube(), thickness))).isCloseTo(expected, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, -0.5})
  void aBallBecomesHollow(double thickness) {
    TriangleMesh ball = Shapes.sphere(12);
    Shell shell = Shell.of(ball, thickness);
    double expected = 4 * Math.PI / 3 * Math.abs(Math.pow(1 + thickness, 3) - 1);
    assertThat(volume(shell) / expected).isCloseTo(1, within(0.03));
    assertThat(thinnest(shell, ball) / Math.abs(thickness)).isBetween(0.9, 1.01);
  }

  @Test
  void aBodyWithNoRoomInsideStaysSolid() {
    Shell shell = Shell.of(Shapes.sphere(6), -1.5);
    assertThat(volume(shell)).isEqualTo(Solidity.of(Shapes.sphere(6)).volume().orElseThrow());
    assertThat(shell.thinnestWall()).isEmpty();
    assertThat(shell.warnings()).singleElement().asString().contains("no room for a cavity");
  }

  @Test
  void aNarrowGrooveIsFilled() {
    TriangleMesh groove =
        Shapes.moved(
            Shapes.grid(40, 12, cell -> true),
            p -> Vector3D.of(p.getX(), p.getY(), -12 * Math.exp(-Math.pow(p.getX() - 20, 2) / 4)));
    Shell shell = Shell.of(groove, 4);
    assertThat(shell.warnings()).isEmpty();
    assertThat(thinnest(shell, groove)).isGreaterThan(3.6);
  }

  @Test
  void aNeckClosesBetweenTwoCavities() {
    TriangleMesh peanut =
        Shapes.moved(
            Shapes.sphere(16),
            p -> {
              double width = 1 - 0.85 * Math.exp(-12 * p.getX() * p.getX());
              return Vector3D.of(2 * p.getX(), width * p.getY(), width * p.getZ());
            });
    Shell shell = Shell.of(peanut, -0.25);
    assertThat(shell.warnings()).isEmpty();
    assertThat(shell.mesh().componentCount()).isEqualTo(3);
    assertThat(thinnest(shell, peanut)).isGreaterThan(0.22);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.4})
  void theGapBetweenTwoBallsIsBridged(double gap) {
    TriangleMesh ball = Shapes.sphere(10);
    var shift = Vector3D.of(0.8, 0.36, 0.48).multiply(2 + gap);
    TriangleMesh balls = Shapes.union(ball, Shapes.moved(ball, shift::add));
    Shell shell = Shell.of(balls, 0.3);
    assertThat(shell.warnings()).isEmpty();
    assertThat(shell.mesh().componentCount()).isEqualTo(3);
    assertThat(thinnest(shell, balls)).isGreaterThan(0.27);
  }

  @Test
  void aCavityGoesRoundTheThinMiddleOfADisc() {
    TriangleMesh disc =
        Shapes.moved(
            Shapes.sphere(16),
            p ->
                Vector3D.of(
                    2 * p.getX(), 2 * p.getY(), p.getZ() * (1 - 0.93 * p.getZ() * p.getZ())));
    Shell shell = Shell.of(disc, -0.2);
    assertThat(shell.warnings()).isEmpty();
    assertThat(thinnest(shell, disc)).isGreaterThan(0.18);
  }

  @Test
  void aTubeThatIsTooNarrowGetsAThinnerWallAndAWarning() {
    TriangleMesh tube = FillingTest.where(Shapes.torus(40, 12), p -> p.getX() > 0 && p.getY() > 0);
    Shell shell = Shell.of(tube, -1.5);
    assertThat(volume(shell)).isPositive();
    assertThat(thinnest(shell, tube)).isBetween(0.5, 1.0);
    assertThat(shell.warnings()).singleElement().asString().contains("the wall is only");
  }

  @Test
  void theSurfaceKeepsItsDataAndFacesAwayFromTheMaterial() {
    double[] uvs = IntStream.range(0, 12).mapToDouble(i -> i / 12.0).toArray();
    double[] normals = IntStream.range(0, 18).mapToDouble(i -> i % 3 == 2 ? 1 : 0).toArray();
    TriangleMesh square =
        TriangleMesh.builder(Shapes.positions(Shapes.square()), Shapes.corners(Shapes.square()))
            .uvs(uvs)
            .normals(normals)
            .channel(LabelChannel.of("id", VERTEX, new int[] {10, 20, 30, 40}))
            .build();
    TriangleMesh shell = Shell.of(square, 0.1).mesh();
    for (int i = 0; i < 6; i++) {
      int turned = (3 - i % 3) % 3;
      assertThat(shell.corner(i / 3, turned)).isEqualTo(square.corner(i / 3, i % 3));
      assertThat(shell.attributes().uv(i / 3, turned))
          .isEqualTo(square.attributes().uv(i / 3, i % 3));
      assertThat(shell.attributes().normal(i / 3, turned).getZ()).isEqualTo(-1);
    }
    assertThat(((LabelChannel) shell.channel(VERTEX, "id").orElseThrow()).toArray())
        .startsWith(10, 20, 30, 40)
        .containsExactlyInAnyOrder(10, 20, 30, 40, 10, 20, 30, 40);
  }

  @Test
  void aThickenedPieceStillLeadsBackToItsSource() {
    TriangleMesh square = Shapes.square();
    var loop =
        List.of(
            new MeshPoint(0, 4, 1, 1),
            new MeshPoint(0, 1, 4, 1),
            new MeshPoint(0, 1, 1, 4),
            new MeshPoint(0, 4, 1, 1));
    Cut cut = Cut.along(square, List.of(loop));
    Piece piece = cut.piece(List.of(0), Finishing.NONE.withThickness(0.1));
    assertThat(piece.warnings()).isEmpty();
    assertThat(piece.solidity().volume().orElseThrow()).isCloseTo(0.0875, within(1e-12));
    assertThat(piece.thinnestWall().orElseThrow()).isCloseTo(0.1, within(1e-12));
    var point = new MeshPoint(1, 1, 2, 3);
    assertThat(
            piece
                .mesh()
                .position(piece.locate(point).orElseThrow())
                .distance(square.position(point)))
        .isLessThan(1e-12);
    assertThat(piece.sourceTriangle(piece.mesh().faceCount() - 1)).isEmpty();
    assertThat(piece.origin(piece.mesh().vertexCount() - 1)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, Double.NaN, Double.NEGATIVE_INFINITY, 1e-9, 1e9})
  void aSenselessThicknessIsRefused(double thickness) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Shell.of(Shapes.cube(), thickness))
        .withMessageStartingWith("the thickness");
  }
}
