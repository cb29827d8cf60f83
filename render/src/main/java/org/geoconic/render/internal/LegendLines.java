package org.geoconic.render.internal;

import java.util.ArrayList;
import java.util.List;
import org.geoconic.plugin.drawing.Coloring;
import org.geoconic.plugin.drawing.LegendEntry;

/** The lines of a legend above its colour bar, as pictures and the window list them. */
public final class LegendLines {
  private LegendLines() {}

  /**
   * Lists some entries, and then a colouring's title and entries. If they do not fit, the last line
   * counts those that are left out. A line with no swatch has a clear colour.
   */
  public static List<LegendEntry> of(List<LegendEntry> first, Coloring coloring, int most) {
    List<LegendEntry> lines = new ArrayList<>(first);
    if (!coloring.title().isEmpty()) {
      lines.add(new LegendEntry(coloring.title(), 0));
    }
    int total = lines.size() + coloring.legend().size();
    lines.addAll(coloring.legend().subList(0, Math.min(most, coloring.legend().size())));
    if (total > most && most > 0) {
      lines.set(most - 1, new LegendEntry(total - most + 1 + " more", 0));
    }
    return List.copyOf(lines.subList(0, Math.min(most, total)));
  }
}
