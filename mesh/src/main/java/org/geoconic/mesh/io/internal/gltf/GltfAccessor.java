package org.geoconic.mesh.io.internal.gltf;

import static de.javagl.jgltf.model.GltfConstants.GL_BYTE;
import static de.javagl.jgltf.model.GltfConstants.GL_FLOAT;
import static de.javagl.jgltf.model.GltfConstants.GL_SHORT;
import static de.javagl.jgltf.model.GltfConstants.GL_UNSIGNED_BYTE;
import static de.javagl.jgltf.model.GltfConstants.GL_UNSIGNED_INT;
import static de.javagl.jgltf.model.GltfConstants.GL_UNSIGNED_SHORT;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import de.javagl.jgltf.impl.v2.Accessor;
import de.javagl.jgltf.impl.v2.AccessorSparse;
import de.javagl.jgltf.model.Accessors;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** The numbers of one glTF accessor, checked against its buffer and read in place. */
final class GltfAccessor {
  /** Zeros take no bytes in the file, so their count needs a bound of its own. */
  private static final int MOST_IMPLIED_ZEROS = 1_000_000;

  final String place;
  final int count;
  final int components;
  final boolean isWhole;
  final boolean isMatrix;
  final JsonNode extras;
  private final boolean normalized;
  private final @Nullable Run dense;
  private final Map<Integer, Integer> sparseSlots = new HashMap<>();
  private @Nullable Run sparse;

  /** Evenly spaced elements of one type. */
  private record Run(ByteBuffer bytes, int offset, int stride, int type, int size) {
    double get(int element, int component, boolean normalized) {
      int at = offset + element * stride + component * size;
      return switch (type) {
        case GL_FLOAT -> bytes.getFloat(at);
        case GL_UNSIGNED_INT -> (double) Integer.toUnsignedLong(bytes.getInt(at));
        case GL_UNSIGNED_SHORT -> (bytes.getShort(at) & 0xFFFF) / (normalized ? 65535.0 : 1);
        case GL_UNSIGNED_BYTE -> (bytes.get(at) & 0xFF) / (normalized ? 255.0 : 1);
        case GL_SHORT ->
            normalized ? Math.max(bytes.getShort(at) / 32767.0, -1) : bytes.getShort(at);
        case GL_BYTE -> normalized ? Math.max(bytes.get(at) / 127.0, -1) : bytes.get(at);
        default -> throw new IllegalStateException("the schema let through type " + type);
      };
    }
  }

  /** Opens an accessor whose elements must have at least this many components. */
  GltfAccessor(GltfDocument document, @Nullable Integer index, int needed, String from)
      throws IOException {
    Accessor accessor = GltfDocument.item(document.gltf().getAccessors(), index, "accessor", from);
    place = "accessors[" + index + "]";
    if (accessor.getCount() == null || accessor.getType() == null) {
      throw new IOException(place + ": it lacks its count or type");
    }
    count = accessor.getCount();
    components = Accessors.getNumComponentsForAccessorType(accessor.getType());
    normalized = Boolean.TRUE.equals(accessor.isNormalized());
    if (components < needed) {
      throw new IOException(place + ": a " + accessor.getType() + " does not suit " + from);
    }
    Integer view = accessor.getBufferView();
    Integer type = accessor.getComponentType();
    isWhole = !normalized && type != null && type != GL_FLOAT;
    isMatrix = accessor.getType().startsWith("MAT");
    extras = document.tree().path("accessors").path(requireNonNull(index)).path("extras");
    dense =
        view == null
            ? null
            : run(document, view, accessor.getByteOffset(), type, count, components);
    if (accessor.getSparse() != null) {
      readSparse(document, accessor.getSparse(), type);
    }
    if (dense == null && count - sparseSlots.size() > MOST_IMPLIED_ZEROS) {
      throw new IOException(place + ": it claims " + count + " elements, but has no data for them");
    }
  }

  double get(int element, int component) {
    Integer slot = sparse == null ? null : sparseSlots.get(element);
    if (slot != null && sparse != null) {
      return sparse.get(slot, component, normalized);
    }
    return dense == null ? 0 : dense.get(element, component, normalized);
  }

  Vector3D vector(int element) {
    return Vector3D.of(get(element, 0), get(element, 1), get(element, 2));
  }

  private void readSparse(GltfDocument document, AccessorSparse changes, Integer type)
      throws IOException {
    var indices = changes.getIndices();
    var values = changes.getValues();
    if (indices == null || values == null || changes.getCount() == null) {
      throw new IOException(place + ".sparse: it lacks its count, indices or values");
    }
    int size = changes.getCount();
    Run where =
        run(
            document,
            indices.getBufferView(),
            indices.getByteOffset(),
            indices.getComponentType(),
            size,
            1);
    sparse = run(document, values.getBufferView(), values.getByteOffset(), type, size, components);
    for (int slot = 0; slot < size; slot++) {
      double element = where.get(slot, 0, false);
      if (element >= count) {
        throw new IOException(place + ".sparse: element " + (long) element + " is out of range");
      }
      sparseSlots.put((int) element, slot);
    }
  }

  private Run run(
      GltfDocument document,
      Integer view,
      @Nullable Integer byteOffset,
      @Nullable Integer type,
      int elements,
      int width)
      throws IOException {
    if (type == null) {
      throw new IOException(place + ": it lacks its componentType");
    }
    ByteBuffer bytes = document.view(view, place);
    int size = Accessors.getNumBytesForAccessorComponentType(type);
    int offset = requireNonNullElse(byteOffset, 0);
    int stride =
        requireNonNullElse(
            document.gltf().getBufferViews().get(view).getByteStride(), size * width);
    long end = offset + (elements - 1L) * stride + (long) size * width;
    if (end > bytes.limit()) {
      throw new IOException(
          "%s: it claims %s elements, up to offset %s, but its buffer view has %s bytes"
              .formatted(place, elements, end, bytes.limit()));
    }
    return new Run(bytes, offset, stride, type, size);
  }
}
