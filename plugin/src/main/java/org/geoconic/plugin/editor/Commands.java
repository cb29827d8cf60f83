package org.geoconic.plugin.editor;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs commands strictly in order without ever blocking the caller. A command runs at once, unless
 * it or one before it waits for work in the background. Only the session's lock holder may use it.
 */
final class Commands {
  /** One step that may fail. */
  interface Command {
    void run() throws IOException;
  }

  /** Slow work, off the lock, which gives the command that puts its result in place. */
  interface Job {
    Command run(DoubleConsumer progress) throws IOException;
  }

  private record Waiting(BooleanSupplier ready, Command command, boolean replaceable) {}

  private final Deque<Waiting> queue = new ArrayDeque<>();
  private final Newest thread = new Newest("task", () -> {});
  private final Consumer<Runnable> publish;
  private final Consumer<Notice> report;
  private @Nullable Object running;
  private Optional<EditorState.Task> task = Optional.empty();

  /** Takes a way to run something under the session's lock, and a place for errors. */
  Commands(Consumer<Runnable> publish, Consumer<Notice> report) {
    this.publish = publish;
    this.report = report;
  }

  void add(BooleanSupplier ready, Command command) {
    queue.add(new Waiting(ready, command, false));
  }

  /** Adds a command that the next of its kind makes needless, as a mouse move does the last. */
  void addReplaceable(Command command) {
    if (!queue.isEmpty() && queue.getLast().replaceable()) {
      queue.removeLast();
    }
    queue.add(new Waiting(() -> true, command, true));
  }

  /** Runs the first command if it need not wait, and tells whether it did. */
  boolean runNext() {
    if (running != null || queue.isEmpty() || !queue.getFirst().ready().getAsBoolean()) {
      return false;
    }
    run(queue.removeFirst().command());
    return true;
  }

  /** Starts a job that later commands wait for. One with no title is not shown to the user. */
  void start(String title, Job job) {
    var token = new Object();
    running = token;
    show(token, title, OptionalDouble.empty());
    thread.request(
        token,
        () -> {
          Command outcome = outcome(job, token, title);
          publish.accept(
              () -> {
                if (token.equals(running)) {
                  running = null;
                  task = Optional.empty();
                  run(outcome);
                }
              });
        });
  }

  private Command outcome(Job job, Object token, String title) {
    try {
      return job.run(done -> publish.accept(() -> show(token, title, OptionalDouble.of(done))));
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      return () -> report.accept(Notice.of(e));
    }
  }

  private void show(Object token, String title, OptionalDouble progress) {
    if (token.equals(running) && !title.isEmpty()) {
      task = Optional.of(new Snapshot.Running(title, progress));
    }
  }

  private void run(Command command) {
    try {
      command.run();
    } catch (IOException | RuntimeException e) {
      report.accept(Notice.of(e));
    }
  }

  /** Stops the job, and drops the commands that wait. */
  void cancel() {
    thread.cancel();
    queue.clear();
    running = null;
    task = Optional.empty();
  }

  boolean isBusy() {
    return running != null || !queue.isEmpty();
  }

  Optional<EditorState.Task> task() {
    return task;
  }
}
