package org.geoconic.plugin.editor;

import java.util.ArrayList;
import java.util.List;
import org.geoconic.plugin.canvas.Holes;
import org.geoconic.plugin.editor.internal.jobs.Notices;
import org.geoconic.plugin.editor.internal.model.Document;
import org.geoconic.plugin.editor.internal.model.History;
import org.geoconic.plugin.editor.internal.model.WorkSurface;
import org.geoconic.plugin.scene.PlacedStep;

/** The commands that may lead to another mesh of the same work. Each runs under the lock. */
record HistoryCommands(Session session) {
  void cut() {
    Document<?> document = session.open().document();
    document.surface().requireMesh();
    session.commands.start(
        "Cutting",
        progress -> {
          List<String> warnings = new ArrayList<>();
          Document<?> rest = document.cut(warnings::add);
          return () -> {
            session.commit(rest);
            session.tools.chooseFirst();
            session.tell(Notices.done("Applied the cut", warnings));
          };
        });
  }

  /** Puts a host's work in place, which waits only if holes have to be filled for it. */
  void replace(PlacedStep<?> work) {
    Document<?> document = session.open().document();
    Holes holes = work.step().holes();
    if (holes == document.step().holes()) {
      session.commit(document.replacedBy(work));
    } else {
      session.startEdit("Changing the holes", old -> old.withHoles(holes).replacedBy(work));
    }
  }

  void undo() {
    session.project.ifPresent(open -> move(open.history(), -1, "Undoing the cut"));
  }

  void redo() {
    session.project.ifPresent(open -> move(open.history(), 1, "Redoing the cut"));
  }

  /** Moves only once the mesh is there, so a failure or a cancel leaves all as it was. */
  private void move(History history, int steps, String title) {
    WorkSurface<?> surface = history.peek(steps).map(Document::surface).orElse(null);
    if (surface == null) {
      return;
    }
    if (surface.isLoaded()) {
      history.move(steps);
      return;
    }
    session.commands.start(
        title,
        progress -> {
          Runnable restore = surface.reload();
          return () -> {
            restore.run();
            history.move(steps);
          };
        });
  }
}
