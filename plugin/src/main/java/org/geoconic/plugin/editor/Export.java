package org.geoconic.plugin.editor;

import java.util.List;
import java.util.stream.Stream;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.mesh.io.Polylines;

/** What can be written to a file, in the format that the file's extension names. */
public enum Export {
  /** The mesh that the curves are drawn on, with the cuts that were applied. */
  MESH,
  /** The mesh that applying the cut would leave. */
  TRIMMED_MESH,
  /** All regions in one mesh, each with its colour and name. */
  REGIONS,
  /** The region of each face of the original file, one a line. */
  LABELS,
  /** The finished curves, as polylines. */
  CURVES;

  /** Returns the extensions of the formats, without the dot. The most usual one is first. */
  public List<String> extensions() {
    return switch (this) {
      case MESH, TRIMMED_MESH, REGIONS -> objFirst(Meshes.extensions());
      case LABELS -> List.of("txt");
      case CURVES -> objFirst(Polylines.extensions());
    };
  }

  private static List<String> objFirst(List<String> extensions) {
    return Stream.concat(Stream.of("obj"), extensions.stream()).distinct().toList();
  }
}
