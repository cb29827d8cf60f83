package org.geoconic.render.window.internal.dialogs;

import java.util.List;
import org.geoconic.render.window.internal.display.Input;
import org.geoconic.render.window.internal.gui.Brush;
import org.geoconic.render.window.internal.gui.Theme;
import org.geoconic.render.window.internal.gui.Widgets;

/** Paragraphs to read, for which a panel has no room. */
public record Notes(Dialogs dialogs, String title, List<String> paragraphs) implements Dialog {
  @Override
  public float width() {
    return 560;
  }

  @Override
  public void layOut(Widgets widgets) {
    dialogs.header(widgets, title, "Close");
    for (String paragraph : paragraphs) {
      widgets.rule();
      widgets.paragraph(paragraph, Theme.INK, Brush.LEFT);
    }
  }

  @Override
  public void press(Input.Key key) {
    if (key.isEnter()) {
      dialogs.close();
    }
  }
}
