package org.geoconic.mesh.cut.internal.tidy;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Some faces and guides of the band, and those that would take their place. */
record Change(List<BandFace> removed, List<BandFace> added, List<Guide> lifted, List<Guide> laid) {
  /** A change must save this share of what its faces cost, so that no run of them is endless. */
  private static final double WORTHWHILE = 0.02;

  private static final double TRIFLE = 1e-3;

  /** Returns how much the band's cost falls, less what a change must save to be worth making. */
  double gain() {
    return cost(removed) * (1 - WORTHWHILE) - cost(added) - TRIFLE;
  }

  /** Returns what some changes in a row gain together. */
  static double totalGain(List<Change> changes) {
    var before = new LinkedHashSet<BandFace>();
    var after = new LinkedHashSet<BandFace>();
    for (Change change : changes) {
      change.removed.stream().filter(face -> !after.remove(face)).forEachOrdered(before::add);
      after.addAll(change.added);
    }
    return cost(before) * (1 - WORTHWHILE) - cost(after) - TRIFLE;
  }

  /** Returns the source's vertices that were removed under the old faces, or go with them. */
  Stream<Vector3D> uncovered() {
    Stream<Vector3D> lost =
        removed.get(0).vertices.stream()
            .filter(vertex -> vertex.ofSource && added.stream().noneMatch(face -> face.has(vertex)))
            .map(vertex -> vertex.position);
    return Stream.concat(lost, removed.stream().flatMap(face -> face.buried.stream()));
  }

  void apply() {
    swap(removed, added, lifted, laid);
  }

  void undo() {
    swap(added, removed, laid, lifted);
  }

  private static double cost(Collection<BandFace> faces) {
    double sum = 0;
    for (BandFace face : faces) {
      sum += face.cost();
    }
    return sum;
  }

  private static void swap(
      List<BandFace> out, List<BandFace> in, List<Guide> up, List<Guide> down) {
    for (BandFace face : out) {
      face.present = false;
      face.vertices.forEach(vertex -> vertex.faces.remove(face));
    }
    for (BandFace face : in) {
      face.present = true;
      face.vertices.forEach(vertex -> vertex.faces.add(face));
    }
    for (Guide guide : up) {
      guide.from().guides.remove(guide);
      guide.to().guides.remove(guide);
    }
    for (Guide guide : down) {
      guide.from().guides.add(guide);
      guide.to().guides.add(guide);
    }
  }
}
