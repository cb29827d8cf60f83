package org.geoconic.plugin.find.internal.cells;

import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.plugin.find.internal.cells.Clustering.AREA;
import static org.geoconic.plugin.find.internal.cells.Clustering.NORMAL;
import static org.geoconic.plugin.find.internal.cells.Clustering.STRIDE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.DoubleList;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.internal.Topology;

/**
 * Cells of about one size that cover a mesh, and a link each way between any two that touch.
 * Lengths and areas are those of the {@link Facets}. Immutable.
 */
public final class CellGraph {
  /** About the distance between neighbours. */
  public static final double SPACING = 0.009;

  /** The angle between normals, in radians, that parts two cells as the spacing does. */
  private static final double TURN = 0.7;

  /** More cells than this mean that the normals are noise, and they are given less weight. */
  private static final int MOST_CELLS = 40_000;

  private static final int CELLS_OF_A_FLAKE = 12;

  private final Facets facets;
  private final int[] cellOfFacet;
  private final double[] shapes;
  private final int[] memberStarts;
  private final int[] members;
  private final int[] linkStarts;
  private final int[] targets;
  private final int[] reverses;
  private final double[] widths;
  private final double[] rims;
  private final BitSet inverted = new BitSet();
  private final BitSet flakes = new BitSet();

  public CellGraph(TriangleMesh mesh) {
    this.facets = new Facets(mesh, 2 * SPACING);
    var clustering = new Clustering(facets);
    int count = clustering.gather(SPACING, TURN);
    for (double turn = 2 * TURN; count > MOST_CELLS && turn < 2 * Math.PI; turn *= 2) {
      count = clustering.gather(SPACING, turn);
    }
    this.cellOfFacet = clustering.cells();
    this.shapes = clustering.cellShapes();
    this.memberStarts = new int[count + 1];
    this.members = listMembers();
    this.linkStarts = new int[count + 1];
    this.rims = new double[count];
    var linked = new IntList();
    var chords = new DoubleList();
    link(linked, chords);
    this.targets = linked.toArray();
    this.widths = new double[targets.length];
    this.reverses = new int[targets.length];
    pairLinks(chords.toArray());
    inspectSheets();
  }

  public Facets facets() {
    return facets;
  }

  public int count() {
    return rims.length;
  }

  public int cellOf(int facet) {
    return cellOfFacet[facet];
  }

  /**
   * Returns the cell under a point. A scan has loose flakes, which are no thing of their own: for a
   * point on one, it is the nearest cell of the surface that the flake lies on.
   */
  public int under(MeshPoint point) {
    int cell = cellOfFacet[facets.under(point)];
    if (!flakes.get(cell)) {
      return cell;
    }
    int nearest = cell;
    double least = 2 * SPACING;
    for (int other = 0; other < count(); other++) {
      double distance = centre(other).distance(centre(cell));
      if (distance < least && !flakes.get(other)) {
        least = distance;
        nearest = other;
      }
    }
    return nearest;
  }

  /** Returns the cells that paths join to a cell. */
  public BitSet sheetOf(int cell) {
    var start = new BitSet();
    start.set(cell);
    return flood(start, other -> true);
  }

  public int[] facetsOf(int cell) {
    return Arrays.copyOfRange(members, memberStarts[cell], memberStarts[cell + 1]);
  }

  public double area(int cell) {
    return shapes[STRIDE * cell + AREA];
  }

  public double area(BitSet cells) {
    return cells.stream().mapToDouble(this::area).sum();
  }

  public Vector3D centre(int cell) {
    return vector(shapes, STRIDE * cell);
  }

  /** Returns the unit normal, which points out of a closed sheet however that is wound. */
  public Vector3D normal(int cell) {
    return vector(shapes, STRIDE * cell + NORMAL).multiply(inverted.get(cell) ? -1 : 1);
  }

  /** Returns the length of the mesh's own border in a cell. */
  public double rim(int cell) {
    return rims[cell];
  }

  public int linkCount() {
    return targets.length;
  }

  /** Returns the first link from a cell. Its links end where those of the next cell start. */
  public int firstLink(int cell) {
    return linkStarts[cell];
  }

  public int target(int link) {
    return targets[link];
  }

  public int reverse(int link) {
    return reverses[link];
  }

  /** Returns the length of the border that a link crosses, measured straight from end to end. */
  public double width(int link) {
    return widths[link];
  }

  /** Returns the distance between the centres of a link's cells, but at least half the spacing. */
  public double length(int link) {
    double apartSq = centre(targets[link]).distanceSq(centre(targets[reverses[link]]));
    return Math.max(Math.sqrt(apartSq), SPACING / 2);
  }

  /** Returns the cells on both sides of the border of some cells. */
  public BitSet alongBorder(BitSet cells) {
    var beyond = grown(cells);
    beyond.andNot(cells);
    var within = grown(beyond);
    within.and(cells);
    within.or(beyond);
    return within;
  }

  /** Returns some cells and all that can be reached from them through cells that pass a test. */
  public BitSet flood(BitSet from, IntPredicate passes) {
    var reached = (BitSet) from.clone();
    var open = new IntList();
    from.stream().forEach(open::add);
    while (!open.isEmpty()) {
      int cell = open.removeLast();
      for (int link = linkStarts[cell]; link < linkStarts[cell + 1]; link++) {
        if (!reached.get(targets[link]) && passes.test(targets[link])) {
          reached.set(targets[link]);
          open.add(targets[link]);
        }
      }
    }
    return reached;
  }

  /** Returns the cells that lie mostly in some triangles of the mesh. */
  public BitSet cellsOf(BitSet triangles) {
    int[] counts = new int[count()];
    for (int facet = 0; facet < cellOfFacet.length; facet++) {
      if (triangles.get(facets.face(facet))) {
        counts[cellOfFacet[facet]]++;
      }
    }
    var cells = new BitSet();
    for (int cell = 0; cell < counts.length; cell++) {
      cells.set(cell, 2 * counts[cell] > memberStarts[cell + 1] - memberStarts[cell]);
    }
    return cells;
  }

  /** Returns a point of the cell that is the most links from the border of some cells. */
  public MeshPoint middleOf(BitSet cells) {
    BitSet seen = alongBorder(cells);
    var queue = new IntList();
    seen.stream().filter(cells::get).forEach(queue::add);
    int last = cells.nextSetBit(0);
    for (int i = 0; i < queue.size(); i++) {
      last = queue.get(i);
      for (int link = linkStarts[last]; link < linkStarts[last + 1]; link++) {
        if (!seen.get(targets[link])) {
          seen.set(targets[link]);
          queue.add(targets[link]);
        }
      }
    }
    return facets.centre(members[memberStarts[last]]);
  }

  /** Returns some cells and their neighbours. */
  public BitSet grown(BitSet cells) {
    var grown = (BitSet) cells.clone();
    for (int cell = cells.nextSetBit(0); cell >= 0; cell = cells.nextSetBit(cell + 1)) {
      for (int link = linkStarts[cell]; link < linkStarts[cell + 1]; link++) {
        grown.set(targets[link]);
      }
    }
    return grown;
  }

  private int[] listMembers() {
    for (int cell : cellOfFacet) {
      memberStarts[cell + 1] += cell == NONE ? 0 : 1;
    }
    for (int cell = 1; cell < memberStarts.length; cell++) {
      memberStarts[cell] += memberStarts[cell - 1];
    }
    int[] ends = memberStarts.clone();
    int[] listed = new int[ends[ends.length - 1]];
    for (int facet = 0; facet < cellOfFacet.length; facet++) {
      if (cellOfFacet[facet] != NONE) {
        listed[ends[cellOfFacet[facet]]++] = facet;
      }
    }
    return listed;
  }

  /** Lists each link's target, and adds up the edges that it crosses as vectors. */
  private void link(IntList linked, DoubleList chords) {
    int[] linkTo = new int[count()];
    Arrays.fill(linkTo, NONE);
    for (int cell = 0; cell < count(); cell++) {
      Cancellation.check();
      for (int i = memberStarts[cell]; i < memberStarts[cell + 1]; i++) {
        for (int h = 3 * members[i]; h < 3 * members[i] + 3; h++) {
          int head = Topology.next(h);
          if (facets.twin(h) == NONE) {
            rims[cell] += facets.edge(h).norm();
            continue;
          }
          int other = cellOfFacet[facets.twin(h) / 3];
          if (other == cell) {
            continue;
          }
          if (linkTo[other] < linkStarts[cell]) {
            linkTo[other] = linked.size();
            linked.add(other);
            for (int axis = 0; axis < 3; axis++) {
              chords.add(0);
            }
          }
          for (int axis = 0; axis < 3; axis++) {
            int at = 3 * linkTo[other] + axis;
            double step = facets.coordinate(head, axis) - facets.coordinate(h, axis);
            chords.set(at, chords.get(at) + step);
          }
        }
      }
      linkStarts[cell + 1] = linked.size();
    }
  }

  private void pairLinks(double[] chords) {
    for (int cell = 0; cell < count(); cell++) {
      for (int link = linkStarts[cell]; link < linkStarts[cell + 1]; link++) {
        int back = linkStarts[targets[link]];
        while (targets[back] != cell) {
          back++;
        }
        reverses[link] = back;
        // The border of a cell that another surrounds adds up to nothing.
        widths[link] = Math.max(vector(chords, 3 * Math.min(link, back)).norm(), SPACING / 100);
      }
    }
  }

  /** Finds the flakes, and the sheets that are nearly closed round a negative volume. */
  private void inspectSheets() {
    var seen = new BitSet();
    for (int first = 0; first < count(); first = seen.nextClearBit(first)) {
      Cancellation.check();
      BitSet sheet = sheetOf(first);
      seen.or(sheet);
      double volume = 0;
      double rim = 0;
      for (int cell = first; cell >= 0; cell = sheet.nextSetBit(cell + 1)) {
        volume += area(cell) * normal(cell).dot(centre(cell).subtract(centre(first)));
        rim += rims[cell];
      }
      if (volume < 0 && rim < Math.sqrt(area(sheet))) {
        inverted.or(sheet);
      }
      if (sheet.cardinality() <= CELLS_OF_A_FLAKE) {
        flakes.or(sheet);
      }
    }
  }

  private static Vector3D vector(double[] numbers, int at) {
    return Vector3D.of(numbers[at], numbers[at + 1], numbers[at + 2]);
  }
}
