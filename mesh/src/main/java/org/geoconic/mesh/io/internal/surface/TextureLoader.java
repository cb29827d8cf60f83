package org.geoconic.mesh.io.internal.surface;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.geoconic.mesh.Texture;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.FileNames;
import org.geoconic.mesh.io.internal.SideFiles;

/** Loads the textures of one model, each once. A missing one is a warning. */
public final class TextureLoader {
  private static final Set<String> EXTENSIONS =
      Set.of(
          "png", "jpg", "jpeg", "bmp", "gif", "tga", "tif", "tiff", "webp", "dds", "ktx2", "exr",
          "hdr", "ppm", "psd");

  private final Map<Path, Optional<Texture>> loaded = new HashMap<>();
  private final Consumer<String> warnings;

  public TextureLoader(Consumer<String> warnings) {
    this.warnings = warnings;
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

  /** Loads the image that a file in the folder refers to. */
  public Optional<Texture> load(Path folder, String reference) throws IOException {
    Optional<Path> file = SideFiles.find(folder, reference);
    if (file.isEmpty()) {
      warnings.accept("the texture " + FileErrors.quote(reference) + " is not beside the model");
      return Optional.empty();
    }
    return loaded.computeIfAbsent(file.get().normalize(), this::read);
  }

  /** Textures are copied into what is written, so a model must not name just any file as one. */
  private Optional<Texture> read(Path file) {
    String name = file.getFileName().toString();
    try {
      byte[] bytes = SideFiles.read(file);
      if (isImageName(name) || kind(bytes).isPresent()) {
        return Optional.of(Texture.of(name, bytes));
      }
      warnings.accept("the texture " + FileErrors.quote(name) + " is not an image");
    } catch (IOException e) {
      warnings.accept("skipped the texture " + FileErrors.reason(e));
    }
    return Optional.empty();
  }
}
