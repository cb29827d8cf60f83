package org.geoconic.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.AtomicFiles;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.mesh.io.WriteOptions;
import org.geoconic.render.picture.Picture;

/**
 * The files of one command. They are announced before the work, so that a bad name costs no time,
 * and they appear together after it.
 */
public final class Outputs implements AutoCloseable {
  private final Consumer<String> warnings;
  private final AtomicFiles.Batch batch = AtomicFiles.batch();
  private final Set<Path> announced = new LinkedHashSet<>();
  private final Set<Path> realOutputs = new LinkedHashSet<>();
  private final Set<Path> realInputs = new LinkedHashSet<>();

  public Outputs(Consumer<String> warnings) {
    this.warnings = warnings;
  }

  /** Announces files that must each be of one of the kinds. */
  public void announce(List<Path> files, FileKind... kinds) throws IOException {
    for (Path file : files) {
      if (Arrays.stream(kinds).noneMatch(kind -> kind.matches(file))) {
        String known =
            Arrays.stream(kinds)
                .flatMap(kind -> kind.extensions().stream())
                .distinct()
                .collect(Collectors.joining(", .", ".", ""));
        throw refusal(file, "its name must end in one of " + known);
      }
      announce(file);
    }
  }

  /** Announces a file of any name. */
  public void announce(Path file) throws IOException {
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of("."));
    if (Files.isDirectory(file)) {
      throw refusal(file, "it is a folder");
    } else if (!Files.isDirectory(folder)) {
      throw refusal(file, "there is no folder " + folder);
    } else if (!Files.isWritable(folder)) {
      throw refusal(file, "permission denied");
    } else if (realInputs.contains(real(file))) {
      throw refusal(file, "it is also an input");
    } else if (!realOutputs.add(real(file))) {
      throw refusal(file, "it is named twice as an output");
    }
    announced.add(file);
  }

  /** Keeps a warning for the user. */
  public void warn(String warning) {
    warnings.accept(warning);
  }

  /** Makes a folder, which goes again if the command fails. */
  public void createFolder(Path folder) throws IOException {
    batch.createFolder(folder);
  }

  /** Keeps a file that the command reads from being one of its outputs, and returns it. */
  public Path input(Path file) throws IOException {
    // A pipe has no real path, and nothing to lose.
    if (Files.isRegularFile(file)) {
      if (realOutputs.contains(real(file))) {
        throw refusal(file, "it is also an input");
      }
      realInputs.add(real(file));
    }
    return file;
  }

  /** Returns the batch, for the library's writers. */
  public AtomicFiles.Batch batch() {
    return batch;
  }

  public void write(Path file, String text) throws IOException {
    batch.write(file, out -> out.write(text.getBytes(UTF_8)));
  }

  public void write(Path file, TriangleMesh mesh, WriteOptions options) throws IOException {
    Meshes.write(mesh, file, options, batch).forEach(warnings);
  }

  public void write(Path file, Picture picture) throws IOException {
    if (FileKind.endsIn(file, "svg")) {
      write(file, picture.svg());
    } else {
      batch.write(file, out -> out.write(picture.png()));
    }
  }

  /** Returns the announced files, in order. */
  public List<Path> files() {
    return List.copyOf(announced);
  }

  /** Puts every file in place. */
  public void commit() throws IOException {
    batch.commit();
  }

  @Override
  public void close() {
    batch.close();
  }

  private static Path real(Path file) throws IOException {
    if (Files.isRegularFile(file)) {
      return file.toRealPath();
    }
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of("."));
    return folder.toRealPath().resolve(file.getFileName());
  }

  private static IOException refusal(Path file, String reason) {
    return new IOException("cannot write " + file + ": " + reason);
  }
}
