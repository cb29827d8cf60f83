package org.geoconic.mesh.io.internal.zip;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.io.MeshInput;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.FileNames;
import org.geoconic.mesh.io.internal.SideFiles;

/** Reads the one mesh of an archive, with the files that it refers to. */
public final class ZippedMesh {
  /** Reads a mesh format that is itself an archive. */
  public interface PackageReader {
    MeshBuilder read(ZipArchive archive, MeshInput input) throws IOException;
  }

  private static final int MOST_LISTED = 3;
  private static final Set<String> LITTER = Set.of(".ds_store", "thumbs.db", "desktop.ini");

  private final ZipArchive archive;
  private final ZipMember model;
  private final Map<String, List<ZipMember>> byName = new HashMap<>();
  private final Set<ZipMember> used = new HashSet<>();

  private ZippedMesh(ZipArchive archive, ZipMember model, List<ZipMember> files) {
    this.archive = archive;
    this.model = model;
    used.add(model);
    files.forEach(
        file -> byName.computeIfAbsent(name(file.path()), name -> new ArrayList<>()).add(file));
  }

  /** Reads the only member that has one of these extensions. */
  public static MeshBuilder read(
      ZipArchive archive, Collection<String> extensions, PackageReader packages, MeshInput input)
      throws IOException {
    List<ZipMember> files =
        archive.members().stream().filter(file -> !isLitter(file.path())).toList();
    List<ZipMember> meshes =
        files.stream()
            .filter(file -> extensions.contains(FileNames.extension(file.path())))
            .toList();
    if (meshes.size() != 1) {
      throw new IOException(
          meshes.isEmpty()
              ? "the archive holds no mesh in a known format"
              : "the archive holds %s meshes (%s); unpack it and choose one"
                  .formatted(meshes.size(), list(meshes)));
    }
    var zipped = new ZippedMesh(archive, meshes.get(0), files);
    MeshBuilder builder = zipped.readModel(packages, input);
    List<ZipMember> others = files.stream().filter(file -> !zipped.used.contains(file)).toList();
    if (!others.isEmpty()) {
      input.skipped("the archive's other files (" + list(others) + ")");
    }
    return builder;
  }

  private MeshBuilder readModel(PackageReader packages, MeshInput input) throws IOException {
    byte[] content = archive.content(model);
    if (ZipArchive.recognizes(content)) {
      return packages.read(archive.within(content), input);
    }
    // The ratios of zip and gzip would multiply.
    if (content.length > 1 && content[0] == 0x1F && content[1] == (byte) 0x8B) {
      throw new IOException(
          FileErrors.quote(model.path()) + " is gzipped; unpack the archive first");
    }
    return input.readMember(
        model.path(), new ByteArrayInputStream(content), content.length, this::sideFile);
  }

  /**
   * Follows a relative reference. Failing that, takes the file of that name beside the model, or
   * else the only one in the archive: sites often move the images to a folder of their own.
   */
  private Optional<byte[]> sideFile(String reference) throws IOException {
    String folder = model.path() + "/../";
    List<ZipMember> namesakes = byName.getOrDefault(name(reference), List.of());
    Optional<ZipMember> found =
        archive
            .find(folder + reference)
            .filter(member -> SideFiles.isRelative(reference))
            .or(() -> archive.find(folder + FileNames.lastPart(reference)))
            .or(() -> namesakes.size() == 1 ? Optional.of(namesakes.get(0)) : Optional.empty());
    found.ifPresent(used::add);
    return found.isEmpty() ? Optional.empty() : Optional.of(archive.content(found.get()));
  }

  private static boolean isLitter(String path) {
    return ("/" + path).contains("/__MACOSX/")
        || name(path).startsWith("._")
        || LITTER.contains(name(path));
  }

  private static String name(String path) {
    return ZipArchive.fold(FileNames.lastPart(path));
  }

  private static String list(List<ZipMember> files) {
    return files.stream()
        .limit(MOST_LISTED)
        .map(file -> FileErrors.quote(file.path()))
        .collect(joining(", ", "", files.size() > MOST_LISTED ? ", ..." : ""));
  }
}
