package org.geoconic.geodesic.internal;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;
import org.geoconic.geodesic.internal.march.Landmarks;

/**
 * Lends each query on a mesh a {@link PathFinder}, and keeps idle ones, since making one costs time
 * in proportion to the mesh.
 *
 * <p>Besides the last one used, it keeps only those that fit a budget and were used lately. All are
 * held softly, so the collector takes them from a mesh that lies unused, or when memory is short.
 */
public final class FinderPool {
  static final long STALE_NANOS = TimeUnit.SECONDS.toNanos(30);

  /**
   * @param count the most idle finders; more than the cores can run are left from a burst
   * @param bytes the most that idle finders hold together
   * @param grownBytes the most that one keeps of the buffers that grow with a query
   */
  record Budget(int count, long bytes, long grownBytes) {
    /** A query that grows its buffers so far takes much longer than making a new finder. */
    static final Budget DEFAULT =
        new Budget(
            Runtime.getRuntime().availableProcessors() + 1,
            Runtime.getRuntime().maxMemory() / 8,
            16 << 20);
  }

  private record Idle(SoftReference<PathFinder> finder, long bytes, long since) {}

  private final IntrinsicMesh mesh;
  private final SharedTables tables;
  private final Budget budget;
  private final LongSupplier clock;

  /** The last one used comes first. */
  private final Deque<Idle> idle = new ArrayDeque<>();

  private long idleBytes;

  public FinderPool(IntrinsicMesh mesh) {
    this(mesh, Budget.DEFAULT, System::nanoTime);
  }

  FinderPool(IntrinsicMesh mesh, Budget budget, LongSupplier clock) {
    this.mesh = mesh;
    this.tables = new SharedTables(mesh, new Preparation<>(() -> new Landmarks(mesh)));
    this.budget = budget;
    this.clock = clock;
  }

  /** Lends a finder to one query. One that failed, as by running out of memory, is not kept. */
  public <T> T lend(Function<PathFinder, T> query) {
    PathFinder finder = take();
    try {
      T answer = query.apply(finder);
      keep(finder);
      return answer;
    } catch (CancellationException cancelled) {
      keep(finder);
      throw cancelled;
    }
  }

  synchronized long idleBytes() {
    return idleBytes;
  }

  private synchronized PathFinder take() {
    while (!idle.isEmpty()) {
      Idle latest = idle.removeFirst();
      idleBytes -= latest.bytes;
      PathFinder finder = latest.finder.get();
      if (finder != null) {
        return finder;
      }
    }
    return new PathFinder(mesh, tables);
  }

  private void keep(PathFinder finder) {
    long grown = finder.grownBytes();
    if (grown <= budget.grownBytes) {
      add(new Idle(finder.softly, finder.fixedBytes() + grown, clock.getAsLong()));
    }
  }

  private synchronized void add(Idle latest) {
    idle.addFirst(latest);
    idleBytes += latest.bytes;
    while (idle.size() > 1
        && (idle.size() > budget.count
            || idleBytes > budget.bytes
            || latest.since - idle.getLast().since > STALE_NANOS)) {
      idleBytes -= idle.removeLast().bytes;
    }
  }
}
