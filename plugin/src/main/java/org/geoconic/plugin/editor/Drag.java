package org.geoconic.plugin.editor;

import java.util.Optional;

/** A handle in the user's hand, with the document as it was when it was grabbed. */
record Drag<P>(Target.Handle<P> handle, Document<P> start) {
  static <P> Optional<Drag<?>> at(Document<P> document, Aim aim, Tool tool) {
    Target<P> target = new Picker<>(document, aim).target(tool).orElse(null);
    return target instanceof Target.Handle<P> handle
        ? Optional.of(new Drag<>(handle, document))
        : Optional.empty();
  }

  /** Tells whether following the mouse takes geodesics, as finding a shoulder's weight does. */
  boolean isSlow() {
    return handle instanceof Target.Shoulder;
  }

  /** Returns the edited document; nothing while the mouse is off the surface. */
  Optional<Document<?>> to(Aim aim) {
    return start.board().canvas.pick(aim.ray()).map(point -> handle.draggedTo(point, start));
  }
}
