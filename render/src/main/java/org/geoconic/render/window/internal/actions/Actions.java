package org.geoconic.render.window.internal.actions;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.drawing.StandardView;
import org.geoconic.plugin.editor.Editor;
import org.geoconic.plugin.editor.EditorState;
import org.geoconic.plugin.editor.Layer;
import org.geoconic.plugin.editor.Tool;
import org.geoconic.render.window.internal.camera.Views;
import org.geoconic.render.window.internal.dialogs.Dialogs;
import org.geoconic.render.window.internal.display.Input;
import org.geoconic.render.window.internal.files.FileActions;

/** What keys and buttons do, where that is more than one call to the editor. */
public final class Actions {
  public final Editor editor;
  public final Dialogs dialogs;
  public final FileActions files;
  public final Views views;

  /**
   * Makes the actions of one window.
   *
   * @param sceneFile where the first surface that the user picks is to be saved
   * @param wake asks for a frame, from any thread
   */
  public Actions(Editor editor, List<String> samples, Optional<Path> sceneFile, Runnable wake) {
    this.editor = editor;
    this.dialogs = new Dialogs();
    this.views = new Views(editor);
    this.files = new FileActions(editor, dialogs, samples, sceneFile, wake);
  }

  public void startCurve() {
    editor.setTool(Tool.DRAW);
    editor.startCurve();
  }

  public void toggleLoop() {
    editor.state().work().ifPresent(work -> editor.setClosed(!work.style().isClosed()));
  }

  /** Steps from the fixed level, or else from the one that the drawn curve reached. */
  void stepLevels(int change) {
    int reached =
        editor
            .state()
            .work()
            .flatMap(Actions::active)
            .map(EditorState.CurveState::levels)
            .orElse(0);
    editor.restyle(
        style -> {
          int levels = style.levels().orElse(reached) + change;
          return style.withLevels(Math.max(0, Math.min(CurveStyle.MAX_LEVELS, levels)));
        });
  }

  public static Optional<EditorState.CurveState> active(EditorState.Work work) {
    return work.curves().stream().skip(work.activeCurve()).findFirst();
  }

  void switchTool() {
    editor.setTool(Tools.next(editor.state()));
  }

  /** Does what a key is bound to, if anything. */
  public void press(Input.Key key) {
    Shortcut.of(key)
        .ifPresentOrElse(
            shortcut -> shortcut.run(this), () -> Tools.of(key).ifPresent(editor::setTool));
    for (StandardView side : StandardView.values()) {
      if (key.equals(new Input.Key(keyOf(side), 0))) {
        views.show(side);
      }
    }
  }

  /** Returns the digit that turns the camera to a side. */
  public static char keyOf(StandardView side) {
    return (char) ('1' + List.of(StandardView.values()).indexOf(side));
  }

  public void toggle(Layer layer) {
    editor.setLayer(layer, !editor.state().layers().contains(layer));
  }
}
