package org.geoconic.render.picture;

/** What goes where on a page, whatever the file format. */
interface Layout {
  void draw(Pen pen, Page page);
}
