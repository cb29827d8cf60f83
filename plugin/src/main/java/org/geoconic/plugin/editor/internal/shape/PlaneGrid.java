package org.geoconic.plugin.editor.internal.shape;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.drawing.Stroke;
import org.geoconic.plugin.drawing.internal.Ticks;

/** The plane's grid as strokes, for hosts that paint nothing else. */
public final class PlaneGrid {
  private static final int CELLS = 12;
  private static final int COLOR = Palette.mix(Palette.CLAY, Palette.CONTROL_POLYGON, 0.1);

  private PlaneGrid() {}

  public static List<Stroke> over(Bounds3D square) {
    Vector3D low = square.getMin();
    Vector3D high = square.getMax();
    List<Stroke> lines = new ArrayList<>();
    for (double x : Ticks.between(low.getX(), high.getX(), CELLS).values()) {
      lines.add(line(Vector3D.of(x, low.getY(), 0), Vector3D.of(x, high.getY(), 0), x == 0));
    }
    for (double y : Ticks.between(low.getY(), high.getY(), CELLS).values()) {
      lines.add(line(Vector3D.of(low.getX(), y, 0), Vector3D.of(high.getX(), y, 0), y == 0));
    }
    return lines;
  }

  private static Stroke line(Vector3D from, Vector3D to, boolean axis) {
    Vector3D up = Vector3D.Unit.PLUS_Z;
    return new Stroke(List.of(from, to), List.of(up, up), COLOR, axis ? 1.8 : 1);
  }
}
