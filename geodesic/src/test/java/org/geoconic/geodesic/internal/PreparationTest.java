package org.geoconic.geodesic.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.geoconic.mesh.Threads;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class PreparationTest {
  private final AtomicInteger runs = new AtomicInteger();

  @AfterEach
  void restore() {
    Threads.useDefault();
  }

  @Test
  void cancellingAQueryStopsTheWaitAndNotTheWork() {
    var begun = new Semaphore(0);
    var finish = new Semaphore(0);
    var preparation =
        new Preparation<>(
            () -> {
              begun.release();
              finish.acquireUninterruptibly();
              return runs.incrementAndGet();
            });
    Thread.currentThread().interrupt();
    assertThatThrownBy(preparation::await).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    begun.acquireUninterruptibly();
    finish.release();
    assertThat(preparation.await()).isEqualTo(1);
  }

  @Test
  void aLastingFailureReachesTheQueryAndAPassingOneIsForgotten() {
    Threads.use(Runnable::run);
    var preparation =
        new Preparation<>(
            () -> {
              if (runs.incrementAndGet() <= 2) {
                throw new OutOfMemoryError("pretended");
              }
              return "ready";
            });
    assertThatThrownBy(preparation::await).isInstanceOf(OutOfMemoryError.class);
    assertThat(preparation.await()).isEqualTo("ready");
  }
}
