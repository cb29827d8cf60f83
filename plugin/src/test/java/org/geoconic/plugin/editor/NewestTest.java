package org.geoconic.plugin.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class NewestTest {
  private final BlockingQueue<String> events = new LinkedBlockingQueue<>();
  private final Newest newest = new Newest("test", () -> {});

  @Test
  void onlyTheNewestOfTheWaitingJobsRuns() throws InterruptedException {
    var gate = new Semaphore(0);
    newest.request(
        0,
        () -> {
          events.add("first");
          gate.acquireUninterruptibly();
        });
    assertThat(events.take()).isEqualTo("first");
    newest.request(1, () -> events.add("second"));
    newest.request(2, () -> events.add("third"));
    newest.request(2, () -> events.add("a repeat of the third"));
    gate.release();
    assertThat(events.take()).isEqualTo("third");
  }

  @Test
  void anEndlessJobIsInterruptedButItsSuccessorIsNot() throws InterruptedException {
    newest.request(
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
    newest.request(1, () -> events.add("interrupted: " + Thread.currentThread().isInterrupted()));
    assertThat(events.take()).isEqualTo("interrupted: false");
  }
}
