package org.geoconic.plugin.find.internal.outline;

import static org.geoconic.mesh.internal.Topology.NONE;
import static org.geoconic.mesh.internal.Topology.next;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.internal.MeshPoints;
import org.geoconic.mesh.internal.Topology;

/** The faces of a CAD model: sets of triangles that creases enclose. Immutable. */
public final class CreasedFaces {
  /** The folds, in degrees, that may count as a crease. A crease that fades needs a low one. */
  private static final int[] CREASE_ANGLES = {10, 15, 20, 25, 30, 35, 40, 45, 60};

  /** The least mean fold of a face's border, in degrees. */
  private static final double SHARP = 18;

  /** A face's border folds this many times more than its triangles do beside that border. */
  private static final double CONTRAST = 3;

  /** The cosine of the most that a crease turns at a vertex that is no corner. */
  private static final double STRAIGHT_ON = Math.cos(Math.toRadians(35));

  /** The least fold of the creases at a corner, in degrees. */
  private static final double CORNER = 50;

  /** The share of a face's border that must be clean. */
  private static final double CLEAN = 0.7;

  /** A smaller share of the mesh's area is a speck of a scan. */
  private static final double SMALLEST = 1e-4;

  /** A larger share is the whole mesh but for some specks. */
  private static final double LARGEST = 0.999;

  /** The fold that most programs take for a crease. */
  private static final int USUAL_ANGLE = 30;

  /** A face goes after a clear part, such as the leg that it is one side of. */
  private static final double BEST_SCORE = 0.5;

  /** A longer border, as on a rough scan, is judged by a sample of so many edges. */
  private static final int MOST_INSPECTED = 2000;

  /** The cosine of each whole degree from 1, less a little, so that rounding error is no step. */
  private static final double[] COSINES =
      IntStream.rangeClosed(1, Byte.MAX_VALUE)
          .mapToDouble(degrees -> Math.cos(Math.toRadians(degrees - 1e-3)))
          .toArray();

  /** A face, with a score like that of any part. */
  public record CadFace(BitSet triangles, double score) {}

  private final TriangleMesh mesh;
  private final double meshArea;
  private final Topology topology;

  /** The angle between the triangles at each halfedge, in whole degrees up to 127. */
  private final byte[] folds;

  public CreasedFaces(TriangleMesh mesh) {
    this.mesh = mesh;
    this.topology = Topology.of(mesh);
    this.meshArea = mesh.area();
    this.folds = new byte[3 * mesh.faceCount()];
    for (int face = 0; face < mesh.faceCount(); face++) {
      Cancellation.check(face);
      Vector3D own = facing(face);
      for (int h = 3 * face; h < 3 * face + 3; h++) {
        int twin = topology.twin(h);
        if (twin > h) {
          Vector3D other = facing(twin / 3);
          folds[h] = degrees(own.dot(other) / Math.sqrt(own.normSq() * other.normSq()));
          folds[twin] = folds[h];
        }
      }
    }
  }

  /** Returns the faces that hold a triangle, each within the next. */
  public List<CadFace> around(int triangle) {
    List<CadFace> faces = new ArrayList<>();
    var taken = new BitSet();
    var open = new IntList();
    var stopped = new IntList();
    taken.set(triangle);
    open.add(triangle);
    for (int angle : CREASE_ANGLES) {
      IntList earlier = stopped;
      stopped = new IntList();
      for (int i = 0; i < earlier.size(); i++) {
        cross(earlier.get(i), angle, taken, open, stopped);
      }
      boolean grew = !open.isEmpty();
      for (int step = 0; !open.isEmpty(); step++) {
        Cancellation.check(step);
        int face = open.removeLast();
        for (int h = 3 * face; h < 3 * face + 3; h++) {
          cross(h, angle, taken, open, stopped);
        }
      }
      double share = grew && isFace(taken, stopped) ? area(taken) / meshArea : 0;
      if (share > SMALLEST && share < LARGEST) {
        // A large one is more likely what is left round other faces.
        double score = BEST_SCORE * (1 - share);
        boolean usual = angle <= USUAL_ANGLE && staysAtUsualAngle(taken, stopped);
        faces.add(new CadFace((BitSet) taken.clone(), usual ? score : score / 2));
      }
    }
    return faces;
  }

  /** Returns the vertices along each crease round a face. */
  public List<Contour> borders(BitSet face) {
    List<Contour> borders = new ArrayList<>();
    var seen = new BitSet();
    for (int f = face.nextSetBit(0); f >= 0; f = face.nextSetBit(f + 1)) {
      for (int start = 3 * f; start < 3 * f + 3; start++) {
        if (!seen.get(start) && isBorder(start, face)) {
          List<Integer> loop = new ArrayList<>();
          for (int h = start; !seen.get(h); h = following(h, face)) {
            seen.set(h);
            loop.add(h);
          }
          addWithoutRim(loop, borders);
        }
      }
    }
    return borders;
  }

  public double area(BitSet face) {
    return face.stream().mapToDouble(mesh::area).sum();
  }

  private void addWithoutRim(List<Integer> loop, List<Contour> borders) {
    int rim = loop.stream().map(topology::twin).toList().indexOf(NONE);
    if (rim < 0) {
      borders.add(new Contour(loop.stream().map(MeshPoints::atTail).toList(), true));
      return;
    }
    List<MeshPoint> run = new ArrayList<>();
    for (int i = 1; i <= loop.size(); i++) {
      int h = loop.get((rim + i) % loop.size());
      run.add(MeshPoints.atTail(h));
      if (topology.twin(h) == NONE) {
        if (run.size() > 1) {
          borders.add(new Contour(List.copyOf(run), false));
        }
        run.clear();
      }
    }
  }

  private boolean isBorder(int h, BitSet face) {
    return topology.twin(h) == NONE || !face.get(topology.twin(h) / 3);
  }

  private int following(int border, BitSet face) {
    int h = next(border);
    while (!isBorder(h, face)) {
      h = next(topology.twin(h));
    }
    return h;
  }

  private void cross(int h, int angle, BitSet taken, IntList open, IntList stopped) {
    int twin = topology.twin(h);
    if (twin != NONE && !taken.get(twin / 3)) {
      if (folds[h] < angle) {
        taken.set(twin / 3);
        open.add(twin / 3);
      } else {
        stopped.add(h);
      }
    }
  }

  private boolean staysAtUsualAngle(BitSet taken, IntList stopped) {
    return Arrays.stream(stopped.toArray())
        .allMatch(h -> folds[h] >= USUAL_ANGLE || !isBorder(h, taken));
  }

  /**
   * Tells a face from the patches that the steep edges of a rough or coarse surface enclose. Their
   * borders zigzag, and fold little more than the edges beside them do.
   */
  private boolean isFace(BitSet taken, IntList stopped) {
    double length = 0;
    double fold = 0;
    double clean = 0;
    int[] border = Arrays.stream(stopped.toArray()).filter(h -> isBorder(h, taken)).toArray();
    for (int i = 0; i < border.length; i += 1 + border.length / MOST_INSPECTED) {
      double edge = edge(border[i]).norm();
      length += edge;
      fold += edge * folds[border[i]];
      clean += endsCleanly(border[i], taken) ? edge : 0;
    }
    return fold > SHARP * length && clean > CLEAN * length;
  }

  /**
   * Tells whether a face is smooth at the end of an edge of its border, and the border either runs
   * on there with nothing else as steep beside it, or turns at a corner of sharp creases.
   */
  private boolean endsCleanly(int border, BitSet face) {
    int onward = following(border, face);
    int least =
        topology.twin(onward) == NONE ? folds[border] : Math.min(folds[border], folds[onward]);
    int within = 0;
    for (int h = next(border); h != onward; h = next(topology.twin(h))) {
      within = Math.max(within, folds[h]);
    }
    Vector3D in = edge(border);
    Vector3D out = edge(onward);
    boolean runsOn = in.dot(out) > STRAIGHT_ON * in.norm() * out.norm();
    return least >= CONTRAST * within && (runsOn || least >= CORNER);
  }

  /** A triangle without area has no normal. It faces as the one across its longest side does. */
  private Vector3D facing(int face) {
    Vector3D normal = topology.areaVector(face);
    double sideSq = edge(3 * face).normSq();
    if (normal.normSq() > 1e-14 * sideSq * sideSq) {
      return normal;
    }
    int longest = 3 * face;
    for (int h = longest + 1; h < 3 * face + 3; h++) {
      longest = edge(h).normSq() > edge(longest).normSq() ? h : longest;
    }
    int twin = topology.twin(longest);
    return twin == NONE ? normal : topology.areaVector(twin / 3);
  }

  private Vector3D edge(int h) {
    return topology
        .position(topology.vertex(next(h)))
        .subtract(topology.position(topology.vertex(h)));
  }

  /** Rounds down. Most folds are slight, so counting is quicker than an arc cosine. */
  private static byte degrees(double cosine) {
    byte degrees = 0;
    while (degrees < COSINES.length && cosine <= COSINES[degrees]) {
      degrees++;
    }
    return degrees;
  }
}
