package org.geoconic.render.picture.internal.layout;

import org.geoconic.render.picture.internal.pen.Pen;

/** What goes where on a page, whatever the file format. */
public interface Layout {
  void draw(Pen pen, Page page);
}
