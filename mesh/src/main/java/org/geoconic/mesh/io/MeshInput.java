package org.geoconic.mesh.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.FileNames;
import org.geoconic.mesh.io.internal.Omissions;
import org.geoconic.mesh.io.internal.SideFiles;
import org.geoconic.mesh.io.internal.UnpackedFile;

/** The file that a {@link MeshFormat} reads, already unpacked if it was gzipped. */
public final class MeshInput {
  /** Finds the files that a model refers to. */
  public interface SideFileSource {
    /** Returns the content of the file that a reference, as the model spells it, leads to. */
    Optional<byte[]> read(String reference) throws IOException;
  }

  private static final int MOST_WARNINGS = 20;

  private final Path file;
  private final UnpackedFile source;
  private final SideFileSource sideFiles;
  private final Consumer<String> warnings;
  private final Set<String> warned = new HashSet<>();
  private final Omissions skipped;
  private final boolean inArchive;

  MeshInput(Path file, UnpackedFile source, Consumer<String> warnings) {
    this.file = file;
    this.source = source;
    this.sideFiles = reference -> SideFiles.read(file, reference);
    this.warnings = warning -> warnings.accept(FileErrors.oneLine(file + ": " + warning));
    this.skipped = new Omissions();
    this.inArchive = false;
  }

  private MeshInput(MeshInput archive, String name, UnpackedFile source, SideFileSource sideFiles) {
    this.file = archive.file.resolve(FileNames.plain(name));
    this.source = source;
    this.sideFiles = sideFiles;
    this.warnings = archive::warn;
    this.skipped = archive.skipped;
    this.inArchive = true;
  }

  /** Returns the file's path. */
  public Path file() {
    return file;
  }

  /** Returns a copy of the first 64 KiB of the content, or of all if there is less. */
  public byte[] head() {
    return source.head().clone();
  }

  /** Returns the content's length, unless it is a large pipe or gzip stream. */
  public OptionalLong size() {
    return source.size();
  }

  /** Returns the content, which can be read once, and need not be closed. */
  public InputStream stream() {
    return source.stream();
  }

  /**
   * Reads a file that the model refers to, if it is there. A relative path is followed; of an
   * absolute path or a URL only the last name counts, so the network is never reached.
   */
  public Optional<byte[]> sideFile(String reference) throws IOException {
    return sideFiles.read(reference);
  }

  /**
   * Reads a mesh, of any format, that lies inside this file, as in a zip archive. What it skips
   * goes in this file's warning.
   *
   * @param content the member's bytes, which this closes
   * @param size their number, or -1 if it is unknown
   * @throws IOException if the member is bad, or this file is itself a member of another
   */
  public MeshBuilder readMember(
      String name, InputStream content, long size, SideFileSource sideFiles) throws IOException {
    try (content;
        var unpacked = UnpackedFile.of(content, size)) {
      if (inArchive) {
        throw new IOException("an archive within an archive is not read");
      }
      return new MeshInput(this, name, unpacked, sideFiles).parse();
    } catch (IOException e) {
      throw new IOException(FileErrors.quote(name) + ": " + FileErrors.reason(e), e);
    }
  }

  /**
   * Tells the caller of a fault, such as a missing file. Repeats, and all after 20, are dropped.
   */
  public void warn(String warning) {
    if (warned.size() < MOST_WARNINGS && warned.add(warning)) {
      warnings.accept(warning);
    }
  }

  /**
   * Names something in the file that the mesh will not have, such as "animations". The caller gets
   * one warning for the whole file, which lists each such thing once.
   */
  public void skipped(String what) {
    skipped.add(what);
  }

  MeshBuilder parse() throws IOException {
    MeshBuilder builder = FormatRegistry.forReading(this).read(this);
    source.verify();
    return builder;
  }

  void reportSkipped() {
    skipped.list().ifPresent(all -> warnings.accept("skipped " + all));
  }
}
