package org.geoconic.render.window.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.lwjgl.util.tinyfd.TinyFileDialogs.tinyfd_openFileDialog;
import static org.lwjgl.util.tinyfd.TinyFileDialogs.tinyfd_saveFileDialog;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.Platform;

/** The system's own file dialog, through tinyfd. */
final class SystemChooser {
  /** With none of these, tinyfd would ask in a terminal, which the user may never see. */
  private static final List<String> LINUX_DIALOGS = List.of("zenity", "kdialog");

  /** tinyfd puts the suggested path into a shell command, in quotes that these would end. */
  private static final Pattern SPECIAL = Pattern.compile("[\"'`$\\\\\\p{Cntrl}]");

  /** tinyfd builds that command in a buffer of 1,024 bytes, which the filters share. */
  private static final int MOST_PATH_BYTES = 400;

  private SystemChooser() {}

  static boolean canAsk(FileRequest request, Platform platform, Map<String, String> environment) {
    String start = start(request).replace(File.separatorChar, '/');
    if ("builtin"
            .equals(System.getProperty("geoconic.dialogs", environment.get("GEOCONIC_DIALOGS")))
        || SPECIAL.matcher(start).find()
        || start.getBytes(UTF_8).length > MOST_PATH_BYTES) {
      return false;
    }
    if (platform == Platform.WINDOWS || platform == Platform.MACOSX) {
      return true;
    }
    // tinyfd takes Wayland without an X server for a terminal.
    return !environment.getOrDefault("DISPLAY", "").isEmpty()
        && Arrays.stream(environment.getOrDefault("PATH", "").split(File.pathSeparator, -1))
            .anyMatch(SystemChooser::holdsDialog);
  }

  private static boolean holdsDialog(String folder) {
    return LINUX_DIALOGS.stream().anyMatch(program -> new File(folder, program).canExecute());
  }

  /**
   * Returns the file names to show. On macOS that is all of them, because its dialog filters by
   * type, and then hides kinds such as JSON.
   */
  static List<String> patterns(FileRequest request, Platform platform) {
    if (platform == Platform.MACOSX) {
      return List.of();
    }
    return Stream.concat(
            request.extensions().stream(), request.saving() ? Stream.of() : Stream.of("gz"))
        .flatMap(kind -> Stream.of("*." + kind, "*." + kind.toUpperCase(Locale.ROOT)))
        .toList();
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
      List<String> shown = patterns(request, Platform.get());
      PointerBuffer patterns = stack.mallocPointer(shown.size());
      shown.forEach(pattern -> patterns.put(stack.UTF8(pattern)));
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
