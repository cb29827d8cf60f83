package org.geoconic.mesh.io.internal.surface;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.geoconic.mesh.Texture;
import org.geoconic.mesh.io.MeshInput;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.FileNames;
import org.geoconic.mesh.io.internal.SideFiles;

/** Loads the textures of one model, each once. A missing one is a warning. */
public final class TextureLoader {
  private static final Set<String> EXTENSIONS =
      Set.of(
          "png", "jpg", "jpeg", "bmp", "gif", "tga", "tif", "tiff", "webp", "dds", "ktx2", "exr",
          "hdr", "ppm", "psd", "avif");

  private final Map<List<String>, Optional<Texture>> byReference = new HashMap<>();
  private final Map<Map.Entry<String, ByteBuffer>, Texture> byContent = new HashMap<>();
  private final MeshInput input;

  public TextureLoader(MeshInput input) {
    this.input = input;
  }

  /** Returns "png" or "jpeg" if the bytes are such an image. */
  public static Optional<String> kind(byte[] image) {
    if (image.length > 3 && image[0] == (byte) 0x89 && image[1] == 'P' && image[2] == 'N') {
      return Optional.of("png");
    }
    boolean jpeg = image.length > 3 && image[0] == (byte) 0xFF && image[1] == (byte) 0xD8;
    return jpeg ? Optional.of("jpeg") : Optional.empty();
  }

  public static boolean isImageName(String name) {
    return EXTENSIONS.contains(FileNames.extension(name));
  }

  /** Returns the name to save a texture under, which always ends as an image's does. */
  public static String fileName(Texture texture) {
    return isImageName(texture.name())
        ? texture.name()
        : texture.name() + "." + kind(texture.encoded()).orElse("png");
  }

  /** Loads an image that the model refers to. */
  public Optional<Texture> load(String reference) {
    return load("", reference);
  }

  /**
   * Loads an image that one of the model's side files refers to.
   *
   * @param folder the way from the model to that file's folder: nothing, or a path and a slash
   */
  public Optional<Texture> load(String folder, String reference) {
    return byReference.computeIfAbsent(List.of(folder, reference), key -> read(folder, reference));
  }

  private Optional<Texture> read(String folder, String reference) {
    var places = new LinkedHashSet<String>();
    if (SideFiles.isRelative(reference)) {
      places.add(folder + reference);
    }
    places.add(folder + FileNames.lastPart(reference));
    places.add(reference);
    try {
      for (String place : places) {
        Optional<byte[]> found = input.sideFile(place);
        if (found.isPresent()) {
          return texture(SideFiles.name(input.file(), place), found.get());
        }
      }
      input.warn("the texture " + FileErrors.quote(reference) + " is not beside the model");
    } catch (IOException e) {
      input.warn("skipped the texture " + FileErrors.reason(e));
    }
    return Optional.empty();
  }

  /** Textures are copied into what is written, so a model must not name just any file as one. */
  private Optional<Texture> texture(String name, byte[] bytes) {
    if (!isImageName(name) && kind(bytes).isEmpty()) {
      input.warn("the texture " + FileErrors.quote(name) + " is not an image");
      return Optional.empty();
    }
    // Many references can lead to one file, which must not be held once for each.
    var key = Map.entry(name, ByteBuffer.wrap(bytes));
    return Optional.of(byContent.computeIfAbsent(key, absent -> Texture.of(name, bytes)));
  }
}
