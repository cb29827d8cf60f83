package org.geoconic.mesh.cut;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.Material;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.internal.Tolerance;
import org.geoconic.mesh.cut.internal.assemble.Assembler;
import org.geoconic.mesh.cut.internal.assemble.Assembly;
import org.geoconic.mesh.cut.internal.split.Crumbs;
import org.geoconic.mesh.cut.internal.split.MajorityLabels;
import org.geoconic.mesh.cut.internal.split.Partition;
import org.geoconic.mesh.cut.internal.split.PatchedMesh;
import org.geoconic.mesh.cut.internal.split.Refinement;
import org.geoconic.mesh.cut.internal.tidy.Tidying;
import org.geoconic.mesh.internal.Lazy;
import org.geoconic.mesh.internal.MeshPoints;
import org.geoconic.mesh.internal.Span;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.solid.Filling;

/**
 * A mesh with polylines put in as edges, and the regions that they divide it into. Immutable, and
 * safe to share between threads.
 *
 * <p>Regions are numbered from 0, largest first; equal ones go by their first face. A part of the
 * mesh that no polyline divides is one region. A polyline that misses a vertex, an edge or another
 * polyline by less than two steps of a 32-bit float is moved onto it. Only the polylines move, so
 * the regions add up to the mesh.
 */
public final class Cut {
  /** With {@link #exactRegions}, the cut before tidying, which answers for points of the source. */
  private final PatchedMesh exact;

  private final Partition exactRegions;
  private final boolean tidy;
  private final List<String> untidy;
  private final Refinement mesh;
  private final Tolerance tolerance;
  private final Partition regions;
  private final int polylineCount;
  private final Assembler assembler;
  private final Lazy<Piece> whole;

  /** The region of each face of {@link #whole}. */
  private final Lazy<int[]> faceRegions;

  private Cut(
      PatchedMesh exact,
      Tolerance tolerance,
      Partition exactRegions,
      int polylineCount,
      boolean tidy) {
    this.tolerance = tolerance;
    this.exact = exact;
    this.exactRegions = exactRegions;
    this.tidy = tidy;
    Tidying finished =
        tidy
            ? Tidying.of(exact, exactRegions, tolerance)
            : new Tidying(exact, exactRegions, List.of());
    this.mesh = finished.mesh();
    this.regions = finished.regions();
    this.untidy = finished.warnings();
    this.polylineCount = polylineCount;
    this.faceRegions = new Lazy<>(() -> regions.keptFaces().map(regions::of).toArray());
    this.assembler = new Assembler(mesh, regions, tolerance);
    this.whole = new Lazy<>(() -> piece(assembler.whole(), Finishing.NONE));
  }

  /**
   * Cuts a mesh along polylines, which may cross, touch and overlap in any way. A loop repeats its
   * first point at the end. Gaps are left as they are.
   *
   * @throws IllegalArgumentException if a point is not on the mesh, or two consecutive points do
   *     not touch a common triangle
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static Cut along(TriangleMesh mesh, List<List<MeshPoint>> polylines) {
    var tolerance = new Tolerance(mesh);
    PatchedMesh refined = PatchedMesh.along(mesh, tolerance, polylines);
    return new Cut(refined, tolerance, new Partition(refined, tolerance), polylines.size(), false);
  }

  /**
   * Returns this cut of a filled mesh with the holes open again. No measure or piece includes that
   * filling's patches, but what they joined is still one region. Regions are numbered anew, and one
   * that lay wholly on the patches is gone.
   *
   * @throws IllegalArgumentException if this is not a cut of the filling's mesh
   */
  public Cut withoutPatches(Filling filling) {
    if (!filling.mesh().adjacency().equals(source().adjacency())) {
      throw new IllegalArgumentException("the mesh that was cut is not the one that was filled");
    }
    Partition open = exactRegions.withoutPatches(filling.source().faceCount());
    return new Cut(exact, tolerance, open, polylineCount, tidy);
  }

  /**
   * Returns this cut with each region below a share of the area merged, smallest first, into the
   * neighbour that it shares most border with. Regions are numbered anew. A polyline that ends up
   * inside a region is gone: it is not slit, capped or counted as {@link #nonSeparating}.
   *
   * @throws IllegalArgumentException if the share is not at least 0 and below 1
   */
  public Cut mergedBelow(double share) {
    if (!(share >= 0 && share < 1)) {
      throw new IllegalArgumentException(
          "the minimum area is a share of the mesh's, at least 0 and below 1, not " + share);
    }
    return new Cut(exact, tolerance, exactRegions.mergedBelow(share), polylineCount, tidy);
  }

  /**
   * Returns this cut with the band beside the polylines remeshed, so that few thin triangles are
   * left. The border moves by at most a twentieth of the local edge length, alike for both sides.
   * Regions keep their numbers and {@link #labels}, and are measured anew.
   *
   * <p>A new triangle has its corners on the source, but may lie over several of its triangles.
   * {@link #whole} keeps the source's vertex numbers, of which some are now unused; its faces may
   * be numbered anew.
   */
  public Cut tidied() {
    return tidy ? this : new Cut(exact, tolerance, exactRegions, polylineCount, true);
  }

  /**
   * Returns the regions that crossing or grazing polylines left by accident: each is under a
   * hundredth of what every polyline along it cuts off.
   */
  public List<Integer> crumbs() {
    return Crumbs.of(exact, exactRegions);
  }

  /** Returns a sentence for each doubt: {@link #crumbs}, or what merging or tidying left. */
  public List<String> warnings() {
    return Stream.concat(Crumbs.warning(exact, exactRegions).stream(), untidy.stream()).toList();
  }

  /** Returns the mesh as it was before the cut. */
  public TriangleMesh source() {
    return mesh.source();
  }

  /** Returns the number of regions, which is at least 1. */
  public int regionCount() {
    return regions.count();
  }

  /** Returns a region's area. */
  public double area(int region) {
    return regions.measures(region).area();
  }

  /** Returns the number of a region's triangles. */
  public int faceCount(int region) {
    return regions.measures(region).faces();
  }

  /** Returns the length of a region's whole border: along other regions and the mesh's own. */
  public double boundaryLength(int region) {
    return regions.measures(region).oldBorder() + cutLength(region);
  }

  /** Returns the length of a region's border with other regions. */
  public double cutLength(int region) {
    return regions.measures(region).newBorder();
  }

  /** Returns the region of a face of {@link #whole} or {@link #colored}. */
  public int regionOf(int face) {
    return faceRegions.get()[face];
  }

  /**
   * Returns the region under a point of the source; between regions, any one of them.
   *
   * @throws IllegalArgumentException if the source has no such triangle, or the point is in a
   *     region that went {@link #withoutPatches with the patches}
   */
  public int regionAt(MeshPoint point) {
    int region = exactRegions.of(exact.locate(MeshPoints.onSurface(source(), point)));
    if (region == Topology.NONE) {
      throw new IllegalArgumentException(
          "the region round f" + point.face() + " lies wholly within a hole");
    }
    return region;
  }

  /** Tells whether a point of the source lies between regions, to within the snapping distance. */
  public boolean isBetweenRegions(MeshPoint point) {
    MeshPoint onSurface = MeshPoints.onSurface(source(), point);
    Vector3D position = source().position(onSurface);
    double reach = tolerance.in(onSurface.face());
    int face = exact.locate(onSurface);
    return IntStream.range(3 * face, 3 * face + 3)
        .flatMap(corner -> exact.fan(corner).stream().mapToInt(Integer::intValue))
        .filter(exactRegions::separates)
        .mapToObj(h -> Span.of(exact.tail(h), exact.tail(Topology.next(h))))
        .anyMatch(wall -> wall.distance(position) <= reach);
  }

  /** Returns, of each part of the mesh that was divided, every region but the largest. */
  public List<Integer> smallerSide() {
    var parts = new BitSet();
    var smaller = IntStream.builder();
    for (int region = 0; region < regionCount(); region++) {
      int part = Topology.of(source()).component(mesh.parent(regions.measures(region).firstFace()));
      if (parts.get(part)) {
        smaller.add(region);
      }
      parts.set(part);
    }
    return smaller.build().boxed().toList();
  }

  /**
   * Returns the numbers of the polylines that nowhere run between two regions, such as one loop
   * round a handle. Where others divide the mesh, one that only follows a border is not counted.
   */
  public List<Integer> nonSeparating() {
    return exactRegions.nonSeparating(polylineCount);
  }

  /**
   * Returns, for each {@linkplain org.geoconic.mesh.Attributes#sourceFace face of the original
   * file}, the region that holds most of its area, or -1 if no part of it is in the mesh.
   */
  public int[] labels() {
    return MajorityLabels.of(exact, exactRegions);
  }

  /**
   * Returns all regions as one mesh, still joined. The source's vertices and untouched faces keep
   * their numbers.
   */
  public Piece whole() {
    return whole.get();
  }

  /**
   * Returns the triangles of {@link #whole} with each region as a group, a material and a face
   * colour, in place of the source's looks. Channels and metadata stay, and the face channel {@code
   * region} holds the numbers.
   *
   * @param looks the name and colour of each region
   * @throws IllegalArgumentException if there is not one for each region
   */
  public TriangleMesh colored(List<Material> looks) {
    if (looks.size() != regionCount()) {
      throw new IllegalArgumentException(
          "%s regions need as many materials, not %s".formatted(regionCount(), looks.size()));
    }
    int[] ofFace = faceRegions.get();
    return assembler
        .whole()
        .painted(looks, ofFace)
        .withChannel(LabelChannel.of("region", Channel.Domain.FACE, ofFace));
  }

  /**
   * Returns some regions as one mesh. Neighbours among them stay joined unless they are slit.
   *
   * @throws IllegalArgumentException if no region is given
   * @throws IndexOutOfBoundsException if there is no such region
   */
  public Piece piece(Collection<Integer> chosen, Set<Finish> finish) {
    return piece(chosen, Finishing.of(finish));
  }

  /**
   * Returns some regions as one finished mesh. Its caps are those that all the other regions get as
   * one piece, so the two fit together.
   *
   * @throws IllegalArgumentException if no region is given
   * @throws IndexOutOfBoundsException if there is no such region
   */
  public Piece piece(Collection<Integer> chosen, Finishing finishing) {
    if (chosen.isEmpty()) {
      throw new IllegalArgumentException("a piece needs at least one region");
    }
    var set = new BitSet();
    chosen.forEach(region -> set.set(Objects.checkIndex(region, regionCount())));
    return piece(assembler.piece(set, finishing), finishing);
  }

  /**
   * Returns the regions of each part, in rising order and by their first. With caps, a <em>part
   * </em> is the regions that bound one solid: both sides of a wall, and any uncut cavity. Without,
   * it is one region.
   */
  public List<List<Integer>> parts(Finishing finishing) {
    return finishing.isCapped()
        ? assembler.solids()
        : IntStream.range(0, regionCount()).mapToObj(List::of).toList();
  }

  /**
   * Returns the {@linkplain #parts part} that a region belongs to, as one finished mesh. All the
   * parts fit together.
   *
   * @throws IndexOutOfBoundsException if there is no such region
   */
  public Piece part(int region, Finishing finishing) {
    return finishing.isCapped()
        ? piece(assembler.solid(Objects.checkIndex(region, regionCount()), finishing), finishing)
        : piece(List.of(region), finishing);
  }

  /**
   * Returns some regions in rising order, with just those uncut cavities that lie in their material
   * once it is capped. A cavity is a region of its own, so this completes a choice for {@link
   * #piece(Collection, Finishing)}.
   */
  public List<Integer> withCavities(Collection<Integer> chosen) {
    var all = new TreeSet<>(chosen);
    if (IntStream.range(0, regionCount()).anyMatch(assembler::isUncutCavity)) {
      for (List<Integer> part : assembler.solids()) {
        List<Integer> cavities = part.stream().filter(assembler::isUncutCavity).toList();
        cavities.forEach(all::remove);
        if (part.stream().anyMatch(all::contains)) {
          all.addAll(cavities);
        }
      }
    }
    return List.copyOf(all);
  }

  private Piece piece(Assembly assembly, Finishing finishing) {
    return new Piece(assembly, mesh.newOrigins(), finishing);
  }
}
