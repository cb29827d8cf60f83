package org.geoconic.mesh.io.internal.ply;

import static org.geoconic.mesh.io.MeshContent.FACE_CHANNELS;
import static org.geoconic.mesh.io.MeshContent.FACE_COLORS;
import static org.geoconic.mesh.io.MeshContent.FRAME;
import static org.geoconic.mesh.io.MeshContent.GROUPS;
import static org.geoconic.mesh.io.MeshContent.MATERIALS;
import static org.geoconic.mesh.io.MeshContent.NORMALS;
import static org.geoconic.mesh.io.MeshContent.OPACITY;
import static org.geoconic.mesh.io.MeshContent.TEXTURES;
import static org.geoconic.mesh.io.MeshContent.UNIT;
import static org.geoconic.mesh.io.MeshContent.UVS;
import static org.geoconic.mesh.io.MeshContent.VERTEX_CHANNELS;
import static org.geoconic.mesh.io.MeshContent.VERTEX_COLORS;
import static org.geoconic.mesh.io.internal.ply.PlyType.DOUBLE;
import static org.geoconic.mesh.io.internal.ply.PlyType.FLOAT;
import static org.geoconic.mesh.io.internal.ply.PlyType.INT;
import static org.geoconic.mesh.io.internal.ply.PlyType.UCHAR;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.Channel.Domain;
import org.geoconic.mesh.Texture;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.MeshContent;
import org.geoconic.mesh.io.MeshOutput;
import org.geoconic.mesh.io.WriteOptions.Encoding;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.surface.Inventory;
import org.geoconic.mesh.io.internal.surface.PackedColors;
import org.geoconic.mesh.io.internal.surface.SplitVertices;
import org.geoconic.mesh.io.internal.surface.TextureLoader;
import org.geoconic.mesh.io.internal.text.HeaderTags;
import org.geoconic.mesh.io.internal.text.Printer;

/**
 * Writes one PLY file. Texture coordinates go on the vertices, since VTK and Assimp misread seams
 * in those on faces. The copies of vertices that this takes say whose they are, so that we read the
 * mesh back as it was. Creases in normals are not worth tearing a mesh for other programs.
 */
final class PlyWriter {
  private static final int MOST_COMMENTS = 20_000;

  private final TriangleMesh mesh;
  private final Attributes attributes;
  private final MeshOutput output;
  private final SplitVertices split;
  private final PlyTable vertices;
  private final PlyTable faces;
  private final Map<String, Integer> textures = new LinkedHashMap<>();
  private final Map<Texture, String> imageNames = new HashMap<>();
  private final List<String> comments = new ArrayList<>();
  private final Set<MeshContent> held =
      EnumSet.of(
          UVS,
          VERTEX_COLORS,
          FACE_COLORS,
          OPACITY,
          TEXTURES,
          VERTEX_CHANNELS,
          FACE_CHANNELS,
          FRAME,
          UNIT);

  PlyWriter(TriangleMesh mesh, MeshOutput output) {
    this.mesh = mesh;
    this.attributes = mesh.attributes();
    this.output = output;
    split = new SplitVertices(mesh, attributes.hasUvs() ? List.of(this::uv) : List.of());
    vertices = new PlyTable("vertex", split.count(), split::original);
    faces = new PlyTable("face", mesh.faceCount(), face -> face);
  }

  void write() throws IOException {
    PlyOrigin origin = mesh.metadata().formatData().get(PlyOrigin.class).orElse(PlyOrigin.NONE);
    addComments(origin);
    addVertexProperties();
    faces.addList(INT, (face, k) -> split.at(3 * face + k), "vertex_indices", 3);
    addTextures();
    if (attributes.hasFaceColors()) {
      addColors(faces, attributes::faceColor);
    }
    boolean hasGroups = addGroups();
    for (Channel channel : mesh.channels()) {
      PlyTable table = channel.domain() == Domain.VERTEX ? vertices : faces;
      if (!table.add(channel, origin.property(channel))) {
        output.leftOut(Inventory.name(channel));
      }
    }
    for (PlyTable table : List.of(vertices, faces)) {
      table.settleNames(!textures.isEmpty(), hasGroups);
      comments.addAll(table.comments());
    }
    output.holdsOnly(mesh, held);
    save();
  }

  private void addComments(PlyOrigin origin) {
    String tags = HeaderTags.of(mesh.metadata());
    if (!tags.isEmpty()) {
      comments.add(tags);
    }
    origin.remarks().stream().limit(MOST_COMMENTS).map(FileErrors::oneLine).forEach(comments::add);
    if (origin.remarks().size() > MOST_COMMENTS) {
      output.leftOut("the comments after the first " + MOST_COMMENTS);
    }
  }

  private void addVertexProperties() {
    vertices.add(
        DOUBLE, (v, axis) -> mesh.vertex(split.original(v)).toArray()[axis], "x", "y", "z");
    if (attributes.hasNormals() && split.isSeamless(this::normal)) {
      held.add(NORMALS);
      vertices.add(FLOAT, (v, axis) -> normal(split.corner(v))[axis], "nx", "ny", "nz");
    }
    if (attributes.hasUvs()) {
      // Most programs know the first pair of names, but VTK 9.1 only the second.
      vertices.add(FLOAT, (v, i) -> uv(split.corner(v))[i % 2], "s", "t", "texture_u", "texture_v");
    }
    if (attributes.hasVertexColors()) {
      addColors(vertices, v -> attributes.vertexColor(split.original(v)));
    }
    if (split.count() > mesh.vertexCount()) {
      vertices.add(
          INT, (v, unused) -> v < mesh.vertexCount() ? -1 : split.original(v), PlyRoles.SEAM_COPY);
    }
  }

  /** A texture's material reads back as white, under the name of its image. */
  private void addTextures() throws IOException {
    held.add(MATERIALS);
    int[] numbers = new int[mesh.faceCount()];
    for (int face = 0; face < numbers.length; face++) {
      int index = attributes.materialIndex(face);
      Optional<String> image = index < 0 ? Optional.empty() : imageName(index);
      numbers[face] =
          image.map(name -> textures.computeIfAbsent(name, key -> textures.size())).orElse(-1);
      if (index >= 0
          && (image.isEmpty() || attributes.materials().get(index).color() != PackedColors.WHITE)) {
        held.remove(MATERIALS);
      }
    }
    if (!textures.isEmpty() && Arrays.stream(numbers).anyMatch(number -> number != 0)) {
      // MeshLab heeds the number of a face's texture only beside coordinates on the face.
      if (attributes.hasUvs()) {
        faces.addList(FLOAT, (face, i) -> uv(3 * face + i / 2)[i % 2], "texcoord", 6);
      }
      faces.add(INT, (face, unused) -> numbers[face], "texnumber");
    }
  }

  /** Writes a material's image the first time, and returns the reference to it. */
  private Optional<String> imageName(int index) throws IOException {
    Texture texture = attributes.materials().get(index).texture().orElse(null);
    if (texture == null) {
      return attributes
          .materialData()
          .get(index)
          .get(PlyOrigin.MissingImage.class)
          .map(image -> FileErrors.oneLine(image.reference()));
    }
    if (!imageNames.containsKey(texture)) {
      imageNames.put(texture, output.sideFile(TextureLoader.fileName(texture), texture.encoded()));
    }
    return Optional.ofNullable(imageNames.get(texture));
  }

  private boolean addGroups() {
    List<String> groups = attributes.groups();
    List<String> lines =
        IntStream.range(0, groups.size())
            .filter(i -> !groups.get(i).isEmpty())
            .mapToObj(i -> PlyComments.group(i, groups.get(i)))
            .toList();
    if (lines.isEmpty()
        || lines.size() > MOST_COMMENTS
        || lines.stream().anyMatch(line -> line.length() > PlyNames.LONGEST)) {
      return false;
    }
    held.add(GROUPS);
    comments.addAll(lines);
    faces.add(INT, (face, unused) -> attributes.groupIndex(face), PlyRoles.GROUP);
    return true;
  }

  private static void addColors(PlyTable table, IntUnaryOperator colors) {
    table.add(
        UCHAR,
        (row, i) -> PackedColors.channel(colors.applyAsInt(row), i),
        "red",
        "green",
        "blue",
        "alpha");
  }

  private void save() throws IOException {
    Encoding encoding = output.options().encoding();
    ByteOrder order =
        switch (encoding) {
          case TEXT -> null;
          case BINARY -> ByteOrder.LITTLE_ENDIAN;
          case BINARY_BIG_ENDIAN -> ByteOrder.BIG_ENDIAN;
        };
    try (var out = new Printer(output.stream())) {
      new PlyHeader(
              order,
              List.of(vertices.declaration(), faces.declaration()),
              List.copyOf(textures.keySet()),
              comments)
          .write(out);
      var rows = new PlyOutput(out, order == null);
      vertices.writeRows(rows);
      faces.writeRows(rows);
    }
  }

  private double[] uv(int corner) {
    return attributes.uv(corner / 3, corner % 3).toArray();
  }

  private double[] normal(int corner) {
    return attributes.normal(corner / 3, corner % 3).toArray();
  }
}
