package org.geoconic.samples.window;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Reduces a picture to a palette, with less banding on shaded clay than ImageIO's own method. */
final class MedianCut {
  private static final int COLORS = 255;

  /** Colours, their mean, and the byte in which they differ most. */
  private record Group(List<Integer> colors, int mean, int shift, double error) {}

  private final Map<Integer, Integer> counts = new HashMap<>();

  private MedianCut() {}

  /** Pixels that are 0 get the index 0, which is clear. */
  static BufferedImage indexed(int[] pixels, int width) {
    var cut = new MedianCut();
    IntStream.of(pixels)
        .filter(argb -> argb != 0)
        .forEach(argb -> cut.counts.merge(argb, 1, Integer::sum));
    int[] palette = new int[COLORS + 1];
    Map<Integer, Integer> indices = new HashMap<>(Map.of(0, 0));
    int index = 1;
    for (Group group : cut.groups()) {
      palette[index] = group.mean();
      for (int color : group.colors()) {
        indices.put(color, index);
      }
      index++;
    }
    var model = new IndexColorModel(8, palette.length, palette, 0, false, 0, DataBuffer.TYPE_BYTE);
    int height = pixels.length / width;
    var image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, model);
    image
        .getRaster()
        .setPixels(0, 0, width, height, IntStream.of(pixels).map(indices::get).toArray());
    return image;
  }

  private List<Group> groups() {
    var groups = new PriorityQueue<>(Comparator.comparingDouble(Group::error).reversed());
    groups.add(group(List.copyOf(counts.keySet())));
    while (groups.size() < COLORS && groups.element().error() > 0) {
      Group worst = groups.remove();
      List<Integer> low = new ArrayList<>();
      List<Integer> high = new ArrayList<>();
      double middle = mean(worst.colors(), worst.shift());
      worst
          .colors()
          .forEach(color -> (level(color, worst.shift()) > middle ? high : low).add(color));
      groups.add(group(low));
      groups.add(group(high));
    }
    return List.copyOf(groups);
  }

  private Group group(List<Integer> colors) {
    int argb = 0xFF000000;
    int widest = 0;
    double most = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      double mean = mean(colors, shift);
      double error = 0;
      for (int color : colors) {
        error += counts.get(color) * Math.pow(level(color, shift) - mean, 2);
      }
      argb |= (int) Math.round(mean) << shift;
      widest = error > most ? shift : widest;
      most = Math.max(most, error);
    }
    return new Group(colors, argb, widest, most);
  }

  private double mean(List<Integer> colors, int shift) {
    long sum = 0;
    long count = 0;
    for (int color : colors) {
      sum += (long) counts.get(color) * level(color, shift);
      count += counts.get(color);
    }
    return (double) sum / Math.max(1, count);
  }

  private static int level(int color, int shift) {
    return (color >> shift) & 0xFF;
  }
}
