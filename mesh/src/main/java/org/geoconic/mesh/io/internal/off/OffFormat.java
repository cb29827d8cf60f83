package org.geoconic.mesh.io.internal.off;

import static org.geoconic.mesh.io.MeshContent.FACE_COLORS;
import static org.geoconic.mesh.io.MeshContent.FRAME;
import static org.geoconic.mesh.io.MeshContent.OPACITY;
import static org.geoconic.mesh.io.MeshContent.UNIT;
import static org.geoconic.mesh.io.MeshContent.VERTEX_COLORS;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.MeshFormat;
import org.geoconic.mesh.io.MeshInput;
import org.geoconic.mesh.io.MeshOutput;
import org.geoconic.mesh.io.internal.surface.PackedColors;
import org.geoconic.mesh.io.internal.text.HeaderTags;
import org.geoconic.mesh.io.internal.text.Printer;
import org.geoconic.mesh.io.internal.text.TextScanner;

/** Geomview's object file format, in text. */
public final class OffFormat implements MeshFormat {
  @Override
  public String name() {
    return "OFF";
  }

  @Override
  public List<String> extensions() {
    return List.of("off", "coff");
  }

  @Override
  public boolean recognizes(MeshInput input) throws IOException {
    var text = TextScanner.of(input.head());
    return text.seekWord() && text.rest().matches("(?is)(ST)?C?N?4?n?OFF\\s*(([\\d#]|BINARY).*)?");
  }

  @Override
  public MeshBuilder read(MeshInput input) throws IOException {
    return new OffReader(input).read().toBuilder(input).metadata(HeaderTags.readComments(input));
  }

  /** Leaves out normals and texture coordinates, whose keywords few programs know. */
  @Override
  public void write(TriangleMesh mesh, MeshOutput output) throws IOException {
    Attributes attributes = mesh.attributes();
    output.holdsOnly(mesh, EnumSet.of(VERTEX_COLORS, FACE_COLORS, OPACITY, FRAME, UNIT));
    try (var out = new Printer(output.stream())) {
      out.line(attributes.hasVertexColors() ? "COFF" : "OFF");
      HeaderTags.writeComments(mesh.metadata(), out);
      out.integer(mesh.vertexCount()).integer(mesh.faceCount()).integer(0).endLine();
      for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
        out.vector(mesh.vertex(vertex));
        if (attributes.hasVertexColors()) {
          writeColor(attributes.vertexColor(vertex), out);
        }
        out.endLine();
      }
      for (int face = 0; face < mesh.faceCount(); face++) {
        out.integer(3);
        for (int corner = 0; corner < 3; corner++) {
          out.integer(mesh.corner(face, corner));
        }
        if (attributes.hasFaceColors()) {
          writeColor(attributes.faceColor(face), out);
        }
        out.endLine();
      }
    }
  }

  private static void writeColor(int color, Printer out) throws IOException {
    for (int channel = 0; channel < 4; channel++) {
      out.integer(PackedColors.channel(color, channel));
    }
  }
}
