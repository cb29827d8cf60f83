package org.geoconic.render.window.internal.actions;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_HOME;

import java.util.Arrays;
import java.util.Optional;
import org.geoconic.plugin.editor.Layer;
import org.geoconic.render.window.internal.display.Input;
import org.lwjgl.system.Platform;

/**
 * Every key but those of the {@link Tools} and the standard views, in the order that the help lists
 * them.
 */
public enum Shortcut {
  NEW_CURVE("Enter", GLFW_KEY_ENTER, "Start another curve"),
  DELETE("Delete", GLFW_KEY_DELETE, "Delete a point"),
  LOOP("L", GLFW_KEY_L, "Close or open the loop"),
  COARSER("[", GLFW_KEY_LEFT_BRACKET, "One level fewer"),
  FINER("]", GLFW_KEY_RIGHT_BRACKET, "One level more"),
  AUTOMATIC("A", GLFW_KEY_A, "Refine until smooth"),
  TOOL("Tab", GLFW_KEY_TAB, "Take the next tool"),
  CUT("Ctrl+Enter", GLFW_KEY_ENTER, "Apply the cut"),
  UNDO("Ctrl+Z", GLFW_KEY_Z, "Undo"),
  REDO("Ctrl+Shift+Z", GLFW_KEY_Z, "Redo"),
  CANCEL("Esc", GLFW_KEY_ESCAPE, "Cancel, or dismiss a message"),
  POLYGON("P", GLFW_KEY_P, "Control polygon"),
  COMB("C", GLFW_KEY_C, "Curvature comb"),
  ISOLINES("I", GLFW_KEY_I, "Distance isolines"),
  WIREFRAME("W", GLFW_KEY_W, "Wireframe"),
  TEXTURE("T", GLFW_KEY_T, "Texture"),
  FEATURE_EDGES("E", GLFW_KEY_E, "Creases and borders"),
  CURVATURE("K", GLFW_KEY_K, "Ridges and valleys"),
  CUT_PREVIEW("V", GLFW_KEY_V, "Preview the cut"),
  FRAME("F", GLFW_KEY_F, "Show the whole surface"),
  HOME("Home", GLFW_KEY_HOME, "Go to the first view"),
  ORTHOGRAPHIC("O", GLFW_KEY_O, "Orthographic"),
  UP_AXIS("U", GLFW_KEY_U, "Turn y or z up"),
  OPEN("Ctrl+O", GLFW_KEY_O, "Open a mesh or a scene"),
  SAMPLES("Ctrl+N", GLFW_KEY_N, "Pick a sample"),
  IMPORT("Ctrl+I", GLFW_KEY_I, "Import curves or labels"),
  SAVE("Ctrl+S", GLFW_KEY_S, "Save the scene"),
  SAVE_AS("Ctrl+Shift+S", GLFW_KEY_S, "Save it under another name"),
  EXPORT("Ctrl+E", GLFW_KEY_E, "Export"),
  SCREENSHOT("F12", GLFW_KEY_F12, "Save a screenshot"),
  RECOVER("Ctrl+R", GLFW_KEY_R, "Recover unsaved work"),
  HELP("F1", GLFW_KEY_F1, "List the keys"),
  QUIT("Ctrl+Q", GLFW_KEY_Q, "Quit");

  private final String keys;
  private final int key;
  public final String description;

  Shortcut(String keys, int key, String description) {
    this.keys = keys;
    this.key = key;
    this.description = description;
  }

  public static Optional<Shortcut> of(Input.Key pressed) {
    if (pressed.isCommand(GLFW_KEY_Y)) {
      return Optional.of(REDO);
    }
    int key =
        switch (pressed.key()) {
          case GLFW_KEY_KP_ENTER -> GLFW_KEY_ENTER;
          case GLFW_KEY_BACKSPACE -> GLFW_KEY_DELETE;
          default -> pressed.key();
        };
    int modifiers = pressed.modifiers();
    return Arrays.stream(values())
        .filter(shortcut -> shortcut.key == key && (modifiers & GLFW_MOD_ALT) == 0)
        .filter(shortcut -> shortcut.keys.contains("Ctrl") == pressed.isCommand())
        .filter(shortcut -> shortcut.keys.contains("Shift") == ((modifiers & GLFW_MOD_SHIFT) != 0))
        .findFirst();
  }

  public static Shortcut toggling(Layer layer) {
    return switch (layer) {
      case GRAPH_PAPER -> throw new IllegalArgumentException("the plane's grid is always shown");
      case CONTROL_POLYGON -> POLYGON;
      case CURVATURE_COMB -> COMB;
      case ISOLINES -> ISOLINES;
      case WIREFRAME -> WIREFRAME;
      case TEXTURE -> TEXTURE;
      case CUT_PREVIEW -> CUT_PREVIEW;
      case FEATURE_EDGES -> FEATURE_EDGES;
      case CURVATURE -> CURVATURE;
    };
  }

  /** Returns the keys as this system's users know them. */
  public String keys() {
    return Platform.get() == Platform.MACOSX ? keys.replace("Ctrl", "Cmd") : keys;
  }

  /** Returns a line for the control that does the same. */
  public String tip() {
    return description + " (" + keys() + ")";
  }

  public void run(Actions actions) {
    Runnable action =
        switch (this) {
          case NEW_CURVE -> actions::startCurve;
          case DELETE -> actions.editor::deletePoint;
          case LOOP -> actions::toggleLoop;
          case COARSER -> () -> actions.stepLevels(-1);
          case FINER -> () -> actions.stepLevels(1);
          case AUTOMATIC -> () -> actions.editor.restyle(style -> style.withDefaultTolerance());
          case TOOL -> actions::switchTool;
          case CUT -> actions.editor::applyCut;
          case UNDO -> actions.editor::undo;
          case REDO -> actions.editor::redo;
          case CANCEL -> actions.editor::cancel;
          case POLYGON -> () -> actions.toggle(Layer.CONTROL_POLYGON);
          case COMB -> () -> actions.toggle(Layer.CURVATURE_COMB);
          case ISOLINES -> () -> actions.toggle(Layer.ISOLINES);
          case WIREFRAME -> () -> actions.toggle(Layer.WIREFRAME);
          case TEXTURE -> () -> actions.toggle(Layer.TEXTURE);
          case CUT_PREVIEW -> () -> actions.toggle(Layer.CUT_PREVIEW);
          case FEATURE_EDGES -> () -> actions.toggle(Layer.FEATURE_EDGES);
          case CURVATURE -> () -> actions.toggle(Layer.CURVATURE);
          case FRAME -> actions.views::fit;
          case HOME -> actions.views::home;
          case ORTHOGRAPHIC -> actions.views::toggleOrthographic;
          case UP_AXIS -> actions.views::turnOtherAxisUp;
          case OPEN -> actions.files::chooseToOpen;
          case SAMPLES -> actions.files::offerSurfaces;
          case IMPORT -> actions.files::offerImports;
          case SAVE -> actions.files::save;
          case SAVE_AS -> actions.files::saveAs;
          case EXPORT -> () -> actions.dialogs.show(new ExportDialog(actions));
          case SCREENSHOT -> actions.files::chooseScreenshot;
          case RECOVER -> actions.files::recover;
          case HELP -> () -> actions.dialogs.show(new HelpDialog(actions.dialogs));
          case QUIT -> actions.files::quit;
        };
    action.run();
  }
}
