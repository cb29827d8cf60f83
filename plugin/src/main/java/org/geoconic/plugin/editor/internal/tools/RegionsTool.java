package org.geoconic.plugin.editor.internal.tools;

import java.util.Optional;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.editor.Aim;
import org.geoconic.plugin.editor.internal.model.Document;
import org.geoconic.plugin.editor.internal.model.DocumentPainter;
import org.geoconic.plugin.editor.internal.model.RegionPreview;
import org.geoconic.plugin.scene.Seed.Choice;
import org.geoconic.plugin.scene.Step;

/** Shows the regions between the curves in colour; clicks keep or remove them. */
public final class RegionsTool<P> implements EditorTool<P> {
  public static final ToolKind KIND =
      new ToolKind("Regions", 'R', "Choose what to keep, and cut", true, RegionsTool::new);

  private final ToolContext<P> context;

  RegionsTool(ToolContext<P> context) {
    this.context = context;
  }

  @Override
  public boolean showsRegions() {
    return true;
  }

  @Override
  public Optional<Target<P>> pick(Aim aim) {
    return regions()
        .flatMap(
            known ->
                new Picker<>(context, aim)
                    .hit()
                    .filter(hit -> known.regionAt(hit) != Document.NONE)
                    .map(hit -> new InRegion<>(context, known, hit)));
  }

  @Override
  public Drawing paint(DocumentPainter<P> painter, Optional<Aim> mouse) {
    Step<P> step = context.document().step();
    // Until there is a choice to show, the user needs to see all that can be chosen.
    boolean chosen = RegionPreview.hasChoices(step) || step.finishing().makesSolid();
    return (chosen ? painter.result() : painter.regions())
        .plusStrokes(painter.curves())
        .plusMarkers(painter.shortEnds(Document.NONE))
        .plusMarkers(hoverMarks(painter, mouse));
  }

  @Override
  public String hint() {
    Document<P> document = context.document();
    RegionPreview<P> regions = regions().orElse(null);
    if (document.curves().isEmpty()) {
      return "Draw a loop first: the curves divide the mesh into regions.";
    }
    if (regions == null) {
      return document.surface().regionsResult(document.step()).isPresent()
          ? "Go back to Points and change the curves."
          : "Finding the regions…";
    }
    if (!regions.separate() && !document.step().isSlit()) {
      return "A curve separates nothing. Close it, draw it from border to border, or turn on Slit.";
    }
    if (RegionPreview.hasChoices(document.step())) {
      return "Apply the cut to remove what is grey, and go on drawing on the rest.";
    }
    return regions.separate()
        ? "Click the regions to keep, or right-click those to remove. Otherwise the smaller side stays."
        : "Apply the cut to open the mesh along the curves.";
  }

  private Optional<RegionPreview<P>> regions() {
    return context.document().surface().currentRegions(context.document().step());
  }

  private record InRegion<P>(ToolContext<P> context, RegionPreview<P> regions, P place)
      implements Target<P> {
    @Override
    public int region() {
      return regions.regionAt(place);
    }

    @Override
    public void click() {
      context.commit(regions.toggling(context.document(), place, Choice.KEEP));
    }

    @Override
    public void secondaryClick() {
      context.commit(regions.toggling(context.document(), place, Choice.REMOVE));
    }

    @Override
    public String hint() {
      return switch (regions.choice(context.document().step(), region())) {
        case KEEP -> "Click to take back keeping this region. Right-click to remove it.";
        case REMOVE -> "Click to keep this region. Right-click to take back removing it.";
        case NONE -> "Click to keep this region. Right-click to remove it.";
      };
    }
  }
}
