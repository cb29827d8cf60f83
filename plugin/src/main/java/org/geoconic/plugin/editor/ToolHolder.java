package org.geoconic.plugin.editor;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.editor.internal.jobs.LatestJobWorker;
import org.geoconic.plugin.editor.internal.model.Document;
import org.geoconic.plugin.editor.internal.model.DocumentPainter;
import org.geoconic.plugin.editor.internal.model.WorkSurface;
import org.geoconic.plugin.editor.internal.tools.EditorTool;
import org.geoconic.plugin.editor.internal.tools.Gesture;
import org.geoconic.plugin.editor.internal.tools.ToolContext;
import org.geoconic.plugin.editor.internal.tools.ToolKind;
import org.jspecify.annotations.Nullable;

/** The chosen tool, at work on the present surface. Only the holder of the lock may use it. */
final class ToolHolder {
  private static final Tool FIRST = Tool.DRAW;

  private final Session session;
  private final Function<Tool, ToolKind> kinds;
  private final LatestJobWorker previews;
  private Tool chosen = FIRST;
  private @Nullable AtWork<?> atWork;
  private Optional<Aim> aim = Optional.empty();
  private Optional<Gesture> gesture = Optional.empty();

  ToolHolder(Session session, Function<Tool, ToolKind> kinds) {
    this.session = session;
    this.kinds = kinds;
    previews = new LatestJobWorker(session.lock);
  }

  Tool chosen() {
    return chosen;
  }

  void choose(Tool tool) {
    if (kinds.apply(tool).needsMesh()) {
      session.open().document().surface().requireMesh();
    }
    if (tool != chosen) {
      chosen = tool;
      restart();
    }
  }

  /** Goes back to the tool that work on a new surface begins with. */
  void chooseFirst() {
    choose(FIRST);
  }

  /** Drops the tool's own state and its previews. */
  void restart() {
    previews.cancel();
    atWork = null;
    gesture = Optional.empty();
  }

  /** Returns the tool; a surface must be open. */
  EditorTool<?> active() {
    return atWork().tool;
  }

  Drawing paint() {
    Drawing drawing = atWork().paint();
    return gesture.map(held -> held.paint(drawing)).orElse(drawing);
  }

  void point(Optional<Aim> aim) {
    this.aim = aim;
  }

  /** Returns where the mouse points, if it is free to click there. */
  Optional<Aim> mouse() {
    return gesture.isPresent() || session.commands.task().isPresent() ? Optional.empty() : aim;
  }

  Optional<Gesture> gesture() {
    return gesture;
  }

  void hold(Optional<Gesture> gesture) {
    this.gesture = gesture;
  }

  boolean isBusy() {
    return previews.isBusy();
  }

  private AtWork<?> atWork() {
    if (atWork == null) {
      atWork = new AtWork<>(session.open().document().surface());
    }
    return atWork;
  }

  /** A tool with its view of the session. */
  private final class AtWork<P> implements ToolContext<P> {
    private final WorkSurface<P> surface;
    private final EditorTool<P> tool;

    AtWork(WorkSurface<P> surface) {
      this.surface = surface;
      tool = kinds.apply(chosen).maker().make(this);
    }

    Drawing paint() {
      return tool.paint(new DocumentPainter<>(document(), session.shownOf(document())), mouse());
    }

    @Override
    public Document<P> document() {
      return surface.own(session.open().document());
    }

    @Override
    public Set<Snap> snaps() {
      return session.snaps;
    }

    @Override
    public void commit(Document<P> document) {
      session.commit(document);
    }

    @Override
    public void commitMove(Document<P> document) {
      session.commitMove(document);
    }

    @Override
    public void tell(Notice notice) {
      session.tell(notice);
    }

    @Override
    public <T> void compute(String title, Supplier<T> work, Consumer<T> done) {
      session.commands.start(
          title,
          progress -> {
            T result = work.get();
            return () -> done.accept(result);
          });
    }

    @Override
    public <T> void preview(Object key, Supplier<T> work, Consumer<Optional<T>> done) {
      previews.request(
          key,
          work::get,
          result -> done.accept(Optional.of(result)),
          failure -> done.accept(Optional.empty()));
    }
  }
}
