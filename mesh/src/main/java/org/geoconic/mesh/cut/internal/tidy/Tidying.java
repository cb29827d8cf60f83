package org.geoconic.mesh.cut.internal.tidy;

import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.geoconic.mesh.cut.internal.Tolerance;
import org.geoconic.mesh.cut.internal.split.Crumbs;
import org.geoconic.mesh.cut.internal.split.Partition;
import org.geoconic.mesh.cut.internal.split.Refinement;
import org.geoconic.mesh.internal.Rounding;

/**
 * A cut mesh with its band remeshed.
 *
 * @param warnings says what is still thin, if much is
 */
public record Tidying(Refinement mesh, Partition regions, List<String> warnings) {
  /**
   * Each attempt after the first spares more widely the places where the last one made faces cross.
   */
  private static final int ATTEMPTS = 8;

  private static final int SLIVER_DEGREES = 5;

  /** More slivers than this share of the faces along the cut are worth a warning. */
  private static final double TOLERABLE = 0.02;

  public static Tidying of(Refinement mesh, Partition regions, Tolerance tolerance) {
    var features = new Features(mesh.source());
    var ground = new Ground(mesh.source(), tolerance, features);
    var spared = new BitSet();
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      List<BandFace> old = Band.of(mesh, regions, tolerance, features, spared);
      List<BandFace> band = Improver.improve(ground, old);
      var tidied = new TidiedMesh(mesh, regions, ground, old, band);
      var clashing = new BitSet();
      Clashes.among(tidied, tidied.freshFaces())
          .forEach(face -> tidied.straddled(face).forEach(clashing::set));
      if (clashing.isEmpty()) {
        return new Tidying(tidied, tidied.carry(regions), slivers(band));
      }
      var faces = new BitSet();
      old.stream()
          .filter(face -> clashing.get(face.parent))
          .forEach(face -> faces.set(face.untidied));
      for (int ring = 0; ring < attempt; ring++) {
        widen(mesh, faces);
      }
      spared.or(faces);
    }
    return new Tidying(
        mesh,
        regions,
        List.of(
            "the cut was not tidied: near %s, other parts of the mesh are so close that the new triangles would cross them"
                .formatted(Crumbs.place(mesh.middle(spared.nextSetBit(0))))));
  }

  private static void widen(Refinement mesh, BitSet faces) {
    for (int face : faces.stream().toArray()) {
      IntStream.range(3 * face, 3 * face + 3)
          .forEach(corner -> mesh.fan(corner).forEach(h -> faces.set(h / 3)));
    }
  }

  private static List<String> slivers(List<BandFace> band) {
    List<BandFace> along = band.stream().filter(face -> face.alongCut).toList();
    List<BandFace> thin =
        along.stream().filter(face -> face.angle < Math.toRadians(SLIVER_DEGREES)).toList();
    if (thin.size() <= TOLERABLE * along.size()) {
      return List.of();
    }
    BandFace worst = Collections.min(thin, Comparator.comparingDouble(face -> face.angle));
    return List.of(
        ("after tidying, %s of the %s along the cut still have an angle under %s degrees, the thinnest at %s:"
                + " the mesh's own triangles are thin there, or curves, creases, seams or a surface close by leave no room")
            .formatted(
                thin.size(),
                Rounding.count(along.size(), "triangle"),
                SLIVER_DEGREES,
                Crumbs.place(worst.middle())));
  }
}
