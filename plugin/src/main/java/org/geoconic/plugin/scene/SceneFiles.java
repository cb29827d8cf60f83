package org.geoconic.plugin.scene;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import org.geoconic.mesh.io.AtomicFiles;
import org.geoconic.plugin.canvas.SurfaceSource;

/** Reads and writes scenes as JSON. A scene file names its mesh relative to its own folder. */
public final class SceneFiles {
  private static final int MOST_MEGABYTES = 16;

  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private SceneFiles() {}

  /**
   * Reads a scene of up to 16 MB. Its mesh is not opened.
   *
   * @throws IOException naming the file, the place and the cause, if it is missing, is not a valid
   *     scene, or has a newer format
   */
  public static Scene read(Path file) throws IOException {
    try {
      return SceneReader.read(JSON.readTree(bytes(file)), folderOf(file));
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String place = at == null ? "" : "line " + at.getLineNr() + ": ";
      // What follows in Jackson's message is about its own settings.
      String cause =
          e.getOriginalMessage().split(" \\(start marker| \\(for |: enable |: was exp|\\R", 2)[0];
      throw new IOException(file + ": " + place + "not a scene's JSON: " + cause, e);
    } catch (NoSuchFileException e) {
      throw new IOException(file + ": no such file", e);
    } catch (AccessDeniedException e) {
      throw new IOException(file + ": permission denied", e);
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException(file + ": " + e.getMessage(), e);
    }
  }

  /**
   * Writes a scene, whole or not at all, in a folder that exists.
   *
   * @throws IOException naming the file and the cause
   */
  public static void write(Scene scene, Path file) throws IOException {
    try (AtomicFiles.Batch batch = AtomicFiles.batch()) {
      write(scene, file, batch);
      batch.commit();
    }
  }

  /** Adds a scene to a batch of files. */
  public static void write(Scene scene, Path file, AtomicFiles.Batch batch) throws IOException {
    batch.write(
        file,
        out -> {
          SurfaceSource source = scene.source();
          String name =
              source.file().isPresent() ? route(file, source.file().get()) : source.toString();
          out.write(SceneWriter.write(scene, name, JSON).getBytes(UTF_8));
        });
  }

  private static byte[] bytes(Path file) throws IOException {
    boolean packed = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = packed ? new GZIPInputStream(raw) : raw) {
      byte[] bytes = in.readNBytes(MOST_MEGABYTES << 20);
      if (in.read() >= 0) {
        throw new IOException("a scene has at most " + MOST_MEGABYTES + " MB");
      }
      return bytes;
    }
  }

  /** Returns the folder that ".." in a scene starts from, whatever links led to the file. */
  private static Path folderOf(Path file) throws IOException {
    return Files.isRegularFile(file) ? parent(file.toRealPath()) : parent(file).toRealPath();
  }

  /** Keeps the links in the mesh's path, unless the route would then lead elsewhere. */
  private static String route(Path scene, Path mesh) throws IOException {
    Path folder = folderOf(scene);
    Path plain = mesh.toAbsolutePath().normalize();
    Path real = Files.exists(mesh) ? mesh.toRealPath() : plain;
    Path route = relative(parent(scene).normalize(), plain);
    Path reached = folder.resolve(route).normalize();
    if (!Files.exists(reached) || !reached.toRealPath().equals(real)) {
      route = relative(folder, real);
    }
    return SurfaceSource.of(route).toString().replace(File.separatorChar, '/');
  }

  private static Path relative(Path folder, Path file) {
    boolean sameDrive = Objects.equals(folder.getRoot(), file.getRoot());
    return sameDrive ? folder.relativize(file) : file;
  }

  private static Path parent(Path file) {
    return Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
  }
}
