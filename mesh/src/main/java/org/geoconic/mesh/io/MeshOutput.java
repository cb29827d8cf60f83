package org.geoconic.mesh.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.FileNames;
import org.geoconic.mesh.io.internal.Omissions;
import org.geoconic.mesh.io.internal.surface.Inventory;

/** The file that a {@link MeshFormat} writes, and the files that go with it. */
public final class MeshOutput {
  /** Where the files go that belong with a model. */
  private interface SideFileSink {
    /** Stores a file, unless its name stands for something else. Tells whether it is there now. */
    boolean offer(String name, byte[] content) throws IOException;
  }

  private static final int MOST_NAMESAKES = 10_000;

  private final Path file;
  private final OutputStream stream;
  private final WriteOptions options;
  private final SideFileSink sideFiles;
  private final Consumer<String> warnings;
  private final Omissions leftOut = new Omissions();

  MeshOutput(
      Path file,
      OutputStream stream,
      WriteOptions options,
      AtomicFiles.Batch batch,
      List<String> warnings) {
    this(
        file,
        stream,
        options,
        (name, content) -> placeBeside(file, name, content, batch),
        warning -> warnings.add(FileErrors.oneLine(file + ": " + warning)));
  }

  private MeshOutput(
      Path file,
      OutputStream stream,
      WriteOptions options,
      SideFileSink sideFiles,
      Consumer<String> warnings) {
    this.file = file;
    this.stream = stream;
    this.options = options;
    this.sideFiles = sideFiles;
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
      if (sideFiles.offer(name, content)) {
        return name;
      }
    }
    throw new IOException("too many other files are named like " + plain);
  }

  /** Tells the caller of a doubt about the file, such as that rounding distorts the mesh. */
  public void warn(String warning) {
    warnings.accept(warning);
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

  /**
   * Writes a mesh into an archive, in the format that the name gives, and returns its side files by
   * name. No two names differ only in case, since the archive may be unpacked on any system.
   */
  Map<String, byte[]> writeMember(TriangleMesh mesh, String name, OutputStream content)
      throws IOException {
    var members = new TreeMap<String, byte[]>(String.CASE_INSENSITIVE_ORDER);
    SideFileSink inMemory =
        (side, bytes) ->
            !side.equalsIgnoreCase(name)
                && (members.putIfAbsent(side, bytes) == null
                    || (side.equals(members.floorKey(side))
                        && Arrays.equals(members.get(side), bytes)));
    var member = new MeshOutput(file.resolveSibling(name), content, options, inMemory, warnings);
    MeshFormat format = FormatRegistry.forWriting(member.file, warning -> {});
    format.write(mesh, member);
    member.reportLeftOut(format);
    return members;
  }

  void reportLeftOut(MeshFormat format) {
    leftOut.list().ifPresent(all -> warn("written as " + format.name() + " without " + all));
  }

  private static boolean placeBeside(
      Path model, String name, byte[] content, AtomicFiles.Batch batch) throws IOException {
    Path side = model.resolveSibling(name);
    Path present = batch.pending(side);
    if (side.equals(model)) {
      return false;
    }
    if (!Files.exists(present, LinkOption.NOFOLLOW_LINKS)) {
      batch.write(side, out -> out.write(content));
      return true;
    }
    return holds(present, content);
  }

  private static boolean holds(Path file, byte[] content) throws IOException {
    return Files.isRegularFile(file)
        && Files.isReadable(file)
        && Files.size(file) == content.length
        && Arrays.equals(Files.readAllBytes(file), content);
  }
}
