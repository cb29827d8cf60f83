package org.geoconic.mesh.io.internal.obj;

import java.io.IOException;
import java.util.List;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.MeshFormat;
import org.geoconic.mesh.io.MeshInput;
import org.geoconic.mesh.io.MeshOutput;
import org.geoconic.mesh.io.internal.text.TextScanner;

/** Wavefront OBJ, with its MTL material libraries. */
public final class ObjFormat implements MeshFormat {
  @Override
  public String name() {
    return "OBJ";
  }

  @Override
  public List<String> extensions() {
    return List.of("obj");
  }

  /** OBJ has no signature, so look for a line that begins as a vertex does. */
  @Override
  public boolean recognizes(MeshInput input) throws IOException {
    var text = TextScanner.of(input.head());
    while (text.seekWord()) {
      if (text.accept("v") && text.hasWord() && (text.atInteger() || text.acceptByte('.'))) {
        return text.rest().matches("[-+.,\\deE]+(\\s+[-+.,\\deE]+){2}.*");
      }
      text.nextLine();
    }
    return false;
  }

  @Override
  public MeshBuilder read(MeshInput input) throws IOException {
    return new ObjReader(input).read();
  }

  @Override
  public void write(TriangleMesh mesh, MeshOutput output) throws IOException {
    ObjWriter.write(mesh, output);
  }
}
