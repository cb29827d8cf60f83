package org.geoconic.mesh.io.internal.obj;

import static org.geoconic.mesh.io.MeshContent.FACE_COLORS;
import static org.geoconic.mesh.io.MeshContent.FRAME;
import static org.geoconic.mesh.io.MeshContent.GROUPS;
import static org.geoconic.mesh.io.MeshContent.MATERIALS;
import static org.geoconic.mesh.io.MeshContent.NORMALS;
import static org.geoconic.mesh.io.MeshContent.OPACITY;
import static org.geoconic.mesh.io.MeshContent.TEXTURES;
import static org.geoconic.mesh.io.MeshContent.UNIT;
import static org.geoconic.mesh.io.MeshContent.UVS;
import static org.geoconic.mesh.io.MeshContent.VERTEX_COLORS;

import java.io.IOException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.FormatData;
import org.geoconic.mesh.Material;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.io.MeshOutput;
import org.geoconic.mesh.io.internal.surface.Grouping;
import org.geoconic.mesh.io.internal.surface.PackedColors;
import org.geoconic.mesh.io.internal.text.HeaderTags;
import org.geoconic.mesh.io.internal.text.Printer;

/** Writes one OBJ file. OBJ has no face colours, so they become materials. */
final class ObjWriter {
  /** The specification's name for the group of faces that are in no other. */
  static final String NO_GROUP = "default";

  /** Blender's name for the material of faces that have none. */
  static final String NO_MATERIAL = "(null)";

  private final TriangleMesh mesh;
  private final Attributes attributes;
  private final Printer out;
  private final Map<Long, String> materialNames = new HashMap<>();

  private ObjWriter(TriangleMesh mesh, Printer out) {
    this.mesh = mesh;
    this.attributes = mesh.attributes();
    this.out = out;
  }

  static void write(TriangleMesh mesh, MeshOutput output) throws IOException {
    output.holdsOnly(
        mesh,
        EnumSet.of(
            UVS,
            NORMALS,
            VERTEX_COLORS,
            FACE_COLORS,
            OPACITY,
            MATERIALS,
            TEXTURES,
            GROUPS,
            FRAME,
            UNIT),
        MtlDefinition.class);
    Attributes attributes = mesh.attributes();
    if (attributes.hasVertexColors()
        && IntStream.range(0, mesh.vertexCount())
            .anyMatch(v -> attributes.vertexColor(v) >>> 24 < 255)) {
      output.leftOut("the opacity of vertex colours");
    }
    try (var out = new Printer(output.stream())) {
      HeaderTags.writeComments(mesh.metadata(), out);
      var writer = new ObjWriter(mesh, out);
      writer.writeMaterials(output);
      writer.writeVertices();
      writer.writeFaces(writer.writeUvs(), writer.writeNormals());
    }
  }

  private void writeMaterials(MeshOutput output) throws IOException {
    var library = new LinkedHashMap<String, MtlDefinition>();
    var names = new HashMap<List<Object>, String>();
    for (int face = 0; face < mesh.faceCount(); face++) {
      int index = attributes.materialIndex(face);
      if ((index < 0 && !attributes.hasFaceColors()) || materialNames.containsKey(lookKey(face))) {
        continue;
      }
      Material look = look(face);
      FormatData data = index < 0 ? FormatData.NONE : attributes.materialData().get(index);
      MtlDefinition definition =
          data.get(MtlDefinition.class).orElse(MtlDefinition.EMPTY).showing(look);
      String name =
          names.computeIfAbsent(List.of(look.name(), definition), key -> freeName(look, library));
      library.put(name, definition);
      materialNames.put(lookKey(face), name);
    }
    if (!library.isEmpty()) {
      out.word("mtllib").line(MaterialLibrary.write(library, output));
    }
  }

  private static String freeName(Material look, Map<String, MtlDefinition> library) {
    String name = Printer.lastOnLine(look.name());
    while (name.equals(NO_MATERIAL) || library.containsKey(name)) {
      name += "_" + (library.size() + 1);
    }
    return name;
  }

  /** Faces with the same key have the same material in the file. */
  private long lookKey(int face) {
    int color = attributes.hasFaceColors() ? attributes.faceColor(face) : 0;
    return ((long) attributes.materialIndex(face) << 32) | Integer.toUnsignedLong(color);
  }

  private Material look(int face) {
    Optional<Material> material = attributes.material(face);
    if (!attributes.hasFaceColors()) {
      return material.orElseThrow();
    }
    int color = attributes.faceColor(face);
    String name =
        material.map(Material::name).orElse("color") + "_" + HexFormat.of().toHexDigits(color);
    return new Material(name, color, material.flatMap(Material::texture));
  }

  private void writeVertices() throws IOException {
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      out.word("v").vector(mesh.vertex(vertex));
      for (int channel = 0; attributes.hasVertexColors() && channel < 3; channel++) {
        out.number(PackedColors.fraction(attributes.vertexColor(vertex), channel));
      }
      out.endLine();
    }
  }

  /** Writes each distinct value once, and returns the number of every corner's. */
  private int[] writeUvs() throws IOException {
    int[] numbers = new int[attributes.hasUvs() ? 3 * mesh.faceCount() : 0];
    var known = new HashMap<Values, Integer>();
    for (int i = 0; i < numbers.length; i++) {
      var uv = attributes.uv(i / 3, i % 3);
      if (isNew(new Values(uv.getX(), uv.getY(), 0), known, numbers, i)) {
        out.word("vt").number(uv.getX()).number(uv.getY()).endLine();
      }
    }
    return numbers;
  }

  private int[] writeNormals() throws IOException {
    int[] numbers = new int[attributes.hasNormals() ? 3 * mesh.faceCount() : 0];
    var known = new HashMap<Values, Integer>();
    for (int i = 0; i < numbers.length; i++) {
      var normal = attributes.normal(i / 3, i % 3);
      if (isNew(new Values(normal.getX(), normal.getY(), normal.getZ()), known, numbers, i)) {
        out.word("vn").vector(normal).endLine();
      }
    }
    return numbers;
  }

  private static boolean isNew(
      Values values, Map<Values, Integer> known, int[] numbers, int corner) {
    Integer earlier = known.putIfAbsent(values, known.size() + 1);
    numbers[corner] = earlier == null ? known.size() : earlier;
    return earlier == null;
  }

  private void writeFaces(int[] uvs, int[] normals) throws IOException {
    String group = NO_GROUP;
    String material = NO_MATERIAL;
    for (int face : Grouping.order(mesh)) {
      String nextGroup = attributes.group(face).orElse(NO_GROUP);
      if (!nextGroup.equals(group)) {
        group = nextGroup;
        out.word("g").line(Printer.lastOnLine(group));
      }
      String nextMaterial = materialNames.getOrDefault(lookKey(face), NO_MATERIAL);
      if (!nextMaterial.equals(material)) {
        material = nextMaterial;
        out.word("usemtl").line(material);
      }
      out.word("f");
      for (int i = 3 * face; i < 3 * face + 3; i++) {
        out.integer(mesh.corner(face, i % 3) + 1L);
        if (uvs.length > 0) {
          out.text("/" + uvs[i]);
        }
        if (normals.length > 0) {
          out.text((uvs.length > 0 ? "/" : "//") + normals[i]);
        }
      }
      out.endLine();
    }
  }

  /** A key that stays fast in a hash map when round numbers collide, because it has an order. */
  private record Values(double x, double y, double z) implements Comparable<Values> {
    @Override
    public int compareTo(Values other) {
      int order = Double.compare(x, other.x);
      order = order != 0 ? order : Double.compare(y, other.y);
      return order != 0 ? order : Double.compare(z, other.z);
    }
  }
}
