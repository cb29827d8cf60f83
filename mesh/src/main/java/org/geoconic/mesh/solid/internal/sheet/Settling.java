package org.geoconic.mesh.solid.internal.sheet;

import static org.geoconic.mesh.internal.Topology.next;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.solid.internal.exact.BoxTree;
import org.geoconic.mesh.solid.internal.exact.NearestFaces;
import org.geoconic.mesh.solid.internal.exact.Soup;
import org.geoconic.mesh.solid.internal.remesh.EditableMesh;
import org.geoconic.mesh.solid.internal.sheet.Room.Depth;

/**
 * Lets a sheet shrink as a soap film would, but under a ceiling: a surface that slopes down from
 * the rims to a clearance below the skin. Where the sheet still touches, it is made finer.
 */
public final class Settling {
  /** A point may move where its offset along {@code inward} is between two bounds. */
  private record Slab(Vector3D inward, double low, double high) {
    Vector3D clamp(Vector3D point) {
      double offset = inward.dot(point);
      return point.add(Math.max(low, Math.min(high, offset)) - offset, inward);
    }
  }

  /** The clearance, as a share of the radius of a disc with the sheet's area. */
  private static final double CLEARANCE = 0.2;

  /** The sine of the angle at which the ceiling leaves the rims. */
  private static final double SLOPE = 0.6;

  private static final int FEWEST_POINTS = 40;
  private static final int MOST_POINTS = 500;
  private static final int SWEEPS = 8;
  private static final int MENDING_ROUNDS = 10;

  /** So many rounds of mending only refine, which leaves a smoother sheet than nudging. */
  private static final int SMOOTH_ROUNDS = 2;

  private static final int SINKING_STEPS = 4;

  /** Mending ends once the faces that touch outnumber twice their fewest by this many. */
  private static final int TOLERATED = 30;

  private final Sheet sheet;
  private final EditableMesh mesh;
  private final Room room;
  private final Remesher remesher;
  private final BoxTree rims;
  private final double clearance;

  private Settling(Sheet sheet, Room room, double area) {
    this.sheet = sheet;
    this.mesh = sheet.mesh();
    this.room = room;
    double asDenseAsRims = Math.pow(sheet.rimCount(), 2) / (4 * Math.PI);
    double points = Math.max(FEWEST_POINTS, Math.min(MOST_POINTS, asDenseAsRims));
    this.remesher = new Remesher(sheet, Math.sqrt(area / points));
    this.clearance = CLEARANCE * Math.sqrt(area / Math.PI);
    var ends = room.rim().stream().flatMap(h -> Stream.of(h, next(h), next(h)));
    var edges =
        Soup.of(
            ends.map(room.skin().triangles()::corner).toList(),
            IntStream.range(0, 3 * sheet.rimCount()).toArray());
    this.rims = new BoxTree(edges, edges.faces().toArray(), false);
  }

  /**
   * Returns the sheet once the room admits it, or nothing if it does not come clear.
   *
   * @param area that of a film on the rims, which sets the scale
   * @param rounds how long the sheet settles before it is first tested
   */
  public static Optional<Soup> of(Sheet sheet, Room room, double area, int rounds) {
    var settling = new Settling(sheet, room, area);
    for (int round = 0; round < rounds; round++) {
      settling.remesher.run();
      settling.relax(sheet.inner(), SWEEPS);
    }
    IntStream.of(sheet.inner()).forEach(settling::sink);
    return settling.mend();
  }

  /** Returns a film that cannot come clear as far as it settles, unless it then crosses no less. */
  public static Soup leastCrossing(Soup film, Room room, int rounds) {
    var sheet = new Sheet(film, room.rim().size());
    Soup settled = of(sheet, room, film.area(), rounds).orElseGet(sheet::compacted);
    int before = room.conflicts(film, Integer.MAX_VALUE).cardinality();
    return room.conflicts(settled, before).cardinality() < before ? settled : film;
  }

  private Optional<Soup> mend() {
    int tooMany = TOLERATED + (int) mesh.faces().count() / 8;
    for (int round = 0; round < MENDING_ROUNDS; round++) {
      BitSet conflicts = room.conflicts(mesh.triangles(), tooMany);
      if (round >= SMOOTH_ROUNDS
          && !conflicts.isEmpty()
          && conflicts.cardinality() < Nudging.MOST_CONFLICTS) {
        conflicts = Nudging.run(sheet, room, conflicts, round);
      }
      if (conflicts.isEmpty()) {
        return Optional.of(sheet.compacted()).filter(room::startsInward);
      }
      if (conflicts.cardinality() >= tooMany) {
        break;
      }
      tooMany = Math.min(tooMany, TOLERATED + 2 * conflicts.cardinality());
      BitSet troubled = sheet.cornersOf(conflicts);
      troubled.stream().forEach(point -> remesher.refineAt(point, 0.5));
      for (int point : troubled.stream().toArray()) {
        IntStream.of(mesh.neighbors(point)).forEach(troubled::set);
      }
      int known = mesh.vertexCount();
      remesher.run();
      int[] loose =
          IntStream.of(sheet.inner()).filter(p -> p >= known || troubled.get(p)).toArray();
      relax(loose, 2);
      IntStream.of(loose).forEach(this::sink);
    }
    return Optional.empty();
  }

  /** Asking for depths costs far more than a sweep, so the ceiling is flat for a few of those. */
  private void relax(int[] points, int sweeps) {
    var slabs = new Slab[points.length];
    for (int i = 0; i < points.length; i++) {
      slabs[i] = sink(points[i]);
    }
    for (int sweep = 0; sweep < sweeps; sweep++) {
      for (int i = 0; i < points.length; i++) {
        mesh.move(points[i], slabs[i].clamp(middle(points[i])));
      }
    }
  }

  /** Weighs by area, so that a crowd of short edges on a rim pulls no harder than one long one. */
  private Vector3D middle(int point) {
    Vector3D at = mesh.position(point);
    Vector3D sum = Vector3D.ZERO;
    double total = 0;
    for (int face : mesh.facesAt(point)) {
      int after = mesh.after(face, point);
      Vector3D a = mesh.position(after).subtract(at);
      Vector3D b = mesh.position(mesh.after(face, after)).subtract(at);
      double area = Math.sqrt(a.cross(b).normSq());
      sum = sum.add(a.add(b).multiply(area));
      total += area;
    }
    return total > 0 ? at.add(0.5 / total, sum) : at;
  }

  /** Moves a point under the ceiling, or to the middle of a wall that is too thin for that. */
  private Slab sink(int point) {
    Cancellation.check();
    Vector3D at = mesh.position(point);
    double fromRims = new NearestFaces(rims, at, 4 * clearance, edge -> true).distance();
    double wanted = clearance * StrictMath.tanh(SLOPE * fromRims / clearance);
    Depth depth = room.depth(at, wanted);
    if (depth.value() < -wanted) {
      depth = room.depth(at, Double.POSITIVE_INFINITY);
    }
    double step = wanted - depth.value();
    boolean tight = false;
    for (int i = 0; i < SINKING_STEPS && depth.value() < 0.9 * wanted; i++) {
      Vector3D further = at.add(step, depth.inward());
      Depth there = room.depth(further, Double.POSITIVE_INFINITY);
      if (there.value() > depth.value()) {
        at = further;
        depth = there;
        step = Math.min(step, wanted - depth.value());
      } else {
        tight = true;
        step = Math.max(0, -depth.value()) + (step - Math.max(0, -depth.value())) / 3;
      }
    }
    mesh.move(point, at);
    double offset = depth.inward().dot(at);
    double spare = depth.value() - wanted;
    return new Slab(
        depth.inward(),
        tight ? offset : offset - Math.max(0, spare),
        tight ? offset : Double.POSITIVE_INFINITY);
  }
}
