package org.geoconic.mesh.io.internal;

/** The largest input that is read. No count in a header is trusted with an allocation. */
public final class Limits {
  /** Vertices, or triangles, of a mesh. Nine numbers for each must fit in one array. */
  public static final int ELEMENTS = 200_000_000;

  /** Corners of one polygon. */
  public static final int POLYGON_CORNERS = 100_000;

  /** Bytes of a file that is held in memory whole: an image, a material library or a buffer. */
  public static final int WHOLE_FILE = 2_000_000_000;

  /** Bytes of a file of points or pairs. */
  public static final int POINT_FILE = 256_000_000;

  /** How many times its packed size a gzip stream may unpack to. Meshes stay under about 30. */
  public static final int GZIP_RATIO = 100;

  /** Bytes that a gzip stream may unpack to, whatever the ratio. */
  public static final int GZIP_ALLOWANCE = 2 << 20;

  private Limits() {}

  /** Words the refusal of a count that is past {@link #ELEMENTS}. */
  public static String tooMany(long count, String things) {
    return count + " " + things + " are more than the limit of " + ELEMENTS;
  }
}
