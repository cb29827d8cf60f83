package org.geoconic.plugin.editor;

import java.nio.file.Path;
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
import org.geoconic.plugin.scene.Seed;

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

  record OpenWork(
      String name,
      Optional<Path> meshFile,
      int faceCount,
      int cutCount,
      List<CurveState> curves,
      int activeCurve,
      CurveStyle style,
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
            .orElse(new Details(Optional.empty(), Hints.NOTHING_OPEN, Optional.empty()));
    return new Snapshot(
        project.flatMap(open -> open.file),
        project.filter(Project::isModified).isPresent(),
        project.filter(open -> open.history.canUndo()).isPresent(),
        project.filter(open -> open.history.canRedo()).isPresent(),
        session.tool,
        Set.copyOf(session.layers),
        details.work(),
        details.hint(),
        session.notice.or(details::problem),
        session.commands.task(),
        session.commands.isBusy(),
        session.recoverable);
  }

  private static <P> Details details(Session session, Project project, Document<P> document) {
    Optional<Target<P>> hovered = session.hovered(document);
    Target<P> target = hovered.orElse(null);
    int hoveredRegion = target instanceof Target.InRegion<P> in ? in.region() : Document.NONE;
    var work =
        new OpenWork(
            project.name(),
            project.meshFile(),
            document.board().mesh().map(TriangleMesh::faceCount).orElse(0),
            document.board().cuts.size(),
            IntStream.range(0, document.curves().size()).mapToObj(i -> row(document, i)).toList(),
            document.active(),
            document.sketch().style(),
            document
                .board()
                .currentRegions(document.step())
                .filter(regions -> session.tool == Tool.REGIONS)
                .map(regions -> regions.rows(document.step(), hoveredRegion))
                .orElse(List.of()),
            document.step().isSlit(),
            document.step().isCapped(),
            session.drag.isPresent() || target instanceof Target.Handle);
    String hint =
        session
            .drag
            .map(drag -> drag.handle().hint(document))
            .or(() -> hovered.map(over -> over.hint(document)))
            .orElseGet(
                () ->
                    session.tool == Tool.DRAW ? Hints.drawing(document) : Hints.regions(document));
    return new Details(Optional.of(work), hint, problem(document, session.tool));
  }

  private static <P> CurveState row(Document<P> document, int index) {
    Curve<P> curve =
        document.board().solvedLike(document, index).flatMap(Solved::curve).orElse(null);
    int color = Palette.curve(index);
    int count = document.curves().get(index).points().size();
    return curve == null
        ? new CurveRow(color, count, OptionalDouble.empty(), 0, List.of())
        : new CurveRow(
            color, count, OptionalDouble.of(curve.length()), curve.levels(), curve.warnings());
  }

  private static <P> Optional<Notice> problem(Document<P> document, Tool tool) {
    Board<P> board = document.board();
    Optional<Board.Result<P, Regions<P>>> regions =
        tool == Tool.REGIONS && !document.curves().isEmpty()
            ? board.regionsResult(document.step())
            : Optional.empty();
    return Stream.concat(
            board.solved.stream().map(Solved::problem), regions.stream().map(Board.Result::problem))
        .filter(text -> !text.isEmpty())
        .findFirst()
        .map(text -> new Notice(Notice.Severity.ERROR, text));
  }
}
