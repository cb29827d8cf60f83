package org.geoconic.mesh.io.internal.ply;

import java.io.IOException;
import java.util.List;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.MeshFormat;
import org.geoconic.mesh.io.MeshInput;
import org.geoconic.mesh.io.MeshOutput;
import org.geoconic.mesh.io.internal.text.TextScanner;

/** The Stanford polygon format, in text and in both byte orders. */
public final class PlyFormat implements MeshFormat {
  @Override
  public String name() {
    return "PLY";
  }

  @Override
  public List<String> extensions() {
    return List.of("ply");
  }

  @Override
  public boolean recognizes(MeshInput input) throws IOException {
    var text = TextScanner.of(input.head());
    return text.seekWord() && text.accept("ply") && !text.hasWord();
  }

  @Override
  public MeshBuilder read(MeshInput input) throws IOException {
    return new PlyReader(input).read();
  }

  @Override
  public void write(TriangleMesh mesh, MeshOutput output) throws IOException {
    new PlyWriter(mesh, output).write();
  }
}
