package org.geoconic.cli.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.geoconic.mesh.cut.Finish;
import org.geoconic.mesh.io.WriteOptions;
import org.geoconic.plugin.trim.Region;

/**
 * Where regions go.
 *
 * @param folders each gets one file for each region
 * @param extension the format of those files
 * @param wholes meshes and pictures that hold all regions
 */
public record RegionFiles(List<Path> folders, String extension, List<Path> wholes) {
  private static final Pattern HAS_EXTENSION = Pattern.compile(".*[^./\\\\]\\.[a-zA-Z]\\w*");

  /** Sorts the targets of {@code -o}. One with no extension, or that ends in /, is a folder. */
  public static RegionFiles announce(List<String> targets, String format, Outputs outputs)
      throws IOException {
    String extension = format.toLowerCase(Locale.ROOT).replaceFirst("^\\.", "");
    if (!FileKind.MESH.extensions().contains(extension.replaceFirst("\\.gz$", ""))) {
      throw new IllegalArgumentException(
          "--format must be one of %s, not '%s'"
              .formatted(String.join(", ", FileKind.MESH.extensions()), format));
    }
    List<Path> folders = new ArrayList<>();
    List<Path> wholes = new ArrayList<>();
    for (String target : targets) {
      Path path = Path.of(target);
      if (Files.isDirectory(path) || !HAS_EXTENSION.matcher(target).matches()) {
        outputs.createFolder(path);
        folders.add(path);
      } else {
        wholes.add(path);
      }
    }
    outputs.announce(wholes, FileKind.MESH, FileKind.PICTURE);
    return new RegionFiles(folders, extension, wholes);
  }

  /** Returns the first file that holds a region, alone or with the others. */
  public Optional<Path> fileOf(Region region) {
    return folders.stream()
        .map(folder -> file(folder, region.index()))
        .findFirst()
        .or(() -> FileKind.MESH.among(wholes).stream().findFirst());
  }

  /** Writes each region to each folder. */
  public void writeEach(
      List<Region> regions,
      Finish[] finish,
      WriteOptions options,
      Terminal terminal,
      Outputs outputs)
      throws IOException {
    for (Path folder : folders) {
      try (Progress progress = terminal.progress("Writing")) {
        for (Region region : regions) {
          Path file = file(folder, region.index());
          outputs.announce(file);
          outputs.write(file, region.piece(finish).mesh(), options);
          progress.accept((region.index() + 1.0) / regions.size());
        }
      }
      Path next = file(folder, regions.size());
      if (Files.exists(next)) {
        terminal.warn(next + " and any after it are left from an earlier run");
      }
    }
  }

  private Path file(Path folder, int region) {
    return folder.resolve("region-" + region + "." + extension);
  }
}
