package org.geoconic.plugin.trim;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.NoAnswerException;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.Cut;
import org.geoconic.mesh.cut.Finishing;
import org.geoconic.mesh.cut.Piece;
import org.geoconic.plugin.curve.Curve;

/**
 * Cuts a mesh along curves and keeps some regions, as in {@code Trim.along(loop).keep(seed)}.
 * Immutable, and safe to share between threads.
 *
 * <p>A seed is a point of the uncut mesh, and stands for the region round it. Every method that
 * gives a result throws {@link NoAnswerException} if nothing is left, or if a curve separates
 * nothing and {@link #slit} was not asked for; and {@link IllegalArgumentException} if a seed lies
 * on a curve between regions.
 */
public final class Trim {
  private final Segmentation segmentation;
  private final Finishing finishing;

  private Trim(Segmentation segmentation, Finishing finishing) {
    this.segmentation = segmentation;
    this.finishing = finishing;
  }

  /** Cuts along one curve. */
  public static Trim along(Curve<MeshPoint> curve) {
    return of(Segmentation.along(curve));
  }

  /** Cuts along curves, as {@link Segmentation#along(List)} describes. */
  public static Trim along(List<Curve<MeshPoint>> curves) {
    return of(Segmentation.along(curves));
  }

  /** Trims a mesh that is cut already, such as the one in a preview. */
  public static Trim of(Segmentation segmentation) {
    return new Trim(segmentation, Finishing.NONE);
  }

  /** Also opens the result along every curve that has it on both sides. */
  public Trim slit() {
    return finished(finishing.withSlit(true));
  }

  /**
   * Also closes every border that the cut makes or changes. To learn whether the result is a solid,
   * take it as a {@link #piece} and read its warnings.
   */
  public Trim cap() {
    return finished(finishing.withCap(true));
  }

  /** Finishes the result in this way, in place of any that was asked for before. */
  public Trim finished(Finishing finishing) {
    return new Trim(segmentation, Objects.requireNonNull(finishing));
  }

  /** Returns just the regions round the seeds. */
  public TriangleMesh keep(MeshPoint seed, MeshPoint... more) {
    return piece(listOf(seed, more), List.of()).mesh();
  }

  /** Returns the mesh without the regions round the seeds. */
  public TriangleMesh remove(MeshPoint seed, MeshPoint... more) {
    return piece(List.of(), listOf(seed, more)).mesh();
  }

  /** Returns the {@linkplain Segmentation#smallerSide smaller side}, or all if only slit. */
  public TriangleMesh smallerSide() {
    return piece(List.of(), List.of()).mesh();
  }

  /**
   * Returns the result with its warnings, and the origin of each face and vertex. It is the regions
   * to keep if there are any, else all but those to remove if there are any, else the {@link
   * #smallerSide}. With caps, an uncut cavity that has no seed goes with the material round it.
   *
   * @throws IllegalArgumentException also if one region is both to keep and to remove
   */
  public Piece piece(List<MeshPoint> keep, List<MeshPoint> remove) {
    if (!finishing.isSlit()) {
      segmentation.requireSeparation();
    }
    Cut cut = segmentation.cut();
    Set<Integer> kept = seeded(keep);
    Set<Integer> removed = seeded(remove);
    for (int region : removed) {
      if (kept.contains(region)) {
        throw new IllegalArgumentException(
            "region " + region + " has a seed to keep and one to remove: no curve separates them");
      }
    }
    if (keep.isEmpty() && remove.isEmpty()) {
      kept.addAll(cut.smallerSide());
    }
    if (kept.isEmpty()) {
      segmentation.regions().forEach(region -> kept.add(region.index()));
      kept.removeAll(removed);
    }
    if (finishing.isCapped()) {
      List<Integer> withCavities = cut.withCavities(kept);
      kept.clear();
      kept.addAll(withCavities);
      kept.addAll(seeded(keep));
      kept.removeAll(removed);
    }
    if (kept.isEmpty()) {
      throw new NoAnswerException("every region is removed, so nothing is left");
    }
    return cut.piece(kept, finishing);
  }

  private Set<Integer> seeded(List<MeshPoint> seeds) {
    return new TreeSet<>(seeds.stream().map(segmentation::seeded).toList());
  }

  private static List<MeshPoint> listOf(MeshPoint first, MeshPoint... more) {
    return Stream.concat(Stream.of(first), Stream.of(more)).toList();
  }
}
