package org.geoconic.mesh.io.internal.stl;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.MeshFormat;
import org.geoconic.mesh.io.MeshInput;
import org.geoconic.mesh.io.MeshOutput;
import org.geoconic.mesh.io.WriteOptions;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.surface.SinglePrecision;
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
        writeText(mesh, out);
      } else {
        SinglePrecision.check(mesh, Vector3D.ZERO, output);
        writeBinary(mesh, out);
      }
    }
  }

  /** Each run of faces in one group is a solid. */
  private static void writeText(TriangleMesh mesh, Printer out) throws IOException {
    for (int face = 0; face < mesh.faceCount(); ) {
      Optional<String> group = mesh.attributes().group(face);
      String name = group.map(text -> " " + FileErrors.oneLine(text)).orElse("");
      out.line("solid" + name);
      for (; face < mesh.faceCount() && mesh.attributes().group(face).equals(group); face++) {
        out.word("facet normal").vector(mesh.normal(face)).endLine().line(" outer loop");
        for (int corner = 0; corner < 3; corner++) {
          out.word("  vertex").vector(mesh.vertex(mesh.corner(face, corner))).endLine();
        }
        out.line(" endloop").line("endfacet");
      }
      out.line("endsolid" + name);
    }
  }

  private static void writeBinary(TriangleMesh mesh, Printer out) throws IOException {
    String title = "Binary STL from Geoconic";
    out.bytes((title + " ".repeat(StlReader.TITLE_BYTES - title.length())).getBytes(US_ASCII));
    out.room(4).putInt(mesh.faceCount());
    for (int face = 0; face < mesh.faceCount(); face++) {
      ByteBuffer facet = out.room(StlReader.FACET_BYTES);
      SinglePrecision.put(mesh.normal(face), facet);
      for (int corner = 0; corner < 3; corner++) {
        SinglePrecision.put(mesh.vertex(mesh.corner(face, corner)), facet);
      }
      facet.putShort((short) 0);
    }
  }
}
