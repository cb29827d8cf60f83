package org.geoconic.render.window.internal.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.geoconic.render.window.internal.dialogs.Dialog;
import org.geoconic.render.window.internal.dialogs.Dialogs;
import org.geoconic.render.window.internal.files.FolderListing.Entry;
import org.geoconic.render.window.internal.files.FolderListing.Kind;
import org.geoconic.render.window.internal.gui.Brush;
import org.geoconic.render.window.internal.gui.TextFields;
import org.geoconic.render.window.internal.gui.Theme;
import org.geoconic.render.window.internal.gui.Widgets;
import org.geoconic.render.window.internal.gui.Widgets.Look;

/** Chooses a file inside the window, where the system has no dialog for it. */
final class FileBrowser implements Dialog {
  private static final int MOST_ENTRIES = 500;
  private static final float ENTRY_HEIGHT = 22;

  private final Dialogs dialogs;
  private final FileRequest request;
  private final Consumer<Path> then;
  private Path folder;
  private List<Entry> entries = List.of();
  private String name;
  private String problem = "";
  private boolean wantsKeyboard = true;

  FileBrowser(Dialogs dialogs, FileRequest request, Consumer<Path> then) {
    this.dialogs = dialogs;
    this.request = request;
    this.then = then;
    this.folder = request.folder();
    this.name = request.name();
    enter(folder);
  }

  @Override
  public float width() {
    return 560;
  }

  @Override
  public void layOut(Widgets widgets) {
    widgets.title(request.title());
    widgets.row(7, 1);
    widgets.label(folder.toString(), Theme.MUTED, Brush.LEFT);
    Path parent = folder.getParent();
    if (widgets.button("Up", Look.PLAIN.onlyIf(parent != null), "") && parent != null) {
      enter(parent);
    }
    float room = widgets.cards.window().height() - 260;
    widgets.list(folder.toString(), Math.max(80, Math.min(300, room)), () -> list(widgets));
    widgets.row(1);
    if (wantsKeyboard) {
      widgets.fields.focusNext(name);
    }
    TextFields.Typed typed = widgets.fields.edit(widgets.brush, name, true);
    name = typed.text();
    wantsKeyboard = !typed.active();
    String kinds = "Type a name or a whole path: ." + String.join(", .", request.extensions());
    widgets.paragraph(
        problem.isEmpty() ? kinds : problem,
        problem.isEmpty() ? Theme.MUTED : Theme.DANGER,
        Brush.LEFT);
    widgets.gap();
    widgets.row(3, 1, 1);
    widgets.cell();
    if (widgets.button("Cancel", Look.PLAIN, "")) {
      dialogs.close();
    }
    if (widgets.button(request.saving() ? "Save" : "Open", Look.PRIMARY, "") || typed.entered()) {
      accept();
    }
  }

  private void list(Widgets widgets) {
    for (Entry entry : entries.subList(0, Math.min(entries.size(), MOST_ENTRIES))) {
      widgets.rowOfHeight(ENTRY_HEIGHT, 1);
      boolean chosen = entry.name().equals(name);
      boolean isFile = entry.kind() == Kind.FILE;
      String kind = isFile ? "" : entry.kind().name().toLowerCase(Locale.ROOT);
      if (widgets.item(isFile ? Theme.ACCENT : Theme.FAINT, entry.name(), kind, chosen)) {
        click(entry, chosen);
      }
    }
    if (entries.isEmpty() || entries.size() > MOST_ENTRIES) {
      String note = entries.isEmpty() ? "No such files here." : "There are more: type the name.";
      widgets.paragraph(note, Theme.MUTED, Brush.CENTRE);
    }
  }

  /** A second click on a file takes it. */
  private void click(Entry entry, boolean again) {
    if (entry.kind() != Kind.FILE) {
      enter(folder.resolve(entry.name()));
    } else if (again) {
      accept();
    } else {
      name = entry.name();
    }
  }

  private void accept() {
    try {
      Path file = folder.resolve(name.startsWith("~/") ? home(name.substring(2)) : Path.of(name));
      if (Files.isDirectory(file)) {
        name = request.name();
        wantsKeyboard = true;
        enter(file);
      } else if (request.saving() || Files.exists(file)) {
        dialogs.answer(() -> then.accept(file));
      } else {
        problem = "There is no file " + file;
      }
    } catch (InvalidPathException e) {
      problem = "That is not a file name: " + e.getReason();
    }
  }

  private static Path home(String rest) {
    return Path.of(System.getProperty("user.home"), rest);
  }

  private void enter(Path next) {
    try {
      Path whole = next.toAbsolutePath().normalize();
      entries = FolderListing.of(whole, whole.getFileSystem().getRootDirectories(), request);
      folder = whole;
      problem = "";
    } catch (IOException | UncheckedIOException e) {
      problem = "Cannot list the folder " + next;
    }
  }
}
