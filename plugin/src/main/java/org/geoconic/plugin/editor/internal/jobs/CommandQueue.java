package org.geoconic.plugin.editor.internal.jobs;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.geoconic.plugin.editor.Notice;
import org.jspecify.annotations.Nullable;

/**
 * Runs commands strictly in order without ever blocking the caller. A command runs at once, unless
 * it or one before it waits for work in the background. Only the holder of the editor's lock may
 * use it.
 */
public final class CommandQueue {
  /** Slow work, off the lock, which gives the command that puts its result in place. */
  public interface SlowCommand {
    Command run(DoubleConsumer progress) throws IOException;
  }

  /** Slow work as the user sees it. */
  public record ShownTask(String title, OptionalDouble progress) {}

  private record Waiting(BooleanSupplier ready, Command command, boolean isMove) {}

  private final Deque<Waiting> queue = new ArrayDeque<>();
  private final EditorLock lock;
  private final LatestJobWorker worker;
  private final Consumer<Notice> report;
  private @Nullable Object running;
  private Optional<ShownTask> task = Optional.empty();

  /** Takes a place for errors. */
  public CommandQueue(EditorLock lock, Consumer<Notice> report) {
    this.lock = lock;
    this.worker = new LatestJobWorker(lock);
    this.report = report;
  }

  public void add(BooleanSupplier ready, Command command) {
    queue.add(new Waiting(ready, command, false));
  }

  /** Adds one move of the mouse or of a slider. */
  public void addMove(Command command) {
    queue.add(new Waiting(() -> true, command, true));
  }

  /** Tells a move that it need not run, if only the last of a row counts. */
  public boolean isMoveNext() {
    return !queue.isEmpty() && queue.getFirst().isMove();
  }

  /** Runs the first command if it need not wait, and tells whether it did. */
  public boolean runNext() {
    if (running != null || queue.isEmpty() || !queue.getFirst().ready().getAsBoolean()) {
      return false;
    }
    run(queue.removeFirst().command());
    return true;
  }

  /** Starts a job that later commands wait for. One with no title is not shown to the user. */
  public void start(String title, SlowCommand job) {
    var token = new Object();
    running = token;
    show(token, title, OptionalDouble.empty());
    worker.request(
        token,
        () -> job.run(done -> lock.publish(() -> show(token, title, OptionalDouble.of(done)))),
        this::finish,
        failure -> finish(() -> report.accept(Notices.failure(failure))));
  }

  private void show(Object token, String title, OptionalDouble progress) {
    if (token.equals(running) && !title.isEmpty()) {
      task = Optional.of(new ShownTask(title, progress));
    }
  }

  private void finish(Command outcome) {
    running = null;
    task = Optional.empty();
    run(outcome);
  }

  private void run(Command command) {
    try {
      command.run();
    } catch (IOException | RuntimeException | Error e) {
      report.accept(Notices.failure(e));
    }
  }

  /** Stops the job, and drops the commands that wait. */
  public void cancel() {
    worker.cancel();
    queue.clear();
    running = null;
    task = Optional.empty();
  }

  public boolean isBusy() {
    return running != null || !queue.isEmpty();
  }

  public Optional<ShownTask> task() {
    return task;
  }
}
