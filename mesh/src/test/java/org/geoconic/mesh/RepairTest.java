package org.geoconic.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.geoconic.testing.Shapes.corners;
import static org.geoconic.testing.Shapes.cube;
import static org.geoconic.testing.Shapes.grid;
import static org.geoconic.testing.Shapes.moved;
import static org.geoconic.testing.Shapes.positions;
import static org.geoconic.testing.Shapes.renumbered;
import static org.geoconic.testing.Shapes.union;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.testing.Shapes;
import org.geoconic.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RepairTest {
  @ParameterizedTest
  @ValueSource(ints = {0b1, 0b100000000000, 0b000000111111, 0b111111000000, 0b010101010101})
  void windsACubeOutwardWhenAtMostHalfIsReversed(int mask) {
    int[] corners = corners(cube());
    for (int face = 0; face < 12; face++) {
      if ((mask >> face & 1) == 1) {
        corners[3 * face + 1] = cube().corner(face, 2);
        corners[3 * face + 2] = cube().corner(face, 1);
      }
    }
    TriangleMesh mesh = TriangleMesh.of(positions(cube()), corners);
    assertSheets(mesh, 1, 0);
    assertThat(corners(mesh)).isEqualTo(corners(cube()));
    assertThat(mesh.repairs())
        .singleElement()
        .asString()
        .startsWith("reversed " + Integer.bitCount(mask));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1, 1e9})
  void joinsSoupAtAnyScaleAndKeepsItsNumbers(double scale) {
    TriangleMesh mesh = soup(moved(cube(), p -> p.multiply(scale)), 0).build();
    assertSheets(mesh, 1, 0);
    assertThat(corners(mesh)).isEqualTo(IntStream.range(0, 36).toArray());
    assertThat(mesh.repairs()).containsExactly("joined 18 open edges");
  }

  @Test
  void expectedSeamsAreNoRepair() {
    TriangleMesh mesh = soup(cube(), 0).expectSeams().repair(Repair.REFUSE).build();
    assertSheets(mesh, 1, 0);
    assertThat(mesh.repairs()).isEmpty();
  }

  @Test
  void refusesFaultsButOnlyListsUnusedVertices() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> soup(cube(), 0).repair(Repair.REFUSE).build())
        .withMessageContaining("joined 18 open edges");
    double[] extra = Arrays.copyOf(positions(cube()), 30);
    TriangleMesh mesh = TriangleMesh.builder(extra, corners(cube())).repair(Repair.REFUSE).build();
    assertThat(mesh.repairs()).containsExactly("ignored 2 unused vertices");
  }

  @Test
  void weldsNearMissesOnlyWithinTheTolerance() {
    assertSheets(soup(cube(), 1e-4).repair(Repair.weld(1e-320)).build(), 12, 12);
    assertSheets(soup(cube(), 1e-4).repair(Repair.weld(1e-7)).build(), 12, 12);
    TriangleMesh before = soup(cube(), 1e-4).build();
    TriangleMesh mesh = soup(cube(), 1e-4).repair(Repair.weld(1e-3)).build();
    assertSheets(mesh, 1, 0);
    assertThat(mesh.repairs()).startsWith("welded 28 near vertices");
    for (int v = 0; v < 36; v++) {
      assertThat(mesh.vertex(v).distance(before.vertex(v))).isLessThanOrEqualTo(1e-3);
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> soup(cube(), 1e-4).repair(Repair.weld(10)).build())
        .withMessageContaining("welding within 10");
  }

  @Test
  void weldsOpenEdgesThatDuplicatesHide() {
    TriangleMesh beside = moved(grid(1), p -> p.add(Vector3D.of(1.0001, 0, 0)));
    TriangleMesh all = union(grid(1), grid(1), beside, beside);
    assertSheets(builder(all).repair(Repair.weld(0.01)).build(), 1, 1);
  }

  @Test
  void weldingLeavesClosedSolidsAlone() {
    TriangleMesh two = union(cube(), cubeAt(1.0001, 0, 0));
    assertThat(positions(builder(two).repair(Repair.weld(0.01)).build())).isEqualTo(positions(two));
  }

  @Property(tries = 40, seed = "1")
  void touchingSolidsStayClosed(@ForAll long seed) {
    var random = new Random(seed);
    var cubes = new ArrayList<TriangleMesh>();
    for (int cell = 0; cell < 12; cell++) {
      if (cell == 0 || random.nextBoolean()) {
        // Mirroring and reversing a cube changes the diagonals of its sides.
        TriangleMesh one =
            random.nextBoolean()
                ? cube()
                : reversed(moved(cube(), p -> Vector3D.of(1 - p.getX(), p.getY(), p.getZ())));
        Vector3D place = Vector3D.of(cell % 3, Math.floorDiv(cell, 3) % 2, Math.floorDiv(cell, 6));
        cubes.add(moved(one, place::add));
      }
    }
    var turn = QuaternionRotation.fromAxisAngle(Vector3D.of(1, 2, 3), random.nextDouble());
    TriangleMesh apart = moved(union(cubes.toArray(TriangleMesh[]::new)), turn);
    for (TriangleMesh mesh : List.of(apart, merged(apart), soup(apart, 0).build())) {
      TriangleMesh shuffled = renumbered(mesh, seed);
      assertSheets(shuffled, cubes.size(), 0);
      assertThat(shuffled.repairs())
          .noneMatch(repair -> repair.matches("(skipped|reversed|opened).*"));
    }
  }

  @Test
  void solidsThatShareOnlyAVertexAreTwoParts() {
    TriangleMesh mesh = merged(union(cube(), cubeAt(1, 1, 1)));
    assertSheets(mesh, 2, 0);
    assertThat(mesh.repairs()).contains("split 1 non-manifold vertex");
  }

  @Property(tries = 20, seed = "2")
  void aFinComesOffTheSheetThatItStandsOn(@ForAll long seed) {
    TriangleMesh fin = moved(grid(4, 1, cell -> true), p -> Vector3D.of(2, p.getX(), p.getY()));
    TriangleMesh mesh = renumbered(merged(union(fin, grid(4))), seed);
    assertSheets(mesh, 2, 2);
    Topology topology = Topology.of(mesh);
    assertThat(
            IntStream.range(0, 40)
                .filter(face -> topology.component(face) == topology.component(0))
                .count())
        .isIn(8L, 32L);
  }

  @Test
  void copiesAndBackSidesAreSkippedWhole() {
    for (TriangleMesh one : List.of(cube(), grid(3))) {
      for (TriangleMesh all :
          List.of(union(one, one), union(one, reversed(one)), union(one, one, one))) {
        for (TriangleMesh mesh : List.of(all, merged(all))) {
          assertSheets(mesh, 1, one.boundaryLoopCount());
          assertThat(mesh.repairs())
              .contains("skipped " + (all.faceCount() - one.faceCount()) + " duplicate faces");
        }
      }
    }
  }

  @Test
  void oneRepeatedOrCollapsedFaceDoesNotOpenASolid() {
    int[] corners =
        IntStream.concat(Arrays.stream(corners(cube())), IntStream.of(0, 3, 2, 0, 0, 1, 5, 5, 5))
            .toArray();
    TriangleMesh mesh = TriangleMesh.of(positions(cube()), corners);
    assertSheets(mesh, 1, 0);
    assertThat(mesh.repairs())
        .containsExactly("skipped 2 collapsed faces", "skipped 1 duplicate face");
    assertThat(mesh.pointOn(12, 1, 1, 1).face()).isZero();
  }

  @Property(tries = 20, seed = "3")
  void aMoebiusStripOpensIntoOneDisc(@ForAll long seed) {
    TriangleMesh strip =
        moved(
            grid(24, 1, cell -> true),
            p -> {
              double angle = 2 * Math.PI * (p.getX() % 24) / 24;
              double across = (p.getX() == 24 ? -1 : 1) * (p.getY() - 0.5);
              double radius = 3 + across * Math.cos(angle / 2);
              return Vector3D.of(
                  radius * Math.cos(angle), radius * Math.sin(angle), across * Math.sin(angle / 2));
            });
    TriangleMesh mesh = renumbered(strip, seed);
    assertSheets(mesh, 1, 1);
    assertThat(mesh.repairs()).contains("opened 1 twisted edge");
  }

  @Test
  void keptSeamsStayOpen() {
    assertSheets(builder(Shapes.sphere(2)).repair(Repair.KEEP_SEAMS).build(), 6, 6);
    TriangleMesh pair = merged(union(cube(), cubeAt(1, 1, 0)));
    TriangleMesh flap = moved(grid(1), p -> Vector3D.of(1 + p.getX(), 1 - p.getX(), p.getY()));
    assertSheets(builder(union(flap, pair)).repair(Repair.KEEP_SEAMS).build(), 3, 1);
  }

  @Property(tries = 600, seed = "4")
  void anyTrianglesBecomeManifoldSheets(@ForAll long seed) {
    var random = new Random(seed);
    int vertices = 4 + random.nextInt(12);
    double scale = Math.pow(10, random.nextInt(100) - 50);
    double[] positions = random.ints(3L * vertices, 0, 3).mapToDouble(i -> scale * i).toArray();
    int[] corners = random.ints(3L * (1 + random.nextInt(60)), 0, vertices).toArray();
    for (Repair repair : List.of(Repair.STANDARD, Repair.KEEP_SEAMS, Repair.weld(scale))) {
      TriangleMesh mesh;
      try {
        mesh = TriangleMesh.builder(positions, corners).repair(repair).build();
      } catch (IllegalArgumentException e) {
        assertThat(e).hasMessageContaining("no triangles");
        continue;
      }
      assertManifold(mesh);
      for (int i = 0; i < corners.length; i++) {
        assertThat(mesh.corner(i / 3, mesh.isReversed(i / 3) ? (3 - i % 3) % 3 : i % 3))
            .isEqualTo(corners[i]);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "beetle, non-manifold edges",
    "cow, split 1 non-manifold vertex",
    "teapot, open edges",
    "suzanne, duplicate face",
    "ogre, open edges",
    "stanford-bunny, ignored 1113 unused vertices"
  })
  void mendsRealMeshes(String name, String repair) throws IOException {
    TriangleMesh mesh = Meshes.read(Shared.file("meshes/" + name + ".obj"));
    assertManifold(mesh);
    assertThat(mesh.repairs()).anyMatch(phrase -> phrase.contains(repair));
    TriangleMesh again = builder(mesh).build();
    assertThat(again.area()).isCloseTo(mesh.area(), within(1e-9));
    assertThat(again.componentCount()).isEqualTo(mesh.componentCount());
  }

  private static void assertSheets(TriangleMesh mesh, int parts, int borders) {
    assertManifold(mesh);
    assertThat(mesh.componentCount()).as("parts after %s", mesh.repairs()).isEqualTo(parts);
    assertThat(mesh.boundaryLoopCount()).as("borders after %s", mesh.repairs()).isEqualTo(borders);
  }

  /** Checks what {@link Topology} promises. */
  private static void assertManifold(TriangleMesh mesh) {
    Topology t = Topology.of(mesh);
    int[] fanSizes = new int[t.nodeCount()];
    var faulty = new ArrayList<Integer>();
    for (int h = 0; h < 3 * t.faceCount(); h++) {
      int twin = t.twin(h);
      int next = Topology.next(h);
      boolean sound = twin == Topology.NONE && t.node(h) == Topology.NONE;
      if (!t.isIgnored(h / 3)) {
        fanSizes[t.node(h)]++;
        Vector3D at = t.position(t.vertex(h));
        sound =
            at.distance(t.position(t.vertex(t.fanStart(t.node(h))))) == 0
                && at.distance(t.position(t.vertex(next))) > 0
                && (twin == Topology.NONE
                    ? t.fanStart(t.node(h)) == h
                    : t.twin(twin) == h
                        && t.node(twin) == t.node(next)
                        && t.component(twin / 3) == t.component(h / 3));
      }
      if (!sound) {
        faulty.add(h);
      }
    }
    assertThat(faulty).isEmpty();
    for (int node = 0; node < t.nodeCount(); node++) {
      int h = t.fanStart(node);
      do {
        fanSizes[node]--;
        h = t.nextInFan(h);
      } while (h != Topology.NONE && h != t.fanStart(node) && fanSizes[node] >= 0);
    }
    assertThat(Arrays.stream(fanSizes).filter(left -> left != 0)).isEmpty();
  }

  private static TriangleMesh cubeAt(double x, double y, double z) {
    return moved(cube(), Vector3D.of(x, y, z)::add);
  }

  private static MeshBuilder builder(TriangleMesh mesh) {
    return TriangleMesh.builder(positions(mesh), corners(mesh));
  }

  private static TriangleMesh reversed(TriangleMesh mesh) {
    int[] corners = corners(mesh);
    return TriangleMesh.of(
        positions(mesh),
        IntStream.range(0, corners.length).map(i -> corners[i - i % 3 + 2 - i % 3]).toArray());
  }

  /** Gives every corner a vertex of its own, moved by up to {@code noise} along each axis. */
  private static MeshBuilder soup(TriangleMesh mesh, double noise) {
    var random = new Random(1);
    double[] positions =
        Arrays.stream(corners(mesh))
            .boxed()
            .flatMapToDouble(vertex -> Arrays.stream(mesh.vertex(vertex).toArray()))
            .map(value -> value + noise * random.nextDouble())
            .toArray();
    return TriangleMesh.builder(positions, IntStream.range(0, positions.length / 3).toArray());
  }

  /** Makes faces share a vertex wherever they share a position. */
  private static TriangleMesh merged(TriangleMesh mesh) {
    var first = new HashMap<Vector3D, Integer>();
    int[] corners =
        Arrays.stream(corners(mesh))
            .map(
                vertex ->
                    first.computeIfAbsent(mesh.vertex(vertex).add(Vector3D.ZERO), p -> vertex))
            .toArray();
    return TriangleMesh.of(positions(mesh), corners);
  }
}
