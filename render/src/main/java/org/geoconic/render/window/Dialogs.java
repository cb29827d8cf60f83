package org.geoconic.render.window;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Holds the one dialog that is open, and asks for files in the best way that the system has. */
final class Dialogs {
  private final Queue<Runnable> answers = new ConcurrentLinkedQueue<>();
  private final Runnable wake;
  private @Nullable Dialog current;

  Dialogs(Runnable wake) {
    this.wake = wake;
  }

  Optional<Dialog> current() {
    return Optional.ofNullable(current);
  }

  void show(Dialog dialog) {
    current = dialog;
  }

  void close() {
    current = null;
  }

  /** Closes the dialog, and then does what it was answered with. */
  void answer(Runnable action) {
    close();
    action.run();
  }

  /** Acts on the answers of the system's dialogs, which come on other threads. */
  void catchUp() {
    for (Runnable answer = answers.poll(); answer != null; answer = answers.poll()) {
      answer.run();
    }
  }

  void choose(FileRequest request, Consumer<Path> then) {
    if (!SystemChooser.canAsk(request)) {
      show(new FileBrowser(this, request, file -> chosen(request, file, false, then)));
      return;
    }
    Dialog waiting =
        new Question(this, request.title(), "Choose the file in the dialog.", List.of());
    show(waiting);
    SystemChooser.ask(
        request,
        file -> {
          answers.add(
              () -> {
                if (waiting.equals(current)) {
                  answer(() -> file.ifPresent(path -> chosen(request, path, true, then)));
                }
              });
          wake.run();
        });
  }

  private void chosen(FileRequest request, Path typed, boolean confirmed, Consumer<Path> then) {
    Path file = request.completed(typed);
    if (request.saving() && Files.exists(file) && !(confirmed && file.equals(typed))) {
      var replace = new Question.Answer("Replace", () -> then.accept(file));
      show(new Question(this, "Replace the file?", file + " already exists.", List.of(replace)));
    } else {
      then.accept(file);
    }
  }
}
