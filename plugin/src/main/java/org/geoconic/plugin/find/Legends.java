package org.geoconic.plugin.find;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.geoconic.mesh.io.AtomicFiles;
import org.geoconic.mesh.io.internal.points.WrittenLabels.Entry;
import org.geoconic.mesh.io.internal.points.read.LabelFiles;
import org.geoconic.plugin.trim.RegionLabel;

/** Reads and writes legends: the files that give each label's number a name and a colour. */
public final class Legends {
  private Legends() {}

  /**
   * Reads what {@link #write} writes, a table with or without a header, a colour table of 3D
   * Slicer, or a JSON object from numbers to names.
   *
   * @throws IOException naming the file, the place and the cause
   */
  public static List<RegionLabel> read(Path file) throws IOException {
    Map<Integer, RegionLabel> labels = new LinkedHashMap<>();
    for (Entry entry : LabelFiles.legend(file)) {
      try {
        RegionLabel named = RegionLabel.of(entry.number()).withName(entry.name());
        RegionLabel label = entry.color().isEmpty() ? named : named.withColor(entry.color());
        if (!label.equals(labels.computeIfAbsent(label.number(), number -> label))) {
          throw new IllegalArgumentException("the number " + label.number() + " has two meanings");
        }
      } catch (IllegalArgumentException e) {
        throw new IOException("%s: %s: %s".formatted(file, entry.place(), e.getMessage()), e);
      }
    }
    if (labels.isEmpty()) {
      throw new IOException(file + ": the legend is empty");
    }
    return List.copyOf(labels.values());
  }

  /** Writes a legend, whole or not at all: as JSON if the name ends in .json, or else as CSV. */
  public static void write(List<RegionLabel> labels, Path file) throws IOException {
    AtomicFiles.writeString(file, text(labels, file));
  }

  /** Adds the file of a legend to a batch. */
  public static void write(List<RegionLabel> labels, Path file, AtomicFiles.Batch batch)
      throws IOException {
    batch.write(file, out -> out.write(text(labels, file).getBytes(UTF_8)));
  }

  private static String text(List<RegionLabel> labels, Path file) throws IOException {
    return LabelFiles.legendText(
        labels.stream()
            .map(label -> new Entry(label.number(), label.name(), label.colorText(), ""))
            .toList(),
        file);
  }
}
