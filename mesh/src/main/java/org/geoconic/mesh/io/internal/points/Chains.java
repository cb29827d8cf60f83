package org.geoconic.mesh.io.internal.points;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.internal.Rounding;

/**
 * Joins pieces of line, given in any order and direction, into curves. A piece is a list of vertex
 * numbers, and two pieces join where their ends, and no others, meet. Piece p has the ends 2p and
 * 2p + 1.
 */
public final class Chains {
  private static final int FREE = -1;

  /**
   * A curve, which starts and runs as the earliest of its pieces does.
   *
   * @param vertices a closed curve's first one comes again at the end
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  public record Chain(int[] vertices, int firstPiece) {
    public boolean isClosed() {
      return vertices.length > 2 && vertices[0] == vertices[vertices.length - 1];
    }
  }

  private record Cell(long x, long y, long z) {}

  private final List<int[]> pieces;
  private final int[] partners;
  private final BitSet taken = new BitSet();

  private Chains(List<int[]> pieces) {
    this.pieces = pieces;
    this.partners = new int[2 * pieces.size()];
    Arrays.fill(partners, FREE);
  }

  /** Joins pieces where they end at the same vertex. An edge that is listed twice counts once. */
  public static List<Chain> byNumber(
      List<int[]> pieces, IntFunction<Vector3D> positions, Remarks remarks) {
    var chains = new Chains(pieces);
    chains.pairEnds(positions, remarks);
    var found = new ArrayList<Chain>();
    for (int piece = 0; piece < pieces.size(); piece++) {
      Cancellation.check();
      if (!chains.taken.get(piece)) {
        found.add(chains.through(piece));
      }
    }
    return found;
  }

  /** Joins pieces where they end at the same position, to within rounding. */
  public static List<Chain> byPosition(
      List<int[]> pieces, IntFunction<Vector3D> positions, Remarks remarks) {
    var box = Bounds3D.builder();
    pieces.forEach(piece -> Arrays.stream(piece).mapToObj(positions).forEach(box::add));
    if (!box.hasBounds()) {
      return byNumber(pieces, positions, remarks);
    }
    Bounds3D bounds = box.build();
    double reach = WrittenCurve.SAME_POINT * bounds.getDiagonal().norm() + Double.MIN_NORMAL;
    var ends = new HashMap<Cell, Integer>();
    var welded = new ArrayList<int[]>();
    for (int[] piece : pieces) {
      Cancellation.check();
      int[] copy = piece.clone();
      for (int end : new int[] {0, piece.length - 1}) {
        Vector3D scaled = positions.apply(piece[end]).subtract(bounds.getMin()).multiply(1 / reach);
        copy[end] = weld(piece[end], scaled, ends);
      }
      welded.add(copy);
    }
    return byNumber(welded, positions, remarks);
  }

  /** Tells whether the pieces are single edges that each have vertices of their own. */
  public static boolean isSoup(List<int[]> pieces) {
    var seen = new HashSet<Integer>();
    return pieces.stream().allMatch(p -> p.length == 2 && seen.add(p[0]) && seen.add(p[1]));
  }

  /** Returns an earlier vertex in or beside this one's cell of a unit grid, or else this one. */
  private static int weld(int vertex, Vector3D at, Map<Cell, Integer> ends) {
    var own = new Cell((long) at.getX(), (long) at.getY(), (long) at.getZ());
    Integer earlier = ends.get(own);
    for (int i = 0; i < 27 && earlier == null; i++) {
      earlier = ends.get(new Cell(own.x + i % 3 - 1, own.y + i / 3 % 3 - 1, own.z + i / 9 - 1));
    }
    if (earlier == null) {
      ends.put(own, vertex);
    }
    return earlier == null ? vertex : earlier;
  }

  private void pairEnds(IntFunction<Vector3D> positions, Remarks remarks) {
    Set<List<Integer>> edges = new HashSet<>();
    Map<Integer, List<Integer>> endsAt = new HashMap<>();
    for (int p = 0; p < pieces.size(); p++) {
      int from = vertexAt(2 * p);
      int to = vertexAt(2 * p + 1);
      if (pieces.get(p).length == 2) {
        boolean needless =
            from == to || !edges.add(List.of(Math.min(from, to), Math.max(from, to)));
        taken.set(p, needless);
      }
      if (from != to && !taken.get(p)) {
        endsAt.computeIfAbsent(from, vertex -> new ArrayList<>(2)).add(2 * p);
        endsAt.computeIfAbsent(to, vertex -> new ArrayList<>(2)).add(2 * p + 1);
      }
    }
    var forks = new IntList();
    endsAt.forEach(
        (vertex, ends) -> {
          if (ends.size() == 2) {
            partners[ends.get(0)] = ends.get(1);
            partners[ends.get(1)] = ends.get(0);
          } else if (ends.size() > 2) {
            forks.add(vertex);
          }
        });
    if (!forks.isEmpty()) {
      double[] fork = positions.apply(forks.get(0)).toArray();
      remarks.doubt(
          "the lines branch at %s, such as %s, and each branch is read as a curve"
              .formatted(
                  Rounding.count(forks.size(), "point"),
                  String.join(
                      ",", Arrays.stream(fork).mapToObj(x -> Rounding.text(x, 4)).toList())));
    }
  }

  private Chain through(int first) {
    // Each piece is named by the end at which the curve enters it.
    Deque<Integer> entries = new ArrayDeque<>();
    for (int end = 2 * first; end != FREE && !taken.get(end / 2); end = partners[end ^ 1]) {
      taken.set(end / 2);
      entries.addLast(end);
    }
    for (int end = partners[2 * first]; end != FREE && !taken.get(end / 2); ) {
      taken.set(end / 2);
      entries.addFirst(end ^ 1);
      end = partners[end ^ 1];
    }
    var vertices = new IntList();
    vertices.add(vertexAt(entries.getFirst()));
    for (int entry : entries) {
      int[] piece = pieces.get(entry / 2);
      for (int i = 1; i < piece.length; i++) {
        vertices.add(piece[entry % 2 == 0 ? i : piece.length - 1 - i]);
      }
    }
    return new Chain(vertices.toArray(), first);
  }

  private int vertexAt(int end) {
    int[] piece = pieces.get(end / 2);
    return piece[end % 2 == 0 ? 0 : piece.length - 1];
  }
}
