package org.geoconic.mesh.io.internal.gltf;

import de.javagl.jgltf.impl.v2.Asset;
import de.javagl.jgltf.impl.v2.Buffer;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.Image;
import de.javagl.jgltf.impl.v2.MaterialPbrMetallicRoughness;
import de.javagl.jgltf.impl.v2.Mesh;
import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.impl.v2.Node;
import de.javagl.jgltf.impl.v2.Scene;
import de.javagl.jgltf.impl.v2.TextureInfo;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.Material;
import org.geoconic.mesh.Texture;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.io.MeshOutput;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.FileNames;
import org.geoconic.mesh.io.internal.surface.PackedColors;
import org.geoconic.mesh.io.internal.surface.SinglePrecision;
import org.geoconic.mesh.io.internal.surface.TextureLoader;

/**
 * Writes one self-contained glTF or GLB file: a node for each group and a primitive for each
 * material in it, all on one list of vertices.
 */
final class GltfWriter {
  private final TriangleMesh mesh;
  private final Attributes attributes;
  private final MeshOutput output;
  private final GltfVertices vertices;
  private final GlTF gltf = new GlTF();
  private final GltfBuffer buffer = new GltfBuffer(gltf);
  private final Map<Material, Integer> materials = new HashMap<>();
  private final Map<Texture, Integer> textures = new HashMap<>();

  GltfWriter(TriangleMesh mesh, MeshOutput output) {
    this.mesh = mesh;
    this.attributes = mesh.attributes();
    this.output = output;
    this.vertices = new GltfVertices(mesh);
  }

  void write() throws IOException {
    Vector3D origin = chooseOrigin();
    Map<String, Integer> accessors = addAttributes(origin);
    var scene = new Scene();
    for (var group : facesByGroupAndMaterial().entrySet()) {
      var node = new Node();
      node.setName(group.getKey().orElse(null));
      node.setMesh(addMesh(group.getValue(), accessors));
      if (!origin.equals(Vector3D.ZERO)) {
        node.setTranslation(
            new float[] {(float) origin.getX(), (float) origin.getY(), (float) origin.getZ()});
      }
      gltf.addNodes(node);
      scene.addNodes(gltf.getNodes().size() - 1);
    }
    gltf.addScenes(scene);
    gltf.setScene(0);
    save();
  }

  /** A far-off mesh is stored about its centre, and its nodes move it back. */
  private Vector3D chooseOrigin() throws IOException {
    Vector3D origin = Vector3D.ZERO;
    if (!SinglePrecision.suffices(mesh)) {
      double[] centre = mesh.bounds().getCentroid().toArray();
      for (int axis = 0; axis < 3; axis++) {
        // This is the value that a reader finds in the JSON.
        centre[axis] = Double.parseDouble(Float.toString((float) centre[axis]));
      }
      origin = Vector3D.of(centre);
      output.warn(
          "32-bit coordinates would lose precision, so they are stored as offsets from the mesh's"
              + " centre; programs that work in 32 bits may still distort it");
    }
    SinglePrecision.check(mesh, origin, output);
    return origin;
  }

  private Map<String, Integer> addAttributes(Vector3D origin) throws IOException {
    int count = vertices.count();
    var accessors = new LinkedHashMap<String, Integer>();
    accessors.put(
        "POSITION",
        buffer.addVectors(
            count, 3, i -> mesh.vertex(vertices.original(i)).subtract(origin).toArray()));
    if (attributes.hasNormals()) {
      accessors.put("NORMAL", buffer.addVectors(count, 3, i -> unitNormal(vertices.corner(i))));
    }
    if (attributes.hasUvs()) {
      accessors.put("TEXCOORD_0", buffer.addVectors(count, 2, i -> downwardUv(vertices.corner(i))));
    }
    if (attributes.hasFaceColors() || attributes.hasVertexColors()) {
      accessors.put("COLOR_0", buffer.addVectors(count, 4, i -> PackedColors.linear(color(i))));
    }
    return accessors;
  }

  private double[] unitNormal(int corner) {
    Vector3D unit = attributes.normal(corner / 3, corner % 3).normalizeOrNull();
    return (unit == null ? Vector3D.Unit.PLUS_Z : unit).toArray();
  }

  private double[] downwardUv(int corner) {
    var uv = attributes.uv(corner / 3, corner % 3);
    return new double[] {uv.getX(), 1 - uv.getY()};
  }

  private int color(int vertex) {
    return attributes.hasFaceColors()
        ? attributes.faceColor(vertices.corner(vertex) / 3)
        : attributes.vertexColor(vertices.original(vertex));
  }

  private Map<Optional<String>, Map<Optional<Material>, IntList>> facesByGroupAndMaterial() {
    var groups = new LinkedHashMap<Optional<String>, Map<Optional<Material>, IntList>>();
    for (int face = 0; face < mesh.faceCount(); face++) {
      groups
          .computeIfAbsent(attributes.group(face), group -> new LinkedHashMap<>())
          .computeIfAbsent(attributes.material(face), material -> new IntList())
          .add(face);
    }
    return groups;
  }

  private int addMesh(Map<Optional<Material>, IntList> parts, Map<String, Integer> accessors)
      throws IOException {
    var added = new Mesh();
    for (var part : parts.entrySet()) {
      IntList faces = part.getValue();
      var primitive = new MeshPrimitive();
      primitive.setAttributes(accessors);
      primitive.setIndices(
          buffer.addIndices(3 * faces.size(), i -> vertices.at(3 * faces.get(i / 3) + i % 3)));
      if (part.getKey().isPresent()) {
        primitive.setMaterial(material(part.getKey().get()));
      }
      added.addPrimitives(primitive);
    }
    gltf.addMeshes(added);
    return gltf.getMeshes().size() - 1;
  }

  private int material(Material material) throws IOException {
    Integer known = materials.putIfAbsent(material, materials.size());
    if (known != null) {
      return known;
    }
    double[] color = PackedColors.linear(material.color());
    var surface = new MaterialPbrMetallicRoughness();
    surface.setBaseColorFactor(
        new float[] {(float) color[0], (float) color[1], (float) color[2], (float) color[3]});
    surface.setMetallicFactor(0f);
    int texture =
        attributes.hasUvs() && material.texture().isPresent()
            ? texture(material.texture().get())
            : -1;
    if (texture >= 0) {
      var info = new TextureInfo();
      info.setIndex(texture);
      surface.setBaseColorTexture(info);
    }
    var added = new de.javagl.jgltf.impl.v2.Material();
    added.setName(material.name());
    added.setPbrMetallicRoughness(surface);
    added.setAlphaMode(color[3] < 1 ? "BLEND" : null);
    added.setDoubleSided(true);
    gltf.addMaterials(added);
    return materials.size() - 1;
  }

  /** Returns a texture's number, or -1 if glTF cannot hold it. */
  private int texture(Texture texture) throws IOException {
    Integer known = textures.get(texture);
    if (known != null) {
      return known;
    }
    byte[] encoded = texture.encoded();
    Optional<String> kind = TextureLoader.kind(encoded);
    int number = -1;
    if (kind.isEmpty()) {
      output.warn(
          "left out " + FileErrors.quote(texture.name()) + ": glTF holds only PNG and JPEG");
    } else {
      var image = new Image();
      image.setName(texture.name());
      image.setMimeType("image/" + kind.get());
      image.setBufferView(buffer.addView(encoded, null));
      gltf.addImages(image);
      number = gltf.getImages().size() - 1;
      var added = new de.javagl.jgltf.impl.v2.Texture();
      added.setSource(number);
      gltf.addTextures(added);
    }
    textures.put(texture, number);
    return number;
  }

  private void save() throws IOException {
    var asset = new Asset();
    asset.setVersion("2.0");
    asset.setGenerator("Geoconic");
    gltf.setAsset(asset);
    byte[] binary = buffer.toArray();
    boolean container = FileNames.hasExtension(output.file(), "glb");
    var declared = new Buffer();
    declared.setByteLength(binary.length);
    if (!container) {
      declared.setUri(
          "data:application/octet-stream;base64," + Base64.getEncoder().encodeToString(binary));
    }
    gltf.addBuffers(declared);
    var json = new ByteArrayOutputStream();
    var writer = new de.javagl.jgltf.model.io.GltfWriter();
    writer.setIndenting(false);
    writer.write(gltf, json);
    if (container) {
      Glb.write(json.toByteArray(), binary, output.stream());
    } else {
      json.writeTo(output.stream());
    }
  }
}
