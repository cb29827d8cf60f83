package org.geoconic.cli.output;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.DoubleConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar that is told the fraction done, by any thread, and is wiped when closed. */
public final class ProgressLine implements DoubleConsumer, AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMillis(400);
  private static final int WIDTH = 78;

  private final String task;
  private final @Nullable PrintWriter screen;
  private final long start = System.nanoTime();
  private @Nullable ProgressBar bar;
  private volatile boolean closed;

  /** Shows nothing if there is no screen. */
  ProgressLine(String task, @Nullable PrintWriter screen) {
    this.task = task;
    this.screen = screen;
  }

  /** Tells whether standard error is a terminal, which only the launcher can know for sure. */
  public static boolean isWatched() {
    String told = System.getProperty("geoconic.progress");
    // Java 22 to 24 have a console even when the output is redirected.
    int java = Runtime.version().feature();
    return told == null ? (java < 22 || java > 24) && hasConsole() : Boolean.parseBoolean(told);
  }

  @SuppressWarnings("SystemConsoleNull") // isWatched allows for the versions where it never is
  private static boolean hasConsole() {
    return System.console() != null;
  }

  @Override
  public synchronized void accept(double fraction) {
    if (screen == null || System.nanoTime() - start < PATIENCE.toNanos()) {
      return;
    }
    int percent = (int) (100 * fraction);
    if (bar == null) {
      bar =
          ProgressBar.builder()
              .setTaskName(task)
              .setInitialMax(100)
              .startsFrom(percent, Duration.ofNanos(System.nanoTime() - start))
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(200)
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
    bar.stepTo(percent);
  }

  @Override
  public synchronized void close() {
    if (bar != null) {
      bar.close();
      closed = true;
      draw("");
    }
  }

  private void draw(String line) {
    if (screen != null) {
      screen.print("\r" + (closed ? " ".repeat(WIDTH) : line) + "\r");
      screen.flush();
    }
  }
}
