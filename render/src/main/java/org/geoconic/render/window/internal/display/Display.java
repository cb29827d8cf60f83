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
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFWDropCallback;
import org.lwjgl.glfw.GLFWVidMode;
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
    if (Platform.get() == Platform.MACOSX || Platform.get() == Platform.WINDOWS) {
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
    glfwSetWindowRefreshCallback(window, w -> stale.set(true));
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

  /** Shows the window, shrunk if the monitor is too small for it. */
  public void show() {
    long monitor = glfwGetPrimaryMonitor();
    GLFWVidMode mode = monitor == 0 ? null : glfwGetVideoMode(monitor);
    int[] width = {0};
    int[] height = {0};
    glfwGetWindowSize(window, width, height);
    if (mode != null && (width[0] > mode.width() || height[0] > mode.height())) {
      glfwSetWindowSize(
          window, Math.min(width[0], mode.width()), Math.min(height[0], mode.height()));
    }
    glfwShowWindow(window);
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

  /** Sleeps until there is input or a {@link #wake}, and returns the queue of input. */
  public Deque<Input> awaitInput() {
    if (stale.get()) {
      glfwPollEvents();
    } else {
      glfwWaitEvents();
    }
    return inputs;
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
