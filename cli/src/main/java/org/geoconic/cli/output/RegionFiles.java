package org.geoconic.cli.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.MeshParts;
import org.geoconic.mesh.io.NamedMesh;
import org.geoconic.mesh.io.WriteOptions;
import org.geoconic.plugin.trim.Part;
import org.geoconic.plugin.trim.Region;

/**
 * Where regions go.
 *
 * @param folders each gets one file for each region
 * @param extension the format of those files
 * @param wholes meshes and pictures that hold all regions
 */
public record RegionFiles(List<Path> folders, String extension, List<Path> wholes) {
  private static final Pattern HAS_EXTENSION = Pattern.compile(".*[^./\\\\]\\.\\d?[a-zA-Z]\\w*");

  private static final Pattern FACE_DATA = Pattern.compile("(?is).*\\.(ply|vtk|vtp)(\\.gz)?");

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

  /** Returns the first file that holds each part, alone or with the others, if any does. */
  public Map<Part, Path> filesOf(List<Part> parts) {
    List<String> names = fileNames(parts);
    Map<Part, Path> files = new HashMap<>();
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      String name = names.get(i);
      Stream.concat(
              folders.stream().map(folder -> folder.resolve(name)),
              FileKind.MESH.among(wholes).stream())
          .findFirst()
          .ifPresent(file -> files.put(part, file));
    }
    return files;
  }

  /** Returns the meshes that hold all regions as one surface, told apart by colour and group. */
  public List<Path> coloredMeshes() {
    return FileKind.MESH.among(wholes).stream().filter(file -> !MeshParts.supports(file)).toList();
  }

  /** Tells whether a mesh file keeps a channel on its faces. */
  public static boolean holdsFaceData(Path file) {
    return FACE_DATA.matcher(file.toString()).matches();
  }

  /** Writes each part to each folder, and all of them as named objects to each 3MF. */
  public void writeParts(
      List<Part> parts,
      Function<Part, TriangleMesh> meshOf,
      WriteOptions options,
      Terminal terminal,
      Outputs outputs)
      throws IOException {
    List<Path> packages = wholes.stream().filter(MeshParts::supports).toList();
    if (folders.isEmpty() && packages.isEmpty()) {
      return;
    }
    List<String> names = fileNames(parts);
    List<NamedMesh> objects = new ArrayList<>();
    try (ProgressLine progress = terminal.progress("Writing")) {
      for (int i = 0; i < parts.size(); i++) {
        TriangleMesh mesh = meshOf.apply(parts.get(i));
        for (Path folder : folders) {
          Path file = folder.resolve(names.get(i));
          outputs.announce(file);
          outputs.write(file, mesh, options);
        }
        if (!packages.isEmpty()) {
          objects.add(new NamedMesh(parts.get(i).name(), mesh));
        }
        progress.accept((i + 1.0) / parts.size());
      }
    }
    for (Path file : packages) {
      MeshParts.write(objects, file, outputs.batch()).forEach(terminal::warn);
    }
    for (Path folder : folders) {
      warnOfLeftovers(folder, terminal, outputs);
    }
  }

  private void warnOfLeftovers(Path folder, Terminal terminal, Outputs outputs) throws IOException {
    Set<Path> written = Set.copyOf(outputs.files());
    Pattern ours = Pattern.compile("region--?\\d+(-\\d+)?\\." + Pattern.quote(extension));
    try (Stream<Path> files = Files.list(folder)) {
      files
          .filter(file -> ours.matcher(file.getFileName().toString()).matches())
          .filter(file -> !written.contains(file))
          .min(
              Comparator.comparing((Path file) -> file.toString().length())
                  .thenComparing(Path::toString))
          .ifPresent(
              first ->
                  terminal.warn(
                      first + " and any others not listed here are left from an earlier run"));
    }
  }

  /** Of several parts with the number N, the largest is region-N and the next region-N-2. */
  private List<String> fileNames(List<Part> parts) {
    Map<Integer, Integer> counts = new HashMap<>();
    List<String> names = new ArrayList<>();
    for (Part part : parts) {
      List<Region> regions = part.regions();
      int number =
          regions.stream()
              .filter(Region::hasFixedNumber)
              .findFirst()
              .orElse(regions.get(0))
              .number();
      int count = counts.merge(number, 1, Integer::sum);
      names.add("region-" + number + (count > 1 ? "-" + count : "") + "." + extension);
    }
    return names;
  }
}
