package org.geoconic.mesh.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.geoconic.mesh.io.internal.FileNames;
import org.geoconic.mesh.io.internal.Messages;
import org.geoconic.mesh.io.internal.StagedFile;

/** Chooses among the built-in and plugged-in mesh formats. */
final class Formats {
  /** Those with the surest signature come first. */
  private static final List<MeshFormat> BUILT_IN =
      List.of(new GltfFormat(), new PlyFormat(), new OffFormat(), new StlFormat(), new ObjFormat());

  private Formats() {}

  static List<String> extensions() {
    return all().stream()
        .flatMap(format -> format.extensions().stream())
        .distinct()
        .sorted()
        .toList();
  }

  static Optional<MeshFormat> byExtension(Path file) {
    return byExtension(file, all());
  }

  static MeshFormat forWriting(Path file) throws IOException {
    return byExtension(file).orElseThrow(() -> unknownExtension(file, "a mesh", extensions()));
  }

  /** A file that no format recognizes goes by its extension, whose reader says what is wrong. */
  static MeshFormat forReading(MeshInput input) throws IOException {
    if (input.size().orElse(-1) == 0) {
      throw new IOException("the file is empty, so it has no triangles");
    }
    List<MeshFormat> formats = all();
    Optional<MeshFormat> named = byExtension(input.file(), formats);
    if (named.isPresent() && named.get().recognizes(input)) {
      return named.get();
    }
    for (MeshFormat format : formats) {
      if (format.recognizes(input)) {
        return format;
      }
    }
    if (named.isEmpty()) {
      List<String> names = formats.stream().map(MeshFormat::name).distinct().sorted().toList();
      throw new IOException("not a mesh in a known format (" + String.join(", ", names) + ")");
    }
    return named.get();
  }

  static IOException unknownExtension(Path file, String content, List<String> extensions) {
    return StagedFile.failure(
        file,
        new IOException(
            "for " + content + ", the name must end in ." + String.join(", .", extensions)));
  }

  private static Optional<MeshFormat> byExtension(Path file, List<MeshFormat> formats) {
    for (MeshFormat format : formats) {
      for (String extension : format.extensions()) {
        if (FileNames.hasExtension(file, extension)) {
          return Optional.of(format);
        }
      }
    }
    return Optional.empty();
  }

  private static List<MeshFormat> all() {
    var formats = new ArrayList<MeshFormat>();
    try {
      ServiceLoader.load(MeshFormat.class).forEach(formats::add);
    } catch (ServiceConfigurationError e) {
      throw new IllegalArgumentException(
          "a mesh format plug-in is broken: " + Messages.reason(e), e);
    }
    formats.addAll(BUILT_IN);
    return formats;
  }
}
