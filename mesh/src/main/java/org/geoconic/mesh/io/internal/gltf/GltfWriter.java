package org.geoconic.mesh.io.internal.gltf;

import static de.javagl.jgltf.model.GltfConstants.GL_FLOAT;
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

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.AffineTransformMatrix2D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.Channel.Domain;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.io.MeshContent;
import org.geoconic.mesh.io.MeshOutput;
import org.geoconic.mesh.io.internal.surface.Grouping;
import org.geoconic.mesh.io.internal.surface.PackedColors;
import org.geoconic.mesh.io.internal.surface.SinglePrecision;
import org.geoconic.mesh.io.internal.surface.SplitVertices;

/**
 * Writes one self-contained glTF or GLB file: a node for each group and a primitive for each
 * material in it, all on one list of vertices.
 */
final class GltfWriter {
  private final TriangleMesh mesh;
  private final Attributes attributes;
  private final MeshOutput output;
  private final GltfDraft draft = new GltfDraft();
  private final GltfMaterialWriter materials;
  private final List<AffineTransformMatrix2D> uvTransforms;
  private final boolean faceColors;

  GltfWriter(TriangleMesh mesh, MeshOutput output) {
    this.mesh = mesh;
    this.attributes = mesh.attributes();
    this.output = output;
    this.materials = new GltfMaterialWriter(attributes, draft, output);
    this.uvTransforms = materials.uvTransforms();
    // A viewer multiplies a vertex's colour by its material's, which would darken regions.
    this.faceColors = attributes.hasFaceColors() && !Grouping.showsRegions(mesh);
  }

  void write() throws IOException {
    Set<MeshContent> held =
        EnumSet.of(
            UVS,
            NORMALS,
            FACE_COLORS,
            OPACITY,
            MATERIALS,
            TEXTURES,
            GROUPS,
            VERTEX_CHANNELS,
            FRAME,
            UNIT);
    if (!faceColors) {
      held.add(VERTEX_COLORS);
    }
    output.holdsOnly(mesh, held, GltfMaterial.class, GltfAsset.class);
    draft.json.putObject("asset");
    Vector3D origin = chooseOrigin();
    SplitVertices vertices = split();
    ObjectNode accessors = addAttributes(vertices, origin);
    ArrayNode nodes = draft.json.arrayNode();
    for (var group : facesByGroupAndMaterial().entrySet()) {
      ObjectNode node = nodes.objectNode();
      group.getKey().ifPresent(name -> node.put("name", name));
      node.put("mesh", addMesh(group.getValue(), vertices, accessors));
      if (!origin.equals(Vector3D.ZERO)) {
        node.putArray("translation").add(origin.getX()).add(origin.getY()).add(origin.getZ());
      }
      nodes.add(draft.add("nodes", node));
    }
    GltfAsset.write(mesh.metadata(), nodes, draft, output);
    draft.save(output);
  }

  /** A far-off mesh is stored about its centre, and its nodes move it back. */
  private Vector3D chooseOrigin() throws IOException {
    Vector3D origin = Vector3D.ZERO;
    if (!SinglePrecision.suffices(mesh)) {
      // Programs that read the JSON into floats then find the same place.
      Vector3D centre = mesh.bounds().getCentroid();
      origin = Vector3D.of((float) centre.getX(), (float) centre.getY(), (float) centre.getZ());
      output.warn(
          "32-bit coordinates would lose precision, so they are stored as offsets from the mesh's"
              + " centre; programs that work in 32 bits may still distort it");
    }
    SinglePrecision.check(mesh, origin, output);
    return origin;
  }

  private SplitVertices split() {
    var values = new ArrayList<IntFunction<double[]>>();
    if (attributes.hasUvs()) {
      values.add(this::uv);
    }
    if (attributes.hasNormals()) {
      values.add(corner -> attributes.normal(corner / 3, corner % 3).toArray());
    }
    if (faceColors) {
      values.add(corner -> new double[] {attributes.faceColor(corner / 3)});
    }
    return new SplitVertices(mesh, values);
  }

  private ObjectNode addAttributes(SplitVertices vertices, Vector3D origin) throws IOException {
    ObjectNode accessors = draft.json.objectNode();
    int count = vertices.count();
    accessors.put(
        "POSITION",
        addFloats(count, 3, i -> mesh.vertex(vertices.original(i)).subtract(origin).toArray()));
    if (attributes.hasNormals()) {
      accessors.put("NORMAL", addFloats(count, 3, i -> unitNormal(vertices.corner(i))));
    }
    if (attributes.hasUvs()) {
      accessors.put("TEXCOORD_0", addFloats(count, 2, i -> uv(vertices.corner(i))));
    }
    if (faceColors || attributes.hasVertexColors()) {
      accessors.put("COLOR_0", addFloats(count, 4, i -> PackedColors.linear(color(vertices, i))));
    }
    var channels = new GltfChannelWriter(draft, vertices, output);
    for (Channel channel : mesh.channels()) {
      if (channel.domain() == Domain.VERTEX) {
        channels.write(channel, accessors);
      }
    }
    return accessors;
  }

  private int addFloats(int count, int components, IntFunction<double[]> vectors)
      throws IOException {
    return draft.addAttribute(count, components, GL_FLOAT, vectors);
  }

  private double[] unitNormal(int corner) {
    Vector3D unit = attributes.normal(corner / 3, corner % 3).normalizeOrNull();
    return (unit == null ? Vector3D.Unit.PLUS_Z : unit).toArray();
  }

  /** Rounds as the file will, so that undoing two materials' transforms makes no false seam. */
  private double[] uv(int corner) {
    int material = attributes.materialIndex(corner / 3);
    Vector2D uv =
        (material < 0 ? GltfMaterial.UPWARD : uvTransforms.get(material))
            .apply(attributes.uv(corner / 3, corner % 3));
    return new double[] {(float) uv.getX(), (float) uv.getY()};
  }

  private int color(SplitVertices vertices, int vertex) {
    return faceColors
        ? attributes.faceColor(vertices.corner(vertex) / 3)
        : attributes.vertexColor(vertices.original(vertex));
  }

  /** Returns the faces by their group's name and their material's number in the file, or -1. */
  private Map<Optional<String>, Map<Integer, IntList>> facesByGroupAndMaterial()
      throws IOException {
    var groups = new LinkedHashMap<Optional<String>, Map<Integer, IntList>>();
    for (int face = 0; face < mesh.faceCount(); face++) {
      int index = attributes.materialIndex(face);
      groups
          .computeIfAbsent(attributes.group(face), group -> new LinkedHashMap<>())
          .computeIfAbsent(index < 0 ? -1 : materials.number(index), material -> new IntList())
          .add(face);
    }
    int next = 0;
    for (Map<Integer, IntList> parts : groups.values()) {
      for (IntList faces : parts.values()) {
        next += faces.size();
        if (faces.get(faces.size() - 1) != next - 1 && mesh.provenance().isOriginal()) {
          output.leftOut("the numbers of faces (they are sorted by group and material)");
        }
      }
    }
    return groups;
  }

  private int addMesh(Map<Integer, IntList> parts, SplitVertices vertices, ObjectNode accessors)
      throws IOException {
    ObjectNode added = accessors.objectNode();
    for (var part : parts.entrySet()) {
      IntList faces = part.getValue();
      ObjectNode primitive = added.withArrayProperty("primitives").addObject();
      primitive.set("attributes", accessors);
      primitive.put(
          "indices",
          draft.addIndices(3 * faces.size(), i -> vertices.at(3 * faces.get(i / 3) + i % 3)));
      if (part.getKey() >= 0) {
        primitive.put("material", part.getKey());
      }
    }
    return draft.add("meshes", added);
  }
}
