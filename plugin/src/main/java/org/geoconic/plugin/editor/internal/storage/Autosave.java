package org.geoconic.plugin.editor.internal.storage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.geoconic.plugin.editor.internal.jobs.Command;
import org.geoconic.plugin.editor.internal.jobs.EditorLock;
import org.geoconic.plugin.editor.internal.jobs.Notices;
import org.geoconic.plugin.scene.Scene;
import org.jspecify.annotations.Nullable;

/** Keeps a {@link RecoveryCopy} equal to the unsaved work, in the background. */
public final class Autosave {
  /**
   * A change to the files, which the next makes needless if both only bring the copy up to date.
   */
  private record Chore(Command command, boolean isUpdate) {}

  private final Path folder;
  private final EditorLock lock;
  private final Consumer<String> warnings;
  private final Deque<Chore> chores = new ArrayDeque<>();

  /** Taken under the lock, so that no flush returns before the warning is in the editor's state. */
  private final AtomicReference<@Nullable String> untold = new AtomicReference<>();

  /** Guards the files and the fields below. */
  private final Object disk = new Object();

  private @Nullable RecoveryCopy own;
  private boolean warned;

  /** The warnings are given under the lock. */
  public Autosave(Path folder, EditorLock lock, Consumer<String> warnings) {
    this.folder = folder;
    this.lock = lock;
    this.warnings = warnings;
  }

  /** Asks for the copy to hold this scene, or for no copy if all is saved. */
  public void keep(Optional<Scene> unsaved, Optional<Path> home) {
    add(new Chore(() -> write(unsaved, home), true));
  }

  /** Goes on in a copy that was left behind, so that the work is never without one. */
  public void adopt(RecoveryCopy recovered) {
    later(
        () -> {
          RecoveryCopy before = own;
          own = recovered;
          if (before != null) {
            before.discard();
          }
        });
  }

  /** Gives up the copy's place, and leaves the copy if there is one. */
  public void release() {
    later(
        () -> {
          if (own != null) {
            own.close();
          }
        });
  }

  /**
   * Does all that was asked so far on this thread, which may be the only one that the host's
   * executor has. The caller must not hold the editor's lock.
   */
  public void flush() {
    // An interrupt would close the channel that holds the copy's lock.
    boolean interrupted = Thread.interrupted();
    synchronized (disk) {
      for (Chore chore = next(); chore != null; chore = next()) {
        try {
          chore.command().run();
        } catch (IOException | RuntimeException | Error e) {
          if (!warned) {
            warned = true;
            untold.set(
                "A crash would lose unsaved work, as no copy can be kept in %s: %s"
                    .formatted(folder, Notices.failure(e).text()));
          }
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (untold.get() != null) {
      lock.publish(() -> Optional.ofNullable(untold.getAndSet(null)).ifPresent(warnings));
    }
  }

  private void write(Optional<Scene> unsaved, Optional<Path> home) throws IOException {
    RecoveryCopy recovery = own;
    if (unsaved.isPresent()) {
      recovery = recovery == null ? RecoveryCopy.in(folder) : recovery;
      own = recovery;
      recovery.write(unsaved.get(), home);
    } else if (recovery != null) {
      own = null;
      recovery.discard();
    }
  }

  private void later(Command command) {
    add(new Chore(command, false));
  }

  private void add(Chore chore) {
    boolean first;
    synchronized (chores) {
      first = chores.isEmpty();
      if (!first && chore.isUpdate() && chores.getLast().isUpdate()) {
        chores.removeLast();
      }
      chores.add(chore);
    }
    if (first) {
      lock.start(this::flush);
    }
  }

  private @Nullable Chore next() {
    synchronized (chores) {
      return chores.poll();
    }
  }
}
