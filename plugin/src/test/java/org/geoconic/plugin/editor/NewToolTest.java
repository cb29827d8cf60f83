package org.geoconic.plugin.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.geoconic.plugin.editor.Hand.at;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geoconic.mesh.Threads;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.SurfaceSource;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.editor.internal.model.Document;
import org.geoconic.plugin.editor.internal.model.DocumentPainter;
import org.geoconic.plugin.editor.internal.tools.EditorTool;
import org.geoconic.plugin.editor.internal.tools.Gesture;
import org.geoconic.plugin.editor.internal.tools.Target;
import org.geoconic.plugin.editor.internal.tools.ToolContext;
import org.geoconic.plugin.editor.internal.tools.ToolKind;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** One class is all that a tool with strokes, previews, double clicks and state needs. */
@Timeout(60)
class NewToolTest {
  private static final ToolKind PENCIL = new ToolKind("Pencil", 'N', "", false, Pencil::new);

  @AutoClose
  private final Hand hand =
      new Hand(
          new Editor(
              new Session(0, tool -> tool == Tool.REGIONS ? PENCIL : tool.kind()),
              name -> Shapes.grid(4)));

  private final Editor editor = hand.editor();

  @BeforeEach
  void choosePencil() {
    editor.open(SurfaceSource.parse("sample:grid"));
    editor.restyle(style -> style.withScheme("polygon"));
    editor.setTool(Tool.REGIONS);
    hand.state();
  }

  @AfterEach
  void restore() {
    Threads.useDefault();
  }

  @Test
  void theToolsDescribeThemselves() {
    assertThat(Tool.values()).extracting(Tool::label).doesNotHaveDuplicates().contains("Points");
    assertThat(Tool.values()).extracting(Tool::key).doesNotHaveDuplicates();
    assertThat(Tool.values()).allMatch(tool -> tool.key() >= 'A' && tool.key() <= 'Z');
  }

  @Test
  void aToolThatIsNotDrawIsNotTakenForRegions() {
    hand.drag(1, 1, 2, 1, 2, 2);
    assertThat(hand.work().showsRegions()).isFalse();
    assertThat(hand.work().regions()).isEmpty();
    assertThat(hand.state().hint()).isEqualTo("No anchor");
  }

  @Test
  void aStrokeGetsEveryMoveThatQueuedUpAndIsOneStep() {
    Threads.use(task -> {}); // so the second stroke waits for the first
    editor.grab(at(1, 1));
    editor.drag(at(2, 1));
    editor.release();
    editor.grab(at(1, 2));
    Stream.of(at(2, 2), at(2, 3), at(3, 3)).forEach(editor::drag);
    editor.release();
    assertThat(hand.pointCounts()).containsExactly(2, 4);
    assertThat(hand.work().curves().get(1).length().orElseThrow()).isCloseTo(3, within(1e-9));
    editor.undo();
    assertThat(hand.pointCounts()).containsExactly(2);
  }

  @Test
  void itsStateAndPreviewLastUntilItIsCancelled() {
    editor.grab(at(0.5, 0.5));
    editor.doubleClick(at(0.5, 0.5));
    editor.release();
    assertThat(hand.hintAt(3.5, 0.5)).isEqualTo("3 away");
    assertThat(hand.hintAt(2, 2.5)).isEqualTo("2.5 away");
    assertThat(hand.state().canUndo()).isFalse();
    editor.cancel();
    assertThat(hand.hintAt(2, 2)).isEqualTo("No anchor");
  }

  /** A stroke draws a curve; a double click sets an anchor to measure from. */
  private static final class Pencil<P> implements EditorTool<P> {
    private final ToolContext<P> context;
    private final Canvas<P> canvas;
    private P anchor;
    private String reading = "No anchor";

    Pencil(ToolContext<P> context) {
      this.context = context;
      canvas = context.document().surface().canvas();
    }

    @Override
    public Optional<Target<P>> pick(Aim aim) {
      return canvas.pick(aim.ray()).map(Anywhere::new);
    }

    @Override
    public Optional<Gesture> press(Aim aim) {
      return Optional.of(new Line(aim));
    }

    @Override
    public void refresh(Optional<Aim> mouse) {
      P from = anchor;
      P to = mouse.flatMap(aim -> canvas.pick(aim.ray())).orElse(null);
      if (from != null && to != null) {
        context.preview(
            List.of(from, to),
            () -> canvas.surface().geodesic(from, to).length(),
            length -> reading = Rounding.text(length.orElseThrow(), 4) + " away");
      }
    }

    @Override
    public Drawing paint(DocumentPainter<P> painter, Optional<Aim> mouse) {
      return painter.surface().plusStrokes(painter.curves());
    }

    @Override
    public String hint() {
      return reading;
    }

    private final class Anywhere implements Target<P> {
      private final P place;

      Anywhere(P place) {
        this.place = place;
      }

      @Override
      public P place() {
        return place;
      }

      @Override
      public String hint() {
        return reading;
      }

      @Override
      public void click() {}

      @Override
      public void doubleClick() {
        anchor = place;
      }
    }

    private final class Line implements Gesture {
      private final List<Aim> aims = new ArrayList<>();

      Line(Aim first) {
        aims.add(first);
      }

      @Override
      public boolean takesEveryMove() {
        return true;
      }

      @Override
      public void drag(Aim aim) {
        aims.add(aim);
      }

      @Override
      public void release() {
        Document<P> start = context.document().startingCurve();
        context.compute("", () -> drawnOn(start), context::commit);
      }

      private Document<P> drawnOn(Document<P> start) {
        Document<P> drawn = start;
        for (Aim aim : aims) {
          drawn = drawn.appending(canvas.pick(aim.ray()).orElseThrow());
        }
        return drawn;
      }

      @Override
      public String hint() {
        return "Let go to finish.";
      }
    }
  }
}
