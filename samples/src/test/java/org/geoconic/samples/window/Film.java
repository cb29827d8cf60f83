package org.geoconic.samples.window;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import org.geoconic.render.window.internal.display.Input;

/** Works the mouse at a human pace, and records the window with a pointer drawn over it. */
final class Film implements AutoCloseable {
  private static final int FRAME_MILLIS = 60;
  private static final double POINTS_PER_FRAME = 46;
  private static final int FEWEST_FRAMES = 4;
  private static final int DRAG_FRAMES = 16;
  private static final Color PRESSED = new Color(0x601F66E0, true);
  private static final Polygon ARROW =
      new Polygon(new int[] {0, 0, 5, 9, 13, 9, 16}, new int[] {0, 22, 17, 26, 24, 16, 16}, 7);

  private final Desk desk;
  private final GifFile gif;
  private final boolean smooth;
  private Input.Move pointer;
  private BufferedImage window;

  /** Unless it is to be smooth, each movement takes one frame, which keeps the build quick. */
  Film(Desk desk, Path file, Input.Move start, boolean smooth) throws Exception {
    System.setProperty("java.awt.headless", "true");
    this.desk = desk;
    this.smooth = smooth;
    pointer = start;
    desk.send(desk.to(start.x(), start.y()));
    window = desk.picture();
    gif = new GifFile(file);
  }

  /** Shows the window as it is now, for so long. */
  void hold(int millis) throws Exception {
    window = desk.picture();
    shoot(millis, false);
  }

  void click(Input.Move at) throws Exception {
    press(at);
    desk.send("mouseup 1");
  }

  void drag(Input.Move from, Input.Move to) throws Exception {
    press(from);
    int frames = smooth ? DRAG_FRAMES : 1;
    for (int frame = 1; frame <= frames; frame++) {
      pointer = eased(from, to, (double) frame / frames);
      desk.send(desk.to(pointer.x(), pointer.y()));
      window = desk.picture();
      shoot(FRAME_MILLIS, true);
    }
    desk.send("mouseup 1");
  }

  private void press(Input.Move at) throws Exception {
    Input.Move from = pointer;
    int frames = smooth ? Math.max(FEWEST_FRAMES, (int) (from.distance(at) / POINTS_PER_FRAME)) : 1;
    for (int frame = 1; frame <= frames; frame++) {
      pointer = eased(from, at, (double) frame / frames);
      shoot(FRAME_MILLIS, false);
    }
    desk.send(desk.to(at.x(), at.y()) + "mousedown 1");
    shoot(4 * FRAME_MILLIS, true);
  }

  private static Input.Move eased(Input.Move from, Input.Move to, double time) {
    double way = time * time * (3 - 2 * time);
    return new Input.Move(
        from.x() + way * (to.x() - from.x()), from.y() + way * (to.y() - from.y()));
  }

  private void shoot(int millis, boolean pressed) throws IOException {
    var frame = new BufferedImage(window.getWidth(), window.getHeight(), window.getType());
    Graphics2D pen = frame.createGraphics();
    pen.drawImage(window, 0, 0, null);
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.scale(desk.viewport().density(), desk.viewport().density());
    pen.translate(pointer.x(), pointer.y());
    if (pressed) {
      pen.setColor(PRESSED);
      pen.fillOval(-15, -15, 30, 30);
    }
    pen.setColor(Color.WHITE);
    pen.setStroke(new BasicStroke(3, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    pen.draw(ARROW);
    pen.setColor(Color.BLACK);
    pen.fill(ARROW);
    pen.dispose();
    gif.add(frame, millis);
  }

  @Override
  public void close() throws IOException {
    gif.close();
  }
}
