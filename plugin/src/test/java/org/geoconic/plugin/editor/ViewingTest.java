package org.geoconic.plugin.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.SurfaceSource;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.StandardView;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ViewingTest {
  @Test
  void theGhostIsWhatTheCutRemoves() {
    try (Hand hand = Hand.onGrid()) {
      hand.editor().setLayer(Layer.CUT_PREVIEW, true);
      hand.rectangle(0.5, 0.5, 2.5, 2);
      hand.editor().setTool(Tool.REGIONS);
      hand.state();
      hand.click(1.4, 1.2);
      Drawing drawing = hand.editor().drawing();
      assertThat(drawing.mesh().orElseThrow().area()).isCloseTo(3, within(1e-9));
      assertThat(drawing.ghost().orElseThrow().area()).isCloseTo(13, within(1e-9));
    }
  }

  @Test
  void thePlanesGridComesAsStrokesUnlessTheHostPaintsIt() {
    try (Hand hand = new Hand(Editor.on(Canvas.plane()))) {
      hand.state();
      assertThat(hand.editor().drawing().hasGrid()).isFalse();
      assertThat(hand.editor().drawing().strokes()).hasSizeGreaterThan(10);
      hand.editor().setLayer(Layer.GRAPH_PAPER, true);
      hand.state();
      assertThat(hand.editor().drawing().hasGrid()).isTrue();
      assertThat(hand.editor().drawing().strokes()).isEmpty();
    }
  }

  @Test
  void aSceneKeepsAnOrthographicCamera(@TempDir Path folder) throws Exception {
    var pose =
        new Viewpoint(Vector3D.of(1, 2, 3), Vector3D.ZERO, Vector3D.Unit.PLUS_Z)
            .from(StandardView.TOP);
    Path file = folder.resolve("a.json");
    try (Hand hand = new Hand(Editor.create(name -> Shapes.cube()))) {
      hand.editor().open(SurfaceSource.parse("sphere"));
      hand.state();
      hand.editor().setViewpoint(pose);
      hand.editor().setOrthographic(true);
      hand.editor().save(file);
      hand.state();
    }
    try (Hand hand = new Hand(Editor.create(name -> Shapes.cube()))) {
      hand.editor().openScene(file);
      hand.state();
      assertThat(hand.editor().viewpoint()).contains(pose);
      assertThat(hand.editor().drawing().isOrthographic()).isTrue();
    }
  }
}
