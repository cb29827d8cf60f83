package org.geoconic.plugin.editor;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.geoconic.plugin.editor.internal.jobs.Command;
import org.geoconic.plugin.editor.internal.model.Document;
import org.geoconic.plugin.editor.internal.tools.Gesture;
import org.geoconic.plugin.editor.internal.tools.Target;

/** Hands the mouse to the tool, in its turn among the commands. */
record Mouse(Session session) {
  /** Answers at once, since the host must know whether to orbit; the grab itself takes its turn. */
  boolean grab(Aim aim) {
    boolean found = session.read(() -> session.commands.task().isEmpty() && press(aim).isPresent());
    if (found) {
      session.command(() -> session.tools.hold(press(aim)));
    }
    return found;
  }

  void drag(Aim aim) {
    move(
        () -> {
          session.tools.point(Optional.of(aim));
          session
              .tools
              .gesture()
              .filter(gesture -> gesture.takesEveryMove() || !session.commands.isMoveNext())
              .ifPresent(gesture -> gesture.drag(aim));
        });
  }

  /** Queues one move of a slider. */
  void slide(Function<Document<?>, Document<?>> edit) {
    move(
        () -> {
          if (!session.commands.isMoveNext()) {
            session.commitMove(edit.apply(session.open().document()));
          }
        });
  }

  void release() {
    Command release =
        () -> {
          Optional<Gesture> held = session.tools.gesture();
          if (session.isRerouting()) {
            session.commitMove(session.open().document().withSolvedRoutes());
          }
          session.endGesture();
          held.ifPresent(Gesture::release);
        };
    // The routes that a drag kept belong in the document, or its scene would replay differently.
    BooleanSupplier routed = () -> !session.isRerouting() || session.open().document().isDrawn();
    session.publish(() -> session.commands.add(routed, release));
  }

  void click(Aim aim, Consumer<Target<?>> click) {
    session.editing(() -> session.tools.active().pick(aim).ifPresent(click));
  }

  void delete() {
    session.editing(() -> session.tools.active().delete(session.tools.mouse()));
  }

  private void move(Command move) {
    session.publish(() -> session.commands.addMove(move));
  }

  private Optional<Gesture> press(Aim aim) {
    return session.project.flatMap(open -> session.tools.active().press(aim));
  }
}
