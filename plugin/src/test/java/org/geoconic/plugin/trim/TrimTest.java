package org.geoconic.plugin.trim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.geoconic.plugin.trim.Pose.PLAIN;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.NoAnswerException;
import org.geoconic.mesh.Repair;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.testing.Measure;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrimTest {
  /** A 4 x 4 grid, with a unit cube apart from it. */
  private final MeshSurface parts =
      MeshSurface.of(
          Shapes.union(Shapes.grid(4), Shapes.moved(Shapes.cube(), Vector3D.of(9, 0, 0)::add)));

  private final Trim squares =
      Trim.along(
          List.of(
              PLAIN.loop(parts, .5, .5, 2.5, .5, 2.5, 2.5, .5, 2.5),
              PLAIN.loop(parts, 1.5, 1.5, 3.5, 1.5, 3.5, 3.5, 1.5, 3.5)));

  @Test
  void seedsChooseRegionsAndNeighboursStayJoined() {
    TriangleMesh two = squares.keep(at(1, 1), at(2, 2));
    assertThat(two.area()).isCloseTo(4, within(1e-12));
    assertThat(Measure.border(two)).isCloseTo(8, within(1e-12));
    assertThat(squares.slit().keep(at(1, 1), at(2, 2)).componentCount()).isEqualTo(2);
  }

  @Test
  void untouchedPartsStayWhenRemovingButAreNotTheSmallerSide() {
    assertThat(squares.remove(at(2, 2)).area()).isCloseTo(15 + 6, within(1e-12));
    assertThat(squares.smallerSide().area()).isCloseTo(7, within(1e-12));
  }

  @Test
  void refusesSeedsThatLeaveDoubtOrNothing() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> squares.keep(at(1.25, 0.5)))
        .withMessageContaining("1.25,0.5,0.0 lies on a curve");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> squares.piece(List.of(at(1, 1)), List.of(at(1.2, 1))))
        .withMessageContaining("to keep and one to remove");
    assertThatThrownBy(() -> squares.remove(at(0, 0), at(1, 1), at(2, 2), at(3, 3), at(9, 0)))
        .isInstanceOf(NoAnswerException.class);
  }

  @Test
  void anOpenCurveThatStopsShortCanOnlySlit(@TempDir Path folder) throws IOException {
    var grid = MeshSurface.of(Shapes.grid(4));
    for (var curve : List.of(PLAIN.open(grid, 1, 1.2, 3, 1.2), PLAIN.open(grid, 1, 1, 2, 1))) {
      assertThatThrownBy(() -> Trim.along(curve).smallerSide())
          .isInstanceOf(NoAnswerException.class);
      TriangleMesh slit = Trim.along(curve).slit().smallerSide();
      assertThat(slit.area()).isCloseTo(16, within(1e-12));
      assertThat(Measure.border(slit)).isCloseTo(16 + 2 * curve.length(), within(1e-5));

      Meshes.write(slit, folder.resolve("slit.stl"));
      assertThat(Meshes.read(folder.resolve("slit.stl")).boundaryLoopCount()).isEqualTo(2);
    }
  }

  @Test
  void aPieceCanBeCutAgainAndStillKnowsTheFirstFaces() {
    var piece = MeshSurface.of(squares.keep(at(1, 1), at(2, 2)));
    TriangleMesh strip = Trim.along(PLAIN.open(piece, 0.5, 0.8, 2.5, 0.8)).smallerSide();
    assertThat(strip.area()).isCloseTo(0.6, within(1e-12));
    for (int face = 0; face < strip.faceCount(); face++) {
      Vector3D center = strip.position(new MeshPoint(face, 1, 1, 1));
      assertThat(strip.attributes().sourceFace(face))
          .isEqualTo(parts.mesh().nearest(center).face());
    }
  }

  @Test
  void seamsThatWereKeptOpenStayOpen() {
    TriangleMesh halves =
        Shapes.union(Shapes.grid(4, 2, cell -> true), Shapes.grid(4, 4, cell -> cell >= 8));
    var open =
        MeshSurface.of(
            TriangleMesh.builder(Shapes.positions(halves), Shapes.corners(halves))
                .repair(Repair.KEEP_SEAMS)
                .build());
    TriangleMesh rest = Trim.along(PLAIN.open(open, 1.3, 0, 1.3, 1.99)).remove(corner(open));
    assertThat(rest.area()).isCloseTo(16 - 2.6, within(1e-12));
    assertThat(rest.componentCount()).isEqualTo(2);
  }

  @Test
  void aPlanarCapIsFlat() {
    TriangleMesh slab = Trim.along(belt(0.3, 0.3)).cap().smallerSide();
    assertThat(Measure.border(slab)).isZero();
    assertThat(Measure.volume(slab)).isCloseTo(0.3, within(1e-12));
    assertThat(slab.area()).isCloseTo(2 + 4 * 0.3, within(1e-12));
  }

  @Test
  void aSaddleCapBeatsACone() {
    var cut = Segmentation.along(belt(0.2, 0.6));
    TriangleMesh lower = Trim.of(cut).cap().smallerSide();
    assertThat(Measure.border(lower)).isZero();
    assertThat(Measure.volume(lower)).as("by symmetry").isCloseTo(0.4, within(2e-3));
    double cone = 2 * Math.sqrt(0.29);
    assertThat(lower.area() - cut.regions().get(1).area()).isBetween(1.0, cone);
  }

  @Test
  void nestedBordersGetARingAndStackedOnesTwoDiscs() {
    TriangleMesh torus = Shapes.torus(24, 12);
    double solid = Math.abs(Measure.volume(torus));
    var surface = MeshSurface.of(torus);
    TriangleMesh half =
        Trim.along(List.of(circle(surface, 3), circle(surface, 1))).cap().smallerSide();
    double ring = 12 * Math.sin(Math.PI / 12) * (9 - 1);
    assertThat(half.boundaryLoopCount()).isZero();
    assertThat(Math.abs(Measure.volume(half))).isCloseTo(solid / 2, within(1e-9));
    assertThat(half.area()).isCloseTo(torus.area() / 2 + ring, within(1e-9));

    var cube = MeshSurface.of(Shapes.cube());
    var belts = List.of(belt(cube, 0.3, 0.3), belt(cube, 0.35, 0.35));
    TriangleMesh band = Trim.along(belts).cap().keep(PLAIN.point(cube, 0.5, 0, 0.32));
    assertThat(Measure.volume(band)).isCloseTo(0.05, within(1e-12));
  }

  private static Curve<MeshPoint> circle(MeshSurface torus, double radius) {
    List<Vector3D> corners =
        IntStream.range(0, 24)
            .mapToDouble(i -> i * Math.PI / 12)
            .mapToObj(u -> Vector3D.of(Math.cos(u), Math.sin(u), 0).multiply(radius))
            .toList();
    return PLAIN.polygon(torus, true, corners);
  }

  private static Curve<MeshPoint> belt(double even, double odd) {
    return belt(MeshSurface.of(Shapes.cube()), even, odd);
  }

  /** Goes round the cube through its upright edges, at two heights in turn. */
  private static Curve<MeshPoint> belt(MeshSurface cube, double even, double odd) {
    return PLAIN.polygon(
        cube,
        true,
        List.of(
            Vector3D.of(0, 0, even),
            Vector3D.of(1, 0, odd),
            Vector3D.of(1, 1, even),
            Vector3D.of(0, 1, odd)));
  }

  private static MeshPoint corner(MeshSurface surface) {
    return PLAIN.point(surface, 0, 0, 0);
  }

  private MeshPoint at(double x, double y) {
    return PLAIN.point(parts, x, y, 0);
  }
}
