package org.geoconic.plugin.editor.internal.tools;

import java.util.Optional;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.editor.Aim;
import org.geoconic.plugin.editor.internal.model.Document;
import org.geoconic.plugin.editor.internal.model.DocumentPainter;

/** A click outlines the part that it is in, and keeps it. Further clicks correct that part. */
public final class PartTool<P> implements EditorTool<P> {
  public static final ToolKind KIND =
      new ToolKind("Part", 'N', "Outline a part with one click", true, PartTool::new);

  private final ToolContext<MeshPoint> context;
  private final PartEdits edits;

  @SuppressWarnings("unchecked") // this tool needs a mesh
  private PartTool(ToolContext<P> context) {
    this.context = (ToolContext<MeshPoint>) context;
    edits = new PartEdits(this.context);
  }

  public PartEdits edits() {
    return edits;
  }

  @Override
  public boolean showsRegions() {
    return true;
  }

  @Override
  public void refresh(Optional<Aim> mouse) {
    // The mesh is prepared while the user aims.
    context.preview(KIND, context.document().surface().parts(), finder -> {});
  }

  @Override
  @SuppressWarnings("unchecked") // as above
  public Optional<Target<P>> pick(Aim aim) {
    var picker = new Picker<>(context, aim);
    return picker
        .hit()
        .<Target<MeshPoint>>map(Place::new)
        .or(() -> Hole.under(context, picker))
        .map(target -> (Target<P>) target);
  }

  /** Takes the part that was found last away again. */
  @Override
  public void delete(Optional<Aim> mouse) {
    edits.deleteLast();
  }

  @Override
  public Drawing paint(DocumentPainter<P> painter, Optional<Aim> mouse) {
    boolean solid = context.document().step().finishing().makesSolid();
    return (solid ? painter.result() : painter.regions())
        .plusStrokes(painter.curves())
        .plusMarkers(painter.shortEnds(Document.NONE))
        .plusMarkers(hoverMarks(painter, mouse));
  }

  @Override
  public String hint() {
    return edits.progress().isEmpty()
        ? "Click in a part, such as a finger, a tooth or a flat face, to outline it."
        : "Click in another part to outline that too. Shift+click adds to this one.";
  }

  private final class Place implements Target<MeshPoint> {
    private final MeshPoint place;

    Place(MeshPoint place) {
      this.place = place;
    }

    @Override
    public MeshPoint place() {
      return place;
    }

    @Override
    public int region() {
      return edits.regionAt(place).orElse(Document.NONE);
    }

    /** Returns the last part, if this place is in it. */
    private Optional<PartEdits.Progress> part() {
      return edits
          .progress()
          .filter(part -> part.region().isPresent() && part.region().equals(edits.regionAt(place)));
    }

    @Override
    public void click() {
      part().ifPresentOrElse(part -> edits.step(1), () -> edits.find(place));
    }

    @Override
    public void extendClick() {
      edits
          .progress()
          .ifPresentOrElse(
              part -> edits.correct(hints -> hints.withInside(place)), () -> edits.find(place));
    }

    @Override
    public void secondaryClick() {
      edits.correct(hints -> hints.withOutside(place));
    }

    @Override
    public String hint() {
      return part()
          .map(
              part ->
                  "Choice %s of %s. Click for the next. Right-click to leave this place out of the part."
                      .formatted(part.choice() + 1, part.choiceCount()))
          .orElseGet(PartTool.this::hint);
    }
  }
}
