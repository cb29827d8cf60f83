package org.geoconic.mesh.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.Material;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Measure;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;

class CutTest {
  /** Across the unit square at y = 0.25, from its right side to its left. */
  private static final List<List<MeshPoint>> ACROSS =
      List.of(
          List.of(
              new MeshPoint(0, 0, 0.75, 0.25),
              new MeshPoint(0, 0.75, 0, 0.25),
              new MeshPoint(1, 0.75, 0, 0.25)));

  private static final double[] SQUARE = Shapes.positions(Shapes.square());

  @Test
  void untouchedFacesAndAllVerticesKeepTheirNumbers() {
    TriangleMesh grid = Shapes.grid(4);
    Piece whole = Cut.along(grid, ACROSS).whole();
    assertThat(Shapes.positions(whole.mesh())).startsWith(Shapes.positions(grid));
    int untouched = 3 * 4;
    assertThat(Shapes.corners(whole.mesh()))
        .containsSequence(IntStream.of(Shapes.corners(grid)).skip(untouched).toArray());
    for (int v = 0; v < whole.mesh().vertexCount(); v++) {
      assertThat(whole.sourceVertex(v).orElse(-1)).isEqualTo(v < grid.vertexCount() ? v : -1);
      assertThat(grid.position(whole.origin(v).orElseThrow())).isEqualTo(whole.mesh().vertex(v));
    }
  }

  @Test
  void attributesCarryOver() {
    var paint =
        List.of(new Material("a", 1, Optional.empty()), new Material("b", 2, Optional.empty()));
    int[] corners = Shapes.corners(Shapes.square());
    double[] normals =
        IntStream.of(corners)
            .mapToObj(v -> new double[] {0, SQUARE[3 * v + 1], 1 - SQUARE[3 * v + 1]})
            .flatMapToDouble(Arrays::stream)
            .toArray();
    TriangleMesh square =
        TriangleMesh.builder(SQUARE, corners)
            .normals(normals)
            .vertexColors(new int[] {0xFF000000, 0xFF000000, 0xFFC80000, 0xFFC80000})
            .faceColors(new int[] {7, 8})
            .materials(paint, new int[] {1, 0})
            .groups(List.of("lower"), new int[] {0, -1})
            .build();

    Piece piece = Cut.along(square, ACROSS).piece(List.of(1), Set.of());
    Attributes got = piece.mesh().attributes();
    for (int i = 0; i < 3 * piece.mesh().faceCount(); i++) {
      int parent = piece.sourceTriangle(i / 3).orElseThrow();
      int vertex = piece.mesh().corner(i / 3, i % 3);
      double y = piece.mesh().vertex(vertex).getY();
      assertThat(got.normal(i / 3, i % 3).distance(Vector3D.Unit.from(0, y, 1 - y)))
          .isLessThan(1e-15);
      assertThat(got.vertexColor(vertex)).isEqualTo(y == 0 ? 0xFF000000 : 0xFF320000);
      assertThat(got.faceColor(i / 3)).isEqualTo(7 + parent);
      assertThat(got.material(i / 3)).contains(paint.get(1 - parent));
      assertThat(got.group(i / 3)).isEqualTo(square.attributes().group(parent));
    }
  }

  @Test
  void aSeamKeepsBothItsSidesAndDoesNotCrack() {
    double[] soup = {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 0, 0, 1, 0};
    TriangleMesh square =
        TriangleMesh.builder(soup, new int[] {0, 1, 2, 3, 4, 5})
            .vertexColors(new int[] {1, 1, 1, 2, 2, 2})
            .build();
    Piece strip = Cut.along(square, ACROSS).piece(List.of(1), Set.of());
    assertThat(Measure.weldedEdges(strip.mesh(), 1)).isCloseTo(2.5, within(1e-15));
    for (int i = 0; i < 3 * strip.mesh().faceCount(); i++) {
      assertThat(strip.mesh().attributes().vertexColor(strip.mesh().corner(i / 3, i % 3)))
          .isEqualTo(1 + strip.sourceTriangle(i / 3).orElseThrow());
    }
  }

  @Test
  void aFinIsSplitWithTheEdgeThatItStandsOn() {
    double[] xyz = {0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0.5, 0.5, 1};
    TriangleMesh finned = TriangleMesh.of(xyz, new int[] {0, 1, 3, 0, 3, 2, 0, 3, 4});
    TriangleMesh whole = Cut.along(finned, ACROSS).whole().mesh();
    assertThat(Measure.weldedEdges(whole, 3)).isCloseTo(Math.sqrt(2), within(1e-15));
    assertThat(Measure.border(whole)).isCloseTo(Measure.border(finned), within(1e-14));
  }

  @Test
  void duplicateAndCollapsedFacesGoWithTheFacesThatTheyLieOn() {
    TriangleMesh dirty =
        TriangleMesh.of(SQUARE, new int[] {0, 1, 3, 0, 3, 2, 3, 1, 0, 2, 0, 3, 0, 0, 3});
    Cut cut = Cut.along(dirty, ACROSS);
    assertThat(cut.regionCount()).isEqualTo(2);
    assertThat(cut.labels()).containsExactly(0, 0, 0, 0, 0);
    TriangleMesh strip = cut.piece(List.of(1), Set.of()).mesh();
    assertThat(strip.area()).isCloseTo(2 * 0.25, within(1e-15));
    assertThat(strip.componentCount()).isEqualTo(1);
    assertThat(strip.boundaryLoopCount()).isEqualTo(1);
  }

  /** Copies of one polygon, each off by about the snapping distance, give no predicate any room. */
  @Property(tries = 150, seed = "1")
  void tanglesOfNearMissesTileTheFace(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    double width = Math.pow(10, -random.nextInt(4));
    var face =
        TriangleMesh.of(new double[] {1, 1, 1, 2, 1, 1, 1.3, 1 + width, 1}, new int[] {0, 1, 2});
    double noise = Math.pow(10, random.nextDouble(-7.5, -5));
    int[] weights = random.ints(15, 0, 4).toArray();
    var loops = new ArrayList<List<MeshPoint>>();
    for (int copies = random.nextInt(2, 12); copies > 0; copies--) {
      double[] w =
          IntStream.of(weights).mapToDouble(x -> x + noise * random.nextDouble(9)).toArray();
      loops.add(
          IntStream.of(0, 3, 6, 9, 12, 0)
              .mapToObj(i -> new MeshPoint(0, w[i], w[i + 1], w[i + 2]))
              .toList());
    }
    TriangleMesh whole = Cut.along(face, loops).whole().mesh();
    assertThat(whole.repairs()).isEmpty();
    assertThat(whole.area() / face.area()).isCloseTo(1, within(1e-11));
    assertThat(Measure.border(whole)).isCloseTo(Measure.border(face), within(1e-12));
    assertThat(IntStream.range(0, whole.faceCount())).allMatch(f -> whole.normal(f).getZ() > 0);
  }

  @Test
  void refusesAPolylineThatJumps() {
    var jump = List.of(List.of(new MeshPoint(0, 1, 1, 1), new MeshPoint(9, 1, 1, 1)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cut.along(Shapes.grid(4), jump))
        .withMessageContaining("on f0 and f9, do not touch a common triangle")
        .withMessageContaining("triangle f0 at 0.66");
  }

  @Test
  void namesThePointThatIsNotOnTheMesh() {
    var astray =
        List.of(ACROSS.get(0), List.of(new MeshPoint(0, 1, 1, 1), new MeshPoint(2, 1, 1, 1)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cut.along(Shapes.square(), astray))
        .withMessageContaining("point 1 of polyline 1")
        .withMessageContaining("f2 does not exist");
  }

  @Test
  void anInterruptCancels() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Cut.along(Shapes.square(), ACROSS))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
