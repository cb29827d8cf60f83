package org.geoconic.plugin.canvas;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.geoconic.mesh.Repair;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.mesh.io.ReadOptions;
import org.jspecify.annotations.Nullable;

/** Where a surface comes from: a mesh file, a sample, the plane or the sphere. Immutable. */
public final class SurfaceSource {
  private static final String PLANE = "plane";
  private static final String SPHERE = "sphere";
  private static final String SAMPLE = "sample:";

  private final String name;
  private final Repair repair;

  private SurfaceSource(String name, Repair repair) {
    this.name = name;
    this.repair = repair;
  }

  /**
   * Reads {@code plane}, {@code sphere} or {@code sample:NAME}; anything else is a file's path.
   *
   * @throws IllegalArgumentException if the name is empty or cannot be a path
   */
  public static SurfaceSource parse(String name) {
    if (name.isEmpty()) {
      throw new IllegalArgumentException("the surface's name is empty");
    }
    return isFile(name) ? of(Path.of(name)) : new SurfaceSource(name, Repair.STANDARD);
  }

  /** Names a mesh file, even one that is called {@code plane}. */
  public static SurfaceSource of(Path file) {
    Path plain = isFile(file.toString()) ? file : Path.of(".").resolve(file);
    return new SurfaceSource(plain.toString(), Repair.STANDARD);
  }

  /** Chooses how a mesh file is repaired. The other surfaces need no repair. */
  public SurfaceSource withRepair(Repair repair) {
    return new SurfaceSource(name, repair);
  }

  /** Returns how a mesh file is repaired. */
  public Repair repair() {
    return repair;
  }

  /** Returns the mesh file, if the surface is one. */
  public Optional<Path> file() {
    return isFile(name) ? Optional.of(Path.of(name)) : Optional.empty();
  }

  /**
   * Opens the surface for drawing.
   *
   * @param progress hears the fraction of a file that has been read
   * @param warnings hears what was passed over in a file
   * @throws IOException if the file cannot be read
   * @throws IllegalArgumentException if there is no such sample
   */
  public Canvas<?> open(SampleLoader samples, DoubleConsumer progress, Consumer<String> warnings)
      throws IOException {
    return switch (name) {
      case PLANE -> Canvas.plane();
      case SPHERE -> Canvas.sphere();
      default -> Canvas.of(mesh(samples, progress, warnings));
    };
  }

  /**
   * Loads the triangles alone, as {@link #open} would.
   *
   * @throws IllegalArgumentException also if the surface is the plane or the sphere
   */
  public TriangleMesh mesh(SampleLoader samples, DoubleConsumer progress, Consumer<String> warnings)
      throws IOException {
    if (name.startsWith(SAMPLE)) {
      return samples.named(name.substring(SAMPLE.length()));
    }
    if (!isFile(name)) {
      throw new IllegalArgumentException("the " + name + " is not a mesh: name a file or a sample");
    }
    return Meshes.read(
        Path.of(name),
        ReadOptions.DEFAULT.withRepair(repair).withProgress(progress).withWarnings(warnings));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SurfaceSource that
        && name.equals(that.name)
        && repair.equals(that.repair);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, repair);
  }

  /** Returns the name, in the form that {@link #parse} reads. */
  @Override
  public String toString() {
    return name;
  }

  private static boolean isFile(String name) {
    return !name.equals(PLANE) && !name.equals(SPHERE) && !name.startsWith(SAMPLE);
  }
}
