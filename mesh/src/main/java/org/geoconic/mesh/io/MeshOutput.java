package org.geoconic.mesh.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.FileNames;
import org.geoconic.mesh.io.internal.Omissions;
import org.geoconic.mesh.io.internal.surface.Inventory;

/** The file that a {@link MeshFormat} writes, and the files that go with it. */
public final class MeshOutput {
  private static final int MOST_NAMESAKES = 10_000;

  private final Path file;
  private final OutputStream stream;
  private final WriteOptions options;
  private final AtomicFiles.Batch batch;
  private final List<String> warnings;
  private final Omissions leftOut = new Omissions();

  MeshOutput(
      Path file,
      OutputStream stream,
      WriteOptions options,
      AtomicFiles.Batch batch,
      List<String> warnings) {
    this.file = file;
    this.stream = stream;
    this.options = options;
    this.batch = batch;
    this.warnings = warnings;
  }

  /** Returns the path that the file will have. */
  public Path file() {
    return file;
  }

  /** Returns the buffered stream to write to. */
  public OutputStream stream() {
    return stream;
  }

  /** Returns the caller's options. */
  public WriteOptions options() {
    return options;
  }

  /**
   * Writes a file beside the model, and returns the name to refer to it by: the wanted name made
   * plain, with a number added if a file of that name holds something else.
   */
  public String sideFile(String wantedName, byte[] content) throws IOException {
    String plain = FileNames.plain(wantedName);
    String stem = FileNames.stem(plain);
    for (int n = 1; n <= MOST_NAMESAKES; n++) {
      String name = n == 1 ? plain : stem + "-" + n + plain.substring(stem.length());
      Path side = file.resolveSibling(name);
      Path present = batch.pending(side);
      if (side.equals(file)) {
        continue;
      }
      if (!Files.exists(present, LinkOption.NOFOLLOW_LINKS)) {
        batch.write(side, out -> out.write(content));
        return name;
      }
      if (holds(present, content)) {
        return name;
      }
    }
    throw new IOException("too many other files are named like " + plain);
  }

  /** Tells the caller of a doubt about the file, such as that rounding distorts the mesh. */
  public void warn(String warning) {
    warnings.add(FileErrors.oneLine(file + ": " + warning));
  }

  /**
   * Names something of the mesh that the file will not have, such as "the opacity of colours". The
   * caller gets one warning for the whole file, which lists each such thing once.
   */
  public void leftOut(String what) {
    leftOut.add(what);
  }

  /**
   * Names as {@linkplain #leftOut left out} all that a mesh has beyond what the format writes.
   *
   * @param formatData the classes of {@link FormatDetails} that the format writes
   */
  public void holdsOnly(TriangleMesh mesh, Set<MeshContent> content, Class<?>... formatData) {
    Inventory.beyond(mesh, content, List.of(formatData)).forEach(leftOut::add);
  }

  void reportLeftOut(MeshFormat format) {
    leftOut.list().ifPresent(all -> warn("written as " + format.name() + " without " + all));
  }

  private static boolean holds(Path file, byte[] content) throws IOException {
    return Files.isRegularFile(file)
        && Files.isReadable(file)
        && Files.size(file) == content.length
        && Arrays.equals(Files.readAllBytes(file), content);
  }
}
