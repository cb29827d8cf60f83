package org.geoconic.plugin.editor;

import java.util.Optional;
import java.util.stream.Stream;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.scheme.Schemes;

/** The three kinds of curve that most work needs. Each stands for a scheme and a kind of edge. */
public enum CurveKind {
  /** A conic spline, which the points steer. */
  CONIC("Conic", "A smooth curve that the points steer"),

  /** The scheme {@code fair}. */
  THROUGH_POINTS("Through points", "The smoothest curve through the points"),

  /** The scheme {@code fair}, with edges that follow valleys, ridges or creases. */
  ALONG_FEATURES("Along features", "From point to point along a valley, a ridge or a crease");

  private final String label;
  private final String description;

  CurveKind(String label, String description) {
    this.label = label;
    this.description = description;
  }

  /** Returns the kind that a style is, if it is one of them. */
  public static Optional<CurveKind> of(CurveStyle style) {
    return style.usualEdgeKind().follows()
        ? Optional.of(ALONG_FEATURES)
        : Stream.of(values())
            .filter(kind -> kind.scheme().equals(style.scheme().name()))
            .findFirst();
  }

  /** Returns a few words for its button. */
  public String label() {
    return label;
  }

  /** Returns a phrase that says what it draws. */
  public String description() {
    return description;
  }

  String scheme() {
    return this == CONIC ? Schemes.DEFAULT : "fair";
  }
}
