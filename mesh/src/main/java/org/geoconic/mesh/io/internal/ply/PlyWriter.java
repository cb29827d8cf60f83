package org.geoconic.mesh.io.internal.ply;

import static org.geoconic.mesh.io.internal.ply.PlyType.DOUBLE;
import static org.geoconic.mesh.io.internal.ply.PlyType.FLOAT;
import static org.geoconic.mesh.io.internal.ply.PlyType.INT;
import static org.geoconic.mesh.io.internal.ply.PlyType.UCHAR;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.Material;
import org.geoconic.mesh.Texture;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.io.MeshOutput;
import org.geoconic.mesh.io.WriteOptions.Encoding;
import org.geoconic.mesh.io.internal.surface.PackedColors;
import org.geoconic.mesh.io.internal.surface.TextureLoader;
import org.geoconic.mesh.io.internal.text.Printer;

/**
 * Writes one PLY file, and never splits a vertex. Texture coordinates with seams go on the faces,
 * as MeshLab has them; normals with creases are left out.
 */
final class PlyWriter {
  private final TriangleMesh mesh;
  private final Attributes attributes;
  private final Topology topology;
  private final Printer out;
  private final boolean text;
  private final boolean vertexNormals;
  private final boolean vertexUvs;
  private final boolean faceUvs;
  private final List<Texture> textures = new ArrayList<>();
  private final int[] faceTextures;
  private final boolean numbersTextures;

  private PlyWriter(TriangleMesh mesh, Printer out, boolean text) {
    this.mesh = mesh;
    this.attributes = mesh.attributes();
    this.topology = Topology.of(mesh);
    this.out = out;
    this.text = text;
    vertexNormals = attributes.hasNormals() && isSeamless(attributes::normal);
    vertexUvs = attributes.hasUvs() && isSeamless(attributes::uv);
    faceUvs = attributes.hasUvs() && !vertexUvs;
    faceTextures = new int[mesh.faceCount()];
    Arrays.setAll(
        faceTextures,
        face -> attributes.material(face).flatMap(Material::texture).map(this::number).orElse(-1));
    numbersTextures = !textures.isEmpty() && Arrays.stream(faceTextures).anyMatch(i -> i != 0);
  }

  static void write(TriangleMesh mesh, MeshOutput output) throws IOException {
    Encoding encoding = output.options().encoding();
    try (var out = new Printer(output.stream())) {
      var writer = new PlyWriter(mesh, out, encoding == Encoding.TEXT);
      out.line("ply").word("format");
      switch (encoding) {
        case TEXT -> out.word("ascii");
        case BINARY -> out.word("binary_little_endian");
        case BINARY_BIG_ENDIAN -> out.word("binary_big_endian").order(ByteOrder.BIG_ENDIAN);
      }
      out.line("1.0");
      for (Texture texture : writer.textures) {
        out.word("comment TextureFile")
            .line(output.sideFile(TextureLoader.fileName(texture), texture.encoded()));
      }
      writer.declareElements();
      writer.writeVertices();
      writer.writeFaces();
    }
  }

  private int number(Texture texture) {
    if (!textures.contains(texture)) {
      textures.add(texture);
    }
    return textures.indexOf(texture);
  }

  private boolean isSeamless(BiFunction<Integer, Integer, Object> cornerValue) {
    for (int h = 0; h < 3 * mesh.faceCount(); h++) {
      int first = topology.halfedgeAtVertex(topology.vertex(h));
      if (!cornerValue.apply(h / 3, h % 3).equals(cornerValue.apply(first / 3, first % 3))) {
        return false;
      }
    }
    return true;
  }

  private void declareElements() throws IOException {
    out.line("element vertex " + mesh.vertexCount());
    declare(true, DOUBLE, "x", "y", "z");
    declare(vertexNormals, FLOAT, "nx", "ny", "nz");
    declare(vertexUvs, FLOAT, "s", "t");
    declare(attributes.hasVertexColors(), UCHAR, "red", "green", "blue", "alpha");
    out.line("element face " + mesh.faceCount()).line("property list uchar int vertex_indices");
    if (faceUvs) {
      out.line("property list uchar float texcoord");
    }
    declare(numbersTextures, INT, "texnumber");
    declare(attributes.hasFaceColors(), UCHAR, "red", "green", "blue", "alpha");
    out.line("end_header");
  }

  private void declare(boolean wanted, PlyType type, String... names) throws IOException {
    for (int i = 0; wanted && i < names.length; i++) {
      out.word("property").word(type.word()).line(names[i]);
    }
  }

  private void writeVertices() throws IOException {
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      int h = topology.halfedgeAtVertex(vertex);
      put(DOUBLE, mesh.vertex(vertex).toArray());
      if (vertexNormals) {
        put(FLOAT, h < 0 ? new double[3] : attributes.normal(h / 3, h % 3).toArray());
      }
      if (vertexUvs) {
        put(FLOAT, h < 0 ? new double[2] : attributes.uv(h / 3, h % 3).toArray());
      }
      if (attributes.hasVertexColors()) {
        putColor(attributes.vertexColor(vertex));
      }
      endElement();
    }
  }

  private void writeFaces() throws IOException {
    for (int face = 0; face < mesh.faceCount(); face++) {
      put(UCHAR, 3);
      put(INT, mesh.corner(face, 0), mesh.corner(face, 1), mesh.corner(face, 2));
      if (faceUvs) {
        put(UCHAR, 6);
        for (int corner = 0; corner < 3; corner++) {
          put(FLOAT, attributes.uv(face, corner).toArray());
        }
      }
      if (numbersTextures) {
        put(INT, faceTextures[face]);
      }
      if (attributes.hasFaceColors()) {
        putColor(attributes.faceColor(face));
      }
      endElement();
    }
  }

  private void putColor(int color) throws IOException {
    for (int channel = 0; channel < 4; channel++) {
      put(UCHAR, PackedColors.channel(color, channel));
    }
  }

  private void put(PlyType type, double... values) throws IOException {
    for (double value : values) {
      if (!text) {
        type.put(value, out.room(type.bytes));
      } else if (type == FLOAT || type == DOUBLE) {
        out.number(value);
      } else {
        out.integer((long) value);
      }
    }
  }

  private void endElement() throws IOException {
    if (text) {
      out.endLine();
    }
  }
}
