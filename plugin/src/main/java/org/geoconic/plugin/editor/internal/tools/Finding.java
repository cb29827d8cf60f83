package org.geoconic.plugin.editor.internal.tools;

import java.util.List;
import java.util.stream.Stream;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.plugin.editor.internal.model.Document;
import org.geoconic.plugin.find.FoundPart;
import org.geoconic.plugin.find.PartHints;
import org.geoconic.plugin.scene.Seed;
import org.geoconic.plugin.scene.Sketch;
import org.geoconic.plugin.scene.Step;

/**
 * One answer to the clicks on a part.
 *
 * @param serial the same for all answers about one part
 * @param choice which of the choices is shown
 * @param before the curves without the part's own
 * @param isNested whether the part is taken out of a region that has seeds
 */
record Finding(
    int serial,
    PartHints hints,
    List<FoundPart> choices,
    int choice,
    List<Sketch<MeshPoint>> before,
    boolean isNested) {
  FoundPart part() {
    return choices.get(choice);
  }

  Finding stepped(int steps) {
    int other = Math.floorMod((long) choice + steps, choices.size());
    return new Finding(serial, hints, choices, other, before, isNested);
  }

  Finding answering(PartHints other, List<FoundPart> answers) {
    return new Finding(serial, other, answers, 0, before, isNested);
  }

  boolean isSeededBy(Seed<MeshPoint> seed) {
    return seed.point().equals(part().inside());
  }

  /** Tells whether a step is as this answer left it, but for names and switches. */
  boolean isLastIn(Step<MeshPoint> step) {
    return step.seeds().stream().anyMatch(this::isSeededBy)
        && step.curves().equals(Stream.concat(before.stream(), part().outline().stream()).toList());
  }

  /** Takes the part's curves and its seed away. */
  Document<MeshPoint> takenFrom(Document<MeshPoint> document) {
    List<Seed<MeshPoint>> others =
        document.step().seeds().stream().filter(seed -> !isSeededBy(seed)).toList();
    return document.withStep(step -> step.withCurves(before).withSeeds(others)).startingCurve();
  }
}
