package org.geoconic.plugin.editor.internal.tools;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.NoAnswerException;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.editor.Aim;
import org.geoconic.plugin.editor.EditorState.PartState;
import org.geoconic.plugin.editor.internal.jobs.Notices;
import org.geoconic.plugin.editor.internal.model.Document;
import org.geoconic.plugin.editor.internal.model.DocumentPainter;
import org.geoconic.plugin.editor.internal.model.RegionPreview;
import org.geoconic.plugin.editor.internal.model.SolvedCurve;
import org.geoconic.plugin.find.FoundPart;
import org.geoconic.plugin.find.PartFinder;
import org.geoconic.plugin.find.PartHints;
import org.geoconic.plugin.scene.Seed;
import org.geoconic.plugin.scene.Seed.Choice;
import org.geoconic.plugin.scene.Sketch;
import org.geoconic.plugin.scene.Step;

/** A click outlines the part that it is in, and keeps it. Further clicks correct that part. */
public final class PartTool<P> implements EditorTool<P> {
  public static final ToolKind KIND =
      new ToolKind("Part", 'N', "Outline a part with one click", true, PartTool::new);

  public static final String NO_PART = "click a part with the Part tool first";

  /**
   * One answer to the user's clicks.
   *
   * @param before the curves without the part's own
   * @param after the curves with them
   */
  private record Finding(
      int serial,
      PartHints hints,
      List<FoundPart> choices,
      int choice,
      List<Sketch<MeshPoint>> before,
      List<Sketch<MeshPoint>> after) {
    static Finding of(
        int serial,
        PartHints hints,
        List<FoundPart> choices,
        int choice,
        List<Sketch<MeshPoint>> before) {
      List<Sketch<MeshPoint>> after = new ArrayList<>(before);
      after.addAll(choices.get(choice).outline());
      return new Finding(serial, hints, choices, choice, before, after);
    }

    FoundPart part() {
      return choices.get(choice);
    }

    boolean isSeededBy(Seed<MeshPoint> seed) {
      return seed.point().equals(part().inside());
    }
  }

  private record Progress(int serial, int choice, int choiceCount, OptionalInt region)
      implements PartState {}

  private final ToolContext<MeshPoint> context;

  /** Every answer so far, latest first, so that the one which an undo goes back to is known. */
  private final Deque<Finding> findings = new ArrayDeque<>();

  @SuppressWarnings("unchecked") // this tool needs a mesh
  private PartTool(ToolContext<P> context) {
    this.context = (ToolContext<MeshPoint>) context;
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
        .or(() -> Clickable.hole(context, picker))
        .map(target -> (Target<P>) target);
  }

  /** Takes the part that was found last away again. */
  @Override
  public void delete(Optional<Aim> mouse) {
    current().ifPresent(found -> context.commit(without(found)));
  }

  @Override
  public Drawing paint(DocumentPainter<P> painter, Optional<Aim> mouse) {
    boolean solid = context.document().step().finishing().makesSolid();
    return (solid ? painter.result() : painter.regions())
        .plusStrokes(painter.curves())
        .plusMarkers(painter.shortEnds(Document.NONE))
        .plusMarkers(Clickable.marking(mouse.flatMap(this::pick), painter));
  }

  @Override
  public String hint() {
    return current().isEmpty()
        ? "Click in a part, such as a finger, a tooth or a flat face, to outline it."
        : "Click in another part to outline that too. Shift+click adds to this one.";
  }

  public Optional<PartState> state() {
    return current()
        .map(
            found ->
                new Progress(
                    found.serial(),
                    found.choice(),
                    found.choices().size(),
                    regionAt(found.part().inside())));
  }

  public void step(int steps) {
    Finding old = required();
    int choice = Math.floorMod((long) old.choice() + steps, old.choices().size());
    show(
        Optional.of(old),
        () -> Finding.of(old.serial(), old.hints(), old.choices(), choice, old.before()));
  }

  public void name(String name) {
    int region =
        regionAt(required().part().inside())
            .orElseThrow(() -> new IllegalStateException("the part has no region to name"));
    context.commit(RegionPreview.naming(context.document(), region, name));
  }

  private Optional<Finding> current() {
    Step<MeshPoint> step = context.document().step();
    return findings.stream()
        .filter(
            found ->
                found.after().equals(step.curves())
                    && step.seeds().stream().anyMatch(found::isSeededBy))
        .findFirst();
  }

  private Finding required() {
    return current().orElseThrow(() -> new IllegalStateException(NO_PART));
  }

  private OptionalInt regionAt(MeshPoint point) {
    Document<MeshPoint> document = context.document();
    return document.surface().currentRegions(document.step()).stream()
        .mapToInt(regions -> regions.regionAt(point))
        .filter(region -> region != Document.NONE)
        .findAny();
  }

  private void find(MeshPoint click) {
    Document<MeshPoint> document = context.document();
    PartHints hints = PartHints.at(click).beside(SolvedCurve.cutters(document.surface().solved()));
    int serial = findings.stream().mapToInt(Finding::serial).max().orElse(0) + 1;
    search(
        Optional.empty(),
        serial,
        hints,
        document.curves(),
        "there is no part here: no neck, valley or crease sets one off. Try Slice or Points");
  }

  private void correct(UnaryOperator<PartHints> change) {
    Finding old = required();
    search(
        Optional.of(old),
        old.serial(),
        change.apply(old.hints()),
        old.before(),
        "no part agrees with all those clicks");
  }

  private void search(
      Optional<Finding> old,
      int serial,
      PartHints hints,
      List<Sketch<MeshPoint>> before,
      String none) {
    Supplier<PartFinder> finder = context.document().surface().parts();
    show(
        old,
        () -> {
          List<FoundPart> choices = finder.get().choices(hints);
          if (choices.isEmpty()) {
            throw new NoAnswerException(none);
          }
          return Finding.of(serial, hints, choices, 0, before);
        });
  }

  /** Puts a part in place of an earlier answer, whose name it takes. */
  private void show(Optional<Finding> old, Supplier<Finding> search) {
    context.compute(
        "Finding the part",
        search,
        found -> {
          String name =
              context.document().step().seeds().stream()
                  .filter(seed -> old.isPresent() && old.get().isSeededBy(seed))
                  .map(Seed::name)
                  .findFirst()
                  .orElse("");
          Document<MeshPoint> base = old.map(this::without).orElseGet(context::document);
          List<Seed<MeshPoint>> seeds = new ArrayList<>(base.step().seeds());
          seeds.removeIf(seed -> found.isSeededBy(seed) && seed.name().isEmpty());
          seeds.add(new Seed<>(found.part().inside(), Choice.KEEP, name));
          findings.addFirst(found);
          context.commit(
              base.adding(found.part().outline()).withStep(step -> step.withSeeds(seeds)));
          if (!found.part().warnings().isEmpty()) {
            context.tell(Notices.done("Check this part", found.part().warnings()));
          }
        });
  }

  private Document<MeshPoint> without(Finding found) {
    return context
        .document()
        .withStep(
            step ->
                step.withCurves(found.before())
                    .withSeeds(
                        step.seeds().stream().filter(seed -> !found.isSeededBy(seed)).toList()))
        .selecting(found.before().size(), Document.NONE);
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
      return regionAt(place).orElse(Document.NONE);
    }

    private boolean isInPart() {
      return state()
          .filter(part -> part.region().isPresent() && part.region().equals(regionAt(place)))
          .isPresent();
    }

    @Override
    public void click() {
      if (isInPart()) {
        step(1);
      } else {
        find(place);
      }
    }

    @Override
    public void extendClick() {
      correct(hints -> hints.withInside(place));
    }

    @Override
    public void secondaryClick() {
      correct(hints -> hints.withOutside(place));
    }

    @Override
    public String hint() {
      return current()
          .filter(found -> isInPart())
          .map(
              found ->
                  "Choice %s of %s. Click for the next. Right-click to leave this place out of the part."
                      .formatted(found.choice() + 1, found.choices().size()))
          .orElseGet(PartTool.this::hint);
    }
  }
}
