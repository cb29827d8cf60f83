package org.geoconic.mesh.cut.internal.split;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.cut.internal.Tolerance;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.internal.Lazy;
import org.geoconic.mesh.internal.Span;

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
  private final BitSet omitted = new BitSet();
  private final int[] regions;
  private final List<Measures> measures = new ArrayList<>();
  private final Lazy<int[][]> facesByRegion = new Lazy<>(this::gatherFaces);

  public Partition(Refinement mesh, Tolerance tolerance) {
    this.mesh = mesh;
    this.regions = new int[mesh.faceCount()];
    mesh.curves().keySet().forEach(h -> setWall(h, true));
    // Each round but the last takes a wall away.
    do {
      Cancellation.check();
      flood();
      measureWalls();
    } while (openSlivers(tolerance));
    adoptIgnoredFaces();
    sort();
  }

  private Partition(Partition filled, int firstPatch) {
    this.mesh = filled.mesh;
    this.regions = filled.regions.clone();
    IntStream.range(0, regions.length)
        .filter(face -> mesh.parent(face) >= firstPatch)
        .forEach(omitted::set);
    walls.or(filled.walls);
    filled.walls.stream().filter(h -> omitted.get(h / 3)).forEach(h -> setWall(h, false));
    int[] numbers = new int[filled.count()];
    Arrays.fill(numbers, NONE);
    for (int face : keptFaces().toArray()) {
      if (numbers[regions[face]] == NONE) {
        numbers[regions[face]] = measures.size();
        measures.add(new Measures(face));
      }
      Measures region = measures.get(numbers[regions[face]]);
      count(face, region);
      for (int h = 3 * face; h < 3 * face + 3 && !mesh.isIgnored(face); h++) {
        if (mesh.twin(h) == NONE || omitted.get(mesh.twin(h) / 3)) {
          region.oldBorder += mesh.length(h);
        }
      }
    }
    Arrays.setAll(regions, face -> numbers[regions[face]]);
    measureWalls();
    sort();
  }

  /** Returns these regions less the source's last faces. One that has no others is dropped. */
  public Partition withoutPatches(int firstPatch) {
    return new Partition(this, firstPatch);
  }

  /** Tells whether a face is left out of its region, which is NONE if that was dropped. */
  public boolean isOmitted(int face) {
    return omitted.get(face);
  }

  /** Returns the faces that are not omitted, in rising order. */
  public IntStream keptFaces() {
    return IntStream.range(0, regions.length).filter(face -> !omitted.get(face));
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

  /** Returns the walls that are sides of a region's faces, in rising order. */
  public IntStream walls(int region) {
    return faces(region)
        .flatMap(face -> IntStream.range(3 * face, 3 * face + 3))
        .filter(walls::get);
  }

  /**
   * Returns the curves that nowhere run between two regions. Where others divide the mesh, one that
   * only follows a border is not counted.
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
        .filter(i -> !separating.get(i) && (inland.get(i) || separating.isEmpty()))
        .boxed()
        .toList();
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
        count(face, region);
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
  private void adoptIgnoredFaces() {
    for (int face = 0; face < regions.length; face++) {
      if (regions[face] == NONE) {
        Vector3D middle = Span.between(mesh.tail(3 * face), mesh.tail(3 * face + 1), 0.5);
        Vector3D center = Span.between(middle, mesh.tail(3 * face + 2), 1.0 / 3);
        regions[face] = regions[mesh.locate(mesh.source().nearest(center))];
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
