package org.geoconic.render.window.internal.actions;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geoconic.plugin.editor.EditorState;
import org.geoconic.plugin.editor.Tool;
import org.geoconic.render.window.internal.display.Input;

/** The editor's tools as the window offers them, from what each says of itself. */
public final class Tools {
  private Tools() {}

  /** Lists the tools that suit what is open. */
  public static List<Tool> offered(EditorState state) {
    boolean hasMesh = state.work().filter(work -> work.faceCount() > 0).isPresent();
    return Stream.of(Tool.values()).filter(tool -> hasMesh || !tool.needsMesh()).toList();
  }

  /** Returns the offered tool after the one in use. */
  static Tool next(EditorState state) {
    List<Tool> tools = offered(state);
    return tools.get((tools.indexOf(state.tool()) + 1) % tools.size());
  }

  /** Returns the tool that a key chooses. GLFW numbers a letter's key as its capital. */
  static Optional<Tool> of(Input.Key key) {
    return Stream.of(Tool.values())
        .filter(tool -> key.equals(new Input.Key(tool.key(), 0)))
        .findFirst();
  }

  /** Returns a line for a tool's button. */
  public static String tip(Tool tool) {
    return tool.description() + " (" + tool.key() + ")";
  }
}
