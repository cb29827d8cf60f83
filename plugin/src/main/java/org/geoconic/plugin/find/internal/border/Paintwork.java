package org.geoconic.plugin.find.internal.border;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.Material;
import org.geoconic.plugin.trim.RegionLabel;

/** Reads the names and colours of face labels off the mesh's groups, materials and face colours. */
public final class Paintwork {
  private Paintwork() {}

  /** Returns what each label stands for, where all of its faces agree and no other label's do. */
  public static Map<Integer, RegionLabel> legend(Attributes looks, int[] labels) {
    Map<Integer, RegionLabel> legend = new HashMap<>();
    own(labels, face -> looks.material(face).map(Material::name))
        .forEach((n, name) -> legend.put(n, RegionLabel.of(n).withName(name)));
    own(labels, looks::group).forEach((n, name) -> legend.put(n, RegionLabel.of(n).withName(name)));
    own(
            labels,
            face ->
                looks.hasFaceColors()
                    ? Optional.of(looks.faceColor(face))
                    : looks.material(face).map(Material::color))
        .forEach(
            (n, color) ->
                legend.put(n, legend.getOrDefault(n, RegionLabel.of(n)).withColor(color)));
    return legend;
  }

  private static <T> Map<Integer, T> own(int[] labels, IntFunction<Optional<T>> ofFace) {
    Map<Integer, Optional<T>> values = new HashMap<>();
    for (int face = 0; face < labels.length; face++) {
      values.merge(labels[face], ofFace.apply(face), (a, b) -> a.equals(b) ? a : Optional.empty());
    }
    Map<Optional<T>, Long> uses =
        values.values().stream()
            .collect(Collectors.groupingBy(value -> value, Collectors.counting()));
    Map<Integer, T> own = new HashMap<>();
    values.forEach(
        (label, value) ->
            value.filter(v -> uses.getOrDefault(value, 0L) == 1).ifPresent(v -> own.put(label, v)));
    return own;
  }
}
