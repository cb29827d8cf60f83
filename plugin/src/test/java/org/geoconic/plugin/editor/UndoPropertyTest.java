package org.geoconic.plugin.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.geoconic.plugin.editor.Hand.at;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.drawing.Stroke;
import org.geoconic.testing.Shapes;

class UndoPropertyTest {
  @Property(tries = 40, seed = "7")
  void anyEditsCanBeUndoneAndRedone(@ForAll @Size(25) List<@IntRange(max = 159) Integer> moves) {
    try (var user = new Hand(Editor.on(Canvas.of(Shapes.grid(4))))) {
      moves.forEach(move -> play(user, move));
      user.editor().setTool(Tool.DRAW);
      user.state();
      List<Stroke> drawn = user.editor().drawing().strokes();
      int undone = 0;
      for (; user.state().canUndo(); undone++) {
        user.editor().undo();
      }
      assertThat(user.pointCounts()).isEmpty();
      assertThat(user.state().isModified()).isFalse();
      for (; undone > 0; undone--) {
        user.editor().redo();
      }
      user.state();
      assertThat(user.editor().drawing().strokes()).isEqualTo(drawn);
    }
  }

  private static void play(Hand user, int move) {
    Editor editor = user.editor();
    int row = move % 16 / 4;
    Aim aim = at(0.4 + move % 4, 0.3 + row);
    switch (move / 16) {
      case 0 -> editor.secondaryClick(aim);
      case 1 -> editor.undo();
      case 2 -> editor.setClosed(move % 4 > 0);
      case 3 -> {
        editor.grab(aim);
        editor.drag(at(1.9, 2.2));
        editor.release();
      }
      case 4 -> editor.applyCut();
      default -> editor.click(aim);
    }
  }
}
