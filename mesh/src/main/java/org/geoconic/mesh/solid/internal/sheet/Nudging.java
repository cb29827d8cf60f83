package org.geoconic.mesh.solid.internal.sheet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.solid.internal.exact.BoxTree;
import org.geoconic.mesh.solid.internal.exact.Soup;
import org.geoconic.mesh.solid.internal.remesh.EditableMesh;

/**
 * Frees the last few faces of a sheet that touch, by trying nearby places for their corners. Depth
 * is a poor guide where a rim runs through a crease; the exact test is not.
 */
final class Nudging {
  /** With more faces in conflict, the sheet is wrong in a way that no nudge mends. */
  static final int MOST_CONFLICTS = 60;

  private static final int TRIALS = 40;

  private final EditableMesh mesh;
  private final Room room;
  private final BoxTree before;
  private final SplittableRandom random;

  private Nudging(Sheet sheet, Room room, long seed) {
    this.mesh = sheet.mesh();
    this.room = room;
    this.before = new BoxTree(mesh.triangles(), mesh.faces().toArray(), false);
    this.random = new SplittableRandom(seed);
  }

  /** Nudges each corner of the faces in conflict once, and returns those that then are. */
  static BitSet run(Sheet sheet, Room room, BitSet conflicts, long seed) {
    var nudging = new Nudging(sheet, room, seed);
    sheet.cornersOf(conflicts).stream().filter(p -> !sheet.isOnRim(p)).forEach(nudging::nudge);
    return room.conflicts(sheet.mesh().triangles(), Integer.MAX_VALUE);
  }

  private void nudge(int point) {
    Cancellation.check();
    int[] neighbors = mesh.neighbors(point);
    int fewest = conflictsAt(point, mesh.position(point));
    for (int trial = 0; trial < TRIALS && fewest > 0; trial++) {
      Vector3D at = mesh.position(point);
      int toward = neighbors[random.nextInt(neighbors.length)];
      Vector3D goal =
          mesh.position(toward).lerp(mesh.position(mesh.apex(point, toward)), random.nextDouble());
      double pull = trial % 2 == 0 ? 0 : random.nextDouble(0.9);
      Vector3D shake =
          Vector3D.of(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1));
      Vector3D place =
          at.lerp(goal, pull).add((1 - pull) * random.nextDouble() * at.distance(goal), shake);
      int count = conflictsAt(point, place);
      if (count < fewest && room.isDeeper(place, 0)) {
        fewest = count;
        mesh.move(point, place);
      }
    }
  }

  /** Counts the faces round a point that would be in conflict if it were at a place. */
  private int conflictsAt(int point, Vector3D place) {
    int[] faces = mesh.facesAt(point);
    List<Vector3D> corners = new ArrayList<>();
    for (int face : faces) {
      int after = mesh.after(face, point);
      corners.addAll(List.of(place, mesh.position(after), mesh.position(mesh.after(face, after))));
    }
    // The faces nearby are taken as they are now, though their boxes are from before any nudge.
    Soup fan = Soup.of(corners, IntStream.range(0, corners.size()).toArray());
    var nearby = new IntList();
    before.anyIn(
        fan.bounds(),
        face -> {
          if (!before.triangles().uses(face, point)) {
            nearby.add(face);
          }
          return false;
        });
    for (int face : nearby.toArray()) {
      IntStream.range(0, 3).forEach(k -> corners.add(mesh.position(mesh.corner(face, k))));
    }
    return room.conflictsAmongFirst(
        faces.length, Soup.of(corners, IntStream.range(0, corners.size()).toArray()), fan.bounds());
  }
}
