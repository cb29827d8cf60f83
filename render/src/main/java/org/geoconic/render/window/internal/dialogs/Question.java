package org.geoconic.render.window.internal.dialogs;

import java.util.List;
import org.geoconic.render.window.internal.display.Input;
import org.geoconic.render.window.internal.gui.Brush;
import org.geoconic.render.window.internal.gui.Theme;
import org.geoconic.render.window.internal.gui.Widgets;
import org.geoconic.render.window.internal.gui.Widgets.Look;

/**
 * A question with buttons, and Cancel. Enter gives the first answer, and a letter the one it
 * starts.
 */
public record Question(Dialogs dialogs, String title, String text, List<Answer> answers)
    implements Dialog {
  public record Answer(String label, Runnable action) {}

  private static final int COLUMNS = 3;

  @Override
  public void layOut(Widgets widgets) {
    widgets.title(title);
    widgets.paragraph(text, Theme.MUTED, Brush.LEFT);
    widgets.gap();
    widgets.columns(COLUMNS);
    for (int blank = answers.size() + 1; blank < COLUMNS; blank++) {
      widgets.cell();
    }
    if (widgets.button("Cancel", Look.PLAIN, "")) {
      dialogs.close();
    }
    for (int i = answers.size() - 1; i >= 0; i--) {
      if (widgets.button(answers.get(i).label(), i == 0 ? Look.PRIMARY : Look.PLAIN, "")) {
        dialogs.answer(answers.get(i).action());
      }
    }
  }

  @Override
  public void press(Input.Key key) {
    answers.stream()
        .filter(answer -> key.isEnter() || key.key() == answer.label().charAt(0))
        .findFirst()
        .ifPresent(answer -> dialogs.answer(answer.action()));
  }
}
