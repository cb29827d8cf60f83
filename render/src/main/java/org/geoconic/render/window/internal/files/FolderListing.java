package org.geoconic.render.window.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What the built-in browser shows of a folder. */
final class FolderListing {
  enum Kind {
    DRIVE,
    FOLDER,
    FILE
  }

  /** The name resolves against the listed folder; that of a drive is absolute. */
  record Entry(String name, Kind kind) {}

  private FolderListing() {}

  /**
   * Lists the folders, and the files that a request asks for. No folder holds the drives, so the
   * top of one lists the others.
   */
  static List<Entry> of(Path folder, Iterable<Path> drives, FileRequest request)
      throws IOException {
    List<Entry> entries = new ArrayList<>();
    List<Path> tops = new ArrayList<>();
    drives.forEach(tops::add);
    if (tops.remove(folder)) {
      tops.forEach(drive -> entries.add(new Entry(drive.toString(), Kind.DRIVE)));
    }
    try (Stream<Path> files = Files.list(folder)) {
      files
          .map(FolderListing::entry)
          .filter(entry -> !entry.name().startsWith("."))
          .filter(entry -> entry.kind() == Kind.FOLDER || request.lists(entry.name()))
          .forEach(entries::add);
    }
    entries.sort(
        Comparator.comparing(Entry::kind)
            .thenComparing(Entry::name, String.CASE_INSENSITIVE_ORDER));
    return entries;
  }

  private static Entry entry(Path file) {
    return new Entry(
        String.valueOf(file.getFileName()), Files.isDirectory(file) ? Kind.FOLDER : Kind.FILE);
  }
}
