package org.geoconic.plugin.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.geoconic.plugin.scene.Scene;
import org.jspecify.annotations.Nullable;

/** Keeps a {@link Recovery} copy equal to the unsaved work, on a thread of its own. */
final class Autosave {
  private final Path folder;
  private final Consumer<String> warnings;
  private final Executor thread = Newest.thread("autosave");
  private final AtomicReference<Commands.@Nullable Command> newest = new AtomicReference<>();

  // Only that thread touches these.
  private @Nullable Recovery own;
  private boolean warned;

  Autosave(Path folder, Consumer<String> warnings) {
    this.folder = folder;
    this.warnings = warnings;
  }

  /** Asks for the copy to hold this scene, or for no copy if all is saved. */
  void keep(Optional<Scene> unsaved, Optional<Path> home) {
    newest.set(() -> write(unsaved, home));
    later(
        () -> {
          Commands.Command command = newest.getAndSet(null);
          if (command != null) {
            command.run();
          }
        });
  }

  /** Goes on in a copy that was left behind, so that the work is never without one. */
  void adopt(Recovery recovered) {
    later(
        () -> {
          Recovery before = own;
          own = recovered;
          if (before != null) {
            before.discard();
          }
        });
  }

  /** Gives up the copy's place, and leaves the copy if there is one. */
  void release() {
    later(
        () -> {
          if (own != null) {
            own.close();
          }
        });
  }

  /** Waits for all that was asked so far. The caller must not hold the session's lock. */
  void flush() {
    CompletableFuture.runAsync(() -> {}, thread).join();
  }

  private void write(Optional<Scene> unsaved, Optional<Path> home) throws IOException {
    Recovery recovery = own;
    if (unsaved.isPresent()) {
      recovery = recovery == null ? Recovery.in(folder) : recovery;
      own = recovery;
      recovery.write(unsaved.get(), home);
    } else if (recovery != null) {
      own = null;
      recovery.discard();
    }
  }

  private void later(Commands.Command command) {
    thread.execute(
        () -> {
          try {
            command.run();
          } catch (IOException | RuntimeException e) {
            if (!warned) {
              warned = true;
              warnings.accept(
                  "A crash would lose unsaved work, as no copy can be kept in %s: %s"
                      .formatted(folder, Notice.of(e).text()));
            }
          }
        });
  }
}
