package org.geoconic.render.window.internal;

import static org.lwjgl.glfw.GLFW.*;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.geoconic.mesh.io.AtomicFiles;
import org.geoconic.plugin.editor.Editor;
import org.geoconic.plugin.editor.EditorState;
import org.geoconic.plugin.editor.Layer;
import org.geoconic.plugin.editor.Notice;
import org.geoconic.plugin.editor.Snap;
import org.geoconic.plugin.editor.Tool;
import org.geoconic.render.internal.Png;
import org.geoconic.render.window.internal.actions.Actions;
import org.geoconic.render.window.internal.actions.Shortcut;
import org.geoconic.render.window.internal.dialogs.Dialog;
import org.geoconic.render.window.internal.display.Display;
import org.geoconic.render.window.internal.display.Input;
import org.geoconic.render.window.internal.display.Viewport;
import org.geoconic.render.window.internal.files.FileActions;
import org.geoconic.render.window.internal.gl.Renderer;
import org.geoconic.render.window.internal.gl.Turntable;
import org.geoconic.render.window.internal.gui.Gui;
import org.geoconic.render.window.internal.gui.TextFields;
import org.geoconic.render.window.internal.panels.PanelMemory;
import org.geoconic.render.window.internal.panels.Panels;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.Platform;

/** The window's loop: sleep until something happens, handle all of it, draw one frame. */
public final class Workbench {
  /** A click changes the state, that changes a card's contents, and those change its height. */
  private static final int MOST_LAYOUTS = 5;

  private static final long HIDDEN_NANOS = 1_500_000_000;
  private static final Input.Key ESCAPE = new Input.Key(GLFW_KEY_ESCAPE, 0);

  private final Display display;
  private final Gui gui;
  private final Editor editor;
  private final Actions actions;
  private final FileActions files;
  private final Renderer renderer;
  private final MouseGestures pointer;
  private final PanelMemory memory = new PanelMemory();

  /** A key that answered a dialog must not also be typed into the dialog that follows. */
  private boolean keyWasAnswer;

  private boolean awaitsFirstSurface;

  /** The window as it was measured for this batch of events or this frame. */
  private Viewport viewport;

  public Workbench(Display display, Gui gui, Actions actions) {
    this.display = display;
    this.viewport = display.viewport();
    this.gui = gui;
    this.editor = actions.editor;
    this.actions = actions;
    this.files = actions.files;
    this.renderer = new Renderer(display::wake);
    this.pointer = new MouseGestures(editor, display::wake, Platform.get());
  }

  /**
   * Runs until the user quits.
   *
   * @param opening whether the editor was asked to open something, whose failure ends the run
   */
  public void run(boolean opening) throws IOException {
    begin(opening);
    while (!files.hasQuit()) {
      if (respond() && !files.hasQuit()) {
        draw();
      }
    }
  }

  /** Takes the first step of {@link #run}, which shows the window. */
  public void begin(boolean opening) throws IOException {
    editor.setLayer(Layer.CUT_PREVIEW, true);
    editor.setLayer(Layer.FEATURE_EDGES, true);
    editor.setLayer(Layer.GRAPH_PAPER, true);
    List.of(Snap.CREASES, Snap.BORDERS, Snap.POINTS).forEach(snap -> editor.setSnap(snap, true));
    editor.onChange(display::wake);
    files.start(opening);
    awaitsFirstSurface = opening && awaitFirstPicture();
    display.show();
    display.wake();
  }

  /** Sleeps until something happens, handles it, and tells whether a frame is due. */
  public boolean respond() throws IOException {
    Deque<Input> inputs = display.awaitInput(this::draw);
    boolean stale = display.takeStale();
    viewport = display.viewport();
    awaitsFirstSurface = awaitsFirstSurface && isStillOpening();
    files.catchUp();
    return handle(inputs) || stale;
  }

  /**
   * Gives a quick load time to end, so that the window opens on the surface, and a bad file opens
   * none. Tells whether the load goes on.
   */
  private boolean awaitFirstPicture() throws IOException {
    long deadline = System.nanoTime() + HIDDEN_NANOS;
    for (long left = HIDDEN_NANOS; left > 0; left = deadline - System.nanoTime()) {
      if (!isStillOpening()) {
        drawView();
        if (!renderer.isBehind()) {
          return false;
        }
      }
      display.awaitWake(left / 1e9);
    }
    return true;
  }

  private boolean isStillOpening() throws IOException {
    EditorState state = editor.state();
    if (!state.isBusy() && state.work().isEmpty() && state.notice().isPresent()) {
      throw new IOException(state.notice().get().text());
    }
    return state.isBusy();
  }

  /** Handles the input in order, and tells whether there was any. */
  private boolean handle(Deque<Input> inputs) {
    boolean any = false;
    while (!inputs.isEmpty() && !files.hasQuit()) {
      if (mustWait(inputs.getFirst())) {
        if (!inputs.contains(ESCAPE) && !inputs.contains(new Input.Close())) {
          break;
        }
        inputs.removeIf(input -> !(input instanceof Input.Close));
        editor.cancel();
      } else {
        Input input = inputs.removeFirst();
        if (!isOvertaken(input, inputs.peekFirst())) {
          handle(input);
        }
      }
      files.catchUp();
      any = true;
    }
    return any;
  }

  /** Of moves that wait together only the last counts, but a freehand stroke needs them all. */
  private boolean isOvertaken(Input input, @Nullable Input next) {
    return input instanceof Input.Move
        && next instanceof Input.Move
        && editor.state().tool() != Tool.FREEHAND;
  }

  /**
   * Input that follows an open is meant for the new surface, and what a key does may depend on how
   * a cut turns out, or be the name of a part that is still being found. The mouse can move the
   * camera during a cut.
   */
  private boolean mustWait(Input input) {
    if (files.isOpening() || !(input instanceof Input.Key || input instanceof Input.Text)) {
      return files.isOpening();
    }
    EditorState state = editor.state();
    return state.task().isPresent() || (state.tool() == Tool.PART && state.isBusy());
  }

  private void handle(Input input) {
    boolean echo = keyWasAnswer && input instanceof Input.Text;
    keyWasAnswer = false;
    settle();
    if (input instanceof Input.Key key) {
      press(key);
    } else if (input instanceof Input.Drop drop) {
      files.open(drop.file());
    } else if (input instanceof Input.Close) {
      files.quit();
    } else if (!echo) {
      layOut(input);
      pointer.handle(input, viewport, gui.isUnderMouse());
    }
  }

  private void press(Input.Key key) {
    Dialog dialog = actions.dialogs.current().orElse(null);
    if (gui.isTyping() && key.isCommand(GLFW_KEY_V)) {
      display
          .clipboard()
          .strip()
          .codePoints()
          .limit(TextFields.MOST_BYTES)
          .forEach(codePoint -> layOut(new Input.Text(codePoint)));
    } else if (dialog != null && key.equals(ESCAPE)) {
      layOut(key);
      actions.dialogs.close();
    } else if (Shortcut.of(key).equals(Optional.of(Shortcut.QUIT))) {
      files.quit();
    } else if (gui.isTyping() && (!key.isCommand() || key.isCommand(GLFW_KEY_A))) {
      layOut(key);
    } else if (dialog != null) {
      keyWasAnswer = true;
      dialog.press(key);
    } else {
      // Ctrl+S in the middle of typing a value saves that value too.
      gui.finishTyping();
      actions.press(key);
    }
  }

  /** Brings the panels up to date, so that an event meets what the next frame would show. */
  public void settle() {
    layOut(null);
    for (int layouts = 1; layouts < MOST_LAYOUTS && !gui.isSettled(); layouts++) {
      layOut(null);
    }
  }

  private void layOut(@Nullable Input input) {
    EditorState state = editor.state();
    gui.layOut(
        input,
        viewport,
        widgets -> new Panels(widgets, actions, state, memory).layOut(renderer.isBehind()));
  }

  /** Draws a frame that is not yet shown. */
  public void paint() {
    viewport = display.viewport();
    drawView();
    if (!renderer.isBehind() && !pointer.isMovingCamera()) {
      files.takeScreenshotFile().ifPresent(this::screenshot);
    }
    settle();
    gui.draw(viewport);
  }

  private void draw() {
    paint();
    display.present();
    EditorState state = editor.state();
    boolean overHandle = state.work().filter(EditorState.Work::isOverHandle).isPresent();
    display.cursor(overHandle ? GLFW_POINTING_HAND_CURSOR : GLFW_ARROW_CURSOR);
    display.title(Panels.name(state).map(name -> name + " - ").orElse("") + "Geoconic");
  }

  private void drawView() {
    renderer.draw(
        editor.drawing(),
        editor.viewpoint().orElse(Turntable.UNUSED),
        viewport,
        pointer.isMovingCamera());
  }

  private void screenshot(Path file) {
    byte[] png =
        Png.encode(viewport.pixelWidth(), viewport.pixelHeight(), Renderer.pixels(viewport));
    try {
      AtomicFiles.write(file, out -> out.write(png));
      editor.tell(new Notice(Notice.Severity.INFO, "Saved " + file.getFileName()));
    } catch (IOException e) {
      editor.tell(new Notice(Notice.Severity.ERROR, String.valueOf(e.getMessage())));
    }
  }
}
