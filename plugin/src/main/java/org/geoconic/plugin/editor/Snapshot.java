package org.geoconic.plugin.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.Finishing;
import org.geoconic.plugin.canvas.Holes;
import org.geoconic.plugin.curve.Curve;
import org.geoconic.plugin.curve.CurveStyle;
import org.geoconic.plugin.drawing.Palette;
import org.geoconic.plugin.drawing.RegionColors;
import org.geoconic.plugin.editor.internal.edit.Weights;
import org.geoconic.plugin.editor.internal.model.CutPreview;
import org.geoconic.plugin.editor.internal.model.Document;
import org.geoconic.plugin.editor.internal.model.Doubts;
import org.geoconic.plugin.editor.internal.model.Project;
import org.geoconic.plugin.editor.internal.model.RegionPreview;
import org.geoconic.plugin.editor.internal.model.SolvedCurve;
import org.geoconic.plugin.editor.internal.model.WorkSurface;
import org.geoconic.plugin.editor.internal.shape.Units;
import org.geoconic.plugin.editor.internal.tools.EditorTool;
import org.geoconic.plugin.editor.internal.tools.Gesture;
import org.geoconic.plugin.editor.internal.tools.MeasureTool;
import org.geoconic.plugin.editor.internal.tools.PartEdits;
import org.geoconic.plugin.editor.internal.tools.PartTool;
import org.geoconic.plugin.editor.internal.tools.Target;
import org.geoconic.plugin.scene.Seed;
import org.geoconic.plugin.scene.Sketch;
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
    Set<Snap> snaps,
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
      boolean isOverHandle,
      String unit,
      OptionalInt selectedPoint,
      OptionalDouble weight,
      Finishing finishing,
      double suggestedThickness,
      boolean isTidy,
      Holes holes,
      int holeCount,
      double minArea,
      Optional<Forecast> forecast,
      Optional<PartState> part,
      Optional<Measurement> measurement,
      List<Channel> channels,
      List<String> labelSources,
      Optional<Channel> coloredBy)
      implements Work {
    @Override
    public boolean isSlit() {
      return finishing.isSlit();
    }

    @Override
    public boolean isCapped() {
      return finishing.isCapped();
    }
  }

  record CurveRow(
      int color,
      int pointCount,
      OptionalDouble length,
      int levels,
      List<String> warnings,
      CurveStyle style,
      int looseEnds)
      implements CurveState {}

  record RegionRow(
      int color, String name, double area, Seed.Choice choice, boolean isKept, boolean isHovered)
      implements RegionState {}

  record CutRow(
      String summary,
      int faceCount,
      double area,
      boolean isSolid,
      OptionalDouble volume,
      boolean isOpenAtHoles,
      List<String> warnings)
      implements Forecast {
    static Forecast of(CutPreview cut) {
      return new CutRow(
          cut.summary(),
          cut.faceCount(),
          cut.area(),
          cut.isSolid(),
          cut.volume(),
          cut.isOpenAtHoles(),
          cut.warnings());
    }
  }

  record PartRow(int serial, int choice, int choiceCount, OptionalInt region) implements PartState {
    static PartState of(PartEdits.Progress part) {
      return new PartRow(part.serial(), part.choice(), part.choiceCount(), part.region());
    }
  }

  record Lengths(OptionalDouble distance, OptionalDouble straight, OptionalDouble girth)
      implements Measurement {
    static Measurement of(MeasureTool.Reading read) {
      return new Lengths(read.distance(), read.straight(), read.girth());
    }
  }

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
        Set.copyOf(session.snaps),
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
    WorkSurface<P> surface = document.surface();
    Step<P> step = document.step();
    var work =
        new OpenWork(
            project.name(),
            project.meshFile(),
            surface.mesh().map(TriangleMesh::faceCount).orElse(0),
            surface.cuts().size(),
            IntStream.range(0, document.curves().size()).mapToObj(i -> row(document, i)).toList(),
            document.active(),
            document.sketch().style(),
            tool.showsRegions(),
            surface
                .currentRegions(step)
                .filter(regions -> tool.showsRegions())
                .map(regions -> rows(regions, step, hoveredRegion))
                .orElse(List.of()),
            gesture.isPresent() || hovered.filter(Target::isHandle).isPresent(),
            Units.symbol(surface.canvas().metadata()),
            document.selected() == Document.NONE
                ? OptionalInt.empty()
                : OptionalInt.of(document.selected()),
            Weights.shown(document),
            step.finishing(),
            surface.usualThickness(),
            step.isTidy(),
            step.holes(),
            surface.holeCount(),
            step.minArea(),
            surface.currentCut(step).map(CutRow::of),
            tool instanceof PartTool<?> parts
                ? parts.edits().progress().map(PartRow::of)
                : Optional.empty(),
            tool instanceof MeasureTool<?> tape
                ? tape.reading().map(Lengths::of)
                : Optional.empty(),
            surface.mesh().map(TriangleMesh::channels).orElse(List.of()),
            surface.labelSources(),
            session.coloredBy.flatMap(surface::channelLike));
    String hint =
        gesture.map(Gesture::hint).or(() -> hovered.map(Target::hint)).orElseGet(tool::hint);
    Optional<Notice> problem =
        Doubts.error(document, tool.showsRegions())
            .or(
                () ->
                    Doubts.warning(document)
                        .filter(news -> !session.dismissed.equals(Optional.of(news))));
    return new Details(Optional.of(work), hint, problem);
  }

  private static <P> List<RegionState> rows(RegionPreview<P> regions, Step<P> step, int hovered) {
    BitSet kept = regions.kept(step);
    List<RegionState> rows = new ArrayList<>();
    for (Region region : regions.segmentation().regions()) {
      int i = region.index();
      rows.add(
          new RegionRow(
              RegionColors.of(region),
              regions.name(step, i),
              region.area(),
              regions.choice(step, i),
              kept.get(i),
              i == hovered));
    }
    return List.copyOf(rows);
  }

  private static <P> CurveState row(Document<P> document, int index) {
    Sketch<P> sketch = document.curves().get(index);
    Optional<SolvedCurve<P>> solved = document.surface().solvedLike(document, index);
    Optional<Curve<P>> curve = solved.flatMap(SolvedCurve::curve);
    return new CurveRow(
        Palette.curve(index),
        sketch.points().size(),
        curve.stream().mapToDouble(Curve::length).findAny(),
        curve.map(Curve::levels).orElse(0),
        solved.map(SolvedCurve::warnings).orElse(List.of()),
        sketch.style(),
        document.surface().shortEndsOf(document.step(), index).size());
  }
}
