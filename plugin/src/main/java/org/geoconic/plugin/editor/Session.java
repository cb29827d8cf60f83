package org.geoconic.plugin.editor;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.geoconic.mesh.Channel;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.plugin.editor.internal.jobs.ChangeListeners;
import org.geoconic.plugin.editor.internal.jobs.Command;
import org.geoconic.plugin.editor.internal.jobs.CommandQueue;
import org.geoconic.plugin.editor.internal.jobs.EditorLock;
import org.geoconic.plugin.editor.internal.jobs.Notices;
import org.geoconic.plugin.editor.internal.model.Document;
import org.geoconic.plugin.editor.internal.model.Doubts;
import org.geoconic.plugin.editor.internal.model.History;
import org.geoconic.plugin.editor.internal.model.Project;
import org.geoconic.plugin.editor.internal.model.ResultUpdater;
import org.geoconic.plugin.editor.internal.model.Shown;
import org.geoconic.plugin.editor.internal.model.WorkSurface;
import org.geoconic.plugin.editor.internal.storage.Autosave;
import org.geoconic.plugin.editor.internal.tools.Gesture;
import org.geoconic.plugin.editor.internal.tools.MeasureTool;
import org.geoconic.plugin.editor.internal.tools.PartEdits;
import org.geoconic.plugin.editor.internal.tools.PartTool;
import org.geoconic.plugin.editor.internal.tools.ToolKind;
import org.jspecify.annotations.Nullable;

/**
 * All of an editor's mutable state, guarded by its {@link #lock}. Nothing slow runs under the lock.
 * Every change goes through {@link #publish}, which then brings all else up to date.
 */
final class Session {
  /** The memory for meshes that are kept only to make undoing a cut immediate. */
  private static final long UNDO_BYTES = Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 8);

  /** One request to open something, with the camera that the host has asked for since. */
  static final class Opening {
    private Function<Project, Viewpoint> camera = Project::viewpoint;
  }

  final ChangeListeners listeners = new ChangeListeners();
  final EditorLock lock = new EditorLock(this::settle, listeners::call);
  final CommandQueue commands = new CommandQueue(lock, this::tell);
  final ToolHolder tools;
  final Set<Layer> layers = EnumSet.of(Layer.CONTROL_POLYGON, Layer.TEXTURE);
  final Set<Snap> snaps = EnumSet.noneOf(Snap.class);
  Optional<Channel> coloredBy = Optional.empty();
  Optional<Project> project = Optional.empty();
  Optional<Notice> notice = Optional.empty();

  /** The warning about the work that the user last dismissed. */
  Optional<Notice> dismissed = Optional.empty();

  Optional<String> recoverable = Optional.empty();
  Optional<Autosave> autosave = Optional.empty();

  private final ResultUpdater results = new ResultUpdater(lock);
  private final long undoBytes;
  private Opening lastOpening = new Opening();
  private @Nullable WorkSurface<?> shown;
  private @Nullable Object autosaved;
  private boolean inGesture;

  Session() {
    this(UNDO_BYTES, Tool::kind);
  }

  Session(long undoBytes, Function<Tool, ToolKind> kinds) {
    this.undoBytes = undoBytes;
    tools = new ToolHolder(this, kinds);
  }

  /** Makes a change from any thread, and runs the commands that were waiting for it. */
  void publish(Runnable change) {
    lock.publish(change);
  }

  <T> T read(Supplier<T> query) {
    return lock.read(query);
  }

  /** Queues a command. It ends a drag, and the last notice has had its time. */
  void command(Command command) {
    commandWhen(() -> true, command);
  }

  /**
   * Queues a command that waits for the regions if the tool shows them, as it may be about them.
   */
  void editing(Command command) {
    commandWhen(this::knowsRegions, command);
  }

  void edit(Function<Document<?>, Document<?>> edit) {
    editing(() -> commit(edit.apply(open().document())));
  }

  void editSlowly(String title, Function<Document<?>, Document<?>> edit) {
    command(() -> startEdit(title, edit));
  }

  /** Makes an edit in the background, while later commands wait. */
  void startEdit(String title, Function<Document<?>, Document<?>> edit) {
    Document<?> before = open().document();
    commands.start(
        title,
        progress -> {
          Document<?> after = edit.apply(before);
          return () -> commit(after);
        });
  }

  /** A command that ends in {@link #replace}. */
  interface Opener {
    void open(Opening opening) throws IOException;
  }

  void opening(Opener opener) {
    var opening = new Opening();
    publish(
        () -> {
          lastOpening = opening;
          command(() -> opener.open(opening));
        });
  }

  private void commandWhen(BooleanSupplier ready, Command command) {
    Command afresh =
        () -> {
          endGesture();
          notice = Optional.empty();
          command.run();
        };
    publish(() -> commands.add(ready, afresh));
  }

  /** Makes a document the present. All the moves of one gesture are one step to undo. */
  void commitMove(Document<?> document) {
    if (inGesture) {
      open().history().amend(document);
    } else {
      notice = Optional.empty();
      inGesture = commit(document);
    }
  }

  /** Makes a document the present, and tells whether that is a step to undo. */
  boolean commit(Document<?> document) {
    History history = open().history();
    if (document.hasContentOf(history.present())) {
      history.amend(document);
      return false;
    }
    history.add(document);
    return true;
  }

  /** Tells whether a drag is moving a point, so that its curves keep to their routes. */
  boolean isRerouting() {
    return inGesture && tools.gesture().filter(Gesture::keepsRoutes).isPresent();
  }

  void endGesture() {
    inGesture = false;
    tools.hold(Optional.empty());
  }

  void replace(Project opened, Opening opening) {
    opened.setViewpoint(opening.camera.apply(opened));
    project = Optional.of(opened);
    coloredBy = Optional.empty();
    dismissed = Optional.empty();
    tools.point(Optional.empty());
    tools.chooseFirst();
    if (!opened.warnings().isEmpty()) {
      tell(Notices.done("Opened " + opened.name(), opened.warnings()));
    }
  }

  /** Sets the camera of the work in view, and of the last that was asked for if it is to come. */
  void aimCamera(Function<Project, Viewpoint> camera) {
    lastOpening.camera = camera;
    project.ifPresent(open -> open.setViewpoint(camera.apply(open)));
  }

  void tell(Notice news) {
    notice = Optional.of(news);
  }

  Project open() {
    return project.orElseThrow(() -> new IllegalStateException("no surface is open"));
  }

  PartEdits parts() {
    if (project.isPresent() && tools.active() instanceof PartTool<?> tool) {
      return tool.edits();
    }
    throw new IllegalStateException(PartEdits.NO_PART);
  }

  MeasureTool<?> tape() {
    if (project.isPresent() && tools.active() instanceof MeasureTool<?> tool) {
      return tool;
    }
    throw new IllegalStateException(MeasureTool.NO_GIRTH);
  }

  void colorBy(Optional<Channel> channel) {
    if (channel.isPresent() && open().document().surface().channelLike(channel.get()).isEmpty()) {
      throw new IllegalArgumentException("the mesh has no channel " + channel.get().name());
    }
    coloredBy = channel;
  }

  /** Returns what is shown of a document, which decides what is computed for it. */
  Shown shownOf(Document<?> document) {
    return new Shown(
        Set.copyOf(layers),
        coloredBy.flatMap(document.surface()::channelLike),
        tools.active().showsRegions(),
        inGesture,
        isRerouting());
  }

  void cancel() {
    commands.cancel();
    endGesture();
    tools.restart();
    if (notice.isEmpty()) {
      dismissed = project.flatMap(open -> Doubts.warning(open.document()));
    }
    notice = Optional.empty();
  }

  void awaitIdle() throws InterruptedException {
    lock.awaitIdle(() -> commands.isBusy() || results.isBusy() || tools.isBusy());
    read(() -> autosave).ifPresent(Autosave::flush);
  }

  void close() {
    lock.close(
        () -> {
          keepCopy();
          autosave.ifPresent(Autosave::release);
          commands.cancel();
          results.cancel();
          tools.restart();
        });
    read(() -> autosave).ifPresent(Autosave::flush);
  }

  private void settle() {
    do {
      project.ifPresent(this::follow);
    } while (commands.runNext());
    if (!inGesture) {
      keepCopy();
    }
  }

  /** Brings the tool and the results up to the present document. */
  private void follow(Project open) {
    Document<?> document = open.document();
    if (!document.surface().equals(shown)) {
      shown = document.surface();
      results.cancel();
      tools.restart();
      open.history().fitIn(undoBytes);
    }
    results.update(document, shownOf(document));
    tools.active().refresh(tools.mouse());
  }

  private boolean knowsRegions() {
    return project.isEmpty() || !tools.active().showsRegions() || hasRegions(open().document());
  }

  private static <P> boolean hasRegions(Document<P> document) {
    return document.surface().regionsResult(document.step()).isPresent();
  }

  private void keepCopy() {
    if (autosave.isEmpty() || project.isEmpty()) {
      return;
    }
    Project open = project.get();
    Object state = List.of(open.document(), open.isModified());
    if (!state.equals(autosaved)) {
      autosaved = state;
      autosave.get().keep(open.isModified() ? open.scene() : Optional.empty(), open.file());
    }
  }
}
