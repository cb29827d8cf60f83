package org.geoconic.plugin.trim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.Material;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.NoAnswerException;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.Cut;
import org.geoconic.mesh.cut.Finishing;
import org.geoconic.mesh.cut.Piece;
import org.geoconic.mesh.cut.internal.LooseEnds;
import org.geoconic.mesh.internal.Lazy;
import org.geoconic.mesh.solid.Filling;
import org.geoconic.plugin.curve.Curve;

/**
 * The regions that curves divide a mesh into. Immutable, and safe to share between threads.
 *
 * <p>The curves may be open or closed, and may cross, touch and overlap. A part of the mesh that no
 * curve divides is one region. Every point given to a segmentation is a point of the uncut mesh.
 */
public final class Segmentation {

  private final Cut cut;
  private final RegionNames regions;

  private final RegionNumbers numbers;
  private final Lazy<List<Region>> labelled;

  private Segmentation(Cut cut, RegionNames regions, RegionNumbers numbers) {
    this.cut = cut;
    this.regions = regions;
    this.numbers = numbers;
    this.labelled =
        new Lazy<>(
            () ->
                regions.all().stream()
                    .map(r -> numbers.applyTo(r, regions.isNamed(r.index())))
                    .toList());
  }

  private Segmentation(Cut cut) {
    this(cut, RegionNames.of(cut), RegionNumbers.NONE);
  }

  /** Cuts along nothing, so that each part of a mesh that no path joins is a region. */
  public static Segmentation uncut(TriangleMesh mesh) {
    return new Segmentation(Cut.along(mesh, List.of()));
  }

  /** Cuts along one curve, as {@link #along(List)} does. */
  public static Segmentation along(Curve<MeshPoint> curve) {
    return along(List.of(curve));
  }

  /**
   * Cuts along curves. An open end within 2% of the mesh's size of a border or curve is joined to
   * it by a geodesic, unless that is over a fifth of the curve's length.
   *
   * @throws IllegalArgumentException if there is no curve, or they are not all on one mesh
   */
  public static Segmentation along(List<Curve<MeshPoint>> curves) {
    return along(curves, LooseEnds.usualGap(surfaceOf(curves).mesh()));
  }

  /**
   * Cuts as {@link #along(List)} does, but joins open ends only across the given distance.
   *
   * @throws IllegalArgumentException also if the gap is negative or NaN
   */
  public static Segmentation along(List<Curve<MeshPoint>> curves, double gap) {
    MeshSurface surface = surfaceOf(curves);
    List<List<MeshPoint>> polylines =
        LooseEnds.join(
            surface.mesh(),
            curves.stream().map(Curve::polyline).toList(),
            gap,
            (from, to) -> surface.geodesic(from, to).polyline());
    Cut cut = Cut.along(surface.mesh(), polylines);
    return new Segmentation(cut);
  }

  /**
   * Returns the same regions, with a name for the one round a seed.
   *
   * @throws IllegalArgumentException if the name is blank or another region's, the region has
   *     another name already, or the seed lies on a curve between regions
   */
  public Segmentation named(String name, MeshPoint seed) {
    return new Segmentation(cut, regions.with(seeded(seed), name, seed), numbers);
  }

  /**
   * Returns the same regions with more of their numbers fixed. A region keeps the first label that
   * it is given. The regions that have none take the lowest free numbers, largest first.
   *
   * @param warnings hears of each seed that lies between regions, or in one with another number
   */
  public Segmentation labelled(List<LabelSeed<MeshPoint>> seeds, Consumer<String> warnings) {
    var byRegion = new HashMap<>(numbers.byRegion());
    for (LabelSeed<MeshPoint> seed : seeds) {
      int number = seed.label().number();
      try {
        LabelSeed<MeshPoint> first = byRegion.putIfAbsent(seeded(seed.point()), seed);
        if (first != null && first.label().number() != number) {
          warnings.accept(
              "label %s is left out: no curve separates its seed from that of label %s"
                  .formatted(number, first.label().number()));
        }
      } catch (IllegalArgumentException e) {
        warnings.accept("label %s is left out: %s".formatted(number, e.getMessage()));
      }
    }
    return byRegion.isEmpty()
        ? this
        : new Segmentation(cut, regions, new RegionNumbers(cut.regionCount(), byRegion));
  }

  /**
   * Returns these regions with the small ones {@linkplain Cut#mergedBelow merged} into their
   * neighbours. A name stays with its seed, and of several labels, that of the largest region.
   *
   * @param share of the mesh's area
   * @throws IllegalArgumentException if it is not at least 0 and below 1, or two named regions
   *     become one
   */
  public Segmentation mergedBelow(double share) {
    return withSameNames(cut.mergedBelow(share));
  }

  /** Returns the same regions with the band beside the curves {@linkplain Cut#tidied remeshed}. */
  public Segmentation tidied() {
    return withSameNames(cut.tidied());
  }

  /**
   * Returns these regions of a filled mesh with its holes open again, as {@link Cut#withoutPatches}
   * describes.
   *
   * @throws IllegalArgumentException if the curves are not on the filling's mesh
   */
  public Segmentation withoutPatches(Filling filling) {
    return withSameNames(cut.withoutPatches(filling));
  }

  /** Returns the {@linkplain Cut#crumbs crumbs}: tiny regions where curves cross or graze. */
  public List<Region> crumbs() {
    return cut.crumbs().stream().map(this::region).toList();
  }

  /** Returns a sentence for each doubt: {@link #crumbs}, or what merging or tidying left. */
  public List<String> warnings() {
    return cut.warnings();
  }

  /** Returns the regions, largest first; equal ones go by their first face. */
  public List<Region> regions() {
    return labelled.get();
  }

  /**
   * Returns the {@linkplain Part objects} that the regions make when they are finished, in the
   * order of their largest regions.
   */
  public List<Part> parts(Finishing finishing) {
    var parts = new ArrayList<Part>();
    for (List<Integer> indices : cut.parts(finishing)) {
      List<Region> members = indices.stream().map(this::region).toList();
      Region namer =
          members.stream()
              .filter(r -> !r.label().name().isEmpty())
              .findFirst()
              .orElse(members.get(0));
      parts.add(new Part(cut, members, namer.name(), finishing));
    }
    return List.copyOf(parts);
  }

  /** Returns the region under a point of the uncut mesh; between regions, any one of them. */
  public Region regionAt(MeshPoint point) {
    return region(cut.regionAt(point));
  }

  /** Returns the region of a face of {@link #whole} or {@link #colored}. */
  public Region regionOf(int face) {
    return region(cut.regionOf(face));
  }

  /** Returns, of each part of the mesh that was divided, every region but the largest. */
  public List<Region> smallerSide() {
    return cut.smallerSide().stream().map(this::region).toList();
  }

  /**
   * Returns, for each {@linkplain org.geoconic.mesh.Attributes#sourceFace face of the original
   * file}, the number of the region that holds most of its area; -1 if an earlier trim removed it.
   */
  public int[] labels() {
    return Arrays.stream(cut.labels()).map(numbers::number).toArray();
  }

  /**
   * Returns, for each vertex of the original mesh, the number of the region that it lies in: either
   * one if it is on a curve, and -1 if no triangle uses it or an earlier trim removed it.
   *
   * @param original the mesh before any trim; if there was none, the mesh that the curves are on
   * @throws IllegalArgumentException if the mesh that was cut does not stem from it
   */
  public int[] vertexLabels(TriangleMesh original) {
    return Arrays.stream(VertexRegions.of(cut, original)).map(numbers::number).toArray();
  }

  /** Returns the face channel {@code region}: the number of each face of {@link #whole}. */
  public LabelChannel channel() {
    int[] ofFace = new int[whole().mesh().faceCount()];
    Arrays.setAll(ofFace, face -> numbers.number(cut.regionOf(face)));
    return LabelChannel.of("region", Channel.Domain.FACE, ofFace);
  }

  /**
   * Returns all regions as one mesh, still joined, with the curves as edges. Vertices and untouched
   * faces keep their numbers.
   */
  public Piece whole() {
    return cut.whole();
  }

  /**
   * Builds the triangles of {@link #whole} with each region as a named group, a material and a face
   * colour, in place of the mesh's own looks.
   *
   * @param colors gives {@code 0xAARRGGBB} for a region's number, as {@code Palette::region} does,
   *     where its label has no colour
   */
  public TriangleMesh colored(IntUnaryOperator colors) {
    return coloredBy(r -> r.label().color().orElseGet(() -> colors.applyAsInt(r.number())));
  }

  /**
   * Builds what {@link #colored} does, but lets a function choose every colour.
   *
   * @param colors gives {@code 0xAARRGGBB} for a region, as {@code RegionColors::of} does
   */
  public TriangleMesh coloredBy(ToIntFunction<Region> colors) {
    return cut.colored(
        regions().stream()
            .map(r -> new Material(r.name(), colors.applyAsInt(r), Optional.empty()))
            .toList());
  }

  /** Returns the positions in the list of the curves that nowhere run between two regions. */
  public List<Integer> nonSeparatingCurves() {
    return cut.nonSeparating();
  }

  /**
   * Returns this segmentation if every curve helps to separate regions.
   *
   * @throws NoAnswerException naming the curves, counted from 1, that separate nothing
   */
  public Segmentation requireSeparation() {
    List<Integer> idle = nonSeparatingCurves();
    if (!idle.isEmpty()) {
      String numbers = idle.stream().map(i -> "" + (i + 1)).collect(Collectors.joining(", "));
      throw new NoAnswerException(
          (idle.size() == 1 ? "curve %s separates" : "curves %s separate").formatted(numbers)
              + " nothing: one piece lies on both sides, as it does round a handle or where an"
              + " open curve stops short; a slit can open the mesh there instead");
    }
    return this;
  }

  Cut cut() {
    return cut;
  }

  /** Returns the number of the region that a seed chooses, which must not be in doubt. */
  int seeded(MeshPoint seed) {
    if (cut.isBetweenRegions(seed)) {
      Vector3D at = cut.source().position(seed);
      throw new IllegalArgumentException(
          "the seed at %s,%s,%s lies on a curve between regions; move it into one"
              .formatted(at.getX(), at.getY(), at.getZ()));
    }
    return cut.regionAt(seed);
  }

  private Region region(int index) {
    return regions().get(index);
  }

  private Segmentation withSameNames(Cut other) {
    var same = new Segmentation(other);
    for (RegionNames.Naming naming : regions.namings()) {
      same = same.named(naming.region().name(), naming.seed());
    }
    return same.labelled(numbers.inOrder(), merged -> {});
  }

  private static MeshSurface surfaceOf(List<Curve<MeshPoint>> curves) {
    if (curves.isEmpty()) {
      throw new IllegalArgumentException("there is no curve to cut along");
    }
    if (!(curves.get(0).surface() instanceof MeshSurface first)) {
      throw new IllegalArgumentException("only curves on a MeshSurface can cut");
    }
    for (int i = 1; i < curves.size(); i++) {
      if (!(curves.get(i).surface() instanceof MeshSurface own
          && own.mesh().equals(first.mesh()))) {
        throw new IllegalArgumentException("curves 1 and " + (i + 1) + " lie on different meshes");
      }
    }
    return first;
  }
}
