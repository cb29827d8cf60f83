package org.geoconic.plugin.editor.internal.shape;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.RealChannel;
import org.geoconic.mesh.TriangleMesh;

/** Finds what in a mesh could be its labels. */
public final class LabelSources {
  /** More values than this are a photograph or the numbers of elements. */
  private static final int MOST_LABELS = 1000;

  private LabelSources() {}

  /** Returns words for {@code Labelling.parse}, in time proportional to the mesh. */
  public static List<String> of(TriangleMesh mesh) {
    Set<String> sources = new LinkedHashSet<>();
    for (Channel channel : mesh.channels()) {
      if (channel.components() == 1 && areLabels(channel.size(), valuesOf(channel))) {
        sources.add(channel.name());
      }
    }
    Attributes looks = mesh.attributes();
    if (looks.groups().size() > 1 && areLabels(mesh.faceCount(), looks::groupIndex)) {
      sources.add("groups");
    }
    if (looks.materials().size() > 1 && areLabels(mesh.faceCount(), looks::materialIndex)) {
      sources.add("materials");
    }
    if (looks.hasFaceColors()
        ? areLabels(mesh.faceCount(), looks::faceColor)
        : looks.hasVertexColors() && areLabels(mesh.vertexCount(), looks::vertexColor)) {
      sources.add("colors");
    }
    return List.copyOf(sources);
  }

  private static IntToDoubleFunction valuesOf(Channel channel) {
    return channel instanceof RealChannel reals
        ? reals::value
        : element -> (double) ((LabelChannel) channel).label(element);
  }

  /** Tells whether values are a few whole numbers, and not all alike. */
  private static boolean areLabels(int count, IntToDoubleFunction values) {
    Set<Integer> seen = new HashSet<>();
    double last = Double.NaN;
    for (int element = 0; element < count && seen.size() <= MOST_LABELS; element++) {
      double value = values.applyAsDouble(element);
      if (value != (int) value) {
        return false;
      }
      if (value != last) {
        seen.add((int) value);
        last = value;
      }
    }
    return seen.size() > 1 && seen.size() <= MOST_LABELS;
  }
}
