package org.geoconic.render.window.internal.panels;

import java.util.Locale;
import org.geoconic.plugin.editor.Editor;
import org.geoconic.plugin.editor.EditorState.Work;
import org.geoconic.plugin.editor.Snap;

/** A switch for each thing that a point can snap to. */
record SnapPanel(Controls controls, Editor editor, Work work) {
  void layOut() {
    for (Snap snap : Snap.values()) {
      String what = snap.label().toLowerCase(Locale.ROOT);
      if (work.faceCount() > 0 || snap == Snap.POINTS) {
        controls.toggle(
            "Snap to " + what,
            editor.state().snaps().contains(snap),
            "A point that is placed or dragged near " + what + " jumps onto them",
            on -> editor.setSnap(snap, on));
      }
    }
  }
}
