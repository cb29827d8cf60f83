package org.geoconic.plugin.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.geoconic.plugin.host.HostTest.asGiven;
import static org.geoconic.plugin.host.HostTest.at;
import static org.geoconic.plugin.host.HostTest.polygon;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.plugin.host.arrays.ArrayHost;
import org.geoconic.plugin.host.internal.Floats;
import org.geoconic.plugin.trim.Trim;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;

/** A host tells caps from surface by the cut's record, where no distance could. */
class HostRecordTest {
  private final ArrayHost cube = hostOf(Shapes.cube());

  /** Inside one triangle of the cube's top, so that the cap lies just under that triangle. */
  private final Trim patch =
      Trim.along(polygon(cube, at(0.5, 0.1, 1), at(0.9, 0.1, 1), at(0.9, 0.4, 1), at(0.5, 0.4, 1)));

  @Test
  void aCapThatHugsTheSurfaceIsACap() {
    var piece = cube.piece(patch.cap().keep(cube.nearest(at(0.5, 0.5, 0))));
    assertThat(capArea(piece)).isCloseTo(0.4 * 0.3, within(1e-14));
    assertThat(capArea(cube.piece(patch.cap().smallerSide()))).isCloseTo(0.4 * 0.3, within(1e-14));
  }

  @Test
  void aCapStaysOneThroughTheNextCut() {
    var belt = polygon(cube, at(0, 0, 0.5), at(1, 0, 0.5), at(1, 1, 0.5), at(0, 1, 0.5));
    TriangleMesh once = Trim.along(belt).cap().keep(cube.nearest(at(0.5, 0.5, 0)));
    var across =
        List.of(
            Vector3D.of(0.7, 0, 0.3),
            Vector3D.of(0.7, 0.3, 0.5),
            Vector3D.of(0.5, 0.3, 0.5),
            Vector3D.of(0.5, 0, 0.3));
    var loop =
        Curves.on(MeshSurface.of(once))
            .through(across.stream().map(once::nearest).toList())
            .scheme("polygon")
            .closed()
            .build();
    assertThat(capArea(cube.piece(Trim.along(loop).smallerSide())))
        .isCloseTo(0.2 * 0.3, within(1e-14));
  }

  @Test
  void theLipsOfASlitAreSurface() {
    ArrayHost ball = hostOf(Shapes.sphere(6));
    var open =
        Curves.on(ball.surface())
            .through(
                List.of(
                    ball.nearest(at(1, 0.1, 0.2)),
                    ball.nearest(at(0.3, 1, 0.4)),
                    ball.nearest(at(-0.5, 0.2, 1))))
            .build();
    var piece = ball.piece(Trim.along(open).slit().smallerSide());
    assertThat(IntStream.range(0, piece.numbering().faceCount()))
        .allMatch(face -> piece.numbering().hostFace(face).isPresent());
    assertThat(piece.numbering().carry(Floats.narrow(Shapes.positions(ball.mesh()))))
        .containsExactly(piece.mesh().floatPositions(), within(1e-6f));
  }

  @Test
  void noVertexInsideACapPassesForOneOfTheHosts() {
    ArrayHost ball = hostOf(Shapes.sphere(4));
    var saddle = polygon(ball, at(1, 0, 0.3), at(0, 1, -0.3), at(-1, 0, 0.3), at(0, -1, -0.3));
    var piece = ball.piece(Trim.along(saddle).cap().keep(ball.nearest(at(0, 0, 1))));
    TriangleMesh mesh = asGiven(piece.mesh());
    assertThat(IntStream.range(0, mesh.vertexCount())).anyMatch(v -> mesh.vertex(v).norm() < 0.5);
    for (int v = 0; v < mesh.vertexCount(); v++) {
      Vector3D place = mesh.vertex(v);
      piece
          .numbering()
          .hostVertex(v)
          .ifPresent(own -> assertThat(ball.mesh().vertex(own)).isEqualTo(place));
    }
  }

  @Test
  void theUncutMeshComesBackAsItWasGiven() {
    int[] corners = {0, 1, 3, 0, 2, 3};
    var host = ArrayHost.of(Shapes.positions(Shapes.square()), corners);
    var piece = host.piece(host.mesh());
    assertThat(IntStream.of(piece.mesh().triangles()).map(piece.numbering()::nearestHostVertex))
        .containsExactly(0, 1, 3, 0, 2, 3);
  }

  @Test
  void aRebuiltPieceIsTakenAtItsWordButAStrangerIsRefused() {
    TriangleMesh cut = patch.keep(cube.nearest(at(0.5, 0.5, 0)));
    int[] sources = IntStream.range(0, cut.faceCount()).map(cut.attributes()::sourceFace).toArray();
    TriangleMesh copy =
        TriangleMesh.builder(Shapes.positions(cut), Shapes.corners(cut))
            .sourceFaces(sources, 12)
            .build();
    Numbering numbering = cube.piece(copy).numbering();
    assertThat(
            IntStream.range(0, sources.length).map(f -> numbering.hostFace(f).orElse(-1)).toArray())
        .isEqualTo(sources);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> cube.piece(Shapes.moved(Shapes.cube(), p -> p.multiply(2))))
        .withMessageContaining("not cut from this host's");
  }

  private static ArrayHost hostOf(TriangleMesh mesh) {
    return ArrayHost.of(Shapes.positions(mesh), Shapes.corners(mesh));
  }

  /** Returns the area of the caps as seen from above. */
  private static double capArea(HostPiece<MeshArrays> piece) {
    TriangleMesh mesh = asGiven(piece.mesh());
    return IntStream.range(0, mesh.faceCount())
        .filter(face -> piece.numbering().hostFace(face).isEmpty())
        .mapToDouble(face -> mesh.area(face) * Math.abs(mesh.normal(face).getZ()))
        .sum();
  }
}
