package org.geoconic.mesh.io.internal.points;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.internal.Rounding;
import org.geoconic.mesh.io.internal.points.Chains.Chain;
import org.geoconic.mesh.io.internal.points.WrittenCurve.Closure;

/** Numbered vertices and the lines through them, as OBJ, PLY and VTK hold curves. */
public final class Wireframe {
  private final double[] xyz;
  private final int firstNumber;
  private final Metadata metadata;
  private final Remarks remarks;
  private final BitSet used = new BitSet();
  private final List<WrittenCurve> curves = new ArrayList<>();

  /**
   * Starts with no lines.
   *
   * @param firstNumber what the format calls vertex 0, for messages
   */
  public Wireframe(double[] xyz, int firstNumber, Metadata metadata, Remarks remarks) {
    this.xyz = xyz;
    this.firstNumber = firstNumber;
    this.metadata = metadata;
    this.remarks = remarks;
  }

  /** Adds the curves that pieces of line make. Loose edges are joined by position. */
  public void addPieces(String name, List<int[]> pieces) throws IOException {
    for (int[] piece : pieces) {
      use(piece);
    }
    for (Chain chain :
        Chains.isSoup(pieces)
            ? Chains.byPosition(pieces, this::position, remarks)
            : Chains.byNumber(pieces, this::position, remarks)) {
      addCurve(name, chain.vertices());
    }
  }

  /** Adds curves that have a name each, and that no shared position joins. */
  public void addNamed(List<String> names, List<int[]> pieces) throws IOException {
    for (int[] piece : pieces) {
      use(piece);
    }
    List<Chain> chains = Chains.byNumber(pieces, this::position, remarks);
    boolean fit = names.size() == chains.size();
    if (!fit) {
      remarks.skip(
          Rounding.count(names.size(), "name") + " for " + Rounding.count(chains.size(), "curve"));
    }
    for (int i = 0; i < chains.size(); i++) {
      addCurve(fit ? names.get(i) : "", chains.get(i).vertices());
    }
  }

  /** Adds one whole curve, which is closed if it ends at its first vertex. */
  public void addCurve(String name, int[] vertices) throws IOException {
    use(vertices);
    var words = new ArrayList<PointWord>();
    for (int vertex : vertices) {
      words.add(PointWord.of(position(vertex), "vertex " + (vertex + firstNumber), ""));
    }
    boolean closed = new Chain(vertices, 0).isClosed();
    curves.add(new WrittenCurve(name, words, Closure.closedIf(closed), metadata));
  }

  /**
   * Returns the curves or, if there are no lines, the vertices as one list.
   *
   * @param faces how many faces the file holds as well
   */
  public List<WrittenCurve> curves(long faces) throws IOException {
    int count = xyz.length / 3;
    if (faces > 0 && curves.isEmpty()) {
      throw new IOException("this is a mesh: it has faces, and no lines to read as curves");
    } else if (faces > 0) {
      remarks.skip(Rounding.count(faces, "face"));
    } else if (curves.isEmpty()) {
      addCurve("", IntStream.range(0, count).toArray());
    } else if (used.cardinality() < count) {
      remarks.skip(Rounding.count(count - used.cardinality(), "point") + " on no line");
    }
    return curves;
  }

  private void use(int[] vertices) throws IOException {
    for (int vertex : vertices) {
      if (vertex < 0 || vertex >= xyz.length / 3) {
        throw new IOException(
            "a line runs through vertex %s, but there are %s"
                .formatted((long) vertex + firstNumber, xyz.length / 3));
      }
      if (!Double.isFinite(position(vertex).normSq())) {
        throw new IOException(
            "vertex " + (vertex + firstNumber) + ": it is not at a finite position");
      }
      used.set(vertex);
    }
  }

  private Vector3D position(int vertex) {
    return Vector3D.of(xyz[3 * vertex], xyz[3 * vertex + 1], xyz[3 * vertex + 2]);
  }
}
