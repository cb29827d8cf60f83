package org.geoconic.render.internal;

import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Stroke;

/** How both painters show the stretches of a stroke that the mesh hides. */
public final class FaintLines {
  public static final double OPACITY = 0.38;

  private static final double THINNEST_CURVE = 3;
  private static final double WIDTH_SHARE = 0.5;

  private FaintLines() {}

  /** Returns their width, or 0 if they are not shown. */
  public static double width(Drawing drawing, Stroke stroke) {
    return drawing.hasHiddenLines() && stroke.width() >= THINNEST_CURVE
        ? WIDTH_SHARE * stroke.width()
        : 0;
  }
}
