package org.geoconic.plugin.editor;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All of an editor's mutable state, guarded by this object's lock. Nothing slow runs under the
 * lock. Every change goes through {@link #publish}, which then brings all else up to date.
 */
final class Session {
  final Commands commands = new Commands(this::publish, this::tell);
  final Set<Layer> layers = EnumSet.of(Layer.CONTROL_POLYGON, Layer.TEXTURE);
  Optional<Project> project = Optional.empty();
  Optional<Aim> aim = Optional.empty();
  Optional<Drag<?>> drag = Optional.empty();
  Optional<Notice> notice = Optional.empty();
  Optional<String> recoverable = Optional.empty();
  Optional<Autosave> autosave = Optional.empty();
  Tool tool = Tool.DRAW;
  Runnable listener = () -> {};

  private final Solver solver = new Solver(this::publish, this::wakeWaiters);
  private @Nullable Object autosaved;
  private boolean inGesture;
  private boolean closed;

  /** Makes a change from any thread, and runs the commands that were waiting for it. */
  synchronized void publish(Runnable change) {
    if (closed) {
      return;
    }
    change.run();
    do {
      project.ifPresent(open -> solver.update(open.document(), tool, layers));
    } while (commands.runNext());
    if (!inGesture) {
      keepCopy();
    }
    notifyAll();
    listener.run();
  }

  synchronized <T> T read(Supplier<T> query) {
    return query.get();
  }

  /** Queues a command. It ends a drag, and the last notice has had its time. */
  void command(Commands.Command command) {
    commandWhen(() -> true, command);
  }

  void commandWhen(BooleanSupplier ready, Commands.Command command) {
    Commands.Command afresh =
        () -> {
          endGesture();
          notice = Optional.empty();
          command.run();
        };
    publish(() -> commands.add(ready, afresh));
  }

  /** Queues an edit. With the regions tool it waits for the regions, which it may be about. */
  void edit(Function<Document<?>, Document<?>> edit) {
    commandWhen(this::knowsRegions, () -> commit(edit.apply(open().document())));
  }

  /** Queues one move of a drag or a slider. */
  void gesture(Commands.Command move) {
    publish(() -> commands.addReplaceable(move));
  }

  /** Makes a document the present. All the moves of one gesture are one step to undo. */
  void commitInGesture(Document<?> document) {
    if (inGesture) {
      open().history.amend(document);
    } else {
      notice = Optional.empty();
      inGesture = commit(document);
    }
  }

  /** Makes a document the present, and tells whether that is a step to undo. */
  boolean commit(Document<?> document) {
    History<Document<?>> history = open().history;
    if (document.hasContentOf(history.present())) {
      history.amend(document);
      return false;
    }
    history.add(document);
    return true;
  }

  void endGesture() {
    inGesture = false;
    drag = Optional.empty();
  }

  void replace(Project opened) {
    project = Optional.of(opened);
    aim = Optional.empty();
    tool = Tool.DRAW;
    if (!opened.warnings.isEmpty()) {
      tell(Notice.done("Opened " + opened.name(), opened.warnings));
    }
  }

  void tell(Notice news) {
    notice = Optional.of(news);
  }

  Project open() {
    return project.orElseThrow(() -> new IllegalStateException("no surface is open"));
  }

  <P> Optional<Target<P>> hovered(Document<P> document) {
    return drag.isPresent() || commands.task().isPresent()
        ? Optional.empty()
        : aim.flatMap(at -> new Picker<>(document, at).target(tool));
  }

  void awaitIdle() throws InterruptedException {
    Optional<Autosave> copier;
    synchronized (this) {
      while (!closed && (commands.isBusy() || solver.isBusy())) {
        wait();
      }
      copier = autosave;
    }
    copier.ifPresent(Autosave::flush);
  }

  void close() {
    Optional<Autosave> copier;
    synchronized (this) {
      copier = closed ? Optional.empty() : autosave;
      if (!closed) {
        keepCopy();
      }
      closed = true;
      commands.cancel();
      solver.cancel();
      notifyAll();
    }
    copier.ifPresent(Autosave::release);
    copier.ifPresent(Autosave::flush);
  }

  private boolean knowsRegions() {
    return tool != Tool.REGIONS || hasRegions(open().document());
  }

  private static <P> boolean hasRegions(Document<P> document) {
    return document.board().regionsResult(document.step()).isPresent();
  }

  private void keepCopy() {
    if (autosave.isEmpty() || project.isEmpty()) {
      return;
    }
    Project open = project.get();
    Object state = List.of(open.document(), open.isModified());
    if (!state.equals(autosaved)) {
      autosaved = state;
      autosave.get().keep(open.isModified() ? open.scene() : Optional.empty(), open.file);
    }
  }

  private synchronized void wakeWaiters() {
    notifyAll();
  }
}
