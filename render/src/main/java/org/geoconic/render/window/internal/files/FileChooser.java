package org.geoconic.render.window.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.geoconic.render.window.internal.dialogs.Dialog;
import org.geoconic.render.window.internal.dialogs.Dialogs;
import org.geoconic.render.window.internal.dialogs.Question;
import org.lwjgl.system.Platform;

/** Asks for files in the best way that the system has. */
final class FileChooser {
  private final Queue<Runnable> answers = new ConcurrentLinkedQueue<>();
  private final Dialogs dialogs;
  private final Runnable wake;

  FileChooser(Dialogs dialogs, Runnable wake) {
    this.dialogs = dialogs;
    this.wake = wake;
  }

  /** Acts on the answers of the system's dialogs, which come on other threads. */
  void catchUp() {
    for (Runnable answer = answers.poll(); answer != null; answer = answers.poll()) {
      answer.run();
    }
  }

  void choose(FileRequest request, Consumer<Path> then) {
    if (!SystemChooser.canAsk(request, Platform.get(), System.getenv())) {
      dialogs.show(new FileBrowser(dialogs, request, file -> chosen(request, file, false, then)));
      return;
    }
    Dialog waiting =
        new Question(dialogs, request.title(), "Choose the file in the dialog.", List.of());
    dialogs.show(waiting);
    SystemChooser.ask(
        request,
        file -> {
          answers.add(() -> answered(request, waiting, file, then));
          wake.run();
        });
  }

  /** Cancel in the window cannot close the system's dialog, so a file may still come after it. */
  void answered(FileRequest request, Dialog waiting, Optional<Path> file, Consumer<Path> then) {
    Runnable take = () -> file.ifPresent(path -> chosen(request, path, true, then));
    if (dialogs.current().filter(waiting::equals).isPresent()) {
      dialogs.answer(take);
    } else if (file.isPresent()) {
      String verb = request.saving() ? "Save" : "Open";
      String text = "You cancelled here, and then chose " + file.get() + " in the other dialog.";
      List<Question.Answer> choice = List.of(new Question.Answer(verb, take));
      dialogs.show(new Question(dialogs, verb + " it after all?", text, choice));
    }
  }

  void chosen(FileRequest request, Path typed, boolean confirmed, Consumer<Path> then) {
    Path file = request.completed(typed);
    if (request.saving() && Files.exists(file) && !(confirmed && file.equals(typed))) {
      var replace = new Question.Answer("Replace", () -> then.accept(file));
      dialogs.show(
          new Question(dialogs, "Replace the file?", file + " already exists.", List.of(replace)));
    } else {
      then.accept(file);
    }
  }
}
