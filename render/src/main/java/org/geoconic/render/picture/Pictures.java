package org.geoconic.render.picture;

import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Plot;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.render.picture.internal.layout.DrawingLayout;
import org.geoconic.render.picture.internal.layout.PlotLayout;

/** Makes pictures of drawings and plots. */
public final class Pictures {
  private Pictures() {}

  /** Pictures a whole drawing, {@linkplain Viewpoint#facing facing} its curves. */
  public static Picture of(Drawing drawing) {
    return new Picture(new DrawingLayout(drawing, aspect -> Viewpoint.facing(drawing, aspect)));
  }

  /** Pictures what is seen of a drawing from a viewpoint. */
  public static Picture of(Drawing drawing, Viewpoint viewpoint) {
    return new Picture(new DrawingLayout(drawing, aspect -> viewpoint));
  }

  /** Pictures a plot, with its axes and legend. */
  public static Picture of(Plot plot) {
    return new Picture(new PlotLayout(plot)).withSize(960, 540);
  }
}
