package org.geoconic.plugin.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.geoconic.plugin.editor.Hand.at;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.geoconic.mesh.Threads;
import org.geoconic.plugin.canvas.SurfaceSource;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The editor on a host's threads, however few. */
@Timeout(60)
class HostExecutorTest {
  @TempDir Path copies;
  private final ExecutorService single =
      Executors.newSingleThreadExecutor(task -> new Thread(task, "host"));

  @AfterEach
  void restore() {
    Threads.useDefault();
    single.shutdownNow();
  }

  @Test
  void oneThreadIsEnough() {
    Threads.use(single);
    drawAndCut();
  }

  @Test
  void thatThreadMayItselfUseTheEditor() throws Exception {
    Threads.use(single);
    single.submit(this::drawAndCut).get();
  }

  @Test
  void tasksMayRunOnTheSpot() {
    Threads.use(Runnable::run);
    drawAndCut();
  }

  @Test
  void anExecutorThatHasShutDownLosesNothing() {
    single.shutdown();
    Threads.use(single);
    drawAndCut();
  }

  @Test
  void nothingHappensButThroughTheExecutor() {
    Deque<Runnable> tasks = new ArrayDeque<>();
    Threads.use(tasks::add);
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    try (Editor editor = Editor.create(name -> Shapes.grid(4))) {
      editor.addListener(() -> threads.add(Thread.currentThread()));
      editor.open(SurfaceSource.parse("sample:grid"));
      editor.click(at(1, 1));
      assertThat(editor.state().work()).isEmpty();
      while (!tasks.isEmpty()) {
        tasks.remove().run();
      }
      assertThat(editor.state().work().orElseThrow().curves()).hasSize(1);
      assertThat(threads).containsExactly(Thread.currentThread());
    }
  }

  @Test
  void aTaskThatRunsOnTheSpotDoesNotHoldTheLock() throws InterruptedException {
    Threads.use(Runnable::run);
    var entered = new Semaphore(0);
    var gate = new Semaphore(0);
    var leftInterrupted = new AtomicBoolean(true);
    try (Editor editor =
        Editor.create(
            name -> {
              entered.release();
              gate.acquireUninterruptibly();
              return Shapes.cube();
            })) {
      var opener =
          new Thread(
              () -> {
                editor.open(SurfaceSource.parse("sample:slow"));
                leftInterrupted.set(Thread.interrupted());
              });
      opener.start();
      entered.acquire();
      assertThat(editor.state().task()).isPresent();
      editor.cancel();
      gate.release();
      opener.join();
      assertThat(editor.state().work()).isEmpty();
      assertThat(leftInterrupted).isFalse();
    }
  }

  private void drawAndCut() {
    try (var hand = new Hand(Editor.create(name -> Shapes.grid(4)))) {
      Editor editor = hand.editor();
      editor.addListener(editor::drawing);
      editor.keepCopiesIn(copies);
      editor.open(SurfaceSource.parse("sample:grid"));
      editor.restyle(style -> style.withScheme("polygon"));
      Stream.of(at(0.5, 0.5), at(2.5, 0.5), at(2.5, 2.5), at(0.5, 2.5)).forEach(editor::click);
      editor.setClosed(true);
      editor.setTool(Tool.REGIONS);
      editor.secondaryClick(at(1, 1));
      editor.applyCut();
      assertThat(hand.area()).isCloseTo(12, within(1e-9));
      editor.setCapped(true);
    }
    assertThat(copies).isDirectoryContaining("glob:**.json");
  }
}
