package org.geoconic.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;
import org.geoconic.mesh.cut.Cut;
import org.geoconic.mesh.cut.Finish;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.testing.Measure;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TJunctionsTest {
  @ParameterizedTest(name = "{0} rows beside {1}")
  @CsvSource({"1, 2, 1", "2, 3, 3", "1, 40, 39", "7, 5, 10"})
  void platesThatWereDividedDifferentlyBecomeOne(int left, int right, int junctions) {
    TriangleMesh given = plates(left, right, 0);
    TriangleMesh joined = join(given);
    assertThat(joined.componentCount()).isOne();
    assertThat(border(joined)).isCloseTo(6, within(1e-12));
    assertThat(joined.area()).isCloseTo(2, within(1e-12));
    assertThat(joined.faceCount()).isEqualTo(given.faceCount() + junctions);
    assertThat(Shapes.positions(joined)).isEqualTo(Shapes.positions(given));
    assertThat(joined.repairs())
        .last()
        .asString()
        .startsWith("joined " + junctions + " T-junction");
    assertThat(TJunctions.reopen(joined)).isSameAs(given);
  }

  @Test
  void aTabInTheMiddleOfAnEdgeIsJoined() {
    TriangleMesh tab =
        Shapes.moved(Shapes.square(), p -> p.multiply(0.2).add(Vector3D.of(1, 0.4, 0)));
    assertThat(border(join(Shapes.union(Shapes.square(), tab)))).isCloseTo(4.4, within(1e-12));
  }

  @Test
  void aCornerThatOnlyTouchesAndARealGapStayApart() {
    var tip = TriangleMesh.of(new double[] {1, 0.5, 0, 2, 0, 0, 2, 1, 0}, new int[] {0, 1, 2});
    TriangleMesh touching = Shapes.union(Shapes.square(), tip);
    assertThat(join(touching)).isSameAs(touching);
    TriangleMesh apart = plates(1, 2, 1e-3);
    assertThat(join(apart)).isSameAs(apart);
  }

  @Test
  void aWeldAlsoClosesAWiderGap() {
    TriangleMesh apart = plates(1, 2, 1e-3);
    Repair weld = Repair.weld(2e-3);
    var welded = TriangleMesh.builder(Shapes.positions(apart), Shapes.corners(apart)).repair(weld);
    assertThat(TJunctions.join(welded.build(), weld).componentCount()).isOne();
  }

  @Test
  void repairsThatJoinNothingLeaveThemOpen() {
    TriangleMesh given = plates(1, 2, 0);
    assertThat(TJunctions.join(given, Repair.REFUSE)).isSameAs(given);
    assertThat(TJunctions.join(given, Repair.KEEP_SEAMS)).isSameAs(given);
  }

  @Test
  void theTwoSidesOfAHairThinSpikeAreNotJoined() {
    double[] zigzag = {0, 0, 0, 1, 1e-7, 0, 2, 0, 0, 3, 1e-7, 0, 4, 0, 0};
    var spike = TriangleMesh.of(zigzag, new int[] {0, 2, 1, 1, 2, 3, 2, 4, 3});
    assertThat(join(spike)).isSameAs(spike);
  }

  @Test
  void aSlitStaysOpen() {
    TriangleMesh grid = Shapes.grid(4);
    List<MeshPoint> line =
        IntStream.rangeClosed(2, 14)
            .mapToObj(i -> grid.nearest(Vector3D.of(i / 4.0, 1.5, 0)))
            .toList();
    TriangleMesh slit =
        Cut.along(grid, List.of(line)).piece(List.of(0), Set.of(Finish.SLIT)).mesh();
    TriangleMesh again = TriangleMesh.of(Shapes.positions(slit), Shapes.corners(slit));
    assertThat(border(join(again))).isCloseTo(16 + 2 * 3, within(1e-4));
  }

  @Property(tries = 40, seed = "12")
  void aBoxOfSixDifferentGridsClosesInAnyPoseAndPrecision(@ForAll long seed) {
    var random = new Random(seed);
    var turn = QuaternionRotation.of(1, random.nextGaussian(), random.nextGaussian(), 0.3);
    double scale = Math.pow(10, random.nextInt(-6, 7));
    UnaryOperator<Vector3D> pose =
        p -> inFloats(turn.apply(p).add(Vector3D.of(3, 1, -2)).multiply(scale));
    TriangleMesh given = Shapes.renumbered(Shapes.moved(box(random), pose), seed);
    TriangleMesh joined = join(given);
    assertThat(joined.boundaryLoopCount()).isZero();
    assertThat(joined.componentCount()).isOne();
    assertThat(Math.abs(Measure.volume(joined)) / Math.pow(scale, 3)).isCloseTo(1, within(1e-5));
    for (int face = 0; face < joined.faceCount(); face++) {
      assertThat(joined.area(face)).isGreaterThan(1e-5 * scale * scale);
    }
    for (int face = 0; face < given.faceCount(); face++) {
      var named =
          new MeshPoint(face, random.nextDouble(), random.nextDouble(), random.nextDouble());
      MeshPoint point = joined.pointOn(face, named.a(), named.b(), named.c());
      Vector3D expected = given.position(given.pointOn(face, named.a(), named.b(), named.c()));
      assertThat(joined.position(point).distance(expected)).isLessThan(1e-6 * scale);
      assertThat(joined.attributes().sourceFace(point.face())).isEqualTo(face);
      assertThat(joined.asGiven(point).face()).isEqualTo(face);
      assertThat(joined.asGiven(point).b()).isCloseTo(named.b(), within(1e-12));
    }
  }

  @Test
  void partsKeepTheirTrianglesTextureAndLabelsAlsoWhereRepairReversedIt() {
    TriangleMesh plain = plates(2, 5, 0);
    int[] corners = Shapes.corners(plain);
    int second = corners[1];
    corners[1] = corners[2];
    corners[2] = second;
    double[] uvs = new double[2 * corners.length];
    for (int i = 0; i < uvs.length; i++) {
      uvs[i] = plain.vertex(corners[i / 2]).toArray()[i % 2];
    }
    long[] numbers = IntStream.range(0, plain.faceCount()).asLongStream().toArray();
    TriangleMesh joined =
        join(
            TriangleMesh.builder(Shapes.positions(plain), corners)
                .uvs(uvs)
                .channel(LabelChannel.of("number", Channel.Domain.FACE, 1, numbers))
                .build());
    var labels = (LabelChannel) joined.channels().get(0);
    for (int face = 0; face < joined.faceCount(); face++) {
      assertThat(joined.normal(face).getZ()).isCloseTo(1, within(1e-12));
      assertThat(labels.label(face, 0)).isEqualTo(joined.attributes().sourceFace(face));
      for (int k = 0; k < 3; k++) {
        Vector3D at = joined.vertex(joined.corner(face, k));
        assertThat(joined.attributes().uv(face, k).toArray())
            .containsExactly(new double[] {at.getX(), at.getY()}, within(1e-12));
      }
    }
  }

  private static TriangleMesh join(TriangleMesh mesh) {
    return TJunctions.join(mesh, Repair.STANDARD);
  }

  private static double border(TriangleMesh mesh) {
    Topology topology = Topology.of(mesh);
    return topology.borderLoops().stream()
        .flatMapToInt(IntStream::of)
        .mapToDouble(
            h ->
                mesh.vertex(topology.vertex(h))
                    .distance(mesh.vertex(topology.vertex(Topology.next(h)))))
        .sum();
  }

  /** Two unit squares side by side, with so many rows each. */
  private static TriangleMesh plates(int left, int right, double gap) {
    return Shapes.union(
        unit(1, left), Shapes.moved(unit(1, right), p -> p.add(Vector3D.of(1 + gap, 0, 0))));
  }

  private static TriangleMesh unit(int columns, int rows) {
    return Shapes.moved(
        Shapes.grid(columns, rows, cell -> true),
        p -> Vector3D.of(p.getX() / columns, p.getY() / rows, 0));
  }

  /** The unit cube. Opposite sides wind the same way, so half of them face inward. */
  private static TriangleMesh box(Random random) {
    List<TriangleMesh> sides = new ArrayList<>();
    for (int side = 0; side < 6; side++) {
      int axis = side % 3;
      int level = side / 3;
      sides.add(
          Shapes.moved(
              unit(random.nextInt(1, 7), random.nextInt(1, 7)),
              p -> {
                double[] xyz = {p.getX(), p.getY(), level};
                return Vector3D.of(xyz[axis], xyz[(axis + 1) % 3], xyz[(axis + 2) % 3]);
              }));
    }
    return Shapes.union(sides.toArray(TriangleMesh[]::new));
  }

  private static Vector3D inFloats(Vector3D p) {
    return Vector3D.of((float) p.getX(), (float) p.getY(), (float) p.getZ());
  }
}
