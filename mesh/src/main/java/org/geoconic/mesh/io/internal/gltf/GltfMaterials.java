package org.geoconic.mesh.io.internal.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.twod.AffineTransformMatrix2D;
import org.geoconic.mesh.Material;
import org.geoconic.mesh.Texture;
import org.geoconic.mesh.io.MeshInput;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.FileNames;
import org.geoconic.mesh.io.internal.surface.PackedColors;
import org.geoconic.mesh.io.internal.surface.Polygons;
import org.geoconic.mesh.io.internal.surface.TextureLoader;
import org.jspecify.annotations.Nullable;

/** Reads base colours and their images. A fault in them costs the looks, never the shape. */
final class GltfMaterials {
  /**
   * A material, and how its image is laid on.
   *
   * @param number the material's number in the mesh, or -1
   * @param uvAttribute the attribute with the image's coordinates
   * @param uvTransform from those coordinates to ours, in which v runs upward
   */
  record Look(int number, String uvAttribute, AffineTransformMatrix2D uvTransform) {}

  private static final AffineTransformMatrix2D UPWARD =
      AffineTransformMatrix2D.createScale(1, -1).translate(0, 1);

  private final GltfDocument document;
  private final MeshInput input;
  private final Polygons polygons;
  private final TextureLoader files;
  private final Map<Integer, Look> looks = new HashMap<>();
  private final Map<Integer, Optional<Texture>> images = new HashMap<>();

  GltfMaterials(GltfDocument document, MeshInput input, Polygons polygons) {
    this.document = document;
    this.input = input;
    this.polygons = polygons;
    this.files = new TextureLoader(input);
  }

  /** Returns the look with this index, and adds its material to the mesh the first time. */
  Look look(@Nullable Integer index) {
    return index == null
        ? new Look(-1, "TEXCOORD_0", UPWARD)
        : looks.computeIfAbsent(index, this::read);
  }

  private Look read(int index) {
    JsonNode material = document.tree().path("materials").path(index);
    JsonNode glossy = material.path("extensions").path("KHR_materials_pbrSpecularGlossiness");
    JsonNode metallic = material.path("pbrMetallicRoughness");
    JsonNode factor =
        glossy.isObject() ? glossy.path("diffuseFactor") : metallic.path("baseColorFactor");
    JsonNode info =
        glossy.isObject() ? glossy.path("diffuseTexture") : metallic.path("baseColorTexture");
    int color =
        PackedColors.ofLinear(
            factor.path(0).asDouble(1),
            factor.path(1).asDouble(1),
            factor.path(2).asDouble(1),
            factor.path(3).asDouble(1));
    JsonNode texture = document.tree().path("textures").path(info.path("index").asInt(-1));
    // Where an extension supplies the only image, its number sits one or two levels down.
    int source =
        (texture.has("source") ? texture.path("source") : texture.findPath("source")).asInt(-1);
    Optional<Texture> image =
        source < 0 ? Optional.empty() : images.computeIfAbsent(source, this::image);
    int number =
        polygons.addMaterial(
            new Material(material.path("name").asText("material" + index), color, image));
    JsonNode move = info.path("extensions").path("KHR_texture_transform");
    int set = move.path("texCoord").asInt(info.path("texCoord").asInt());
    return new Look(number, "TEXCOORD_" + set, UPWARD.multiply(uvTransform(move)));
  }

  private static AffineTransformMatrix2D uvTransform(JsonNode move) {
    JsonNode scale = move.path("scale");
    JsonNode offset = move.path("offset");
    return AffineTransformMatrix2D.createScale(scale.path(0).asDouble(1), scale.path(1).asDouble(1))
        .rotate(-move.path("rotation").asDouble())
        .translate(offset.path(0).asDouble(), offset.path(1).asDouble());
  }

  private Optional<Texture> image(int index) {
    JsonNode image = document.tree().path("images").path(index);
    String place = "images[" + index + "]";
    String uri = image.path("uri").asText();
    try {
      if (!uri.isEmpty() && !GltfDocument.isDataUri(uri)) {
        return files.load(GltfDocument.path(uri));
      }
      byte[] bytes =
          uri.isEmpty()
              ? copy(document.view(image.path("bufferView").asInt(-1), place))
              : GltfDocument.decodeDataUri(uri, place);
      String name = image.path("name").asText("image" + index);
      String kind =
          TextureLoader.kind(bytes)
              .orElse(FileNames.lastPart(image.path("mimeType").asText("png")));
      return Optional.of(
          Texture.of(TextureLoader.isImageName(name) ? name : name + "." + kind, bytes));
    } catch (IOException e) {
      input.warn("skipped a texture: " + FileErrors.reason(e));
      return Optional.empty();
    }
  }

  private static byte[] copy(ByteBuffer view) {
    byte[] bytes = new byte[view.remaining()];
    view.get(bytes);
    return bytes;
  }
}
