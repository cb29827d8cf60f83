package org.geoconic.plugin.editor;

import java.util.List;
import java.util.stream.Stream;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.mesh.io.Polylines;

/** What can be written to a file, in the format that the file's extension names. */
public enum Export {
  /** The mesh that the curves are drawn on, with the cuts that were applied. */
  MESH("Mesh", "with the cuts applied so far"),

  /** The mesh that applying the cut would leave. */
  TRIMMED_MESH("Trimmed mesh", "what the cut would keep"),

  /** All regions in one mesh, each with its colour and name. */
  REGIONS("Regions", "one mesh, coloured and named"),

  /** The region of each face of the original file, one a line. */
  LABELS("Labels", "the region of each face"),

  /** The finished curves, as polylines. */
  CURVES("Curves", "as polylines"),

  /**
   * Each region that is kept, or every one if none is marked, capped or thickened as the cut would.
   * A 3MF file holds them all as named objects. For {@code NAME.stl} and the like, each goes to
   * {@code NAME-PART.stl}.
   */
  PARTS("Parts", "a file for each, or one 3MF"),

  /** The {@link #LABELS}, and beside them {@code NAME-legend.csv} with their names and colours. */
  LABELS_WITH_LEGEND("Labels and legend", "the region of each face, and their names"),

  /** The region of each vertex of the original file, one a line. */
  VERTEX_LABELS("Vertex labels", "the region of each vertex");

  private final String label;
  private final String description;

  Export(String label, String description) {
    this.label = label;
    this.description = description;
  }

  /** Returns a word or two for a menu. */
  public String label() {
    return label;
  }

  /** Returns a phrase to follow the {@link #label}. */
  public String description() {
    return description;
  }

  /** Returns the extensions of the formats, without the dot. The most usual one is first. */
  public List<String> extensions() {
    return switch (this) {
      case MESH, TRIMMED_MESH, REGIONS -> first("obj", Meshes.extensions());
      case PARTS -> first("stl", Meshes.extensions());
      case LABELS, LABELS_WITH_LEGEND, VERTEX_LABELS -> List.of("txt");
      case CURVES -> first("obj", Polylines.extensions());
    };
  }

  private static List<String> first(String usual, List<String> extensions) {
    return Stream.concat(Stream.of(usual), extensions.stream()).distinct().toList();
  }
}
