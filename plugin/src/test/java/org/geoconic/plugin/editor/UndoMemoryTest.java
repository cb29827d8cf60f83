package org.geoconic.plugin.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Threads;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.canvas.SurfaceSource;
import org.geoconic.testing.Shapes;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Four cuts, each of which takes a slanted strip off the grid. */
@Timeout(60)
class UndoMemoryTest {
  private static final int CUTS = 4;

  private final List<WeakReference<TriangleMesh>> meshes = new ArrayList<>();
  private final List<List<Vector3D>> lines = new ArrayList<>();

  @AfterEach
  void restore() {
    Threads.useDefault();
  }

  @Test
  void meshesBeyondTheBudgetAreFreedAndCutAgainForUndo() {
    // On the spot, so that no finished task on another thread still holds a mesh.
    Threads.use(Runnable::run);
    try (Hand hand = cutWithin(0)) {
      System.gc();
      assertThat(meshes.subList(0, CUTS - 1)).allMatch(mesh -> mesh.get() == null);

      for (int cuts = CUTS - 1; cuts >= 0; cuts--) {
        undoTo(hand, cuts);
        assertThat(hand.area()).isCloseTo(area(cuts), within(1e-9));
        assertThat(hand.line()).isEqualTo(lines.get(cuts));
      }
      while (hand.state().canRedo()) {
        hand.editor().redo();
      }
      assertThat(hand.area()).isCloseTo(area(CUTS), within(1e-9));
    }
  }

  @Test
  void meshesWithinTheBudgetComeBackAsTheyWere() {
    try (Hand hand = cutWithin(1 << 20)) {
      System.gc();
      undoTo(hand, 1);
      assertThat(hand.editor().drawing().mesh()).containsSame(meshes.get(0).get());
    }
  }

  @Test
  void anUndoThatIsCancelledLosesNoStep() {
    try (Hand hand = cutWithin(0)) {
      Deque<Runnable> held = new ArrayDeque<>();
      Threads.use(held::add);
      hand.editor().undo();
      assertThat(hand.editor().state().task().orElseThrow().title()).isEqualTo("Undoing the cut");
      hand.editor().cancel();
      Threads.useDefault();
      held.forEach(Runnable::run);
      assertThat(hand.work().cutCount()).isEqualTo(CUTS);

      hand.editor().setTool(Tool.REGIONS);
      hand.editor().undo();
      assertThat(hand.work().regions()).hasSize(2);
      assertThat(hand.area()).isCloseTo(area(CUTS - 1), within(1e-9));
    }
  }

  private Hand cutWithin(long bytes) {
    var hand = new Hand(new Editor(new Session(bytes, Tool::kind), name -> Shapes.grid(4)));
    hand.editor().open(SurfaceSource.parse("sample:grid"));
    hand.editor().restyle(style -> style.withScheme("polygon"));
    for (int cut = 1; cut <= CUTS; cut++) {
      hand.click(0.6 * cut - 0.1, 1e-3, 0.6 * cut + 0.1, 4 - 1e-3);
      lines.add(hand.line());
      hand.editor().setTool(Tool.REGIONS);
      hand.click(3.9, 2);
      hand.editor().applyCut();
      assertThat(hand.area()).isCloseTo(area(cut), within(1e-9));
      meshes.add(new WeakReference<>(hand.editor().drawing().mesh().orElseThrow()));
    }
    return hand;
  }

  private static double area(int cuts) {
    return 4 * (4 - 0.6 * cuts);
  }

  private static void undoTo(Hand hand, int cuts) {
    while (hand.work().cutCount() > cuts) {
      hand.editor().undo();
    }
  }
}
