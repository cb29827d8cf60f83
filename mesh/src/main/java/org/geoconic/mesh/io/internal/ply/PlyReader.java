package org.geoconic.mesh.io.internal.ply;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.Channel.Domain;
import org.geoconic.mesh.FormatData;
import org.geoconic.mesh.Material;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.Texture;
import org.geoconic.mesh.internal.DoubleList;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.io.MeshInput;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.FileNames;
import org.geoconic.mesh.io.internal.ply.PlyHeader.Element;
import org.geoconic.mesh.io.internal.ply.PlyHeader.Property;
import org.geoconic.mesh.io.internal.surface.PackedColors;
import org.geoconic.mesh.io.internal.surface.Polygons;
import org.geoconic.mesh.io.internal.surface.TextureLoader;
import org.geoconic.mesh.io.internal.text.HeaderTags;
import org.geoconic.mesh.io.internal.text.Printer;
import org.geoconic.mesh.io.internal.text.TextScanner;

/** Reads one PLY file. Elements and properties may come in any order. */
final class PlyReader {
  private final MeshInput input;
  private final PlyHeader header;
  private final PlyComments comments;
  private final PlyRows rows;
  private final Element vertices;
  private final PlyRoles vertexRoles;
  private final boolean facesHaveUvs;
  private final Polygons polygons = new Polygons();
  private final Map<Domain, List<PlyChannelReader>> channels = new EnumMap<>(Domain.class);

  /** The mesh's vertex for each of the file's, if that has copies for seams; else empty. */
  private final IntList meshVertices = new IntList();

  /** Coordinates on vertices that give way to those on faces, kept to see if they differ. */
  private final DoubleList spareUvs = new DoubleList();

  PlyReader(MeshInput input) throws IOException {
    this.input = input;
    var text = new TextScanner(input.stream());
    header = PlyHeader.read(text);
    comments = new PlyComments(header.comments());
    rows = new PlyRows(text, header.order(), input::skipped);
    vertices =
        header.elements().stream()
            .filter(element -> element.name().equals("vertex"))
            .findFirst()
            .orElseThrow(() -> text.error("the header has no vertices, and so no triangles"));
    vertexRoles = new PlyRoles(vertices, false, false);
    facesHaveUvs =
        header.elements().stream()
            .anyMatch(
                element -> element.name().equals("face") && element.find(true, "texcoord") >= 0);
  }

  MeshBuilder read() throws IOException {
    loadTextures();
    for (Element element : header.elements()) {
      polygons.expectClaimed(
          vertices.count(), element.name().equals("face") ? element.count() : 0, input);
      var roles = new PlyRoles(element, !header.textures().isEmpty(), !comments.groups.isEmpty());
      switch (element.name()) {
        case "vertex" -> readVertices(element);
        case "face" -> readFaces(element, roles);
        case "tristrips" -> readStrips(element, roles);
        default -> {
          for (int i = 0; i < element.count() && !element.properties().isEmpty(); i++) {
            rows.next(element);
          }
          if (element.count() > 0) {
            input.skipped("the " + FileErrors.quote(element.name()) + " elements");
          }
        }
      }
    }
    if (rows.hasSurplus()) {
      throw rows.error("there are more elements than the header gives");
    }
    var origin = new PlyOrigin(comments.remarks, addChannels());
    Metadata metadata = HeaderTags.read(String.join("\n", header.comments()));
    return polygons.toBuilder(input)
        .metadata(
            origin.equals(PlyOrigin.NONE)
                ? metadata
                : metadata.withFormatData(FormatData.of(origin)));
  }

  /** Returns how each channel was declared. */
  private Map<Map.Entry<Domain, String>, Property> addChannels() {
    var declared = new HashMap<Map.Entry<Domain, String>, Property>();
    channels.forEach(
        (domain, readers) -> {
          int size = domain == Domain.VERTEX ? polygons.vertexCount() : polygons.faceCount();
          for (PlyChannelReader reader : readers) {
            Channel channel = reader.fits() ? reader.channel(domain).orElse(null) : null;
            if (channel != null
                && channel.size() == size
                && declared.putIfAbsent(Map.entry(domain, reader.name), reader.property) == null) {
              polygons.addChannel(channel);
            } else if (channel != null || !reader.fits()) {
              skipProperty(domain == Domain.VERTEX ? "vertex" : "face", reader.name);
            }
          }
        });
    return declared;
  }

  private List<PlyChannelReader> openChannels(Domain domain, Element element, PlyRoles roles) {
    List<PlyChannelReader> readers = PlyChannelReader.of(element, roles, comments);
    channels.computeIfAbsent(domain, key -> new ArrayList<>()).addAll(readers);
    return readers;
  }

  private void skipProperty(String element, String name) {
    input.skipped("the " + element + " property " + FileErrors.quote(name));
  }

  private void loadTextures() throws IOException {
    var images = new TextureLoader(input);
    for (String reference : header.textures()) {
      Optional<Texture> texture = images.load(reference);
      String name = FileNames.stem(FileNames.lastPart(reference));
      polygons.addMaterial(
          new Material(name, PackedColors.WHITE, texture),
          texture.isPresent()
              ? FormatData.NONE
              : FormatData.of(new PlyOrigin.MissingImage(reference)));
    }
    polygons.useMaterial(header.textures().isEmpty() ? -1 : 0);
  }

  private void readVertices(Element element) throws IOException {
    int[] position = vertexRoles.position;
    if (position.length == 0 || polygons.vertexCount() > 0 || !element.equals(vertices)) {
      throw rows.error("the header must have one vertex element, with the properties x, y and z");
    }
    List<PlyChannelReader> readers = openChannels(Domain.VERTEX, element, vertexRoles);
    boolean joinsCopies = vertexRoles.seamCopy >= 0 && polygons.faceCount() == 0;
    for (int row = 0; row < element.count(); row++) {
      rows.next(element);
      readCornerValues();
      double x = coordinate(position[0]);
      double y = coordinate(position[1]);
      double z = position.length > 2 ? coordinate(position[2]) : 0;
      if (joinsCopies && joinCopy(x, y, z)) {
        continue;
      }
      polygons.addVertex(x, y, z);
      if (vertexRoles.color.length > 0) {
        polygons.colorVertex(polygons.vertexCount() - 1, color(element, vertexRoles.color));
      }
      for (PlyChannelReader reader : readers) {
        reader.add(rows);
      }
    }
  }

  private void readCornerValues() throws IOException {
    int[] uv = vertexRoles.uv;
    if (uv.length > 0 && facesHaveUvs) {
      spareUvs.add(rows.value(uv[0]));
      spareUvs.add(rows.value(uv[1]));
    } else if (uv.length > 0) {
      polygons.addUv(rows.value(uv[0]), rows.value(uv[1]));
    }
    for (int i = 0; i < vertexRoles.repeatedUv.length; i++) {
      if (Double.compare(rows.value(vertexRoles.repeatedUv[i]), rows.value(uv[i])) != 0) {
        input.skipped("texture_u and texture_v, which differ from s and t");
      }
    }
    int[] normal = vertexRoles.normal;
    if (normal.length > 0) {
      polygons.addNormal(rows.value(normal[0]), rows.value(normal[1]), rows.value(normal[2]));
    }
  }

  /** Another program may have kept the property and moved the vertices, so the place must agree. */
  private boolean joinCopy(double x, double y, double z) {
    double original = rows.value(vertexRoles.seamCopy);
    boolean joins =
        original >= 0
            && original < meshVertices.size()
            && polygons.isAt(meshVertices.get((int) original), x, y, z);
    meshVertices.add(joins ? meshVertices.get((int) original) : polygons.vertexCount());
    return joins;
  }

  private void readFaces(Element element, PlyRoles roles) throws IOException {
    checkCorners(element, roles);
    List<PlyChannelReader> readers = openChannels(Domain.FACE, element, roles);
    for (int face = 0; face < element.count(); face++) {
      rows.next(element);
      int size = rows.length(roles.corners);
      int uvCount = roles.cornerUvs < 0 ? 0 : rows.length(roles.cornerUvs);
      for (int i = 0; i < size; i++) {
        int vertex = vertex(rows.item(roles.corners, i));
        addCorner(vertex, uvCount == 2 * size ? addCornerUv(roles.cornerUvs, i, vertex) : -1);
      }
      if (uvCount != 0 && uvCount != 2 * size) {
        input.skipped("texture coordinates that do not fit their face");
      }
      if (roles.texture >= 0) {
        double texture = rows.value(roles.texture);
        polygons.useMaterial(texture < header.textures().size() ? (int) texture : -1);
      }
      if (roles.group >= 0) {
        polygons.useGroup(comments.groups.getOrDefault((int) rows.value(roles.group), ""));
      }
      if (roles.color.length > 0) {
        polygons.colorFace(color(element, roles.color));
      }
      for (PlyChannelReader reader : readers) {
        reader.add(rows);
      }
      polygons.endFace();
    }
  }

  private int addCornerUv(int list, int corner, int vertex) throws IOException {
    double u = rows.item(list, 2 * corner);
    double v = rows.item(list, 2 * corner + 1);
    if (vertexRoles.uv.length > 0
        && (2 * vertex >= spareUvs.size()
            || spareUvs.get(2 * vertex) != u
            || spareUvs.get(2 * vertex + 1) != v)) {
      input.skipped("texture coordinates on vertices that differ from those on faces");
    }
    return polygons.addUv(u, v);
  }

  /** An index of -1 starts a new strip, and every second triangle of a strip winds backward. */
  private void readStrips(Element element, PlyRoles roles) throws IOException {
    checkCorners(element, roles);
    for (int property : roles.others()) {
      skipProperty("strip", element.properties().get(property).name());
    }
    for (int strip = 0; strip < element.count(); strip++) {
      rows.next(element);
      for (int i = 0, start = 0; i < rows.length(roles.corners); i++) {
        if (rows.item(roles.corners, i) == -1) {
          start = i + 1;
        } else if (i - start >= 2) {
          int odd = (i - start) % 2;
          for (int corner : new int[] {i - 2 + odd, i - 1 - odd, i}) {
            addCorner(vertex(rows.item(roles.corners, corner)), -1);
          }
          polygons.endFace();
        }
      }
    }
  }

  private void addCorner(int vertex, int ownUv) throws IOException {
    polygons.addCorner(
        meshVertices.isEmpty() ? vertex : meshVertices.get(vertex),
        vertexRoles.uv.length > 0 && !facesHaveUvs ? vertex : ownUv,
        vertexRoles.normal.length > 0 ? vertex : -1);
  }

  private void checkCorners(Element element, PlyRoles roles) throws IOException {
    if (roles.corners < 0 && element.count() > 0) {
      throw rows.error("the faces have no list called vertex_indices");
    }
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

  private int color(Element element, int[] properties) {
    return PackedColors.of(
        level(element, properties[0]),
        level(element, properties[1]),
        level(element, properties[2]),
        properties.length > 3 ? level(element, properties[3]) : 1);
  }

  /** Some programs put levels up to 255 in a float. */
  private double level(Element element, int property) {
    double fraction =
        rows.value(property) / element.properties().get(property).type().fullChannel();
    return fraction >= 2 ? fraction / 255 : fraction;
  }
}
