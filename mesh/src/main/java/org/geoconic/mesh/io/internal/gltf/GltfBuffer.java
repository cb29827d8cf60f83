package org.geoconic.mesh.io.internal.gltf;

import static de.javagl.jgltf.model.GltfConstants.GL_ARRAY_BUFFER;
import static de.javagl.jgltf.model.GltfConstants.GL_ELEMENT_ARRAY_BUFFER;
import static de.javagl.jgltf.model.GltfConstants.GL_FLOAT;
import static de.javagl.jgltf.model.GltfConstants.GL_UNSIGNED_INT;

import de.javagl.jgltf.impl.v2.Accessor;
import de.javagl.jgltf.impl.v2.BufferView;
import de.javagl.jgltf.impl.v2.GlTF;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Fills the one buffer of a glTF file, and declares its views and accessors. */
final class GltfBuffer {
  /** In base64 the buffer must still fit in a file that we can read. */
  private static final int MOST_BYTES = 1_400_000_000;

  private final GlTF gltf;
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

  GltfBuffer(GlTF gltf) {
    this.gltf = gltf;
  }

  /** Adds vectors as floats, and returns their accessor. */
  int addVectors(int count, int components, IntFunction<double[]> vectors) throws IOException {
    byte[] added = allocate(4L * count * components);
    ByteBuffer data = ByteBuffer.wrap(added).order(ByteOrder.LITTLE_ENDIAN);
    Number[] min = new Number[components];
    Number[] max = new Number[components];
    Arrays.fill(min, Double.POSITIVE_INFINITY);
    Arrays.fill(max, Double.NEGATIVE_INFINITY);
    for (int i = 0; i < count; i++) {
      double[] vector = vectors.apply(i);
      for (int c = 0; c < components; c++) {
        float value = Float.isFinite((float) vector[c]) ? (float) vector[c] : 0;
        data.putFloat(value);
        min[c] = Math.min(min[c].doubleValue(), value);
        max[c] = Math.max(max[c].doubleValue(), value);
      }
    }
    Accessor accessor =
        accessor(addView(added, GL_ARRAY_BUFFER), GL_FLOAT, "VEC" + components, count);
    accessor.setMin(min);
    accessor.setMax(max);
    return gltf.getAccessors().size() - 1;
  }

  /** Adds vertex numbers, and returns their accessor. */
  int addIndices(int count, IntUnaryOperator indices) throws IOException {
    byte[] added = allocate(4L * count);
    ByteBuffer data = ByteBuffer.wrap(added).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < count; i++) {
      data.putInt(indices.applyAsInt(i));
    }
    accessor(addView(added, GL_ELEMENT_ARRAY_BUFFER), GL_UNSIGNED_INT, "SCALAR", count);
    return gltf.getAccessors().size() - 1;
  }

  /** Adds bytes, padded to a multiple of 4, and returns their view. */
  int addView(byte[] data, @Nullable Integer target) throws IOException {
    checkRoom(data.length);
    var view = new BufferView();
    view.setBuffer(0);
    view.setByteOffset(bytes.size());
    view.setByteLength(data.length);
    view.setTarget(target);
    gltf.addBufferViews(view);
    bytes.write(data);
    bytes.write(new byte[-data.length & 3]);
    return gltf.getBufferViews().size() - 1;
  }

  byte[] toArray() {
    return bytes.toByteArray();
  }

  private Accessor accessor(int view, int componentType, String type, int count) {
    var accessor = new Accessor();
    accessor.setBufferView(view);
    accessor.setComponentType(componentType);
    accessor.setType(type);
    accessor.setCount(count);
    gltf.addAccessors(accessor);
    return accessor;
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
