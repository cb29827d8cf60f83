package org.geoconic.cli.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.geoconic.mesh.io.Fields;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.mesh.io.Polylines;

/** What an output file can hold, as told by its extension. */
public enum FileKind {
  MESH,
  CURVE,
  FIELD,
  PICTURE,
  /** What a picture shows, as a mesh for 3D viewers. */
  MODEL;

  /** Tells whether a file has an extension, in any letter case, also before {@code .gz}. */
  public static boolean endsIn(Path file, String extension) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.endsWith("." + extension) || name.endsWith("." + extension + ".gz");
  }

  List<String> extensions() {
    return switch (this) {
      case MESH -> Meshes.extensions();
      case CURVE -> Polylines.extensions();
      case FIELD -> Fields.extensions();
      case PICTURE -> List.of("png", "svg");
      case MODEL -> List.of("glb", "gltf");
    };
  }

  public boolean matches(Path file) {
    return extensions().stream().anyMatch(extension -> endsIn(file, extension));
  }

  /** Returns the files that are of this kind. */
  public List<Path> among(List<Path> files) {
    return files.stream().filter(this::matches).toList();
  }
}
