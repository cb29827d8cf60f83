package org.geoconic.mesh;

/** An image, kept as the bytes of its file so that it is written back unchanged. Immutable. */
public final class Texture {
  private final String name;
  private final byte[] encoded;

  private Texture(String name, byte[] encoded) {
    this.name = name;
    this.encoded = encoded;
  }

  /** Copies the bytes of an image file, usually PNG or JPEG, that goes by the given name. */
  public static Texture of(String name, byte[] encoded) {
    return new Texture(name, encoded.clone());
  }

  /** Returns the image's file name, such as {@code skin.png}. */
  public String name() {
    return name;
  }

  /** Returns a copy of the image file's bytes. */
  public byte[] encoded() {
    return encoded.clone();
  }
}
