package org.geoconic.mesh.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.geoconic.mesh.Channel.Domain.VERTEX;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.Provenance;
import org.geoconic.mesh.RealChannel;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.Cut;
import org.geoconic.mesh.cut.Finish;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.testing.Shapes;
import org.geoconic.testing.Shared;
import org.junit.jupiter.api.Test;

class FillingTest {
  /** A 12 x 12 plate without the square from 4 to 8. */
  private static final TriangleMesh PLATE = Shapes.grid(12, 12, cell -> ring(cell, 12) > 2);

  /** Returns how many cells from the middle of a grid a cell lies, from 0.5 up. */
  private static double ring(int cell, int side) {
    double middle = (side - 1) / 2.0;
    return Math.max(Math.abs(cell % side - middle), Math.abs(Math.floorDiv(cell, side) - middle));
  }

  /** Returns the faces whose centres pass a test. */
  static TriangleMesh where(TriangleMesh mesh, Predicate<Vector3D> keep) {
    return TriangleMesh.of(
        Shapes.positions(mesh),
        IntStream.range(0, 3 * mesh.faceCount())
            .filter(i -> keep.test(mesh.position(mesh.pointOn(i / 3, 1, 1, 1))))
            .map(i -> mesh.corner(i / 3, i % 3))
            .toArray());
  }

  private static List<Vector3D> addedPoints(TriangleMesh source, TriangleMesh filled) {
    return IntStream.range(source.vertexCount(), filled.vertexCount())
        .mapToObj(filled::vertex)
        .toList();
  }

  /** Returns a square loop on a flat mesh, with a point on each edge that it crosses. */
  private static List<MeshPoint> square(TriangleMesh mesh, double x, double y, double side) {
    var corners = List.of(new double[][] {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}});
    var crossings = new ArrayList<MeshPoint>();
    for (int i = 0; i < 4; i++) {
      var from = Vector3D.of(x + side * corners.get(i)[0], y + side * corners.get(i)[1], 0);
      var to = Vector3D.of(x + side * corners.get(i + 1)[0], y + side * corners.get(i + 1)[1], 0);
      crossings.add(mesh.nearest(from));
      mesh.adjacency().edges().stream()
          .mapToDouble(
              edge ->
                  crossing(
                      from,
                      to,
                      mesh.vertex(mesh.adjacency().from(edge)),
                      mesh.vertex(mesh.adjacency().to(edge))))
          .filter(t -> t > 0 && t < 1)
          .sorted()
          .forEach(t -> crossings.add(mesh.nearest(from.lerp(to, t))));
    }
    crossings.add(crossings.get(0));
    return crossings;
  }

  private static double crossing(Vector3D from, Vector3D to, Vector3D a, Vector3D b) {
    double turn = from.vectorTo(to).cross(a.vectorTo(b)).getZ();
    double along = from.vectorTo(a).cross(from.vectorTo(to)).getZ() / turn;
    return along >= 0 && along <= 1 ? from.vectorTo(a).cross(a.vectorTo(b)).getZ() / turn : -1;
  }

  @Test
  void aPlateGetsAFlatPatchAndKeepsItsEdge() {
    Filling filling = Filling.of(PLATE);
    TriangleMesh filled = filling.mesh();
    assertThat(filled.area()).isCloseTo(144, within(1e-9));
    assertThat(addedPoints(PLATE, filled)).isNotEmpty().allMatch(p -> p.getZ() == 0);
    assertThat(Shapes.positions(filled)).startsWith(Shapes.positions(PLATE));
    assertThat(Shapes.corners(filled)).startsWith(Shapes.corners(PLATE));
    assertThat(filling.filled()).extracting(Border::length).containsExactly(16.0);
    assertThat(filling.leftOpen()).extracting(Border::length).containsExactly(48.0);
    assertThat(filling.warnings()).singleElement().asString().contains("1 outer border (48 long");
  }

  @Test
  void aPatchContinuesASphereInTrianglesOfTheSameSize() {
    TriangleMesh open = where(Shapes.sphere(24), p -> p.dot(Vector3D.of(0.6, 0, 0.8)) < 0.85);
    TriangleMesh filled = Filling.of(open).mesh();
    assertThat(Solidity.of(filled).faults()).isEmpty();
    // A flat lid would miss the sphere by 0.15.
    assertThat(addedPoints(open, filled))
        .allSatisfy(p -> assertThat(p.norm()).isCloseTo(1, within(0.01)));
    double meanArea = (filled.area() - open.area()) / (filled.faceCount() - open.faceCount());
    assertThat(meanArea / (open.area() / open.faceCount())).isBetween(0.6, 1.6);
  }

  @Test
  void theCallerCanCloseAnOuterBorderAndASharpRimGetsAFlatLid() {
    TriangleMesh box = where(Shapes.cube(), p -> p.getZ() < 0.99);
    assertThat(Filling.of(box).mesh()).isSameAs(box);
    Filling all = Filling.of(box, border -> true);
    assertThat(all.warnings()).isEmpty();
    assertThat(Solidity.of(all.mesh()).volume().orElseThrow()).isCloseTo(1, within(1e-12));
  }

  @Test
  void aPatchThatLiesOnTheSurfaceIsWarnedOf() {
    assertThat(Filling.of(Shapes.grid(3), border -> true).warnings())
        .singleElement()
        .asString()
        .contains("clear of the surface");
  }

  @Test
  void anIslandIsJoinedToTheRest() {
    TriangleMesh plate = Shapes.grid(12, 12, cell -> ring(cell, 12) > 4 || ring(cell, 12) < 1);
    Filling filling = Filling.of(plate);
    assertThat(filling.filled()).extracting(Border::islands).containsExactly(1);
    assertThat(filling.mesh().componentCount()).isEqualTo(1);
    assertThat(filling.mesh().area()).isCloseTo(144, within(1e-9));
  }

  @Test
  void holesThatTouchAtTheirCornersAreEachFilled() {
    Set<Integer> missing = Set.of(22, 33, 44, 24, 42);
    Filling filling = Filling.of(Shapes.grid(10, 10, cell -> !missing.contains(cell)));
    assertThat(filling.filled()).hasSize(5);
    assertThat(filling.mesh().area()).isCloseTo(100, within(1e-9));
    assertThat(Solidity.of(filling.mesh()).faults())
        .extracting(Fault::kind)
        .containsExactly(Fault.Kind.OPEN);
  }

  @Test
  void numbersAreInterpolatedAndLabelsAreNot() {
    double[] ramp =
        IntStream.range(0, PLATE.vertexCount()).mapToDouble(v -> PLATE.vertex(v).getX()).toArray();
    int[] sides = IntStream.range(0, ramp.length).map(v -> ramp[v] < 6 ? 10 : 20).toArray();
    TriangleMesh filled =
        Filling.of(
                PLATE
                    .withChannel(RealChannel.of("x", VERTEX, ramp))
                    .withChannel(LabelChannel.of("side", VERTEX, sides)))
            .mesh();
    var x = (RealChannel) filled.channel(VERTEX, "x").orElseThrow();
    for (int v = 0; v < filled.vertexCount(); v++) {
      assertThat(x.value(v)).isCloseTo(filled.vertex(v).getX(), within(1e-9));
    }
    assertThat(((LabelChannel) filled.channel(VERTEX, "side").orElseThrow()).toArray())
        .containsOnly(10, 20);
  }

  @Test
  void patchesAreToldFromCapsAfterACut() {
    TriangleMesh filled = Filling.of(PLATE).mesh();
    Cut cut = Cut.along(filled, List.of(square(filled, 2.5, 2.25, 7)));
    TriangleMesh piece = cut.piece(List.of(1), Set.of(Finish.CAP)).mesh();
    Provenance record = piece.provenance();
    assertThat(IntStream.range(0, piece.faceCount()).filter(record::isPatch).toArray())
        .hasSize(filled.faceCount() - PLATE.faceCount())
        .doesNotContain(IntStream.range(0, piece.faceCount()).filter(record::isCap).toArray());
    assertThat(record.originalFaceCount()).isEqualTo(PLATE.faceCount());
  }

  @Test
  void aCutAcrossAHoleLeavesItOpen() {
    Filling filling = Filling.of(PLATE);
    TriangleMesh filled = filling.mesh();
    List<MeshPoint> inHole = square(filled, 4.3, 4.4, 0.5);
    Cut across = Cut.along(filled, List.of(square(filled, 6.5, 2.25, 3), inHole));
    Cut cut = across.withoutPatches(filling);
    assertThat(List.of(across.regionCount(), cut.regionCount())).containsExactly(3, 2);
    assertThat(across.withoutPatches(Filling.of(filled)).regionCount()).isEqualTo(3);
    assertThat(cut.area(1)).isCloseTo(9 - 1.5 * 1.25, within(1e-9));
    assertThat(cut.cutLength(1)).isCloseTo(12 - 1.5 - 1.25, within(1e-9));
    assertThat(cut.boundaryLength(1)).isCloseTo(12, within(1e-9));
    assertThat(cut.piece(List.of(1), Set.of()).mesh().area()).isCloseTo(cut.area(1), within(1e-9));
    assertThat(cut.whole().mesh().area()).isCloseTo(PLATE.area(), within(1e-9));
    assertThat(IntStream.range(0, cut.whole().mesh().faceCount()).filter(f -> cut.regionOf(f) == 1))
        .hasSize(cut.faceCount(1));
    assertThat(cut.labels()).hasSize(PLATE.faceCount()).isEqualTo(across.labels());
    assertThat(cut.regionAt(filled.nearest(Vector3D.of(7, 4.5, 0)))).isEqualTo(1);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> cut.regionAt(filled.nearest(Vector3D.of(4.5, 4.6, 0))))
        .withMessageContaining("within a hole");
  }

  @Test
  void theBunnyBecomesASolid() throws IOException {
    Filling filling = Filling.of(Meshes.read(Shared.file("meshes/stanford-bunny.obj")));
    assertThat(filling.filled()).hasSize(5);
    assertThat(filling.warnings()).isEmpty();
    assertThat(Solidity.of(filling.mesh()).faults()).isEmpty();
  }
}
