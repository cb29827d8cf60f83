package org.geoconic.plugin.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.editor.internal.model.Document;
import org.geoconic.plugin.editor.internal.model.Project;
import org.geoconic.plugin.editor.internal.model.RegionPreview;
import org.geoconic.plugin.editor.internal.model.SolvedCurve;
import org.geoconic.plugin.editor.internal.model.WorkSurface;
import org.geoconic.plugin.editor.internal.tools.EditorTool;
import org.geoconic.plugin.editor.internal.tools.Gesture;
import org.geoconic.plugin.editor.internal.tools.Target;
import org.geoconic.plugin.scene.Seed;
import org.geoconic.plugin.scene.Step;
import org.geoconic.plugin.trim.Region;

/** A session's state, copied under its lock. */
record Snapshot(
    Optional<Path> sceneFile,
    boolean isModified,
    boolean canUndo,
    boolean canRedo,
    Tool tool,
    Set<Layer> layers,
    Optional<Work> work,
    String hint,
    Optional<Notice> notice,
    Optional<Task> task,
    boolean isBusy,
    Optional<String> recoverable)
    implements EditorState {
  private static final String NOTHING_OPEN = "Open a mesh, or pick a sample.";

  record OpenWork(
      String name,
      Optional<Path> meshFile,
      int faceCount,
      int cutCount,
      List<CurveState> curves,
      int activeCurve,
      CurveStyle style,
      boolean showsRegions,
      List<RegionState> regions,
      boolean isSlit,
      boolean isCapped,
      boolean isOverHandle)
      implements Work {}

  record CurveRow(
      int color, int pointCount, OptionalDouble length, int levels, List<String> warnings)
      implements CurveState {}

  record RegionRow(
      int color, String name, double area, Seed.Choice choice, boolean isKept, boolean isHovered)
      implements RegionState {}

  record Running(String title, OptionalDouble progress) implements Task {}

  /** The parts that need a document. */
  private record Details(Optional<Work> work, String hint, Optional<Notice> problem) {}

  static Snapshot of(Session session) {
    Optional<Project> project = session.project;
    Details details =
        project
            .map(open -> details(session, open, open.document()))
            .orElse(new Details(Optional.empty(), NOTHING_OPEN, Optional.empty()));
    return new Snapshot(
        project.flatMap(open -> open.file()),
        project.filter(Project::isModified).isPresent(),
        project.filter(open -> open.history().peek(-1).isPresent()).isPresent(),
        project.filter(open -> open.history().peek(1).isPresent()).isPresent(),
        session.tools.chosen(),
        Set.copyOf(session.layers),
        details.work(),
        details.hint(),
        session.notice.or(details::problem),
        session.commands.task().map(task -> new Running(task.title(), task.progress())),
        session.commands.isBusy(),
        session.recoverable);
  }

  private static <P> Details details(Session session, Project project, Document<P> document) {
    EditorTool<?> tool = session.tools.active();
    Optional<Gesture> gesture = session.tools.gesture();
    Optional<? extends Target<?>> hovered = session.tools.mouse().flatMap(tool::pick);
    int hoveredRegion = hovered.map(Target::region).orElse(Document.NONE);
    var work =
        new OpenWork(
            project.name(),
            project.meshFile(),
            document.surface().mesh().map(TriangleMesh::faceCount).orElse(0),
            document.surface().cuts().size(),
            IntStream.range(0, document.curves().size()).mapToObj(i -> row(document, i)).toList(),
            document.active(),
            document.sketch().style(),
            tool.showsRegions(),
            document
                .surface()
                .currentRegions(document.step())
                .filter(regions -> tool.showsRegions())
                .map(regions -> rows(regions, document.step(), hoveredRegion))
                .orElse(List.of()),
            document.step().isSlit(),
            document.step().isCapped(),
            gesture.isPresent() || hovered.filter(Target::isHandle).isPresent());
    String hint =
        gesture.map(Gesture::hint).or(() -> hovered.map(Target::hint)).orElseGet(tool::hint);
    return new Details(Optional.of(work), hint, problem(document, tool.showsRegions()));
  }

  private static <P> List<RegionState> rows(RegionPreview<P> regions, Step<P> step, int hovered) {
    BitSet kept = regions.kept(step);
    List<RegionState> rows = new ArrayList<>();
    for (Region region : regions.segmentation().regions()) {
      int i = region.index();
      rows.add(
          new RegionRow(
              Palette.region(i),
              regions.name(step, i),
              region.area(),
              regions.choice(step, i),
              kept.get(i),
              i == hovered));
    }
    return List.copyOf(rows);
  }

  private static <P> CurveState row(Document<P> document, int index) {
    Curve<P> curve =
        document.surface().solvedLike(document, index).flatMap(SolvedCurve::curve).orElse(null);
    int color = Palette.curve(index);
    int count = document.curves().get(index).points().size();
    return curve == null
        ? new CurveRow(color, count, OptionalDouble.empty(), 0, List.of())
        : new CurveRow(
            color, count, OptionalDouble.of(curve.length()), curve.levels(), curve.warnings());
  }

  private static <P> Optional<Notice> problem(Document<P> document, boolean withRegions) {
    WorkSurface<P> surface = document.surface();
    Optional<WorkSurface.Result<P, RegionPreview<P>>> regions =
        withRegions && !document.curves().isEmpty()
            ? surface.regionsResult(document.step())
            : Optional.empty();
    return Stream.concat(
            surface.solved().stream().map(SolvedCurve::problem),
            regions.stream().map(WorkSurface.Result::problem))
        .filter(text -> !text.isEmpty())
        .findFirst()
        .map(text -> new Notice(Notice.Severity.ERROR, text));
  }
}
