package org.geoconic.plugin.editor.internal.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class LatestJobWorkerTest {
  private final BlockingQueue<String> events = new LinkedBlockingQueue<>();
  private final EditorLock lock = new EditorLock(() -> {}, () -> {});
  private final LatestJobWorker worker = new LatestJobWorker(lock);

  private void request(int key, Runnable job) {
    lock.publish(
        () -> worker.request(key, Executors.callable(job), done -> {}, e -> events.add("" + e)));
  }

  @Test
  void onlyTheNewestOfTheWaitingJobsRuns() throws InterruptedException {
    var gate = new Semaphore(0);
    request(
        0,
        () -> {
          events.add("first");
          gate.acquireUninterruptibly();
        });
    assertThat(events.take()).isEqualTo("first");
    request(1, () -> events.add("second"));
    request(2, () -> events.add("third"));
    request(2, () -> events.add("a repeat of the third"));
    gate.release();
    assertThat(events.take()).isEqualTo("third");
  }

  @Test
  void anEndlessJobIsInterruptedButItsSuccessorIsNot() throws InterruptedException {
    request(
        0,
        () -> {
          events.add("started");
          try {
            new CountDownLatch(1).await();
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
          }
        });
    events.take();
    request(1, () -> events.add("interrupted: " + Thread.currentThread().isInterrupted()));
    assertThat(events.take()).isEqualTo("interrupted: false");
  }
}
