package org.geoconic.plugin.editor.internal.storage;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.geoconic.plugin.editor.internal.model.Project;

/** Names files beside one that the user chose, such as {@code cow-ear.stl} for {@code cow.stl}. */
public final class SiblingFiles {
  private static final Pattern EXTENSION = Pattern.compile("(?i)(\\.[^.]+)?(\\.gz)?$");

  /** What some system refuses in a file's name, or reads as a path. */
  private static final Pattern UNSAFE = Pattern.compile("[\\p{Cntrl}\\s/\\\\:*?\"<>|]+");

  /** At four bytes each, this many characters leave room for the rest of a name. */
  private static final int LONGEST = 40;

  private final Path chosen;
  private final String stem;
  private final String extension;
  private final Set<String> taken = new HashSet<>();

  SiblingFiles(Path chosen) {
    this.chosen = chosen;
    String name = Project.nameOf(chosen);
    stem = EXTENSION.matcher(name).replaceFirst("");
    extension = name.substring(stem.length());
  }

  /** Returns the legend that goes with a file of labels. */
  public static Path legendOf(Path labels) {
    return new SiblingFiles(labels).withEnding("-legend.csv");
  }

  private Path withEnding(String ending) {
    return chosen.resolveSibling(stem + ending);
  }

  /** Returns a file for a part, which differs from each one before it in more than case. */
  Path next(String part) {
    int[] letters = UNSAFE.matcher(part).replaceAll("_").codePoints().limit(LONGEST).toArray();
    String safe = new String(letters, 0, letters.length);
    String unique = safe;
    for (int copy = 2; !taken.add(unique.toLowerCase(Locale.ROOT)); copy++) {
      unique = safe + "-" + copy;
    }
    return withEnding("-" + unique + extension);
  }

  String pattern() {
    return stem + "-*" + extension;
  }
}
