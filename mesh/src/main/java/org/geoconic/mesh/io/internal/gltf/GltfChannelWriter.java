package org.geoconic.mesh.io.internal.gltf;

import static de.javagl.jgltf.model.GltfConstants.GL_FLOAT;
import static de.javagl.jgltf.model.GltfConstants.GL_SHORT;
import static de.javagl.jgltf.model.GltfConstants.GL_UNSIGNED_BYTE;
import static de.javagl.jgltf.model.GltfConstants.GL_UNSIGNED_SHORT;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Arrays;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.RealChannel;
import org.geoconic.mesh.io.MeshOutput;
import org.geoconic.mesh.io.internal.surface.Inventory;
import org.geoconic.mesh.io.internal.surface.SplitVertices;

/**
 * Writes vertex channels as custom attributes. An attribute can have neither 32-bit whole numbers
 * nor NaN, so its accessor's extras say when floats are labels, and which one stands for no value.
 */
record GltfChannelWriter(GltfDraft draft, SplitVertices vertices, MeshOutput output) {
  static final String LABELS = "labels";
  static final String NO_DATA = "noData";

  private static final long EXACT_IN_FLOAT = 1 << 24;

  /** Of a channel's range. Floats near 0 stay well within it, and time stamps do not. */
  private static final double NOTICEABLE = 1e-5;

  /** Adds a channel to a primitive's attributes, or names it as left out. */
  void write(Channel channel, ObjectNode attributes) throws IOException {
    int accessor = -1;
    if (channel.components() <= 4) {
      accessor =
          channel instanceof LabelChannel labels ? write(labels) : write((RealChannel) channel);
    }
    if (accessor < 0) {
      output.leftOut(Inventory.name(channel));
    } else {
      attributes.put("_" + channel.name(), accessor);
    }
  }

  private int write(LabelChannel channel) throws IOException {
    long[] labels = channel.toArray();
    var range = Arrays.stream(labels).summaryStatistics();
    if (range.getMin() < -EXACT_IN_FLOAT || range.getMax() > EXACT_IN_FLOAT) {
      return -1;
    }
    int type = GL_FLOAT;
    if (range.getMin() >= 0 && range.getMax() <= 0xFFFF) {
      type = range.getMax() <= 0xFF ? GL_UNSIGNED_BYTE : GL_UNSIGNED_SHORT;
    } else if (range.getMin() >= Short.MIN_VALUE && range.getMax() <= Short.MAX_VALUE) {
      type = GL_SHORT;
    }
    int accessor = add(channel, type, Arrays.stream(labels).asDoubleStream().toArray());
    if (type == GL_FLOAT) {
      draft.accessor(accessor).putObject("extras").put(LABELS, true);
    }
    return accessor;
  }

  private int write(RealChannel channel) throws IOException {
    double[] values = channel.toArray();
    var range = Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    double span =
        range.getMax() > range.getMin()
            ? range.getMax() - range.getMin()
            : Math.abs(range.getMax());
    boolean gaps = false;
    boolean rounded = false;
    for (int i = 0; i < values.length; i++) {
      if (Math.abs((float) values[i]) < Float.MAX_VALUE || values[i] == Float.MAX_VALUE) {
        rounded |= Math.abs(values[i] - (float) values[i]) > NOTICEABLE * span;
      } else {
        rounded |= !Double.isNaN(values[i]);
        gaps = true;
        values[i] = -Float.MAX_VALUE;
      }
    }
    if (rounded) {
      output.leftOut("what 32 bits cannot hold of " + Inventory.name(channel));
    }
    int accessor = add(channel, GL_FLOAT, values);
    if (gaps) {
      draft.accessor(accessor).putObject("extras").put(NO_DATA, (double) -Float.MAX_VALUE);
    }
    return accessor;
  }

  private int add(Channel channel, int type, double[] values) throws IOException {
    int width = channel.components();
    return draft.addAttribute(
        vertices.count(),
        width,
        type,
        i ->
            Arrays.copyOfRange(
                values, width * vertices.original(i), width * (vertices.original(i) + 1)));
  }
}
