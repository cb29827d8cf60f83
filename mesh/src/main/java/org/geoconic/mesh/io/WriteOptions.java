package org.geoconic.mesh.io;

/** How to write a mesh. Immutable. */
public final class WriteOptions {
  /** The choice that STL, PLY and VTK's formats offer. Other formats have only one form. */
  public enum Encoding {
    /** Binary: little-endian, except that legacy VTK is always big-endian. */
    BINARY,
    /** Big-endian binary in PLY; elsewhere, the same as {@link #BINARY}. */
    BINARY_BIG_ENDIAN,
    /** Text. */
    TEXT
  }

  /** {@link Encoding#BINARY}. */
  public static final WriteOptions DEFAULT = new WriteOptions(Encoding.BINARY);

  private final Encoding encoding;

  private WriteOptions(Encoding encoding) {
    this.encoding = encoding;
  }

  /** Chooses the encoding. */
  public WriteOptions withEncoding(Encoding encoding) {
    return new WriteOptions(encoding);
  }

  /** Returns the encoding. */
  public Encoding encoding() {
    return encoding;
  }
}
