package org.geoconic.geodesic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterTry;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.Threads;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shapes;

/** A surface that has been used has beacons, which must change nothing in an answer. */
class HistoryTest {
  private static final int QUERIES = 60;

  @AfterTry
  void restore() {
    Threads.useDefault();
  }

  @Property(seed = "1", tries = 25, shrinking = ShrinkingMode.OFF)
  void aUsedSurfaceGivesTheVerySamePathsAsAFreshOne(@ForAll long seed) {
    var random = new Random(seed);
    TriangleMesh mesh =
        switch (random.nextInt(5)) {
          case 0 -> Shapes.sphere(3 + random.nextInt(8));
          case 1 -> Shapes.torus(8 + 2 * random.nextInt(8), 4 + 2 * random.nextInt(4));
          case 2 -> RoughMeshes.noisyGrid(15, 0.3, random);
          default -> RoughMeshes.any(random);
        };
    Threads.use(
        task -> {
          throw new RejectedExecutionException();
        });
    List<List<MeshPoint>> fresh = paths(MeshSurface.of(mesh), seed);

    var tasks = new AtomicInteger();
    Threads.use(
        task -> {
          tasks.incrementAndGet();
          task.run();
        });
    MeshSurface used = MeshSurface.of(mesh);
    for (int round = 0; round < 2; round++) {
      List<List<MeshPoint>> again = paths(used, seed);
      for (int i = 0; i < fresh.size(); i++) {
        assertThat(again.get(i)).isEqualTo(fresh.get(i));
      }
    }
    assertThat(tasks).hasValueGreaterThan(4);
  }

  private static List<List<MeshPoint>> paths(MeshSurface surface, long seed) {
    var random = new Random(seed);
    var paths = new ArrayList<List<MeshPoint>>();
    for (int i = 0; i < QUERIES; i++) {
      MeshPoint from = RoughMeshes.point(surface.mesh(), random);
      MeshPoint to = PathPropertiesTest.pointJoinedTo(from, surface.mesh(), random);
      paths.add(surface.geodesic(from, to).polyline());
      paths.add(surface.exact().geodesic(from, to).polyline());
    }
    return paths;
  }
}
