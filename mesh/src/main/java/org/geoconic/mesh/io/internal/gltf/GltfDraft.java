package org.geoconic.mesh.io.internal.gltf;

import static de.javagl.jgltf.model.GltfConstants.GL_ARRAY_BUFFER;
import static de.javagl.jgltf.model.GltfConstants.GL_ELEMENT_ARRAY_BUFFER;
import static de.javagl.jgltf.model.GltfConstants.GL_FLOAT;
import static de.javagl.jgltf.model.GltfConstants.GL_UNSIGNED_INT;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.javagl.jgltf.model.Accessors;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.geoconic.mesh.io.MeshOutput;
import org.geoconic.mesh.io.internal.FileNames;
import org.geoconic.mesh.io.internal.text.JsonParsing;

/** A glTF file that is being put together: its JSON and its one buffer. */
final class GltfDraft {
  /** In base64 the buffer must still fit in a file that we can read. */
  private static final int MOST_BYTES = 1_400_000_000;

  final ObjectNode json = JsonNodeFactory.instance.objectNode();
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final Map<String, Integer> shared = new HashMap<>();
  private final Set<String> required = new TreeSet<>();

  /** Adds an entry to one of the file's lists, and returns its number. */
  int add(String list, JsonNode entry) {
    return json.withArrayProperty(list).add(entry).size() - 1;
  }

  /** Adds an entry unless an equal one was shared before, and returns its number. */
  int share(String list, JsonNode entry) {
    return shared.computeIfAbsent(list + entry, key -> add(list, entry));
  }

  /** Says that a reader must know an extension, if the file turns out to use it. */
  void require(String extension) {
    required.add(extension);
  }

  ObjectNode accessor(int number) {
    return (ObjectNode) json.path("accessors").path(number);
  }

  /** Adds a vertex attribute of floats or of 8 or 16 bits, and returns its accessor. */
  int addAttribute(int count, int components, int type, IntFunction<double[]> vectors)
      throws IOException {
    int size = Accessors.getNumBytesForAccessorComponentType(type);
    int stride = (size * components + 3) / 4 * 4;
    byte[] added = allocate((long) count * stride);
    ByteBuffer data = ByteBuffer.wrap(added).order(ByteOrder.LITTLE_ENDIAN);
    var ranges = Stream.generate(DoubleSummaryStatistics::new).limit(components).toList();
    for (int i = 0; i < count; i++) {
      double[] vector = vectors.apply(i);
      data.position(i * stride);
      for (int c = 0; c < components; c++) {
        float value = Float.isFinite((float) vector[c]) ? (float) vector[c] : 0;
        switch (size) {
          case 1 -> data.put((byte) (int) value);
          case 2 -> data.putShort((short) (int) value);
          default -> data.putFloat(value);
        }
        ranges.get(c).accept(value);
      }
    }
    ObjectNode view = view(added).put("target", GL_ARRAY_BUFFER);
    if (stride != size * components) {
      view.put("byteStride", stride);
    }
    ObjectNode accessor =
        newAccessor(view, type, components == 1 ? "SCALAR" : "VEC" + components, count);
    for (int c = 0; type == GL_FLOAT && c < components; c++) {
      accessor.withArrayProperty("min").add(ranges.get(c).getMin());
      accessor.withArrayProperty("max").add(ranges.get(c).getMax());
    }
    return add("accessors", accessor);
  }

  /** Adds vertex numbers, and returns their accessor. */
  int addIndices(int count, IntUnaryOperator indices) throws IOException {
    byte[] added = allocate(4L * count);
    ByteBuffer data = ByteBuffer.wrap(added).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < count; i++) {
      data.putInt(indices.applyAsInt(i));
    }
    ObjectNode view = view(added).put("target", GL_ELEMENT_ARRAY_BUFFER);
    return add("accessors", newAccessor(view, GL_UNSIGNED_INT, "SCALAR", count));
  }

  /** Adds bytes, and returns their view. */
  int addBytes(byte[] data) throws IOException {
    return add("bufferViews", view(data));
  }

  /** Declares the extensions and the buffer, and writes the file as its name asks. */
  void save(MeshOutput output) throws IOException {
    var used = new TreeSet<String>();
    collectExtensions(json, used);
    for (String extension : used) {
      json.withArrayProperty("extensionsUsed").add(extension);
      if (required.contains(extension)) {
        json.withArrayProperty("extensionsRequired").add(extension);
      }
    }
    byte[] binary = bytes.toByteArray();
    ObjectNode buffer = json.putArray("buffers").addObject().put("byteLength", binary.length);
    boolean container = FileNames.hasExtension(output.file(), "glb");
    if (!container) {
      buffer.put(
          "uri",
          "data:application/octet-stream;base64," + Base64.getEncoder().encodeToString(binary));
    }
    byte[] text = JsonParsing.WRITER.writeValueAsBytes(json);
    if (container) {
      Glb.write(text, binary, output.stream());
    } else {
      output.stream().write(text);
    }
  }

  /** Finds the names of all extensions at or below a node. */
  private static void collectExtensions(JsonNode node, Set<String> names) {
    node.path("extensions").fieldNames().forEachRemaining(names::add);
    if (node.isArray()) {
      node.forEach(item -> collectExtensions(item, names));
    }
    for (Map.Entry<String, JsonNode> entry : node.properties()) {
      if (!entry.getKey().equals("extras")) {
        collectExtensions(entry.getValue(), names);
      }
    }
  }

  private ObjectNode view(byte[] data) throws IOException {
    checkRoom(data.length);
    ObjectNode view =
        json.objectNode()
            .put("buffer", 0)
            .put("byteOffset", bytes.size())
            .put("byteLength", data.length);
    bytes.write(data);
    bytes.write(new byte[-data.length & 3]);
    return view;
  }

  private ObjectNode newAccessor(ObjectNode view, int componentType, String type, int count) {
    return json.objectNode()
        .put("bufferView", add("bufferViews", view))
        .put("componentType", componentType)
        .put("type", type)
        .put("count", count);
  }

  private byte[] allocate(long size) throws IOException {
    checkRoom(size);
    return new byte[(int) size];
  }

  private void checkRoom(long size) throws IOException {
    if (bytes.size() + size > MOST_BYTES) {
      throw new IOException(
          "the mesh needs more than the limit of " + MOST_BYTES + " bytes for glTF; use PLY");
    }
  }
}
