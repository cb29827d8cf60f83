package org.geoconic.mesh.cut.internal.split;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.geoconic.mesh.cut.internal.Tolerance;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.internal.Lazy;

/** The sets of faces that hang together without crossing a curve, largest first. */
public final class Partition {
  /** What is added up over one region. */
  public static final class Measures {
    private final int firstFace;
    private int faces;
    private double area;
    private double oldBorder;
    private double newBorder;
    private int longestWall = NONE;

    private Measures(int firstFace) {
      this.firstFace = firstFace;
    }

    private Measures withoutWalls(int first) {
      var copy = new Measures(first);
      copy.faces = faces;
      copy.area = area;
      copy.oldBorder = oldBorder;
      return copy;
    }

    public int firstFace() {
      return firstFace;
    }

    public int faces() {
      return faces;
    }

    public double area() {
      return area;
    }

    public double oldBorder() {
      return oldBorder;
    }

    public double newBorder() {
      return newBorder;
    }
  }

  /** Areas this close count as equal, so that rounding does not decide the order. */
  private static final double TIE = 1e-9;

  private final Refinement mesh;
  private final BitSet walls = new BitSet();

  /** The curves that merging took away. */
  private final BitSet dissolved = new BitSet();

  /** The first of the source's faces that are omitted, or NONE. */
  private final int firstPatch;

  private final int[] regions;
  private final List<Measures> measures = new ArrayList<>();
  private final Lazy<int[][]> facesByRegion = new Lazy<>(this::gatherFaces);

  public Partition(PatchedMesh mesh, Tolerance tolerance) {
    this.mesh = mesh;
    this.firstPatch = NONE;
    this.regions = new int[mesh.faceCount()];
    mesh.curves().keySet().forEach(h -> setWall(h, true));
    // Each round but the last takes a wall away.
    do {
      Cancellation.check();
      flood();
      measureWalls();
    } while (openSlivers(tolerance));
    adoptIgnoredFaces(mesh);
    sort();
  }

  /** Starts another partition of the same mesh, or of the same mesh remeshed. */
  private Partition(Partition earlier, Refinement mesh, int[] regions, int firstPatch) {
    this.mesh = mesh;
    this.regions = regions;
    this.firstPatch = firstPatch;
    dissolved.or(earlier.dissolved);
  }

  /** Returns these regions less the source's last faces. One that has no others is dropped. */
  public Partition withoutPatches(int first) {
    var open = new Partition(this, mesh, regions.clone(), first);
    walls.stream()
        .filter(h -> !open.isOmitted(h / 3) && !open.isOmitted(mesh.twin(h) / 3))
        .forEach(open.walls::set);
    open.regroup(IntStream.range(0, count()).toArray());
    return open;
  }

  /** Returns these regions with each that is below a share of the area merged into a neighbour. */
  public Partition mergedBelow(double share) {
    var merging = new SmallRegions(mesh, this, share);
    var merged = new Partition(this, mesh, regions.clone(), firstPatch);
    merged.dissolved.or(merging.dissolvedCurves());
    walls.stream().filter(merging::keepsWall).forEach(merged.walls::set);
    merged.regroup(merging.groups());
    return merged;
  }

  /**
   * Returns the same regions under the same numbers, on a mesh with some faces in place of others.
   *
   * @param ofFaces the region of each of that mesh's faces
   */
  public Partition remeshed(Refinement other, int[] ofFaces, IntStream removed, IntStream added) {
    var same = new Partition(this, other, ofFaces, firstPatch);
    int[] firstFaces = new int[count()];
    int[] kept = same.keptFacesIgnoredLast();
    for (int i = kept.length - 1; i >= 0; i--) {
      firstFaces[ofFaces[kept[i]]] = kept[i];
    }
    for (int region = 0; region < count(); region++) {
      same.measures.add(measures.get(region).withoutWalls(firstFaces[region]));
    }
    removed.forEach(
        face -> {
          same.measures.get(regions[face]).faces--;
          same.measures.get(regions[face]).area -= mesh.area(face);
        });
    added.forEach(face -> same.count(face, same.measures.get(ofFaces[face])));
    other.curves().keySet().forEach(h -> same.setWall(h, true));
    same.measureWalls();
    return same;
  }

  /** Tells whether a face is left out of its region, which is NONE if that was dropped. */
  public boolean isOmitted(int face) {
    return firstPatch != NONE && mesh.parent(face) >= firstPatch;
  }

  /** Returns the faces that are not omitted, in rising order. */
  public IntStream keptFaces() {
    return IntStream.range(0, regions.length).filter(face -> !isOmitted(face));
  }

  public int count() {
    return measures.size();
  }

  public int of(int face) {
    return regions[face];
  }

  /** Returns a region's faces in rising order. */
  public IntStream faces(int region) {
    return Arrays.stream(facesByRegion.get()[region]);
  }

  public Measures measures(int region) {
    return measures.get(region);
  }

  /** Returns the halfedges, both of each edge, that a curve runs along away from any border. */
  public BitSet walls() {
    return walls;
  }

  /**
   * Returns the curves that nowhere run between two regions. Where others divide the mesh, one that
   * only follows a border is not counted; nor ever is one that merging took away.
   */
  public List<Integer> nonSeparating(int curveCount) {
    var separating = new BitSet();
    var inland = new BitSet();
    mesh.curves()
        .forEach(
            (h, curves) -> {
              if (walls.get(h)) {
                curves.forEach(separates(h) ? separating::set : inland::set);
              }
            });
    return IntStream.range(0, curveCount)
        .filter(i -> !dissolved.get(i))
        .filter(i -> !separating.get(i) && (inland.get(i) || separating.isEmpty()))
        .boxed()
        .toList();
  }

  /** Tells whether merging took away every border between regions. */
  public boolean isAllMerged() {
    return !dissolved.isEmpty() && walls.stream().noneMatch(this::separates);
  }

  public boolean separates(int halfedge) {
    return walls.get(halfedge) && regions[halfedge / 3] != regions[mesh.twin(halfedge) / 3];
  }

  private void setWall(int halfedge, boolean wall) {
    if (mesh.twin(halfedge) != NONE) {
      walls.set(halfedge, wall);
      walls.set(mesh.twin(halfedge), wall);
    }
  }

  /** Makes one region of all that are in the same group, and measures and numbers them anew. */
  private void regroup(int[] groups) {
    int[] numbers = new int[groups.length];
    Arrays.fill(numbers, NONE);
    for (int face : keptFacesIgnoredLast()) {
      int group = groups[regions[face]];
      if (numbers[group] == NONE) {
        numbers[group] = measures.size();
        measures.add(new Measures(face));
      }
      Measures region = measures.get(numbers[group]);
      count(face, region);
      for (int h = 3 * face; h < 3 * face + 3 && !mesh.isIgnored(face); h++) {
        if (mesh.twin(h) == NONE || isOmitted(mesh.twin(h) / 3)) {
          region.oldBorder += mesh.length(h);
        }
      }
    }
    Arrays.setAll(regions, face -> regions[face] == NONE ? NONE : numbers[groups[regions[face]]]);
    measureWalls();
    sort();
  }

  /**
   * A region's first face tells which part of the mesh it is in, and an ignored face is in none.
   */
  private int[] keptFacesIgnoredLast() {
    return IntStream.concat(
            keptFaces().filter(face -> !mesh.isIgnored(face)), keptFaces().filter(mesh::isIgnored))
        .toArray();
  }

  private void flood() {
    Arrays.fill(regions, NONE);
    measures.clear();
    var pending = new IntList();
    for (int seed = 0; seed < regions.length; seed++) {
      if (regions[seed] != NONE || mesh.isIgnored(seed)) {
        continue;
      }
      var region = new Measures(seed);
      regions[seed] = measures.size();
      pending.add(seed);
      while (!pending.isEmpty()) {
        int face = pending.removeLast();
        for (int h = 3 * face; h < 3 * face + 3; h++) {
          int twin = mesh.twin(h);
          if (twin == NONE) {
            region.oldBorder += mesh.length(h);
          } else if (regions[twin / 3] == NONE && !walls.get(h)) {
            regions[twin / 3] = measures.size();
            pending.add(twin / 3);
          }
        }
      }
      measures.add(region);
    }
    // In the faces' own order, their corners are far more often in the cache than in the flood's.
    for (int face = 0; face < regions.length; face++) {
      if (regions[face] != NONE) {
        count(face, measures.get(regions[face]));
      }
    }
  }

  private void count(int face, Measures region) {
    region.faces++;
    region.area += mesh.area(face);
  }

  private void measureWalls() {
    for (int h : walls.stream().filter(this::separates).toArray()) {
      Measures region = measures.get(regions[h / 3]);
      region.newBorder += mesh.length(h);
      if (region.longestWall == NONE || mesh.length(h) > mesh.length(region.longestWall)) {
        region.longestWall = h;
      }
    }
  }

  /**
   * Joins each region that is narrower than the tolerance to one neighbour. Snapping cannot prevent
   * these where curves pass either side of a face with no width.
   */
  private boolean openSlivers(Tolerance tolerance) {
    boolean opened = false;
    for (Measures region : measures) {
      int wall = region.longestWall;
      if (wall != NONE
          && 2 * region.area <= region.newBorder * tolerance.in(mesh.parent(wall / 3))) {
        setWall(wall, false);
        opened = true;
      }
    }
    return opened;
  }

  /** A collapsed or duplicate face goes with the face that it lies on. */
  private void adoptIgnoredFaces(PatchedMesh patched) {
    for (int face = 0; face < regions.length; face++) {
      if (regions[face] == NONE) {
        regions[face] = regions[patched.locate(mesh.source().nearest(mesh.middle(face)))];
        count(face, measures.get(regions[face]));
      }
    }
  }

  private int[][] gatherFaces() {
    int[][] faces = measures.stream().map(region -> new int[region.faces]).toArray(int[][]::new);
    int[] filled = new int[count()];
    keptFaces().forEach(face -> faces[regions[face]][filled[regions[face]]++] = face);
    return faces;
  }

  private void sort() {
    measures.sort(Comparator.comparingDouble(Measures::area).reversed());
    for (int from = 0, to = 0; from < count(); from = to) {
      while (to < count() && measures.get(to).area >= measures.get(from).area * (1 - TIE)) {
        to++;
      }
      measures.subList(from, to).sort(Comparator.comparingInt(Measures::firstFace));
    }
    int[] ranks = new int[count()];
    for (int rank = 0; rank < ranks.length; rank++) {
      ranks[regions[measures.get(rank).firstFace]] = rank;
    }
    Arrays.setAll(regions, face -> regions[face] == NONE ? NONE : ranks[regions[face]]);
  }
}
