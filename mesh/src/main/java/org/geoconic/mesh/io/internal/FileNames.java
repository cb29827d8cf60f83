package org.geoconic.mesh.io.internal;

import java.nio.file.Path;
import java.util.Locale;

/** Takes file names apart. A last {@code .gz} is no part of the stem or the extension. */
public final class FileNames {
  private static final int LONGEST_STEM = 60;

  private FileNames() {}

  public static boolean isGzip(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
  }

  /** Tells whether a file's name ends in an extension, given in lower case without its dot. */
  public static boolean hasExtension(Path file, String extension) {
    return name(file).toLowerCase(Locale.ROOT).endsWith("." + extension);
  }

  public static String stem(Path file) {
    return stem(name(file));
  }

  public static String stem(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? name : name.substring(0, dot);
  }

  /** Returns the extension in lower case and without its dot, or "". */
  public static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** Returns what follows the last slash of either kind. */
  public static String lastPart(String reference) {
    return reference.substring(
        Math.max(reference.lastIndexOf('/'), reference.lastIndexOf('\\')) + 1);
  }

  /** Makes of any text a visible file name that every system and format takes as one word. */
  public static String plain(String reference) {
    String name = lastPart(reference).replaceAll("[^A-Za-z0-9._-]", "_");
    String stem = stem(name).replaceAll("^[.-]+", "");
    String extension = name.substring(stem(name).length());
    if (stem.isEmpty() || stem.matches("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?")) {
      stem = "_" + stem;
    }
    return stem.substring(0, Math.min(stem.length(), LONGEST_STEM))
        + extension.substring(0, Math.min(extension.length(), 8));
  }

  private static String name(Path file) {
    String name = String.valueOf(file.getFileName());
    return isGzip(file) ? name.substring(0, name.length() - 3) : name;
  }
}
