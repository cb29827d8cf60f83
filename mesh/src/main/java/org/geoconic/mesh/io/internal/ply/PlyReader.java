package org.geoconic.mesh.io.internal.ply;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.geoconic.mesh.Material;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.Texture;
import org.geoconic.mesh.io.MeshInput;
import org.geoconic.mesh.io.internal.FileNames;
import org.geoconic.mesh.io.internal.ply.PlyHeader.Element;
import org.geoconic.mesh.io.internal.surface.PackedColors;
import org.geoconic.mesh.io.internal.surface.Polygons;
import org.geoconic.mesh.io.internal.surface.TextureLoader;
import org.geoconic.mesh.io.internal.text.Printer;
import org.geoconic.mesh.io.internal.text.TextScanner;

/** Reads one PLY file. Elements and properties may come in any order; unknown ones are skipped. */
final class PlyReader {
  private final MeshInput input;
  private final PlyHeader header;
  private final PlyRows rows;
  private final Element vertices;
  private final int[] vertexUv;
  private final int[] vertexNormal;
  private final Polygons polygons = new Polygons();

  PlyReader(MeshInput input) throws IOException {
    this.input = input;
    var text = new TextScanner(input.stream());
    header = PlyHeader.read(text);
    rows = new PlyRows(text, header.order(), input::warn);
    vertices =
        header.elements().stream()
            .filter(element -> element.name().equals("vertex"))
            .findFirst()
            .orElseThrow(() -> text.error("the header has no vertices, and so no triangles"));
    vertexUv =
        new int[] {
          vertices.find(false, "s", "u", "texture_u", "texture_s"),
          vertices.find(false, "t", "v", "texture_v", "texture_t")
        };
    vertexNormal =
        new int[] {
          vertices.find(false, "nx"), vertices.find(false, "ny"), vertices.find(false, "nz")
        };
  }

  MeshBuilder read() throws IOException {
    loadTextures();
    for (Element element : header.elements()) {
      switch (element.name()) {
        case "vertex" -> readVertices(element);
        case "face" -> readFaces(element);
        case "tristrips" -> readStrips(element);
        default -> {
          for (int i = 0; i < element.count() && !element.properties().isEmpty(); i++) {
            rows.next(element);
          }
        }
      }
    }
    if (rows.hasSurplus()) {
      throw rows.error("there are more elements than the header gives");
    }
    return polygons.toBuilder(input);
  }

  private void loadTextures() throws IOException {
    var images = new TextureLoader(input);
    for (String reference : header.textures()) {
      Optional<Texture> texture = images.load(reference);
      String name = FileNames.stem(FileNames.lastPart(reference));
      polygons.addMaterial(new Material(name, PackedColors.WHITE, texture));
    }
    polygons.useMaterial(header.textures().isEmpty() ? -1 : 0);
  }

  private void readVertices(Element element) throws IOException {
    int x = element.find(false, "x");
    int y = element.find(false, "y");
    int z = element.find(false, "z");
    if (x < 0 || y < 0 || polygons.vertexCount() > 0 || !element.equals(vertices)) {
      throw rows.error("the header must have one vertex element, with the properties x, y and z");
    }
    int[] channels = channels(element);
    boolean hasUvs = exist(vertexUv) && !facesHaveUvs();
    for (int vertex = 0; vertex < element.count(); vertex++) {
      rows.next(element);
      polygons.addVertex(coordinate(x), coordinate(y), z < 0 ? 0 : coordinate(z));
      if (hasUvs) {
        polygons.addUv(rows.value(vertexUv[0]), rows.value(vertexUv[1]));
      }
      if (exist(vertexNormal)) {
        polygons.addNormal(
            rows.value(vertexNormal[0]), rows.value(vertexNormal[1]), rows.value(vertexNormal[2]));
      }
      if (channels.length > 0) {
        polygons.colorVertex(vertex, color(element, channels));
      }
    }
  }

  private void readFaces(Element element) throws IOException {
    int indices = indexList(element);
    int uvs = element.find(true, "texcoord");
    int texture = element.find(false, "texnumber");
    int[] channels = channels(element);
    boolean usesVertexUvs = exist(vertexUv) && !facesHaveUvs();
    for (int face = 0; face < element.count(); face++) {
      rows.next(element);
      int size = rows.length(indices);
      boolean ownUvs = uvs >= 0 && rows.length(uvs) == 2 * size;
      for (int i = 0; i < size; i++) {
        int vertex = vertex(rows.item(indices, i));
        int uv = ownUvs ? polygons.addUv(rows.item(uvs, 2 * i), rows.item(uvs, 2 * i + 1)) : -1;
        addCorner(vertex, usesVertexUvs ? vertex : uv);
      }
      if (texture >= 0) {
        polygons.useMaterial(
            rows.value(texture) < header.textures().size() ? (int) rows.value(texture) : -1);
      }
      if (channels.length > 0) {
        polygons.colorFace(color(element, channels));
      }
      polygons.endFace();
    }
  }

  /** An index of -1 starts a new strip, and every second triangle of a strip winds backward. */
  private void readStrips(Element element) throws IOException {
    int indices = indexList(element);
    boolean usesVertexUvs = exist(vertexUv) && !facesHaveUvs();
    for (int strip = 0; strip < element.count(); strip++) {
      rows.next(element);
      for (int i = 0, start = 0; i < rows.length(indices); i++) {
        if (rows.item(indices, i) == -1) {
          start = i + 1;
        } else if (i - start >= 2) {
          int odd = (i - start) % 2;
          for (int corner : new int[] {i - 2 + odd, i - 1 - odd, i}) {
            int vertex = vertex(rows.item(indices, corner));
            addCorner(vertex, usesVertexUvs ? vertex : -1);
          }
          polygons.endFace();
        }
      }
    }
  }

  private void addCorner(int vertex, int uv) throws IOException {
    polygons.addCorner(vertex, uv, exist(vertexNormal) ? vertex : -1);
  }

  private int indexList(Element element) throws IOException {
    int list = element.find(true, "vertex_indices", "vertex_index");
    if (list < 0 && element.count() > 0) {
      throw rows.error("the faces have no list called vertex_indices");
    }
    return list;
  }

  private boolean facesHaveUvs() {
    return header.elements().stream()
        .anyMatch(element -> element.name().equals("face") && element.find(true, "texcoord") >= 0);
  }

  private int vertex(double number) throws IOException {
    if (!(number >= 0 && number < vertices.count() && number == (int) number)) {
      throw rows.error(
          "vertex %s is out of range: the file has %s, counted from 0"
              .formatted(Printer.format(number), vertices.count()));
    }
    return (int) number;
  }

  private double coordinate(int property) throws IOException {
    if (!Polygons.isCoordinate(rows.value(property))) {
      throw rows.error(
          "vertex %s has the coordinate %s; it must be finite, and within +-%s"
              .formatted(
                  polygons.vertexCount(), rows.value(property), Polygons.LARGEST_COORDINATE));
    }
    return rows.value(property);
  }

  /** Returns the properties for red, green, blue and perhaps alpha, or none. */
  private static int[] channels(Element element) {
    int[] channels = {
      element.find(false, "red", "diffuse_red", "r"),
      element.find(false, "green", "diffuse_green", "g"),
      element.find(false, "blue", "diffuse_blue", "b"),
      element.find(false, "alpha", "diffuse_alpha")
    };
    int[] present = Arrays.copyOf(channels, channels[3] < 0 ? 3 : 4);
    return exist(present) ? present : new int[0];
  }

  private int color(Element element, int[] channels) {
    return PackedColors.of(
        channel(element, channels[0]),
        channel(element, channels[1]),
        channel(element, channels[2]),
        channels.length > 3 ? channel(element, channels[3]) : 1);
  }

  /** Some programs put levels up to 255 in a float. */
  private double channel(Element element, int property) {
    double fraction =
        rows.value(property) / element.properties().get(property).type().fullChannel();
    return fraction >= 2 ? fraction / 255 : fraction;
  }

  private static boolean exist(int[] properties) {
    for (int property : properties) {
      if (property < 0) {
        return false;
      }
    }
    return true;
  }
}
