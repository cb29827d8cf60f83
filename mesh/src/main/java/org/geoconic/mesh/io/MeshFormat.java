package org.geoconic.mesh.io;

import java.io.IOException;
import java.util.List;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.TriangleMesh;

/**
 * A mesh file format. To add one, provide it to {@link java.util.ServiceLoader}; it then goes ahead
 * of the built-in formats. {@link Meshes} sees to gzip, progress, repair and whole-or-nothing
 * writing, and puts the file's name before the message of an exception. An implementation must be
 * safe to share between threads.
 */
public interface MeshFormat {
  /** Returns the name that people know the format by, such as {@code PLY}. */
  String name();

  /** Returns the format's extensions, in lower case and without the dot. */
  List<String> extensions();

  /** Tells from its {@linkplain MeshInput#head head} and size whether a file is in this format. */
  boolean recognizes(MeshInput input) throws IOException;

  /**
   * Reads a file's triangles, in the file's order.
   *
   * @throws IOException with one line that names the place and the cause, if the file is bad
   */
  MeshBuilder read(MeshInput input) throws IOException;

  /** Writes a mesh. By default the format is only read, and this throws. */
  default void write(TriangleMesh mesh, MeshOutput output) throws IOException {
    throw new IOException(name() + " can be read but not written");
  }
}
