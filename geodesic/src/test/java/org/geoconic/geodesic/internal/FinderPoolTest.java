package org.geoconic.geodesic.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.geoconic.geodesic.internal.FinderPool.Budget;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;
import org.geoconic.geodesic.internal.intrinsic.Progress;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;

class FinderPoolTest {
  private final TriangleMesh mesh = Shapes.sphere(12);
  private final IntrinsicMesh intrinsic = new IntrinsicMesh(Topology.of(mesh));
  private final AtomicLong clock = new AtomicLong();
  private final long one = burst(pool(Long.MAX_VALUE, Long.MAX_VALUE), 1);

  @Test
  void aBurstLeavesOnlyWhatFitsTheBudget() {
    assertThat(one).isGreaterThan(50L * mesh.vertexCount());
    assertThat(burst(pool(Long.MAX_VALUE, Long.MAX_VALUE), 8)).isEqualTo(8 * one);
    assertThat(burst(pool(Long.MAX_VALUE, Long.MAX_VALUE), 12)).isEqualTo(8 * one);
    assertThat(burst(pool(3 * one + 1, Long.MAX_VALUE), 8)).isEqualTo(3 * one);
  }

  @Test
  void theLastOneIsKeptEvenBeyondTheBudget() {
    FinderPool pool = pool(0, Long.MAX_VALUE);
    assertThat(burst(pool, 3)).isEqualTo(one);
    PathFinder first = pool.lend(finder -> finder);
    PathFinder second = pool.lend(finder -> finder);
    assertThat(second).isSameAs(first);
  }

  @Test
  void thoseThatLieUnusedAreDropped() {
    FinderPool pool = pool(Long.MAX_VALUE, Long.MAX_VALUE);
    burst(pool, 4);
    assertThat(burst(pool, 1)).isEqualTo(4 * one);
    clock.addAndGet(FinderPool.STALE_NANOS + 1);
    assertThat(burst(pool, 1)).isEqualTo(one);
  }

  @Test
  void oneThatAQueryHasSwollenIsDropped() {
    FinderPool pool = pool(Long.MAX_VALUE, 0);
    assertThat(burst(pool, 1)).isZero();
  }

  @Test
  void oneThatTheCollectorTookIsReplaced() {
    FinderPool pool = pool(Long.MAX_VALUE, Long.MAX_VALUE);
    PathFinder taken = pool.lend(finder -> finder);
    taken.softly.clear();
    PathFinder next = pool.lend(finder -> finder);
    assertThat(next).isNotSameAs(taken);
  }

  private FinderPool pool(long bytes, long grownBytes) {
    return new FinderPool(intrinsic, new Budget(8, bytes, grownBytes), clock::get);
  }

  /** Has so many queries running at once, and returns the bytes that are kept after them. */
  private long burst(FinderPool pool, int queries) {
    if (queries > 0) {
      pool.lend(
          finder -> {
            burst(pool, queries - 1);
            return finder.field(
                List.of(intrinsic.locate(mesh.pointAt(0))),
                Double.POSITIVE_INFINITY,
                true,
                Progress.UNHEARD);
          });
    }
    return pool.idleBytes();
  }
}
