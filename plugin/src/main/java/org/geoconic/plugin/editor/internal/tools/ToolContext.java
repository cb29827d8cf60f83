package org.geoconic.plugin.editor.internal.tools;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.geoconic.plugin.editor.Notice;
import org.geoconic.plugin.editor.Snap;
import org.geoconic.plugin.editor.internal.jobs.Notices;
import org.geoconic.plugin.editor.internal.model.Document;
import org.geoconic.plugin.scene.Sketch;

/** What a tool can see and do. Its results arrive under the lock, and only while the tool lives. */
public interface ToolContext<P> {
  /** Returns the present document. It may be handed to background work. */
  Document<P> document();

  /** Returns what points snap to. */
  Set<Snap> snaps();

  /** Makes a document the present, as a step to undo unless only its selection differs. */
  void commit(Document<P> document);

  /** Commits one move of a gesture. All its moves are one step to undo. */
  void commitMove(Document<P> document);

  void tell(Notice notice);

  /** Commits a curve that was made for the user, and tells of any doubts about it. */
  default void propose(Sketch<P> curve, List<String> warnings) {
    commit(document().adding(List.of(curve)));
    if (!warnings.isEmpty()) {
      tell(Notices.done("Check this curve", warnings));
    }
  }

  /**
   * Does the slow part of a click, a drag or a release. Later commands wait for it, and its failure
   * becomes the notice.
   *
   * @param title what the user sees meanwhile; empty for nothing
   */
  <T> void compute(String title, Supplier<T> work, Consumer<T> done);

  /**
   * Computes something only to be shown, unless the last preview had an equal key. Nothing waits
   * for it, and the latest request wins.
   *
   * @param done takes the result, or nothing if the work failed
   */
  <T> void preview(Object key, Supplier<T> work, Consumer<Optional<T>> done);
}
