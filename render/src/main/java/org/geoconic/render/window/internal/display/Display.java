package org.geoconic.render.window.internal.display;

import static org.lwjgl.glfw.GLFW.*;

import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFWDropCallback;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.Platform;

/**
 * A GLFW window with an OpenGL context. It queues input, so that events that come faster than
 * frames are each handled, in order. Only {@link #wake} may be called from another thread.
 */
public final class Display implements AutoCloseable {
  private static final int WIDTH = 1280;
  private static final int HEIGHT = 800;

  private final long window;
  private final Deque<Input> inputs = new ArrayDeque<>();
  private final AtomicBoolean stale = new AtomicBoolean(true);
  private final Map<Integer, Long> cursors = new HashMap<>();
  private String title = "";
  private int cursor = GLFW_ARROW_CURSOR;
  private @Nullable Runnable drawDuringResize;
  private boolean closed;

  private Display(long window) {
    this.window = window;
  }

  /** Creates the window, still hidden, and makes its context current. */
  public static Display open() {
    List<Integer> platforms = platforms();
    try {
      start(platforms);
      Display display = new Display(createWindow());
      glfwMakeContextCurrent(display.window);
      GL.createCapabilities();
      glfwSwapInterval(1);
      display.listen();
      return display;
    } catch (LinkageError | IllegalStateException e) {
      String cause = Objects.toString(e.getMessage(), e.toString()).lines().findFirst().orElse("");
      throw new DisplayFailure("cannot start OpenGL: " + cause, e);
    }
  }

  /** Lists the platforms to try. Left to probe by itself, GLFW prints a Wayland error. */
  private static List<Integer> platforms() {
    if (Platform.get() == Platform.MACOSX) {
      String flag = "JAVA_STARTED_ON_FIRST_THREAD_" + ProcessHandle.current().pid();
      if (!"1".equals(System.getenv(flag))) {
        throw new DisplayFailure("on macOS a window needs the JVM flag -XstartOnFirstThread");
      }
    }
    if (isMacOrWindows()) {
      return List.of(GLFW_ANY_PLATFORM);
    }
    List<Integer> platforms = new ArrayList<>();
    if (!System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
      platforms.add(GLFW_PLATFORM_X11);
    }
    if (!System.getenv().getOrDefault("WAYLAND_DISPLAY", "").isEmpty()) {
      platforms.add(GLFW_PLATFORM_WAYLAND);
    }
    if (platforms.isEmpty()) {
      throw new DisplayFailure("no display for an OpenGL window: DISPLAY is not set");
    }
    return platforms;
  }

  private static void start(List<Integer> platforms) {
    for (int platform : platforms) {
      glfwInitHint(GLFW_PLATFORM, platform);
      if (glfwInit()) {
        return;
      }
    }
    throw new DisplayFailure("no display for an OpenGL window: " + lastError());
  }

  private static long createWindow() {
    glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
    glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
    glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
    glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
    glfwWindowHint(GLFW_SAMPLES, 4);
    glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    long window = glfwCreateWindow(WIDTH, HEIGHT, "Geoconic", 0, 0);
    if (window == 0) {
      String cause = lastError();
      glfwTerminate();
      throw new DisplayFailure("the display has no usable OpenGL 3.3: " + cause);
    }
    return window;
  }

  private static String lastError() {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      PointerBuffer description = stack.callocPointer(1);
      glfwGetError(description);
      return Objects.toString(MemoryUtil.memUTF8Safe(description.get(0)), "no reason given");
    }
  }

  @SuppressWarnings("resource") // close frees the callbacks together
  private void listen() {
    glfwSetCursorPosCallback(window, (w, x, y) -> moved(x, y));
    glfwSetMouseButtonCallback(
        window,
        (w, button, action, mods) ->
            inputs.add(new Input.Button(button, action == GLFW_PRESS, mods, glfwGetTime())));
    glfwSetScrollCallback(window, (w, x, y) -> inputs.add(new Input.Scroll(y)));
    glfwSetCharCallback(window, (w, codePoint) -> inputs.add(new Input.Text(codePoint)));
    glfwSetKeyCallback(
        window,
        (w, key, scancode, action, mods) -> {
          if (action != GLFW_RELEASE) {
            inputs.add(new Input.Key(byLabel(key, scancode), mods));
          }
        });
    glfwSetCursorEnterCallback(
        window,
        (w, entered) -> {
          if (!entered) {
            inputs.add(new Input.Leave());
          }
        });
    glfwSetDropCallback(
        window,
        (w, count, names) ->
            inputs.add(new Input.Drop(Path.of(GLFWDropCallback.getName(names, 0)))));
    glfwSetWindowCloseCallback(window, w -> inputs.add(new Input.Close()));
    glfwSetWindowRefreshCallback(window, w -> refresh());
    glfwSetFramebufferSizeCallback(window, (w, width, height) -> stale.set(true));
    glfwSetWindowContentScaleCallback(window, (w, x, y) -> stale.set(true));
  }

  private void moved(double x, double y) {
    double scale = viewport().pointsPerScreenUnit();
    inputs.add(new Input.Move(x * scale, y * scale));
  }

  /** GLFW numbers keys by their place on a US keyboard, but Ctrl+Z means the key labelled Z. */
  private static int byLabel(int key, int scancode) {
    String label = key <= GLFW_KEY_WORLD_2 ? glfwGetKeyName(key, scancode) : null;
    char letter = label == null || label.isEmpty() ? ' ' : label.charAt(0);
    return letter >= 'a' && letter <= 'z' ? GLFW_KEY_A + (letter - 'a') : key;
  }

  /** Shows the window, shrunk so that it fits, with its frame, beside task bars and docks. */
  public void show() {
    long monitor = glfwGetPrimaryMonitor();
    if (monitor != 0) {
      fitInto(monitor);
    }
    glfwShowWindow(window);
  }

  private void fitInto(long monitor) {
    int[] x = {0};
    int[] y = {0};
    int[] roomWidth = {0};
    int[] roomHeight = {0};
    glfwGetMonitorWorkarea(monitor, x, y, roomWidth, roomHeight);
    int[] left = {0};
    int[] top = {0};
    int[] right = {0};
    int[] bottom = {0};
    glfwGetWindowFrameSize(window, left, top, right, bottom);
    int mostWidth = roomWidth[0] - left[0] - right[0];
    int mostHeight = roomHeight[0] - top[0] - bottom[0];
    int[] width = {0};
    int[] height = {0};
    glfwGetWindowSize(window, width, height);
    if (mostWidth > 0 && mostHeight > 0 && (width[0] > mostWidth || height[0] > mostHeight)) {
      glfwSetWindowSize(window, Math.min(width[0], mostWidth), Math.min(height[0], mostHeight));
      glfwSetWindowPos(window, x[0] + left[0], y[0] + top[0]);
    }
  }

  /** Measures the window anew, since it may have moved to another monitor. */
  public Viewport viewport() {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      IntBuffer screenWidth = stack.mallocInt(1);
      IntBuffer pixelWidth = stack.mallocInt(1);
      IntBuffer pixelHeight = stack.mallocInt(1);
      float[] scale = {1};
      glfwGetWindowSize(window, screenWidth, null);
      glfwGetFramebufferSize(window, pixelWidth, pixelHeight);
      glfwGetWindowContentScale(window, scale, null);
      return Viewport.of(screenWidth.get(0), pixelWidth.get(0), pixelHeight.get(0), scale[0]);
    }
  }

  /**
   * Sleeps until there is input or a {@link #wake}, and returns the queue of input.
   *
   * @param draw draws a frame. Windows and macOS do not end the sleep while the user resizes the
   *     window, so there it is called meanwhile.
   */
  public Deque<Input> awaitInput(Runnable draw) {
    drawDuringResize = isMacOrWindows() ? draw : null;
    if (stale.get()) {
      glfwPollEvents();
    } else {
      glfwWaitEvents();
    }
    drawDuringResize = null;
    return inputs;
  }

  private void refresh() {
    stale.set(true);
    Runnable draw = drawDuringResize;
    if (draw != null) {
      drawDuringResize = null; // drawing may ask for a refresh
      draw.run();
      drawDuringResize = draw;
    }
  }

  private static boolean isMacOrWindows() {
    return Platform.get() == Platform.MACOSX || Platform.get() == Platform.WINDOWS;
  }

  /** Sleeps until a {@link #wake}, or for so many seconds at most. */
  public void awaitWake(double seconds) {
    if (!takeStale()) {
      glfwWaitEventsTimeout(seconds);
    }
  }

  /** Asks for another frame. */
  public synchronized void wake() {
    if (!stale.getAndSet(true) && !closed) {
      glfwPostEmptyEvent();
    }
  }

  /** Tells whether a frame was asked for since the last call. */
  public boolean takeStale() {
    return stale.getAndSet(false);
  }

  public void present() {
    glfwSwapBuffers(window);
  }

  public void title(String text) {
    if (!text.equals(title)) {
      title = text;
      glfwSetWindowTitle(window, text);
    }
  }

  public void cursor(int shape) {
    if (shape != cursor) {
      cursor = shape;
      glfwSetCursor(window, cursors.computeIfAbsent(shape, s -> glfwCreateStandardCursor(s)));
    }
  }

  public String clipboard() {
    return Objects.toString(glfwGetClipboardString(window), "");
  }

  @Override
  public synchronized void close() {
    closed = true;
    GL.setCapabilities(null);
    Callbacks.glfwFreeCallbacks(window);
    glfwTerminate();
  }
}
