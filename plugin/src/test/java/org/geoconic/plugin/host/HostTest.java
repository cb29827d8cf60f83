package org.geoconic.plugin.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.assertj.core.data.Offset;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.Repair;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.Curves;
import org.geoconic.plugin.host.arrays.ArrayHost;
import org.geoconic.plugin.trim.Trim;
import org.geoconic.testing.Shapes;
import org.geoconic.testing.Shared;
import org.junit.jupiter.api.Test;

class HostTest {
  /** A square of side 4 whose two triangles share no vertex; the second winds backward. */
  private static final double[] SPLIT = {0, 0, 0, 4, 0, 0, 4, 4, 0, 0, 0, 0, 0, 4, 0, 4, 4, 0};

  private static final Offset<Double> EXACT = within(1e-14);

  private final ArrayHost host = ArrayHost.of(SPLIT, new int[] {0, 1, 2, 3, 4, 5});

  @Test
  void aPickStaysOnTheHostsFaceWhicheverWayItWinds() {
    assertThat(host.position(host.pointOn(0, at(3, 1, 0.2)))).containsExactly(at(3, 1, 0), EXACT);
    assertThat(host.position(host.pointOn(1, at(1, 2, 0)))).containsExactly(at(1, 2, 0), EXACT);
    MeshPoint stray = host.pointOn(1, at(3, 1, 0));
    assertThat(stray.face()).isOne();
    assertThat(host.position(stray)).containsExactly(at(2, 2, 0), EXACT);
    assertThat(host.pick(at(1, 2, 5), at(0, 0, -2)).orElseThrow().face()).isOne();
    assertThat(host.pick(at(5, 2, 5), at(0, 0, -1))).isEmpty();
  }

  @Test
  void aPickOnACollapsedFaceMovesToARealOne() {
    var withSliver = ArrayHost.of(SPLIT, new int[] {0, 1, 1, 0, 1, 2});
    MeshPoint point = withSliver.pointOn(0, at(1, 0, 0));
    assertThat(point.face()).isOne();
    assertThat(withSliver.position(point)).containsExactly(at(1, 0, 0), EXACT);
  }

  @Test
  void badInputIsNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> host.pointOn(2, at(0, 0, 0)))
        .withMessageContaining("f2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> host.pointOn(0, at(Double.NaN, 0, 0)))
        .withMessageContaining("not finite");
    assertThatIllegalArgumentException().isThrownBy(() -> host.nearest(new double[2]));
    assertThatIllegalArgumentException().isThrownBy(() -> host.piece(Shapes.cube()));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> host.piece(host.mesh()).numbering().carry(new float[7]))
        .withMessageContaining("6 vertices");
  }

  @Test
  void aPieceKeepsTheHostsNumbersWindingAndSeams() {
    var piece = host.piece(Trim.along(square(host, 1, 3)).remove(host.nearest(at(2.5, 2, 0))));
    Numbering numbering = piece.numbering();
    TriangleMesh mesh = asGiven(piece.mesh());
    int[] corners = piece.mesh().triangles();
    float[] sides = numbering.carry(new float[] {0, 0, 0, 1, 1, 1});
    float[] xs = numbering.carry(new float[] {0, 4, 4, 0, 0, 4});
    assertThat(mesh.area()).isCloseTo(12, within(1e-12));
    for (int i = 0; i < corners.length; i++) {
      int hostFace = numbering.hostFace(i / 3).orElseThrow();
      assertThat(sides[corners[i]]).isEqualTo((float) hostFace);
      assertThat((double) xs[corners[i]]).isCloseTo(mesh.vertex(corners[i]).getX(), within(1e-6));
      assertThat(mesh.normal(i / 3).getZ()).isEqualTo(hostFace == 0 ? 1 : -1);
    }
    assertThat(
            IntStream.range(0, mesh.vertexCount()).flatMap(v -> numbering.hostVertex(v).stream()))
        .containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5);
  }

  @Test
  void aPieceOfAPieceStillNamesTheHostsFaces() {
    TriangleMesh grid = Shapes.grid(4);
    var gridHost = ArrayHost.of(Shapes.positions(grid), Shapes.corners(grid));
    TriangleMesh once = Trim.along(square(gridHost, 0.7, 3.1)).smallerSide();
    var points =
        Stream.of(at(1.5, 1.2, 0), at(2.6, 1.3, 0), at(2, 2.7, 0))
            .map(p -> once.nearest(Vector3D.of(p)))
            .toList();
    var loop = Curves.on(MeshSurface.of(once)).through(points).closed().build();
    var piece = gridHost.piece(Trim.along(loop).smallerSide());
    TriangleMesh mesh = asGiven(piece.mesh());
    assertThat(mesh.boundaryLoopCount()).isOne();
    for (int face = 0; face < mesh.faceCount(); face++) {
      Vector3D middle = mesh.position(new MeshPoint(face, 1, 1, 1));
      assertThat(piece.numbering().hostFace(face)).hasValue(grid.nearest(middle).face());
    }
  }

  @Test
  void aCapIsNoFaceOfTheHostAndClosesThePiece() {
    TriangleMesh cube = Shapes.cube();
    var cubeHost = ArrayHost.of(Shapes.positions(cube), Shapes.corners(cube));
    var belt = polygon(cubeHost, at(0, 0, 0.3), at(1, 0, 0.3), at(1, 1, 0.3), at(0, 1, 0.3));
    var piece = cubeHost.piece(Trim.along(belt).cap().smallerSide());
    TriangleMesh mesh = asGiven(piece.mesh());
    assertThat(mesh.boundaryLoopCount()).isZero();
    assertThat(
            IntStream.range(0, mesh.faceCount())
                .filter(face -> piece.numbering().hostFace(face).isEmpty())
                .mapToDouble(mesh::area)
                .sum())
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void spotSplitAtItsSeamsHasTheSamePathsAndCuts() throws IOException {
    TriangleMesh spot = Meshes.read(Shared.file("meshes/spot.obj"));
    MeshArrays arrays = MeshArrays.of(spot);
    assertThat(arrays.vertexCount()).as("the file's texture coordinates").isEqualTo(3225);
    var split = ArrayHost.of(arrays.positions(), arrays.triangles());
    assertThat(split.mesh().repairs()).isEmpty();
    var belt = List.of(at(1, 0, 0.3), at(0, 1, 0.3), at(-1, 0, 0.3), at(0, -0.6, 0.3));
    var points = belt.stream().map(split::nearest).toList();
    var loop = Curves.on(split.surface()).through(points).closed().exact().levels(2).build();
    var whole = Curves.on(MeshSurface.of(spot)).through(points).closed().exact().levels(2).build();
    assertThat(loop.length()).isCloseTo(whole.length(), within(1e-9));
    var piece = split.piece(Trim.along(loop).smallerSide());
    assertThat(piece.numbering().carry(arrays.floatPositions()))
        .containsExactly(piece.mesh().floatPositions(), within(1e-6f));
    assertThat(asGiven(piece.mesh()).area())
        .isCloseTo(Trim.along(whole).smallerSide().area(), within(1e-9));
  }

  /** Joins the triangles by their vertex numbers alone. */
  static TriangleMesh asGiven(MeshArrays arrays) {
    return TriangleMesh.builder(arrays.positions(), arrays.triangles())
        .repair(Repair.KEEP_SEAMS)
        .build();
  }

  static double[] at(double x, double y, double z) {
    return new double[] {x, y, z};
  }

  static Curve<MeshPoint> polygon(ArrayHost host, double[]... corners) {
    var points = Stream.of(corners).map(host::nearest).toList();
    return Curves.on(host.surface()).through(points).scheme("polygon").closed().build();
  }

  private static Curve<MeshPoint> square(ArrayHost host, double low, double high) {
    return polygon(host, at(low, low, 0), at(high, low, 0), at(high, high, 0), at(low, high, 0));
  }
}
