package org.geoconic.plugin.trim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.NoAnswerException;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.Piece;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.testing.Measure;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Cuts that break tools of this kind, each in every pose. */
class HardCutsTest {
  @ParameterizedTest
  @EnumSource
  void loopInsideOneFace(Pose pose) {
    var square = pose.surface(Shapes.square());
    var regions = check(pose, List.of(pose.loop(square, .5, .1, .9, .1, .9, .4)), 0.94, 0.06);
    assertThat(regions.get(0).mesh().boundaryLoopCount()).isEqualTo(2);
    assertThat(regions.get(1).faces()).isEqualTo(1);
  }

  @ParameterizedTest
  @EnumSource
  void alongEdges(Pose pose) {
    var cube = pose.surface(Shapes.cube());
    var top = IntStream.of(4, 5, 7, 6).mapToObj(Shapes.cube()::vertex).toList();
    var regions = check(pose, List.of(pose.polygon(cube, true, top)), 5, 1);
    assertThat(regions).extracting(Region::faces).containsExactly(10, 2);
  }

  @ParameterizedTest
  @EnumSource
  void throughVerticesOrAlmost(Pose pose) {
    var grid = pose.surface(Shapes.grid(4));
    for (double e : new double[] {0, 1e-12, -1e-12}) {
      var loop = pose.loop(grid, 1 + e, 1 + e, 3 + e, 1 + e, 1 + e, 3 + e);
      for (Region region : check(pose, List.of(loop), 14, 2)) {
        TriangleMesh mesh = region.mesh();
        assertThat(IntStream.range(0, mesh.faceCount()).mapToDouble(mesh::area))
            .allMatch(area -> area > 0.24 * pose.scale * pose.scale);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void crossingItself(Pose pose) {
    var grid = pose.surface(Shapes.grid(4));
    check(pose, List.of(pose.loop(grid, 1, 1, 3, 3, 3, 1, 1, 3)), 14, 1, 1);
    check(pose, List.of(pose.loop(grid, 1.3, 1.1, 3.3, 3.1, 3.3, 1.1, 1.3, 3.1)), 14, 1, 1);
  }

  @ParameterizedTest
  @EnumSource
  void crossingEachOther(Pose pose) {
    var grid = pose.surface(Shapes.grid(4));
    check(pose, List.of(square(pose, grid, 0.5, 2.5), square(pose, grid, 1.5, 3.5)), 9, 3, 3, 1);
  }

  @ParameterizedTest
  @EnumSource
  void nestedTouchingAndDrawnTwice(Pose pose) {
    var grid = pose.surface(Shapes.grid(4));
    var outer = square(pose, grid, 0.5, 3.5);
    check(pose, List.of(outer, square(pose, grid, 1.2, 2.2)), 8, 7, 1);
    check(pose, List.of(outer, outer, square(pose, grid, 0.5 + 1e-12, 3.5)), 9, 7);
    check(pose, List.of(outer, square(pose, grid, 0.5, 1.7)), 7.56, 7, 1.44);
    var diamond = pose.loop(grid, 1.9, 0.5, 3.5, 1.9, 1.9, 3.5, 0.5, 1.9);
    check(pose, List.of(outer, diamond), 7, 4.5, 1.28, 1.12, 1.12, 0.98);
  }

  @ParameterizedTest
  @EnumSource
  void doublingBackAndCrossingOneEdgeManyTimes(Pose pose) {
    var square = pose.surface(Shapes.square());
    check(pose, List.of(pose.loop(square, .1, .1, .6, .1, .9, .8, .6, .1, .1, .5)), 0.9, 0.1);
    var zigzag = pose.loop(square, .1, .9, .2, .1, .3, .9, .4, .1, .5, .9, .6, .1, .7, .9);
    check(pose, List.of(zigzag), 0.76, 0.08, 0.08, 0.08);
  }

  @ParameterizedTest
  @EnumSource
  void alongTheBorder(Pose pose) {
    var ring = pose.surface(Shapes.ring());
    check(pose, List.of(pose.loop(ring, 0, 0, 2, 0, 2, 1, 0, 1)), 6, 2);
    check(pose, List.of(pose.open(ring, 0, 1.5, 1, 1.5), pose.open(ring, 2, 1, 3, 1)), 4.5, 3.5);
  }

  @ParameterizedTest
  @EnumSource
  void openCurvesAreJoinedToWhatTheyNearlyReach(Pose pose) {
    var grid = pose.surface(Shapes.grid(4));
    for (double gap : new double[] {0, 1e-12, 1e-6, 0.05}) {
      var across = pose.open(grid, gap, 1.3, 4 - gap, 1.3);
      check(pose, List.of(across), 10.8, 5.2);
      check(pose, List.of(pose.open(grid, 1.5, 1.3 + gap, 1.5, 4 - gap), across), 6.75, 5.2, 4.05);
      check(pose, List.of(across, pose.open(grid, 1.5, 1.3 - gap, 1.5, 4)), 6.75, 5.2, 4.05);
      check(pose, List.of(pose.open(grid, 1 + gap, 1, 3, 1, 3, 2.5, 1, 2.5, 1, 1)), 13, 3);
    }
  }

  @ParameterizedTest
  @EnumSource
  void networkOfOpenCurves(Pose pose) {
    var grid = pose.surface(Shapes.grid(4));
    var sides =
        List.of(
            pose.open(grid, 0.5, 0.7, 3.2, 0.7),
            pose.open(grid, 3.2, 0.7, 3.2, 2.7),
            pose.open(grid, 3.6, 2.7, 0.55, 2.7),
            pose.open(grid, 0.5, 0.2, 0.5, 3.5));
    check(pose, sides, 10.6, 5.4);
  }

  @ParameterizedTest
  @EnumSource
  void acrossAFaceWithNoArea(Pose pose) {
    for (double width : new double[] {0, 1e-12}) {
      double[] xyz = {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0.5 + width, 0.5 - width, 0};
      var split =
          pose.surface(TriangleMesh.of(xyz, new int[] {0, 1, 4, 1, 2, 4, 0, 4, 2, 0, 2, 3}));
      var loop = pose.loop(split, .1, .2, .9, .2, .9, .6, .1, .6);
      var regions = Segmentation.along(loop).regions();
      assertAreas(pose, regions, 0.68, 0.32);
      assertThat(regions).allMatch(region -> region.mesh().componentCount() == 1);
      assertThat(regions).extracting(r -> r.mesh().boundaryLoopCount()).containsExactly(2, 1);
    }
  }

  @ParameterizedTest
  @EnumSource
  void loopWithNoInside(Pose pose) {
    var torus = pose.surface(Shapes.torus(24, 12));
    Curve<MeshPoint> loop = roundTheTube(pose, torus, 0.1);
    assertThatThrownBy(() -> Trim.along(loop).smallerSide())
        .isInstanceOf(NoAnswerException.class)
        .hasMessageContaining("curve 1 separates nothing");

    TriangleMesh slit = Trim.along(loop).slit().smallerSide();
    assertThat(slit.componentCount()).isEqualTo(1);
    assertThat(slit.boundaryLoopCount()).isEqualTo(2);
    assertThat(slit.area() / torus.mesh().area()).isCloseTo(1, within(pose.precision));
    assertThat(Trim.along(loop).slit().cap().smallerSide().boundaryLoopCount()).isZero();

    var two = Trim.along(List.of(loop, roundTheTube(pose, torus, 2)));
    assertThat(two.smallerSide().boundaryLoopCount()).isEqualTo(2);
  }

  @ParameterizedTest
  @EnumSource
  void acrossAUvSeam(Pose pose) {
    TriangleMesh flat =
        pose == Pose.RENUMBERED ? Shapes.renumbered(Shapes.grid(4), 7) : Shapes.grid(4);
    double[] uvs = new double[6 * flat.faceCount()];
    for (int i = 0; i < uvs.length / 2; i++) {
      Vector3D corner = flat.vertex(flat.corner(i / 3, i % 3));
      uvs[2 * i] = corner.getX() + (isRightOfSeam(flat, i / 3) ? 10 : 0);
      uvs[2 * i + 1] = corner.getY();
    }
    double[] posed = Shapes.positions(Shapes.moved(flat, pose::move));
    var grid = MeshSurface.of(TriangleMesh.builder(posed, Shapes.corners(flat)).uvs(uvs).build());

    var loop = pose.loop(grid, 0.5, 0.5, 3.5, 0.5, 3.5, 1.5, 0.5, 1.5);
    for (Region region : check(pose, List.of(loop), 13, 3)) {
      Piece piece = region.piece();
      for (int i = 0; i < 3 * piece.mesh().faceCount(); i++) {
        Vector3D at = flat.position(piece.origin(piece.mesh().corner(i / 3, i % 3)).orElseThrow());
        double shift = isRightOfSeam(flat, piece.sourceTriangle(i / 3).orElseThrow()) ? 10 : 0;
        assertThat(piece.mesh().attributes().uv(i / 3, i % 3).toArray())
            .containsExactly(new double[] {at.getX() + shift, at.getY()}, within(1e-12));
      }
    }
  }

  private static boolean isRightOfSeam(TriangleMesh grid, int face) {
    return grid.position(new MeshPoint(face, 1, 1, 1)).getX() > 2;
  }

  private static Curve<MeshPoint> roundTheTube(Pose pose, MeshSurface torus, double u) {
    List<Vector3D> corners =
        IntStream.range(0, 6)
            .mapToDouble(i -> 0.2 + i * Math.PI / 3)
            .mapToObj(
                v ->
                    Vector3D.of(Math.cos(u), Math.sin(u), 0)
                        .multiply(2 + Math.cos(v))
                        .add(Vector3D.of(0, 0, Math.sin(v))))
            .toList();
    return pose.polygon(torus, true, corners);
  }

  private static Curve<MeshPoint> square(Pose pose, MeshSurface grid, double low, double high) {
    return pose.loop(grid, low, low, high, low, high, high, low, high);
  }

  private static List<Region> check(Pose pose, List<Curve<MeshPoint>> curves, double... areas) {
    Segmentation segmentation = Segmentation.along(curves).requireSeparation();
    assertAreas(pose, segmentation.regions(), areas);
    TriangleMesh source = ((MeshSurface) curves.get(0).surface()).mesh();
    assertThat(Measure.border(segmentation.whole().mesh()) / pose.scale)
        .as("a crack or a T-junction adds border")
        .isCloseTo(Measure.border(source) / pose.scale, within(pose.precision));
    for (Region region : segmentation.regions()) {
      Piece piece = region.piece();
      TriangleMesh mesh = piece.mesh();
      assertThat(mesh.repairs()).isEmpty();
      assertThat(mesh.componentCount()).isEqualTo(1);
      assertThat(mesh.area() / region.area()).isCloseTo(1, within(1e-12));
      assertThat(Measure.border(mesh) / region.boundaryLength()).isCloseTo(1, within(1e-12));
      for (int face = 0; face < mesh.faceCount(); face++) {
        Vector3D before = source.normal(piece.sourceTriangle(face).orElseThrow());
        assertThat(mesh.normal(face).dot(before)).isGreaterThan(0.999);
      }
    }
    return segmentation.regions();
  }

  private static void assertAreas(Pose pose, List<Region> regions, double... areas) {
    assertThat(regions.stream().mapToDouble(r -> r.area() / (pose.scale * pose.scale)).toArray())
        .containsExactly(areas, within(pose.precision));
  }
}
