package org.geoconic.plugin.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.Semaphore;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.canvas.SurfaceSource;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.plugin.editor.Notice.Severity;
import org.geoconic.plugin.scheme.Arguments;
import org.geoconic.plugin.scheme.Family;
import org.geoconic.plugin.scheme.Polygon;
import org.geoconic.plugin.scheme.Scheme;
import org.geoconic.plugin.scheme.Stage;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Errors in the background, and the camera while a surface opens. */
@Timeout(60)
class OpeningTest {
  private static final Viewpoint CHOSEN =
      new Viewpoint(Vector3D.of(7, 8, 9), Vector3D.ZERO, Vector3D.Unit.PLUS_Y);
  private static final SurfaceSource SLOW = SurfaceSource.parse("sample:slow");

  private final Semaphore gate = new Semaphore(0);
  @AutoClose private final Hand hand = new Hand(Editor.create(this::load));
  private final Editor editor = hand.editor();

  private TriangleMesh load(String name) {
    if (name.equals("broken")) {
      throw new NoClassDefFoundError("a/Reader");
    }
    gate.acquireUninterruptibly();
    return Shapes.cube();
  }

  @Test
  void anErrorInAJobBecomesANoticeAndTheEditorGoesOn() {
    editor.open(SurfaceSource.parse("sample:broken"));
    assertThat(hand.notice(Severity.ERROR)).contains("NoClassDefFoundError", "a/Reader");
    assertThat(hand.state().task()).isEmpty();
    editor.open(SurfaceSource.parse("plane"));
    assertThat(hand.work().name()).isEqualTo("plane");
  }

  @Test
  void anErrorInAWaitingCommandStopsNoLaterOne() {
    editor.open(SLOW);
    editor.restyle(
        style -> {
          throw new StackOverflowError();
        });
    editor.setCapped(true);
    gate.release();
    assertThat(hand.work().isCapped()).isTrue();
  }

  @Test
  void anErrorInASchemeLeavesNoCommandWaitingForTheRegions() {
    var broken =
        new Scheme("broken", Family.COMPARISON, "C0", "Fails") {
          @Override
          public <P> List<Stage<P>> start(Polygon<P> control, Arguments arguments) {
            throw new AssertionError("a bug");
          }
        };
    try (Hand drawer = Hand.onGrid()) {
      drawer.rectangle(1, 1, 3, 3);
      drawer.editor().restyle(style -> style.withArguments(Arguments.of(broken)));
      drawer.editor().setTool(Tool.REGIONS);
      drawer.editor().setSlit(true);
      assertThat(drawer.work().isSlit()).isTrue();
      assertThat(drawer.notice(Severity.ERROR)).contains("Curve 1", "a bug");
    }
  }

  @Test
  void aViewpointThatIsSetWhileItOpensHolds() {
    editor.open(SLOW);
    editor.setViewpoint(CHOSEN);
    assertThat(opened()).isEqualTo(CHOSEN);
  }

  @Test
  void soItDoesForAnOpenThatWaitsItsTurn() {
    editor.open(SLOW);
    editor.open(SurfaceSource.parse("sphere"));
    editor.setViewpoint(CHOSEN);
    assertThat(opened()).isEqualTo(CHOSEN);
  }

  @Test
  void otherwiseTheSurfaceGetsItsOwn() {
    editor.open(SLOW);
    Viewpoint own = opened();

    editor.setViewpoint(CHOSEN);
    editor.open(SLOW);
    assertThat(opened()).isEqualTo(own);

    editor.open(SLOW);
    editor.moveViewpoint(CHOSEN);
    assertThat(editor.viewpoint()).contains(CHOSEN);
    assertThat(opened()).isEqualTo(own);

    editor.open(SLOW);
    editor.setViewpoint(CHOSEN);
    editor.resetViewpoint();
    assertThat(opened()).isEqualTo(own);
  }

  private Viewpoint opened() {
    gate.release();
    hand.state();
    return editor.viewpoint().orElseThrow();
  }
}
