package org.geoconic.render.window.internal.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/**
 * A question for a file.
 *
 * @param title what the file is for
 * @param folder where to start
 * @param name the name to suggest for saving; "" asks for a file to open
 * @param extensions the kinds to list, without the dot; the first is the usual one
 */
record FileRequest(String title, Path folder, String name, List<String> extensions) {
  boolean saving() {
    return !name.isEmpty();
  }

  boolean lists(String fileName) {
    String lower = fileName.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return extensions.stream().anyMatch(extension -> lower.endsWith("." + extension));
  }

  /** Gives a name to save under the usual extension, if it has none. */
  Path completed(Path file) {
    String typed = String.valueOf(file.getFileName());
    return saving() && !typed.contains(".")
        ? file.resolveSibling(typed + "." + extensions.get(0))
        : file;
  }
}
