package org.geoconic.mesh.io.internal.stl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.geoconic.mesh.io.MeshContent.FACE_COLORS;
import static org.geoconic.mesh.io.MeshContent.FRAME;
import static org.geoconic.mesh.io.MeshContent.GROUPS;
import static org.geoconic.mesh.io.MeshContent.UNIT;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.EnumSet;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Channel.Domain;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.MeshOutput;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.stl.FacetAttributes.MagicsTitle;
import org.geoconic.mesh.io.internal.surface.Grouping;
import org.geoconic.mesh.io.internal.surface.SinglePrecision;
import org.geoconic.mesh.io.internal.text.HeaderTags;
import org.geoconic.mesh.io.internal.text.Printer;

/** Writes one STL file. Only text has room for groups, and only binary for colours. */
final class StlWriter {
  private StlWriter() {}

  /** Each run of faces in one group is a solid. */
  static void writeText(TriangleMesh mesh, MeshOutput output, Printer out) throws IOException {
    output.holdsOnly(mesh, EnumSet.of(GROUPS, FRAME, UNIT));
    int[] order = Grouping.order(mesh);
    for (int i = 0; i < order.length; ) {
      Optional<String> group = mesh.attributes().group(order[i]);
      String name = HeaderTags.defuse(FileErrors.oneLine(group.orElse("")));
      String title = (name + " " + HeaderTags.of(mesh.metadata())).strip();
      out.line(("solid " + title).strip());
      for (; i < order.length && mesh.attributes().group(order[i]).equals(group); i++) {
        out.word("facet normal").vector(mesh.normal(order[i])).endLine().line(" outer loop");
        for (int corner = 0; corner < 3; corner++) {
          out.word("  vertex").vector(mesh.vertex(mesh.corner(order[i], corner))).endLine();
        }
        out.line(" endloop").line("endfacet");
      }
      out.line(("endsolid " + title).strip());
    }
  }

  static void writeBinary(TriangleMesh mesh, MeshOutput output, Printer out) throws IOException {
    SinglePrecision.check(mesh, Vector3D.ZERO, output);
    output.holdsOnly(
        FacetAttributes.channel(mesh).isPresent()
            ? mesh.withoutChannel(Domain.FACE, FacetAttributes.CHANNEL)
            : mesh,
        EnumSet.of(FACE_COLORS, FRAME, UNIT),
        MagicsTitle.class);
    // The tags go first, since a colour may hold the zero byte at which C programs stop reading.
    String title =
        ("Binary STL from Geoconic " + HeaderTags.of(mesh.metadata())).strip()
            + FacetAttributes.title(mesh).map(magics -> " " + magics.text()).orElse("");
    out.bytes((title + " ".repeat(StlReader.TITLE_BYTES - title.length())).getBytes(ISO_8859_1));
    out.room(4).putInt(mesh.faceCount());
    IntUnaryOperator bits = FacetAttributes.bits(mesh);
    for (int face = 0; face < mesh.faceCount(); face++) {
      ByteBuffer facet = out.room(StlReader.FACET_BYTES);
      SinglePrecision.put(mesh.normal(face), facet);
      for (int corner = 0; corner < 3; corner++) {
        SinglePrecision.put(mesh.vertex(mesh.corner(face, corner)), facet);
      }
      facet.putShort((short) bits.applyAsInt(face));
    }
  }
}
