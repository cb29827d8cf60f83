package org.geoconic.mesh.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.geoconic.mesh.internal.Providers;
import org.geoconic.mesh.io.internal.FileNames;
import org.geoconic.mesh.io.internal.StagedFile;
import org.geoconic.mesh.io.internal.gltf.GltfFormat;
import org.geoconic.mesh.io.internal.obj.ObjFormat;
import org.geoconic.mesh.io.internal.off.OffFormat;
import org.geoconic.mesh.io.internal.ply.PlyFormat;
import org.geoconic.mesh.io.internal.stl.StlFormat;
import org.geoconic.mesh.io.internal.threemf.ThreeMfFormat;
import org.geoconic.mesh.io.internal.vtk.mesh.VtkFormat;

/** Chooses among the built-in and plugged-in mesh formats. */
final class FormatRegistry {
  /** Those with the surest signature come first. */
  private static final List<MeshFormat> BUILT_IN =
      List.of(
          new GltfFormat(),
          new ZipFormat(),
          new ThreeMfFormat(),
          VtkFormat.VTK,
          VtkFormat.VTP,
          VtkFormat.VTU,
          new PlyFormat(),
          new OffFormat(),
          new StlFormat(),
          new ObjFormat());

  private FormatRegistry() {}

  static List<String> extensions() {
    return all(warning -> {}).stream()
        .flatMap(format -> format.extensions().stream())
        .distinct()
        .sorted()
        .toList();
  }

  static Optional<MeshFormat> byExtension(Path file) {
    return byExtension(file, all(warning -> {}));
  }

  static MeshFormat forWriting(Path file, Consumer<String> warnings) throws IOException {
    return byExtension(file, all(warnings))
        .orElseThrow(() -> StagedFile.unknownExtension(file, "a mesh", extensions()));
  }

  /** A file that no format recognizes goes by its extension, whose reader says what is wrong. */
  static MeshFormat forReading(MeshInput input) throws IOException {
    if (input.size().orElse(-1) == 0) {
      throw new IOException("the file is empty, so it has no triangles");
    }
    List<MeshFormat> formats = all(input::warn);
    Optional<MeshFormat> named = byExtension(input.file(), formats);
    if (named.isPresent() && recognizes(named.get(), input)) {
      return named.get();
    }
    for (MeshFormat format : formats) {
      if (recognizes(format, input)) {
        return format;
      }
    }
    if (named.isEmpty()) {
      List<String> names = formats.stream().map(MeshFormat::name).distinct().sorted().toList();
      throw new IOException("not a mesh in a known format (" + String.join(", ", names) + ")");
    }
    return named.get();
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

  private static List<MeshFormat> all(Consumer<String> warnings) {
    var formats =
        new ArrayList<>(
            Providers.load(
                ServiceLoader.load(MeshFormat.class),
                "mesh format",
                FormatRegistry::probe,
                warnings));
    formats.addAll(BUILT_IN);
    return formats;
  }

  private static void probe(MeshFormat format) {
    Objects.requireNonNull(format.name(), "it has no name");
    format.extensions().forEach(Objects::requireNonNull);
  }

  /** Every plug-in sees every file, so one that fails here must not keep others from reading it. */
  private static boolean recognizes(MeshFormat format, MeshInput input) throws IOException {
    if (BUILT_IN.contains(format)) {
      return format.recognizes(input);
    }
    try {
      return format.recognizes(input);
    } catch (CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException | LinkageError e) {
      input.warn(Providers.skipped("mesh format", format.getClass().getName(), e));
      return false;
    }
  }
}
