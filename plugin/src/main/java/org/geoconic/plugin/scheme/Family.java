package org.geoconic.plugin.scheme;

/** The groups that schemes are listed in, in order. */
public enum Family {
  /** Arcs that are split again and again, and the plain polygon. */
  BEZIER("Conics and Bézier curves"),
  /** Each edge keeps its middle part. */
  CORNER_CUTTING("Corner cutting"),
  /** Knot insertion. */
  SPLINE("Splines"),
  /** Old points stay, and each edge gets a new one. */
  INTERPOLATING("Interpolating"),
  /** Reconstructions of rules that the papers only cite. */
  COMPARISON("For comparison");

  private final String title;

  Family(String title) {
    this.title = title;
  }

  /** Returns a heading for the group. */
  public String title() {
    return title;
  }
}
