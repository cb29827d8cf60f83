package org.geoconic.mesh.io.internal.surface;

import java.util.Arrays;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.RealChannel;

/** Gives each triangle the values of the polygon that it is part of. */
final class PolygonChannels {
  private PolygonChannels() {}

  static Channel spread(Channel channel, int[] polygons) {
    int width = channel.components();
    if ((long) polygons.length * width > Integer.MAX_VALUE - 8) {
      throw new IllegalArgumentException(Inventory.name(channel) + " has too many values");
    }
    int length = polygons.length * width;
    if (channel instanceof LabelChannel given) {
      long[] labels = new long[length];
      Arrays.setAll(labels, i -> given.label(polygons[i / width], i % width));
      return LabelChannel.of(channel.name(), channel.domain(), width, labels);
    }
    double[] values = new double[length];
    Arrays.setAll(values, i -> ((RealChannel) channel).value(polygons[i / width], i % width));
    return RealChannel.of(channel.name(), channel.domain(), width, values);
  }
}
