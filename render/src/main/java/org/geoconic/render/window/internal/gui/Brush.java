package org.geoconic.render.window.internal.gui;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.nuklear.Nuklear.*;
import static org.lwjgl.nuklear.Nuklear.nk_fill_circle;
import static org.lwjgl.nuklear.Nuklear.nnk_stroke_polyline;

import java.util.ArrayList;
import java.util.List;
import org.lwjgl.nuklear.NkColor;
import org.lwjgl.nuklear.NkContext;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** Paints shapes and text into Nuklear's current window. */
public final class Brush implements AutoCloseable {
  public static final float LEFT = 0;
  public static final float CENTRE = 0.5f;
  public static final float RIGHT = 1;

  private static final String ELLIPSIS = "…";
  private static final int LONGEST_LINE = 400;
  private static final float STROKE = 1.2f;
  private static final float LEADING = 16;

  /** A line of text, and where it stands. */
  public record Label(String text, Box box, boolean isCutShort) {}

  final List<Label> written = new ArrayList<>();
  public final GlyphAtlas regular;
  public final GlyphAtlas bold;
  public final GlyphAtlas title;
  public final float density;
  private final NkContext context;

  Brush(NkContext context, float density) {
    this.context = context;
    this.density = density;
    SystemFonts others = SystemFonts.installed();
    regular = new GlyphAtlas("Inter-Regular.otf", 13, density, others);
    bold = new GlyphAtlas("Inter-SemiBold.otf", 13, density, others);
    title = new GlyphAtlas("Inter-SemiBold.otf", 17, density, others);
  }

  public void fill(Box box, float rounding, int color) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      if (box.width() == box.height() && 2 * rounding >= box.width()) {
        // Rounding a square all the way gives a lumpy dot.
        nk_fill_circle(
            requireNonNull(nk_window_get_canvas(context)),
            box.on(stack),
            Theme.set(NkColor.malloc(stack), color));
        return;
      }
      nk_fill_rect(
          requireNonNull(nk_window_get_canvas(context)),
          box.on(stack),
          Math.min(rounding, Math.min(box.width(), box.height()) / 2),
          Theme.set(NkColor.malloc(stack), color));
    }
  }

  void line(float[] xy, int color) {
    try (MemoryStack stack = MemoryStack.stackPush()) {
      nnk_stroke_polyline(
          requireNonNull(nk_window_get_canvas(context)).address(),
          MemoryUtil.memAddress(stack.floats(xy)),
          xy.length / 2,
          STROKE,
          Theme.set(NkColor.malloc(stack), color).address());
    }
  }

  /** Writes a text in at most so many lines, centred from top to bottom. */
  public void lines(Box box, String text, int mostLines, int color) {
    List<String> lines = wrap(text, box.width(), mostLines);
    for (int i = 0; i < lines.size(); i++) {
      text(
          box.shifted(LEADING * (i - (lines.size() - 1) / 2f)), lines.get(i), regular, color, LEFT);
    }
  }

  void outlined(Box box, float rounding, int color, int outline) {
    fill(box, rounding, outline);
    fill(box.inset(1), rounding - 1, color);
  }

  /** Writes one line, cut short if it does not fit. */
  public void text(Box box, String text, GlyphAtlas face, int color, float alignment) {
    if (text.isEmpty()) {
      return;
    }
    String shown = text;
    if (face.width(text) > box.width()) {
      shown = text.substring(0, fitting(text, face, box.width() - face.width(ELLIPSIS))) + ELLIPSIS;
    }
    float width = face.width(shown);
    Box line = box.slot(alignment * (box.width() - width), width + 2, face.height());
    written.add(new Label(text, line, !shown.equals(text)));
    try (MemoryStack stack = MemoryStack.stackPush()) {
      nk_draw_text(
          requireNonNull(nk_window_get_canvas(context)),
          line.on(stack),
          shown,
          face.font(),
          NkColor.calloc(stack),
          Theme.set(NkColor.malloc(stack), color));
    }
  }

  /** Breaks text into at most so many lines, at spaces where it can. */
  List<String> wrap(String text, float width, int mostLines) {
    List<String> lines = new ArrayList<>();
    String rest = text.replaceAll("\\s", " ");
    while (lines.size() < mostLines - 1 && regular.width(rest) > width) {
      int end = fitting(rest, regular, width);
      int space = rest.lastIndexOf(' ', end);
      int cut = space > 0 ? space : end;
      lines.add(rest.substring(0, cut));
      rest = rest.substring(cut).stripLeading();
    }
    lines.add(rest);
    return lines;
  }

  /** Returns the length of the longest start of a text that fits a width. */
  private static int fitting(String text, GlyphAtlas face, float width) {
    int end = 0;
    float used = 0;
    while (end < Math.min(text.length(), LONGEST_LINE)) {
      int next = text.offsetByCodePoints(end, 1);
      used += face.width(text.substring(end, next));
      if (used > width) {
        break;
      }
      end = next;
    }
    return end;
  }

  void upload() {
    List.of(regular, bold, title).forEach(GlyphAtlas::upload);
  }

  @Override
  public void close() {
    List.of(regular, bold, title).forEach(GlyphAtlas::close);
  }
}
