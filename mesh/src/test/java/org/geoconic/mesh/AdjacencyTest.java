package org.geoconic.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.IntStream;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;

class AdjacencyTest {
  @Test
  void seamsChangeNeitherEulersFormulaNorAnyNeighbour() {
    checkClosed(Shapes.renumbered(Shapes.sphere(3), 1), 2);
    checkClosed(Shapes.torus(5, 4), 0);
  }

  @Test
  void neighboursRunCounterClockwiseFromTheBorder() {
    Adjacency grid = Shapes.grid(2).adjacency();
    assertThat(grid.verticesAround(1)).containsExactly(2, 5, 4, 0);
    assertThat(grid.facesAround(1)).containsExactly(2, 3, 0);
    assertThat(IntStream.range(0, 9).filter(v -> !grid.isOnBorder(v))).containsExactly(4);
    assertThat(grid.faceAcross(0, 0)).isEmpty();
    assertThat(grid.faceAcross(0, 2)).hasValue(1);
  }

  @Test
  void bordersAreClosedChains() {
    Adjacency ring = Shapes.ring().adjacency();
    assertThat(ring.borders().stream().map(List::size)).containsExactlyInAnyOrder(12, 4);
    for (List<MeshEdge> border : ring.borders()) {
      for (int i = 0; i < border.size(); i++) {
        assertThat(ring.opposite(border.get(i))).isEmpty();
        assertThat(ring.to(border.get(i)))
            .isEqualTo(ring.from(border.get((i + 1) % border.size())));
      }
    }
  }

  @Test
  void aSeamThatIsKeptOpenIsABorder() {
    double[] soup = {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 0, 0, 1, 0};
    int[] corners = {0, 1, 2, 3, 4, 5};
    Adjacency joined = TriangleMesh.of(soup, corners).adjacency();
    assertThat(joined.verticesAround(3)).containsExactly(1, 2, 5);
    assertThat(joined.edges()).hasSize(5);
    Adjacency open =
        TriangleMesh.builder(soup, corners).repair(Repair.KEEP_SEAMS).build().adjacency();
    assertThat(open.verticesAround(3)).containsExactly(4, 5);
    assertThat(open.borders()).hasSize(2);
  }

  @Test
  void aPinchHasBothFansAndWhatRepairSkipsHasNoNeighbours() {
    double[] xyz = {0, 0, 0, 1, 0, 0, 1, 1, 0, -1, 0, 0, -1, -1, 0, 9, 9, 9};
    Adjacency bow = TriangleMesh.of(xyz, new int[] {0, 1, 2, 0, 3, 4, 0, 1, 1}).adjacency();
    assertThat(bow.verticesAround(0)).containsExactly(1, 2, 3, 4);
    assertThat(bow.facesAround(0)).containsExactly(0, 1);
    assertThat(bow.edges()).hasSize(6);
    assertThat(bow.component(1)).hasValue(1);
    assertThat(bow.component(2)).isEmpty();
    assertThat(bow.faceAcross(2, 0)).isEmpty();
    assertThat(bow.verticesAround(5)).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> bow.facesAround(6))
        .withMessageContaining("v6");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> bow.faceAcross(3, 0))
        .withMessageContaining("f3");
  }

  private static void checkClosed(TriangleMesh mesh, int euler) {
    Adjacency adjacency = mesh.adjacency();
    int[] vertices =
        IntStream.range(0, mesh.vertexCount()).map(adjacency::representative).distinct().toArray();
    assertThat(vertices.length).isLessThan(mesh.vertexCount());
    assertThat(vertices.length - adjacency.edges().size() + mesh.faceCount()).isEqualTo(euler);
    assertThat(IntStream.of(vertices).map(v -> adjacency.verticesAround(v).size()).sum())
        .isEqualTo(2 * adjacency.edges().size());
    assertThat(adjacency.borders()).isEmpty();
    for (MeshEdge edge : adjacency.edges()) {
      MeshEdge opposite = adjacency.opposite(edge).orElseThrow();
      assertThat(adjacency.from(opposite)).isEqualTo(adjacency.to(edge));
      assertThat(mesh.position(opposite.at(1)).distance(mesh.vertex(adjacency.from(edge))))
          .isZero();
      assertThat(adjacency.verticesAround(mesh.corner(edge.face(), edge.side())))
          .contains(adjacency.to(edge));
    }
  }
}
