package org.geoconic.plugin.find.internal.border;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.plugin.find.internal.sketch.MeshLine;

/**
 * The walls between two territories, from junction to junction or in a loop. A <em>junction</em> is
 * a post at which more than two of them meet, or that is on the mesh's rim.
 */
final class Divide {
  /** The share of a divide's length that must be on creases for it to be one. */
  private static final double MOSTLY = 0.9;

  final int left;
  final int right;
  final boolean closed;

  /** The line that leaves every tile on its own side. */
  final MeshLine exact;

  private final Tiling tiling;
  private final int[] walls;
  private final MeshPoint start;
  private final MeshPoint end;

  private Divide(Territories territories, int[] walls, int[] posts, boolean closed) {
    this.tiling = territories.tiling;
    this.walls = walls;
    this.closed = closed;
    this.left = territories.beside(walls[0], 0);
    this.right = territories.beside(walls[0], 1);
    this.start = tiling.point(posts[0]);
    this.end = tiling.point(posts[walls.length]);
    List<MeshPoint> points =
        tiling.followsEdges() ? Arrays.stream(posts).mapToObj(tiling::point).toList() : middles();
    if (closed && !tiling.followsEdges()) {
      points.add(points.get(0));
    }
    this.exact = new MeshLine(tiling.mesh, points, closed);
  }

  static List<Divide> all(Territories territories) {
    Tiling tiling = territories.tiling;
    Map<Integer, List<Integer>> wallsAt = new TreeMap<>();
    for (int wall : territories.frontier()) {
      for (int end = 0; end < 2; end++) {
        wallsAt.computeIfAbsent(tiling.post(wall, end), post -> new ArrayList<>()).add(wall);
      }
    }
    List<Divide> divides = new ArrayList<>();
    var taken = new BitSet();
    for (boolean loops : new boolean[] {false, true}) {
      wallsAt.forEach(
          (post, walls) -> {
            for (int wall : walls) {
              if (!taken.get(wall) && (loops || walls.size() != 2 || tiling.isOnRim(post))) {
                divides.add(trace(territories, wallsAt, post, wall, taken, loops));
              }
            }
          });
    }
    return divides;
  }

  /** Returns the junctions and the walls' middles, which zigzag half as much as the posts. */
  List<MeshPoint> middles() {
    List<MeshPoint> points =
        new ArrayList<>(Arrays.stream(walls).mapToObj(tiling::middle).toList());
    if (!closed && !points.get(0).equals(start)) {
      points.add(0, start);
    }
    if (!closed && !points.get(points.size() - 1).equals(end)) {
      points.add(end);
    }
    return points;
  }

  int wallCount() {
    return walls.length;
  }

  /** Returns the usual distance between the centres of the tiles on its two sides. */
  double coarseness() {
    return Arrays.stream(walls)
        .mapToDouble(
            wall ->
                tiling
                    .position(tiling.tile(wall, 0))
                    .distance(tiling.position(tiling.tile(wall, 1))))
        .sorted()
        .toArray()[walls.length / 2];
  }

  /** Tells whether it follows sharp edges, whose every step is shape and not noise. */
  boolean isCrease() {
    return Arrays.stream(walls).filter(tiling::isCrease).mapToDouble(tiling::length).sum()
        >= MOSTLY * exact.length();
  }

  private static Divide trace(
      Territories territories,
      Map<Integer, List<Integer>> wallsAt,
      int first,
      int firstWall,
      BitSet taken,
      boolean closed) {
    Tiling tiling = territories.tiling;
    var walls = new IntList();
    var posts = new IntList();
    posts.add(first);
    for (int wall = firstWall, post = first; !taken.get(wall); ) {
      taken.set(wall);
      walls.add(wall);
      post = tiling.post(wall, 0) == post ? tiling.post(wall, 1) : tiling.post(wall, 0);
      posts.add(post);
      List<Integer> there = wallsAt.getOrDefault(post, List.of());
      if (there.size() == 2 && !tiling.isOnRim(post)) {
        wall = there.get(there.get(0) == wall ? 1 : 0);
      }
    }
    return new Divide(territories, walls.toArray(), posts.toArray(), closed);
  }
}
