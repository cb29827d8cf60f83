package org.geoconic.plugin.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.Threads;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.Parallel;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A curve on a new surface prepares landmarks, from within tasks that are themselves shared. */
@Timeout(60)
class HostExecutorTest {
  private static final TriangleMesh TORUS = Shapes.torus(60, 30);
  private static final List<MeshPoint> EXPECTED = build();

  private final AtomicInteger offers = new AtomicInteger();

  @AfterEach
  void restore() {
    Threads.useDefault();
  }

  @Test
  void aDirectExecutorGivesTheSameCurve() {
    use(Runnable::run);
    assertSame(build());
  }

  @Test
  void soDoesOneThatRejects() {
    use(
        task -> {
          throw new RejectedExecutionException();
        });
    assertSame(build());
  }

  @Test
  void soDoesOneThatIsSaturatedAndItsLateTasksAreHarmless() {
    Queue<Runnable> queued = new ConcurrentLinkedQueue<>();
    use(queued::add);
    assertSame(build());
    int before = offers.get();
    queued.forEach(Runnable::run);
    assertThat(offers).hasValue(before);
  }

  @Test
  void soDoesASingleThreadFromOutsideAndFromWithin() throws Exception {
    ExecutorService single = Executors.newSingleThreadExecutor();
    try {
      use(single);
      assertSame(build());
      assertSame(single.submit(HostExecutorTest::build).get());
    } finally {
      single.shutdownNow();
    }
  }

  @Test
  void cancellingLeavesNoInterruptOnTheHostsThread() throws Exception {
    assumeTrue(Parallel.THREADS > 1);
    var leftInterrupted = new CompletableFuture<Boolean>();
    useOneHelper(leftInterrupted);
    Thread caller = Thread.currentThread();
    var helping = new Semaphore(0);
    assertThatThrownBy(
            () ->
                Parallel.run(
                    2,
                    i -> {
                      if (Thread.currentThread().equals(caller)) {
                        helping.acquireUninterruptibly();
                        caller.interrupt();
                      } else {
                        helping.release();
                        while (!Thread.currentThread().isInterrupted()) {
                          LockSupport.park();
                        }
                      }
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(leftInterrupted.get()).isFalse();
  }

  @Test
  void theCallerFinishesATaskThatTheHostInterrupted() {
    assumeTrue(Parallel.THREADS > 1);
    useOneHelper(new CompletableFuture<>());
    Thread caller = Thread.currentThread();
    var helping = new Semaphore(0);
    var done = new AtomicInteger();
    Parallel.run(
        2,
        i -> {
          if (!Thread.currentThread().equals(caller)) {
            helping.release(2);
            Thread.currentThread().interrupt();
            Cancellation.check();
          }
          helping.acquireUninterruptibly();
          done.incrementAndGet();
        });
    assertThat(done).hasValue(2);
  }

  private void useOneHelper(CompletableFuture<Boolean> leftInterrupted) {
    use(
        task ->
            new Thread(
                    () -> {
                      task.run();
                      leftInterrupted.complete(Thread.currentThread().isInterrupted());
                    })
                .start());
  }

  private void use(Executor executor) {
    Threads.use(
        task -> {
          offers.incrementAndGet();
          executor.execute(task);
        });
  }

  private void assertSame(List<MeshPoint> polyline) {
    assertThat(polyline).isEqualTo(EXPECTED);
    assertThat(offers).hasPositiveValue();
  }

  private static List<MeshPoint> build() {
    List<MeshPoint> points = IntStream.range(0, 8).mapToObj(i -> TORUS.pointAt(217 * i)).toList();
    return Curves.on(MeshSurface.of(TORUS)).through(points).closed().build().polyline();
  }
}
