package org.geoconic.plugin.trim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.RealChannel;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.Cut;
import org.geoconic.mesh.cut.Finish;
import org.geoconic.mesh.cut.Piece;
import org.geoconic.mesh.internal.Span;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.internal.TrianglePoint;
import org.geoconic.mesh.solid.Filling;
import org.geoconic.mesh.solid.Solidity;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.testing.Measure;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;

class TidyingTest {
  private static final TriangleMesh GRID = Shapes.grid(10);

  private final Sketch plate = new Sketch(GRID);

  @Test
  void aCircleKeepsItsShapeAndBothSidesGetTheSameBorder() {
    Segmentation exact = Segmentation.along(plate.circle(5.1, 4.9, 3));
    Segmentation tidy = exact.tidied();
    assertThat(leastAngle(exact.whole().mesh())).isLessThan(1);
    assertThat(leastAngle(tidy.whole().mesh())).isGreaterThan(10);
    assertThat(tidy.warnings()).isEmpty();
    assertThat(tidy.labels()).isEqualTo(exact.labels());
    TriangleMesh disc = tidy.regions().get(1).mesh();
    assertThat(border(tidy.regions().get(0).mesh())).containsAll(border(disc));
    assertThat(border(disc))
        .allSatisfy(
            edge -> assertThat(edge.distance(Vector3D.of(5.1, 4.9, 0))).isBetween(3 - 0.05, 3.0));
    for (Region region : tidy.regions()) {
      assertThat(region.area()).isCloseTo(region.mesh().area(), within(1e-9));
      assertThat(region.faces()).isEqualTo(region.mesh().faceCount());
      assertThat(region.boundaryLength()).isCloseTo(Measure.border(region.mesh()), within(1e-9));
    }
    assertThat(tidy.whole().mesh().area()).isCloseTo(100, within(1e-9));
    assertThat(Shapes.positions(exact.tidied().whole().mesh()))
        .isEqualTo(Shapes.positions(tidy.whole().mesh()));
  }

  @Test
  void onlyTheBandChanges() {
    Piece whole = Segmentation.along(plate.circle(2.1, 2.2, 1)).tidied().whole();
    for (int face = 0; face < GRID.faceCount(); face++) {
      if (middle(GRID, face).distance(Vector3D.of(2.1, 2.2, 0)) > 4) {
        assertThat(whole.mesh().provenance().isWhole(face)).isTrue();
        assertThat(whole.sourceTriangle(face)).hasValue(face);
      }
    }
  }

  @Test
  void aLoopFarSmallerThanItsTriangleKeepsItsArea() {
    Segmentation tidy = Segmentation.along(plate.circle(5.7, 5.2, 0.01)).tidied();
    assertThat(tidy.regions().get(1).area() / (Math.PI * 1e-4)).isBetween(0.99, 1.0);
    assertThat(leastAngle(tidy.whole().mesh())).isGreaterThan(5);
  }

  @Test
  void cornersAndJunctionsStayExactly() {
    var curves = List.of(plate.box(2.01, 2.02, 7.99, 7.03), plate.line(5.02, 0, 5.02, 10));
    Segmentation exact = Segmentation.along(curves);
    Segmentation tidy = exact.tidied();
    assertThat(leastAngle(exact.whole().mesh())).isLessThan(2);
    assertThat(leastAngle(tidy.whole().mesh())).isGreaterThan(10);
    for (Region region : exact.regions()) {
      assertThat(tidy.regions().get(region.index()).area()).isCloseTo(region.area(), within(1e-9));
    }
  }

  @Test
  void creasesStayAndCapsCloseTheTidiedRim() {
    TriangleMesh cube = Shapes.moved(Shapes.sphere(6), p -> p.multiply(1 / largest(p)));
    List<MeshPoint> points =
        Stream.of(Vector3D.of(1, 0.1, 0.02), Vector3D.of(0.1, 1, 0.05), Vector3D.of(0.02, 0.1, 1))
            .map(cube::nearest)
            .toList();
    Segmentation tidy =
        Segmentation.along(Curves.on(MeshSurface.of(cube)).through(points).closed().build())
            .tidied();
    assertThat(Measure.volume(tidy.whole().mesh())).isCloseTo(8, within(1e-9));
    assertThat(leastAngle(tidy.whole().mesh())).isGreaterThan(5);
    assertThat(Solidity.of(tidy.whole().mesh()).isSolid()).isTrue();
    assertThat(tidy.regions())
        .allSatisfy(side -> assertThat(side.piece(Finish.CAP).mesh().boundaryLoopCount()).isZero());
  }

  @Test
  void seamsOfUvsAndLabelsStaySharpAndNumbersStayLinear() {
    int[] corners = Shapes.corners(GRID);
    double[] uvs =
        IntStream.range(0, corners.length)
            .mapToObj(i -> uv(GRID.vertex(corners[i]), middle(GRID, i / 3)))
            .flatMapToDouble(uv -> Arrays.stream(uv.toArray()))
            .toArray();
    int[] labels = IntStream.range(0, GRID.faceCount()).map(f -> label(middle(GRID, f))).toArray();
    double[] xs =
        IntStream.range(0, GRID.vertexCount()).mapToDouble(v -> GRID.vertex(v).getX()).toArray();
    var dressed =
        new Sketch(
            TriangleMesh.builder(Shapes.positions(GRID), corners)
                .uvs(uvs)
                .channel(LabelChannel.of("part", Channel.Domain.FACE, labels))
                .channel(RealChannel.of("x", Channel.Domain.VERTEX, xs))
                .build());
    TriangleMesh mesh = Segmentation.along(dressed.circle(5.1, 4.9, 3)).tidied().whole().mesh();
    var part = (LabelChannel) mesh.channel(Channel.Domain.FACE, "part").orElseThrow();
    var x = (RealChannel) mesh.channel(Channel.Domain.VERTEX, "x").orElseThrow();
    assertThat(leastAngle(mesh)).isGreaterThan(5);
    for (int face = 0; face < mesh.faceCount(); face++) {
      for (int k = 0; k < 3; k++) {
        Vector3D corner = corner(mesh, face, k);
        Vector3D inside = corner.lerp(middle(mesh, face), 1e-6);
        assertThat(mesh.attributes().uv(face, k).distance(uv(corner, inside))).isLessThan(1e-9);
        assertThat(part.label(face)).isEqualTo(label(inside));
        assertThat(x.value(mesh.corner(face, k))).isCloseTo(corner.getX(), within(1e-9));
      }
    }
  }

  @Test
  void eachSideOfASeamKeepsItsOwnVertexValues() {
    TriangleMesh half = Shapes.grid(5, 10, cell -> true);
    TriangleMesh both = Shapes.union(half, Shapes.moved(half, Vector3D.of(5, 0, 0)::add));
    double[] sides =
        IntStream.range(0, both.vertexCount())
            .mapToDouble(v -> v < half.vertexCount() ? -1 : 1)
            .toArray();
    var seamed = new Sketch(both.withChannel(RealChannel.of("side", Channel.Domain.VERTEX, sides)));
    TriangleMesh disc =
        Segmentation.along(seamed.circle(5.1, 4.99, 3)).tidied().regions().get(1).mesh();
    var side = (RealChannel) disc.channel(Channel.Domain.VERTEX, "side").orElseThrow();
    assertThat(disc.componentCount()).isOne();
    assertThat(leastAngle(disc)).isGreaterThan(5);
    for (int i = 0; i < 3 * disc.faceCount(); i++) {
      assertThat(side.value(disc.corner(i / 3, i % 3)))
          .isCloseTo(Math.signum(middle(disc, i / 3).getX() - 5), within(1e-9));
    }
  }

  @Test
  void aLandmarksLabelSurvives() {
    int[] marks = new int[GRID.vertexCount()];
    marks[5 * 11 + 8] = 7;
    var marked =
        new Sketch(GRID.withChannel(LabelChannel.of("mark", Channel.Domain.VERTEX, marks)));
    TriangleMesh disc =
        Segmentation.along(marked.circle(5.01, 5, 3)).tidied().regions().get(1).mesh();
    assertThat(IntStream.range(0, disc.vertexCount()).mapToObj(disc::vertex))
        .contains(Vector3D.of(8, 5, 0));
  }

  @Test
  void originsAreRightThroughTwoTidiedCuts() {
    Piece first = Segmentation.along(plate.circle(5.1, 4.9, 3)).tidied().regions().get(1).piece();
    var disc = new Sketch(first.mesh());
    TriangleMesh second = Segmentation.along(disc.circle(7, 5, 0.9)).tidied().whole().mesh();
    for (TriangleMesh mesh : List.of(first.mesh(), second)) {
      for (int face = 0; face < mesh.faceCount(); face++) {
        int under = mesh.provenance().originalTriangle(face);
        assertThat(TrianglePoint.nearest(GRID, under, middle(mesh, face)).distanceSq())
            .isLessThan(1e-18);
        for (int k = 0; k < 3; k++) {
          MeshPoint origin = mesh.provenance().origin(face, k).orElseThrow();
          assertThat(GRID.position(origin).distance(corner(mesh, face, k))).isLessThan(1e-9);
        }
      }
    }
  }

  @Test
  void pointsOfTheSourceAreFoundOnThePiecesThatHoldThem() {
    Curve<MeshPoint> circle = plate.circle(5.1, 4.9, 3);
    List<Piece> sides =
        Segmentation.along(circle).tidied().regions().stream().map(Region::piece).toList();
    for (Piece side : sides) {
      assertThat(circle.polyline()).allSatisfy(point -> assertThat(side.locate(point)).isPresent());
    }
    for (double angle = 0; angle < 6.28; angle += 0.05) {
      MeshPoint inside = plate.at(5.1 + 2.9 * Math.cos(angle), 4.9 + 2.9 * Math.sin(angle));
      Vector3D found = sides.get(1).mesh().position(sides.get(1).locate(inside).orElseThrow());
      assertThat(found.distance(GRID.position(inside))).isLessThan(1e-9);
      assertThat(sides.get(0).locate(inside)).isEmpty();
    }
  }

  @Test
  void aWallThinnerThanTheLeewayIsNotPierced() {
    TriangleMesh outer = Shapes.sphere(10);
    int[] inward = Shapes.corners(outer);
    Arrays.setAll(inward, i -> outer.corner(i / 3, 2 - i % 3));
    TriangleMesh inner =
        TriangleMesh.of(Shapes.positions(Shapes.moved(outer, p -> p.multiply(1 - 1e-4))), inward);
    TriangleMesh ball = Shapes.union(outer, inner);
    List<MeshPoint> points =
        Stream.of(Vector3D.of(2, 0.3, 0), Vector3D.of(0.1, 2, 0.5), Vector3D.of(0.2, 0.1, 2))
            .map(ball::nearest)
            .toList();
    Segmentation exact =
        Segmentation.along(Curves.on(MeshSurface.of(ball)).through(points).closed().build());
    assertThat(Solidity.of(exact.whole().mesh()).isSolid()).isTrue();
    assertThat(Solidity.of(exact.tidied().whole().mesh()).isSolid()).isTrue();
    assertThat(exact.tidied().warnings()).isNotEmpty();
  }

  @Test
  void duplicateFacesStayTheDuplicates() {
    var doubled = new Sketch(Shapes.union(GRID, Shapes.square()));
    Segmentation exact = Segmentation.along(doubled.circle(2.1, 2.2, 1.9));
    assertThat(exact.tidied().whole().mesh().repairs())
        .contains(exact.whole().mesh().repairs().get(0))
        .noneMatch(note -> note.contains("joined"));
  }

  @Test
  void aHoleThatTheCurveCrossedStaysAsItWas() {
    Filling filling =
        Filling.of(Shapes.grid(10, 10, cell -> cell != 57), border -> border.length() < 5);
    Curve<MeshPoint> circle = new Sketch(filling.mesh()).circle(4.6, 5.2, 3);
    Cut exact = Cut.along(filling.mesh(), List.of(circle.polyline()));
    for (Cut tidy :
        List.of(
            exact.withoutPatches(filling).tidied(),
            exact.tidied().withoutPatches(filling).mergedBelow(0.01))) {
      assertThat(tidy.regionCount()).isEqualTo(2);
      assertThat(tidy.area(0) + tidy.area(1)).isCloseTo(99, within(1e-9));
      assertThat(Measure.border(tidy.whole().mesh())).isCloseTo(44, within(1e-9));
    }
  }

  @Test
  void aShortSlitStillOpens() {
    Segmentation tidy = Segmentation.along(plate.line(5.5, 5.1, 5.51, 5.1, 5.52, 5.1)).tidied();
    assertThat(Trim.of(tidy).slit().smallerSide().boundaryLoopCount()).isEqualTo(2);
  }

  @Test
  void sliversThatMustStayAreWarnedOf() {
    var curves = List.of(plate.line(0, 5.5, 10, 5.5), plate.line(0, 5.5001, 10, 5.5001));
    Segmentation tidy = Segmentation.along(curves).tidied();
    assertThat(tidy.regions().get(2).area()).isCloseTo(0.001, within(1e-9));
    assertThat(tidy.warnings()).anyMatch(warning -> warning.contains("under 5 degrees"));
  }

  private static Vector2D uv(Vector3D point, Vector3D side) {
    return Vector2D.of(point.getX() + (side.getX() < 5 ? 0 : 100), point.getY());
  }

  private static int label(Vector3D point) {
    return point.getY() < 4 ? 1 : 2;
  }

  private static double largest(Vector3D p) {
    return Arrays.stream(p.toArray()).map(Math::abs).max().orElseThrow();
  }

  private static List<Span> border(TriangleMesh mesh) {
    Topology topology = Topology.of(mesh);
    return topology.borderLoops().stream()
        .flatMapToInt(Arrays::stream)
        .mapToObj(h -> Span.of(topology, h))
        .toList();
  }

  private static Vector3D corner(TriangleMesh mesh, int face, int corner) {
    return mesh.vertex(mesh.corner(face, corner % 3));
  }

  private static Vector3D middle(TriangleMesh mesh, int face) {
    return mesh.position(new MeshPoint(face, 1, 1, 1));
  }

  private static double leastAngle(TriangleMesh mesh) {
    double least = Math.PI;
    for (int i = 0; i < 3 * mesh.faceCount(); i++) {
      Vector3D at = corner(mesh, i / 3, i);
      least =
          Math.min(
              least,
              at.vectorTo(corner(mesh, i / 3, i + 1))
                  .angle(at.vectorTo(corner(mesh, i / 3, i + 2))));
    }
    return Math.toDegrees(least);
  }
}
