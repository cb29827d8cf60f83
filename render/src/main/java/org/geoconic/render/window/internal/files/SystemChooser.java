package org.geoconic.render.window.internal.files;

import static org.lwjgl.util.tinyfd.TinyFileDialogs.tinyfd_openFileDialog;
import static org.lwjgl.util.tinyfd.TinyFileDialogs.tinyfd_saveFileDialog;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.Platform;

/** The system's own file dialog, through tinyfd. */
final class SystemChooser {
  /** With none of these, tinyfd would ask in a terminal, which the user may never see. */
  private static final List<String> LINUX_DIALOGS = List.of("zenity", "kdialog");

  /** tinyfd puts the suggested path into a shell command, so it must hold nothing special. */
  private static final Pattern PLAIN_PATH = Pattern.compile("[\\p{L}\\p{N} _.,:+~@/-]*");

  private SystemChooser() {}

  static boolean canAsk(FileRequest request) {
    if ("builtin".equals(System.getenv("GEOCONIC_DIALOGS"))) {
      return false;
    }
    boolean plain = PLAIN_PATH.matcher(start(request).replace(File.separatorChar, '/')).matches();
    return plain
        && (Platform.get() == Platform.WINDOWS
            || Platform.get() == Platform.MACOSX
            || LINUX_DIALOGS.stream().anyMatch(SystemChooser::isInstalled));
  }

  private static boolean isInstalled(String program) {
    return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .anyMatch(folder -> new File(folder, program).canExecute());
  }

  /** Asks on another thread, since the dialog blocks and the window must go on repainting. */
  static void ask(FileRequest request, Consumer<Optional<Path>> then) {
    var thread =
        new Thread(
            () -> then.accept(Optional.ofNullable(run(request)).map(Path::of)), "geoconic-dialog");
    thread.setDaemon(true);
    thread.start();
  }

  /** tinyfd keeps its answer in one static buffer, so only one dialog may run. */
  private static synchronized @Nullable String run(FileRequest request) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer patterns = stack.mallocPointer(request.extensions().size());
      request.extensions().forEach(extension -> patterns.put(stack.UTF8("*." + extension)));
      patterns.flip();
      return request.saving()
          ? tinyfd_saveFileDialog(request.title(), start(request), patterns, null)
          : tinyfd_openFileDialog(request.title(), start(request), patterns, null, false);
    }
  }

  private static String start(FileRequest request) {
    return request.folder().toAbsolutePath() + File.separator + request.name();
  }
}
