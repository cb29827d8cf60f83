package org.geoconic.render.window.internal.files;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.geoconic.mesh.io.Meshes;
import org.geoconic.plugin.canvas.Placer;
import org.geoconic.plugin.canvas.SurfaceSource;
import org.geoconic.plugin.editor.CurveCommands;
import org.geoconic.plugin.editor.Editor;
import org.geoconic.plugin.editor.EditorState;
import org.geoconic.plugin.editor.Export;
import org.geoconic.plugin.editor.Notice;
import org.geoconic.render.window.internal.dialogs.Dialogs;
import org.geoconic.render.window.internal.dialogs.Menu;
import org.geoconic.render.window.internal.dialogs.Question;

/** Opening, saving, exporting and quitting, with the questions that each may need. */
public final class FileActions {
  private static final String SCENE = "json";
  private static final List<String> LABELS = List.of("txt", "seg", "csv", "json");
  private static final List<String> LEGENDS = List.of("csv");

  private final Editor editor;
  private final Dialogs dialogs;
  private final FileChooser chooser;
  private final List<String> samples;
  private final Optional<Path> firstSceneFile;

  /** Steps that depend on how the editor's waiting commands turn out. */
  private final Queue<Runnable> afterCommands = new ArrayDeque<>();

  private Optional<Path> screenshotFile = Optional.empty();
  private boolean opening;
  private boolean quit;

  public FileActions(
      Editor editor,
      Dialogs dialogs,
      List<String> samples,
      Optional<Path> firstSceneFile,
      Runnable wake) {
    this.editor = editor;
    this.dialogs = dialogs;
    this.chooser = new FileChooser(dialogs, wake);
    this.samples = samples;
    this.firstSceneFile = firstSceneFile;
  }

  public void start(boolean alreadyOpening) {
    opening = alreadyOpening;
    if (!alreadyOpening) {
      offerSurfaces();
    }
  }

  /** Takes the steps whose time has come. */
  public void catchUp() {
    chooser.catchUp();
    while (!afterCommands.isEmpty() && !editor.state().isBusy()) {
      afterCommands.remove().run();
    }
    opening = opening && editor.state().isBusy();
  }

  public boolean isOpening() {
    return opening;
  }

  public boolean hasQuit() {
    return quit;
  }

  public void quit() {
    unlessWorkIsLost(() -> quit = true);
  }

  public void offerSurfaces() {
    List<Menu.Item> items = new ArrayList<>();
    items.add(
        new Menu.Item(
            "Your own", "A mesh or a scene…", "or drop it on the window", this::chooseToOpen));
    for (String sample : samples) {
      items.add(new Menu.Item("Samples", sample, "", () -> open("sample:" + sample)));
    }
    for (String ideal : List.of("plane", "sphere")) {
      items.add(new Menu.Item("Exact surfaces", ideal, "for curves only", () -> open(ideal)));
    }
    dialogs.show(new Menu(dialogs, "Open a surface", 400, items));
  }

  public void chooseToOpen() {
    List<String> kinds = Stream.concat(Meshes.extensions().stream(), Stream.of(SCENE)).toList();
    chooser.choose(new FileRequest("Open a mesh or a scene", folder(), "", kinds), this::open);
  }

  public void open(Path file) {
    if (String.valueOf(file.getFileName()).matches("(?i).*\\.json(\\.gz)?")) {
      replaceWork(() -> editor.openScene(file));
    } else {
      open(SurfaceSource.of(file));
    }
  }

  private void open(String name) {
    open(SurfaceSource.parse(name));
  }

  private void open(SurfaceSource surface) {
    replaceWork(
        () ->
            firstSceneFile
                .filter(file -> editor.state().work().isEmpty())
                .ifPresentOrElse(file -> editor.open(surface, file), () -> editor.open(surface)));
  }

  public void recover() {
    replaceWork(editor::recover);
  }

  private void replaceWork(Runnable open) {
    unlessWorkIsLost(
        () -> {
          opening = true;
          open.run();
        });
  }

  private void unlessWorkIsLost(Runnable action) {
    afterCommands.add(
        () -> {
          if (!editor.state().isModified()) {
            dialogs.answer(action);
            return;
          }
          Runnable onceSaved =
              () -> afterCommands.add(() -> runIf(!editor.state().isModified(), action));
          List<Question.Answer> answers =
              List.of(
                  new Question.Answer("Save", () -> save(onceSaved)),
                  new Question.Answer("Don't save", action));
          String text = "The curves and cuts since the last save will be lost otherwise.";
          dialogs.show(new Question(dialogs, "Save your changes?", text, answers));
        });
  }

  private static void runIf(boolean condition, Runnable action) {
    if (condition) {
      action.run();
    }
  }

  public void save() {
    save(() -> {});
  }

  private void save(Runnable then) {
    editor.state().sceneFile().ifPresentOrElse(file -> saveTo(file, then), () -> saveAs(then));
  }

  public void saveAs() {
    saveAs(() -> {});
  }

  private void saveAs(Runnable then) {
    chooser.choose(request("Save the scene", "", List.of(SCENE)), file -> saveTo(file, then));
  }

  private void saveTo(Path file, Runnable then) {
    editor.save(file);
    then.run();
  }

  /** Asks where to export, and suggests a name in this format. */
  public void export(Export what, String extension) {
    String suffix =
        switch (what) {
          case MESH -> "-cut";
          case TRIMMED_MESH -> "-trimmed";
          case REGIONS -> "-regions";
          case LABELS, LABELS_WITH_LEGEND -> "-labels";
          case VERTEX_LABELS -> "-vertex-labels";
          case CURVES -> "-curves";
          case PARTS -> "-parts";
        };
    List<String> formats =
        Stream.concat(Stream.of(extension), what.extensions().stream()).distinct().toList();
    chooser.choose(
        request("Export: " + what.label(), suffix, formats), file -> editor.export(what, file));
  }

  /** Returns the file that {@link #saveLabels} writes. */
  public Path labelsFile() {
    return labelsRequest().folder().resolve(labelsRequest().name());
  }

  /** Writes the labels beside the scene or the mesh, and asks only before replacing a file. */
  public void saveLabels() {
    chooser.chosen(
        labelsRequest(), labelsFile(), false, file -> editor.export(Export.LABELS, file));
  }

  private FileRequest labelsRequest() {
    return request("Save the labels", "-labels", Export.LABELS.extensions());
  }

  /** Offers what can be added to the open surface. */
  public void offerImports() {
    EditorState.Work work = editor.state().work().orElse(null);
    if (work == null) {
      return;
    }
    CurveCommands curves = editor.curves();
    List<Menu.Item> items = new ArrayList<>();
    items.add(reading("Curves", "points or polylines", Placer.extensions(), curves::importFrom));
    if (work.faceCount() > 0) {
      items.add(reading("Labels", "their borders replace the curves", LABELS, curves::fromLabels));
      items.add(reading("Legend", "names, numbers and colours", LEGENDS, curves::readLegend));
    }
    for (String channel : work.labelSources()) {
      Runnable trace = () -> curves.fromLabels(channel);
      items.add(
          new Menu.Item("Labels in the mesh", channel, "their borders replace the curves", trace));
    }
    dialogs.show(new Menu(dialogs, "Import", 460, items));
  }

  private Menu.Item reading(String what, String detail, List<String> kinds, Consumer<Path> read) {
    var request = new FileRequest("Import: " + what, folder(), "", kinds);
    return new Menu.Item("From a file", what + "…", detail, () -> chooser.choose(request, read));
  }

  public void chooseScreenshot() {
    FileRequest request = request("Save a screenshot", "", List.of("png"));
    chooser.choose(
        request,
        file -> {
          if (request.lists(file.toString())) {
            screenshotFile = Optional.of(file);
          } else {
            editor.tell(new Notice(Notice.Severity.ERROR, file + ": a screenshot must be a .png"));
          }
        });
  }

  /** Returns, once, the file that the next frame is to be saved in. */
  public Optional<Path> takeScreenshotFile() {
    Optional<Path> file = screenshotFile;
    screenshotFile = Optional.empty();
    return file;
  }

  /** Suggests a name after the surface, such as {@code scan-labels.txt}. */
  private FileRequest request(String title, String suffix, List<String> extensions) {
    String surface = editor.state().work().map(EditorState.Work::name).orElse("scene");
    String stem = surface.replaceFirst("^sample:", "").replaceFirst("(?<=.)\\.\\w+(\\.gz)?$", "");
    return new FileRequest(title, folder(), stem + suffix + "." + extensions.get(0), extensions);
  }

  private Path folder() {
    EditorState state = editor.state();
    return state
        .sceneFile()
        .or(() -> state.work().flatMap(EditorState.Work::meshFile))
        .map(file -> file.toAbsolutePath().getParent())
        .orElse(Path.of("").toAbsolutePath());
  }
}
