package org.geoconic.mesh.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.geoconic.mesh.solid.Fault.Kind.DEGENERATE;
import static org.geoconic.mesh.solid.Fault.Kind.INSIDE_OUT;
import static org.geoconic.mesh.solid.Fault.Kind.NON_MANIFOLD;
import static org.geoconic.mesh.solid.Fault.Kind.OPEN;
import static org.geoconic.mesh.solid.Fault.Kind.SELF_INTERSECTING;
import static org.geoconic.testing.Shapes.cube;
import static org.geoconic.testing.Shapes.moved;
import static org.geoconic.testing.Shapes.union;

import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolidityTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1, 1e9})
  void aCubeIsSolidAtAnyScale(double side) {
    Solidity verdict = Solidity.of(box(0, 0, 0, side));
    assertThat(verdict.isSolid()).isTrue();
    assertThat(verdict.warning()).isEmpty();
    assertThat(verdict.volume().orElseThrow() / Math.pow(side, 3)).isCloseTo(1, within(1e-14));
  }

  @Test
  void anOpenMeshHasNoVolumeAndIsShownItsBorder() {
    Solidity verdict = Solidity.of(Shapes.square());
    assertThat(verdict.volume()).isEmpty();
    assertThat(verdict.warning())
        .contains("not a solid: it is open in 2 triangles (f0 at 0.5,0,0)");
  }

  @Test
  void nestedShellsMustFaceOutAndInByTurns() {
    TriangleMesh outer = box(0, 0, 0, 5);
    TriangleMesh island = box(2, 2, 2, 1);
    Solidity nested = Solidity.of(union(island, outer, box(4, 4, 4, -3)));
    assertThat(nested.isSolid()).isTrue();
    assertThat(nested.volume().orElseThrow()).isCloseTo(125 - 27 + 1, within(1e-12));
    assertThat(kinds(union(outer, island))).containsExactly(INSIDE_OUT);
    assertThat(Solidity.of(union(outer, box(9, 1, 1, -1))).faults().get(0).faces()).contains(12);
    assertThat(kinds(box(0, 0, 0, -1))).containsExactly(INSIDE_OUT);
  }

  @Test
  void touchingCountsHoweverItComesAbout() {
    assertThat(kinds(union(cube(), box(1, 1, 1, 1)))).containsExactly(NON_MANIFOLD);
    assertThat(kinds(union(cube(), box(1, 1, 0, 1)))).containsExactly(NON_MANIFOLD);
    assertThat(kinds(union(cube(), box(1, 0.25, 0.125, 0.5)))).containsExactly(SELF_INTERSECTING);
    assertThat(kinds(union(cube(), box(1, 1, 0.5, 1)))).containsExactly(SELF_INTERSECTING);
    assertThat(kinds(union(cube(), box(1 + 0x1p-23, 0.25, 0.125, 0.5)))).isEmpty();
  }

  @Test
  void aCrossingIsPlacedOnBothSurfaces() {
    TriangleMesh other = box(0.7, 0.6, 0.45, 1);
    Vector3D at = Solidity.of(union(cube(), other)).faults().get(0).position();
    for (TriangleMesh mesh : List.of(cube(), other)) {
      assertThat(mesh.position(mesh.nearest(at)).distance(at)).isLessThan(1e-12);
    }
  }

  @Test
  void aGapThatFloatsCloseIsAFaultOnlyAsFloats() {
    for (double y : new double[] {0.25, 1 + 1e-9}) {
      assertThat(Solidity.of(union(cube(), box(1 + 1e-9, y, y, 0.5))).faults())
          .singleElement()
          .matches(fault -> fault.onlyAsFloats() && fault.kind() == SELF_INTERSECTING);
    }
  }

  @Test
  void aMeshThatFloatsCannotHoldKeepsItsVolume() {
    Vector3D far = Vector3D.of(5e5, 5e6, 0);
    for (TriangleMesh mesh :
        List.of(moved(Shapes.sphere(30), p -> far.add(0.1, p)), box(0, 0, 0, 1e50))) {
      Solidity verdict = Solidity.of(mesh);
      assertThat(verdict.faults()).isNotEmpty().allMatch(Fault::onlyAsFloats);
      assertThat(verdict.volume().orElseThrow()).isPositive();
    }
  }

  @Test
  void aFaceWithoutAreaIsAFault() {
    double[] tetrahedron = {0, 0, 0, 2, 0, 0, 0, 2, 0, 0, 0, 2, 1, 0, 0};
    int[] split = {0, 2, 1, 0, 4, 3, 4, 1, 3, 0, 1, 4, 1, 2, 3, 2, 0, 3};
    assertThat(kinds(TriangleMesh.of(tetrahedron, split)))
        .contains(DEGENERATE)
        .doesNotContain(OPEN);
  }

  @Test
  void aFanThatGoesRoundTwiceCutsThroughItself() {
    double[] xyz = new double[21];
    int[] corners = new int[30];
    xyz[17] = 1;
    xyz[20] = -1;
    for (int i = 0; i < 5; i++) {
      xyz[3 * i] = Math.cos(0.8 * Math.PI * i);
      xyz[3 * i + 1] = Math.sin(0.8 * Math.PI * i);
      System.arraycopy(new int[] {i, (i + 1) % 5, 5, (i + 1) % 5, i, 6}, 0, corners, 6 * i, 6);
    }
    assertThat(Solidity.of(TriangleMesh.of(xyz, corners)).faults().get(0).faces()).hasSize(10);
  }

  /** Whole coordinates, so that contacts are exact and survive an exact shear. */
  @Test
  void theVerdictDependsOnNeitherNumberingNorAShear() {
    var random = new Random(1);
    int solids = 0;
    for (int trial = 0; trial < 300; trial++) {
      var places = new HashMap<Vector3D, Vector3D>();
      TriangleMesh rough =
          moved(
              Shapes.sphere(2),
              p -> places.computeIfAbsent(p.add(Vector3D.ZERO), key -> shaken(key, random)));
      TriangleMesh sheared =
          moved(rough, p -> p.add(Vector3D.of(3 * p.getY() - 7 * p.getZ(), 5 * p.getZ(), 1000)));
      boolean solid = Solidity.of(rough).isSolid();
      solids += solid ? 1 : 0;
      assertThat(Solidity.of(Shapes.renumbered(sheared, trial)).isSolid()).isEqualTo(solid);
    }
    assertThat(solids).isBetween(30, 270);
  }

  @Test
  void findsTheOneSpikeAmongManyFaces() {
    TriangleMesh ball = Shapes.sphere(24);
    Vector3D tip = ball.vertex(777);
    assertThat(kinds(ball)).isEmpty();
    Solidity verdict = Solidity.of(moved(ball, p -> p.equals(tip) ? p.multiply(-2) : p));
    assertThat(verdict.faults().get(0).position().distance(tip.negate())).isLessThan(0.1);
    assertThat(verdict.faults().get(0).faces())
        .containsAll(
            IntStream.range(0, 3 * ball.faceCount())
                .filter(i -> ball.vertex(ball.corner(i / 3, i % 3)).equals(tip))
                .mapToObj(i -> i / 3)
                .toList());
  }

  private static Vector3D shaken(Vector3D p, Random random) {
    return Vector3D.of(
        Math.rint(3 * p.getX()) + random.nextInt(3),
        Math.rint(3 * p.getY()) + random.nextInt(2),
        Math.rint(3 * p.getZ()) + random.nextInt(2));
  }

  /** A negative side gives a box that faces inward. */
  private static TriangleMesh box(double x, double y, double z, double side) {
    return moved(cube(), p -> Vector3D.of(x, y, z).add(side, p));
  }

  private static List<Fault.Kind> kinds(TriangleMesh mesh) {
    return Solidity.of(mesh).faults().stream().map(Fault::kind).toList();
  }
}
