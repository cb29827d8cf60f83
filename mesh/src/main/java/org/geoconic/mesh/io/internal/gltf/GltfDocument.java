package org.geoconic.mesh.io.internal.gltf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.javagl.jgltf.impl.v2.BufferView;
import de.javagl.jgltf.impl.v2.GlTF;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geoconic.mesh.io.MeshInput;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.Limits;
import org.geoconic.mesh.io.internal.text.Encodings;
import org.geoconic.mesh.io.internal.text.JsonParsing;
import org.jspecify.annotations.Nullable;

/**
 * A glTF file bound to JglTF's schema classes, with its buffers. JglTF's model loader is passed
 * over, because it fetches URLs and allocates whatever a file claims.
 */
final class GltfDocument {
  /** Required extensions that are understood, or that have no bearing on the shape. */
  private static final String HARMLESS_EXTENSIONS =
      "KHR_mesh_quantization|(KHR|EXT|MSFT)_(materials|texture|lights|techniques|animation)_.*";

  private static final List<String> USED_SECTIONS =
      List.of("scene", "scenes", "nodes", "meshes", "accessors", "bufferViews", "buffers");

  private final MeshInput input;
  private final ByteBuffer binaryChunk;
  private final JsonNode tree;
  private final GlTF gltf;
  private final Map<Integer, ByteBuffer> buffers = new HashMap<>();

  GltfDocument(MeshInput input) throws IOException {
    this.input = input;
    boolean fits = input.size().orElse(0) <= Limits.WHOLE_FILE;
    byte[] file = input.stream().readNBytes(fits ? Limits.WHOLE_FILE + 1 : 0);
    if (!fits || file.length > Limits.WHOLE_FILE) {
      throw new IOException("larger than the limit of " + Limits.WHOLE_FILE + " bytes for glTF");
    }
    Glb chunks = Glb.split(file);
    binaryChunk = chunks.binary();

    try {
      tree = JsonParsing.READER.readTree(text(file, chunks.json()));
      checkSupported();
      gltf = JsonParsing.READER.treeToValue(usedSections(), GlTF.class);
    } catch (JsonMappingException e) {
      throw JsonParsing.bindingError(e);
    } catch (JacksonException e) {
      throw JsonParsing.syntaxError(e);
    }
  }

  /** Follows a reference by number, from the place in the file that {@code from} names. */
  static <T> T item(@Nullable List<T> list, @Nullable Integer index, String kind, String from)
      throws IOException {
    if (index == null) {
      throw new IOException(from + ": it names no " + kind);
    }
    int size = list == null ? 0 : list.size();
    if (list == null || index < 0 || index >= size || list.get(index) == null) {
      throw new IOException(
          "%s: %s %s is out of range: the file has %s".formatted(from, kind, index, size));
    }
    return list.get(index);
  }

  static <T> List<T> orEmpty(@Nullable List<T> list) {
    return list == null ? List.of() : list;
  }

  static boolean isDataUri(String uri) {
    return uri.regionMatches(true, 0, "data:", 0, 5);
  }

  static byte[] decodeDataUri(String uri, String from) throws IOException {
    int comma = uri.indexOf(',');
    try {
      if (comma >= 0 && uri.startsWith(";base64", comma - 7)) {
        return Base64.getDecoder().decode(uri.substring(comma + 1));
      }
    } catch (IllegalArgumentException e) {
      throw new IOException(from + ": the base64 data is damaged", e);
    }
    throw new IOException(from + ": the data is not in base64");
  }

  /** Undoes percent-encoding, which not all exporters apply. */
  static String path(String uri) {
    try {
      return URLDecoder.decode(uri.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException notEncoded) {
      return uri;
    }
  }

  GlTF gltf() {
    return gltf;
  }

  /** Returns the JSON itself, for extensions and for numbers that JglTF would round to floats. */
  JsonNode tree() {
    return tree;
  }

  /** Returns the bytes of a buffer view, little-endian. */
  ByteBuffer view(@Nullable Integer index, String from) throws IOException {
    BufferView view = item(gltf.getBufferViews(), index, "buffer view", from);
    String place = "bufferViews[" + index + "]";
    ByteBuffer buffer = buffer(view.getBuffer(), place);
    int offset = requireNonNullElse(view.getByteOffset(), 0);
    int length = requireNonNullElse(view.getByteLength(), 0);
    if ((long) offset + length > buffer.limit()) {
      throw new IOException(
          "%s: it ends at offset %s, but its buffer is truncated to %s bytes"
              .formatted(place, (long) offset + length, buffer.limit()));
    }
    return buffer.slice(offset, length).order(ByteOrder.LITTLE_ENDIAN);
  }

  private ByteBuffer buffer(Integer index, String from) throws IOException {
    String uri = item(gltf.getBuffers(), index, "buffer", from).getUri();
    ByteBuffer buffer = uri == null ? binaryChunk : buffers.get(index);
    if (buffer == null) {
      buffer = ByteBuffer.wrap(load(uri, "buffers[" + index + "]"));
      buffers.put(index, buffer);
    }
    return buffer;
  }

  private byte[] load(String uri, String place) throws IOException {
    if (isDataUri(uri)) {
      return decodeDataUri(uri, place);
    }
    String remark = uri.contains("//") ? ", and nothing is fetched from the network" : "";
    return input
        .sideFile(path(uri))
        .orElseThrow(
            () ->
                new IOException(
                    place + ": " + FileErrors.quote(uri) + " is not beside the model" + remark));
  }

  private void checkSupported() throws IOException {
    String version = tree.path("asset").path("version").asText();
    if (!version.startsWith("2")) {
      throw new IOException(
          version.isEmpty()
              ? "asset.version is missing, so this is not glTF"
              : "asset.version: this is glTF "
                  + FileErrors.quote(version)
                  + ", and only 2 is read");
    }
    for (JsonNode required : tree.path("extensionsRequired")) {
      String name = required.asText();
      if (!name.matches(HARMLESS_EXTENSIONS)) {
        throw new IOException(
            "extensionsRequired: %s is not supported; export the model without %s"
                .formatted(
                    FileErrors.quote(name), name.contains("compression") ? "compression" : "it"));
      }
    }
  }

  /** The schema classes refuse what breaks the specification, even where it does no harm. */
  private JsonNode usedSections() {
    ObjectNode used = ((ObjectNode) tree).deepCopy().retain(USED_SECTIONS);
    used.removeIf(section -> section.isArray() && section.isEmpty());
    for (JsonNode section : used) {
      for (JsonNode entry : section) {
        if (entry instanceof ObjectNode object) {
          object.removeIf(value -> value.isArray() && value.isEmpty());
          object.remove(List.of("min", "max", "rotation", "target"));
          if (object.path("byteStride").asInt(-1) == 0) {
            object.remove("byteStride");
          }
        }
      }
    }
    return used;
  }

  /** Some exporters pad the JSON chunk with zero bytes. */
  private static String text(byte[] file, ByteBuffer json) throws IOException {
    var raw = new ByteArrayInputStream(file, json.arrayOffset(), json.limit());
    byte[] bytes = Encodings.narrow(raw).readAllBytes();
    return Encodings.decode(bytes, 0, bytes.length).trim();
  }
}
