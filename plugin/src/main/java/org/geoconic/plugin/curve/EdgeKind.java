package org.geoconic.plugin.curve;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a curve gets from one control point to the next. Only a mesh has valleys, ridges and creases;
 * where there is none, an edge that follows them is drawn as by the scheme {@code fair}.
 */
public enum EdgeKind {
  /** As the scheme draws it. */
  SMOOTH,
  /** A plain geodesic. The curve passes through both of its ends, and may turn there. */
  STRAIGHT,
  /** Along a groove or a concave crease. */
  VALLEY,
  /** Along a crest or a convex crease. */
  RIDGE,
  /** Along a fold of either sign, such as the sharp edges of a CAD part. */
  CREASE;

  /**
   * Returns the kind that {@link #word} names.
   *
   * @throws IllegalArgumentException if there is none; the message lists the words
   */
  public static EdgeKind named(String word) {
    for (EdgeKind kind : values()) {
      if (kind.word().equals(word)) {
        return kind;
      }
    }
    throw new IllegalArgumentException(
        "unknown kind of edge '%s'; the kinds are %s"
            .formatted(
                word, Stream.of(values()).map(EdgeKind::word).collect(Collectors.joining(", "))));
  }

  /** Returns the name that users type, such as {@code valley}. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Tells whether it follows a feature of the mesh. */
  public boolean follows() {
    return this != SMOOTH && this != STRAIGHT;
  }
}
