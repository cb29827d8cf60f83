package org.geoconic.plugin.scheme;

/** The parts of a control polygon that a list parameter has one value for. */
public enum Per {
  /** Every point. */
  POINT("point"),
  /** Every edge; edge i runs from point i to the next. */
  EDGE("edge"),
  /** Every edge but the first and last of an open polygon. */
  INNER_EDGE("inner edge"),
  /** Every point but the ends of an open polygon. */
  CORNER("corner"),
  /** The same corners, counted from point 1 on a closed polygon too: value i follows edge i. */
  JOINT("joint"),
  /** Every two edges; arc i runs from point 2i to point 2i + 2. */
  ARC("arc");

  private final String noun;

  Per(String noun) {
    this.noun = noun;
  }

  /** Returns the part's name, as in "one for each edge". */
  public String noun() {
    return noun;
  }

  /** Returns how many such parts a polygon has. */
  public int count(int points, boolean closed) {
    int edges = closed ? points : points - 1;
    int count =
        switch (this) {
          case POINT -> points;
          case EDGE -> edges;
          case INNER_EDGE -> closed ? edges : edges - 2;
          case CORNER, JOINT -> closed ? points : points - 2;
          case ARC -> edges / 2;
        };
    return Math.max(0, count);
  }

  /** Returns the control point that a part lies at, or starts from. */
  public int pointOf(int part, int points, boolean closed) {
    return this == ARC ? 2 * part : (part + firstPoint(closed)) % points;
  }

  /** Returns the part at a control point, or the nearest; the polygon must have one. */
  public int partAt(int point, int points, boolean closed) {
    int part = this == ARC ? point / 2 : point - firstPoint(closed);
    int count = count(points, closed);
    return closed && part < 0 ? count - 1 : Math.max(0, Math.min(count - 1, part));
  }

  private int firstPoint(boolean closed) {
    return this == JOINT || (!closed && (this == CORNER || this == INNER_EDGE)) ? 1 : 0;
  }
}
