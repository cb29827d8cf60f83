package org.geoconic.mesh.io.internal.stl;

import java.io.IOException;
import java.util.List;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.MeshFormat;
import org.geoconic.mesh.io.MeshInput;
import org.geoconic.mesh.io.MeshOutput;
import org.geoconic.mesh.io.WriteOptions;
import org.geoconic.mesh.io.internal.text.Printer;

/** Stereolithography files, in text and binary. */
public final class StlFormat implements MeshFormat {
  @Override
  public String name() {
    return "STL";
  }

  @Override
  public List<String> extensions() {
    return List.of("stl");
  }

  @Override
  public boolean recognizes(MeshInput input) throws IOException {
    return StlReader.isBinary(input) || StlReader.isText(input);
  }

  @Override
  public MeshBuilder read(MeshInput input) throws IOException {
    return StlReader.read(input);
  }

  @Override
  public void write(TriangleMesh mesh, MeshOutput output) throws IOException {
    try (var out = new Printer(output.stream())) {
      if (output.options().encoding() == WriteOptions.Encoding.TEXT) {
        StlWriter.writeText(mesh, output, out);
      } else {
        StlWriter.writeBinary(mesh, output, out);
      }
    }
  }
}
