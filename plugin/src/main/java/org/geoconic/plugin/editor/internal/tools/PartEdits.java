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
import org.geoconic.plugin.editor.internal.jobs.Notices;
import org.geoconic.plugin.editor.internal.model.DisplacedSeeds;
import org.geoconic.plugin.editor.internal.model.Document;
import org.geoconic.plugin.editor.internal.model.RegionPreview;
import org.geoconic.plugin.editor.internal.model.SolvedCurve;
import org.geoconic.plugin.find.FoundPart;
import org.geoconic.plugin.find.PartFinder;
import org.geoconic.plugin.find.PartHints;
import org.geoconic.plugin.scene.PlacedStep;
import org.geoconic.plugin.scene.Seed;
import org.geoconic.plugin.scene.Seed.Choice;
import org.geoconic.plugin.scene.Step;

/** Finds parts and puts them into the document. The last one can be corrected and named. */
public final class PartEdits {
  public static final String NO_PART = "click a part with the Part tool first";

  /** Where the user stands among the choices for the last part. */
  public record Progress(int serial, int choice, int choiceCount, OptionalInt region) {}

  /** An answer, and where it leaves the seeds that were there before it. */
  private record Outcome(Finding found, UnaryOperator<MeshPoint> displace) {}

  private final ToolContext<MeshPoint> context;

  /** Every answer so far, latest first, so that the one which an undo goes back to is known. */
  private final Deque<Finding> findings = new ArrayDeque<>();

  PartEdits(ToolContext<MeshPoint> context) {
    this.context = context;
  }

  public Optional<Progress> progress() {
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
    show(Optional.of(old), () -> old.stepped(steps));
  }

  public void name(String name) {
    int region =
        regionAt(required().part().inside())
            .orElseThrow(() -> new IllegalStateException("the part has no region to name"));
    context.commit(RegionPreview.naming(context.document(), region, name));
  }

  void find(MeshPoint click) {
    Document<MeshPoint> document = context.document();
    PartHints hints = PartHints.at(click).beside(SolvedCurve.cutters(document.surface().solved()));
    int serial = findings.stream().mapToInt(Finding::serial).max().orElse(0) + 1;
    boolean nested = DisplacedSeeds.mayArise(document, click);
    Supplier<List<FoundPart>> search =
        search(
            hints,
            "there is no part here: no neck, valley or crease sets one off. Try Slice or Points");
    show(
        Optional.empty(),
        () -> new Finding(serial, hints, search.get(), 0, document.curves(), nested));
  }

  void correct(UnaryOperator<PartHints> change) {
    Finding old = required();
    PartHints hints = change.apply(old.hints());
    Supplier<List<FoundPart>> search = search(hints, "no part agrees with all those clicks");
    show(Optional.of(old), () -> old.answering(hints, search.get()));
  }

  void deleteLast() {
    current().ifPresent(found -> context.commit(found.takenFrom(context.document())));
  }

  OptionalInt regionAt(MeshPoint point) {
    Document<MeshPoint> document = context.document();
    return document.surface().currentRegions(document.step()).stream()
        .mapToInt(regions -> regions.regionAt(point))
        .filter(region -> region != Document.NONE)
        .findAny();
  }

  private Optional<Finding> current() {
    return findings.stream().filter(found -> found.isLastIn(context.document().step())).findFirst();
  }

  private Finding required() {
    return current().orElseThrow(() -> new IllegalStateException(NO_PART));
  }

  private Supplier<List<FoundPart>> search(PartHints hints, String none) {
    Supplier<PartFinder> finder = context.document().surface().parts();
    return () -> {
      List<FoundPart> choices = finder.get().choices(hints);
      if (choices.isEmpty()) {
        throw new NoAnswerException(none);
      }
      return choices;
    };
  }

  /** Puts a part in place of an earlier answer, whose name it takes. */
  private void show(Optional<Finding> old, Supplier<Finding> search) {
    Document<MeshPoint> now = context.document();
    Document<MeshPoint> base = old.map(found -> found.takenFrom(now)).orElse(now);
    PlacedStep<MeshPoint> placed = base.placed();
    String name =
        now.step().seeds().stream()
            .filter(seed -> old.isPresent() && old.get().isSeededBy(seed))
            .map(Seed::name)
            .findFirst()
            .orElse("");
    context.compute(
        "Finding the part", () -> outcome(search.get(), placed), done -> add(base, done, name));
  }

  private static Outcome outcome(Finding found, PlacedStep<MeshPoint> placed) {
    // The outline is fitted when it is first asked for, which must not be under the lock.
    boolean divides = !found.part().outline().isEmpty();
    return new Outcome(
        found,
        divides && found.isNested()
            ? DisplacedSeeds.outOf(found.part(), placed, found.hints().curves())
            : seed -> seed);
  }

  private void add(Document<MeshPoint> base, Outcome outcome, String name) {
    Finding found = outcome.found();
    Step<MeshPoint> moved = base.step().withCurves(List.of()).map(outcome.displace());
    List<Seed<MeshPoint>> seeds = new ArrayList<>(moved.seeds());
    // A part that is found a second time keeps its name.
    String kept = seeds.stream().filter(found::isSeededBy).map(Seed::name).findFirst().orElse(name);
    seeds.removeIf(found::isSeededBy);
    seeds.add(new Seed<>(found.part().inside(), Choice.KEEP, kept));
    findings.addFirst(found);
    context.commit(
        base.adding(found.part().outline())
            .withStep(step -> step.withSeeds(seeds).withLabels(moved.labels())));
    if (!found.part().warnings().isEmpty()) {
      context.tell(Notices.done("Check this part", found.part().warnings()));
    }
  }
}
