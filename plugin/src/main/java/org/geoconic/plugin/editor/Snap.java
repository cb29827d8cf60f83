package org.geoconic.plugin.editor;

/** What a point is drawn to when it is placed or dragged within a few pixels. None is at first. */
public enum Snap {
  /** The mesh's vertices. */
  VERTICES("Vertices"),

  /** The sharp edges of a designed part, and the corners where they meet. */
  CREASES("Creases"),

  /** The mesh's borders. */
  BORDERS("Borders"),

  /** Other curves and their points. A point that several curves share moves as one. */
  POINTS("Curves");

  private final String label;

  Snap(String label) {
    this.label = label;
  }

  /** Returns a word for its switch. */
  public String label() {
    return label;
  }
}
