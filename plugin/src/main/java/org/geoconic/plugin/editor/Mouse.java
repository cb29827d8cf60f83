package org.geoconic.plugin.editor;

import java.util.Optional;

/** The commands whose effect depends on what the mouse is over. */
record Mouse(Session session) {
  /** Answers at once, since the host must know whether to orbit; the grab itself takes its turn. */
  boolean grab(Aim aim) {
    boolean found =
        session.read(() -> session.commands.task().isEmpty() && dragAt(aim).isPresent());
    if (found) {
      session.command(() -> session.drag = dragAt(aim));
    }
    return found;
  }

  void drag(Aim aim) {
    session.gesture(
        () -> {
          session.aim = Optional.of(aim);
          session.drag.ifPresent(drag -> follow(drag, aim));
        });
  }

  void click(Aim aim, boolean secondary) {
    session.edit(document -> clicked(document, aim, secondary));
  }

  void deletePoint() {
    session.edit(document -> session.tool == Tool.DRAW ? withoutPoint(document) : document);
  }

  private Optional<Drag<?>> dragAt(Aim aim) {
    return session.project.flatMap(open -> Drag.at(open.document(), aim, session.tool));
  }

  private void follow(Drag<?> drag, Aim aim) {
    if (drag.isSlow()) {
      session.commands.start(
          "",
          progress -> {
            Optional<Document<?>> moved = drag.to(aim);
            return () -> moved.ifPresent(session::commitInGesture);
          });
    } else {
      drag.to(aim).ifPresent(session::commitInGesture);
    }
  }

  private <P> Document<P> clicked(Document<P> document, Aim aim, boolean secondary) {
    return new Picker<>(document, aim)
        .target(session.tool)
        .map(target -> secondary ? target.removed(document) : target.clicked(document))
        .orElse(document);
  }

  private <P> Document<P> withoutPoint(Document<P> document) {
    return session
        .hovered(document)
        .filter(target -> target instanceof Target.Point)
        .map(point -> point.removed(document))
        .orElseGet(document::deletingPoint);
  }
}
