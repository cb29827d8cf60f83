package org.geoconic.mesh.io.internal.gltf;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.Channel.Domain;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.RealChannel;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.io.MeshInput;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.surface.Polygons;
import org.jspecify.annotations.Nullable;

/** Gathers custom attributes, whose names begin with an underscore, as vertex channels. */
final class GltfChannelReader {
  /** Each channel takes room for every vertex, however few of them have the attribute. */
  private static final int MOST_CHANNELS = 64;

  /** The attributes by which 3D Tiles number things, in floats. */
  private static final Pattern IDENTIFIERS = Pattern.compile("_BATCHID|_FEATURE_ID_\\d+");

  private final GltfDocument document;
  private final MeshInput input;

  /** For each attribute, its accessor by the number of the first vertex that it is for. */
  private final Map<String, Map<Integer, GltfAccessor>> attributes = new LinkedHashMap<>();

  GltfChannelReader(GltfDocument document, MeshInput input) {
    this.document = document;
    this.input = input;
  }

  /** Notes an attribute of some vertices. A fault in it costs the channel, never the shape. */
  void add(String name, @Nullable Integer accessor, int firstVertex, int count) {
    String what = "the attribute " + FileErrors.quote(name);
    if (attributes.size() == MOST_CHANNELS && !attributes.containsKey(name)) {
      input.skipped(what);
      return;
    }
    try {
      var values = new GltfAccessor(document, accessor, 1, what);
      Map<Integer, GltfAccessor> runs = attributes.getOrDefault(name, Map.of());
      GltfAccessor earlier = runs.getOrDefault(firstVertex, values);
      int components =
          runs.isEmpty() ? values.components : runs.values().iterator().next().components;
      if (values.count == count
          && values.components == components
          && !values.isMatrix
          && earlier.place.equals(values.place)) {
        attributes.computeIfAbsent(name, key -> new LinkedHashMap<>()).put(firstVertex, values);
      } else {
        input.skipped(runs.isEmpty() ? what : "some of " + what);
      }
    } catch (IOException e) {
      input.skipped(what + " (" + FileErrors.reason(e) + ")");
    }
  }

  /** Adds the channels. A vertex without the attribute has NaN, or the label -1. */
  void addTo(Polygons polygons) {
    attributes.forEach(
        (name, runs) -> polygons.addChannel(channel(name, runs, polygons.vertexCount())));
  }

  private static Channel channel(
      String attribute, Map<Integer, GltfAccessor> runs, int vertexCount) {
    int width = runs.values().iterator().next().components;
    double[] all = new double[width * vertexCount];
    Arrays.fill(all, Double.NaN);
    boolean labels = true;
    for (Map.Entry<Integer, GltfAccessor> run : runs.entrySet()) {
      Cancellation.check();
      GltfAccessor values = run.getValue();
      double noData = values.extras.path(GltfChannelWriter.NO_DATA).asDouble(Double.NaN);
      labels &=
          values.isWhole
              || values.extras.path(GltfChannelWriter.LABELS).asBoolean()
              || IDENTIFIERS.matcher(attribute).matches();
      for (int i = 0; i < width * values.count; i++) {
        double value = values.get(i / width, i % width);
        all[width * run.getKey() + i] = value == noData ? Double.NaN : value;
        labels &= value == (double) (long) value;
      }
    }
    String name = attribute.substring(1);
    if (!labels) {
      return RealChannel.of(name, Domain.VERTEX, width, all);
    }
    long[] whole =
        Arrays.stream(all).mapToLong(value -> Double.isNaN(value) ? -1 : (long) value).toArray();
    return LabelChannel.of(name, Domain.VERTEX, width, whole);
  }
}
