package org.geoconic.plugin.find.internal.border;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.internal.IntList;

/** Labelled tiles, grouped into <em>territories</em>: tiles of one label that hang together. */
public final class Territories {
  public record Territory(int label, double area, int tiles) {}

  final Tiling tiling;
  private final int[] ofTile;
  private final List<Territory> all = new ArrayList<>();
  private final int[] frontier;

  Territories(Tiling tiling, IntUnaryOperator labelOfTile) {
    this.tiling = tiling;
    this.ofTile = new int[tiling.size()];
    int[] labels = new int[tiling.size()];
    Arrays.setAll(labels, tile -> tiling.exists(tile) ? labelOfTile.applyAsInt(tile) : 0);
    Arrays.fill(ofTile, NONE);
    var walls = new IntList();
    for (int tile = 0; tile < ofTile.length; tile++) {
      if (ofTile[tile] == NONE && tiling.exists(tile)) {
        all.add(flood(tile, labels, walls));
      }
    }
    this.frontier = walls.toArray();
  }

  /** Takes the label of each face or vertex. */
  public static Territories of(Tiling tiling, int[] labels) {
    return new Territories(tiling, tile -> labels[tiling.element(tile)]);
  }

  public List<Territory> all() {
    return all;
  }

  /** Returns a point of each territory that is far from the others, so that it outlasts edits. */
  public List<MeshPoint> seeds() {
    int[] deepest = new int[all.size()];
    double[] depths = new double[all.size()];
    for (int tile = ofTile.length - 1; tile >= 0; tile--) {
      if (ofTile[tile] != NONE) {
        deepest[ofTile[tile]] = tile;
      }
    }
    // Each tile is measured from the wall that a wave from all the borders first brings to it.
    Vector3D[] sources = new Vector3D[ofTile.length];
    var queue = new IntList();
    for (int wall : frontier) {
      for (int side = 0; side < 2; side++) {
        if (sources[tiling.tile(wall, side)] == null) {
          sources[tiling.tile(wall, side)] = tiling.mesh.position(tiling.middle(wall));
          queue.add(tiling.tile(wall, side));
        }
      }
    }
    for (int i = 0; i < queue.size(); i++) {
      Cancellation.check(i);
      int tile = queue.get(i);
      Vector3D position = tiling.position(tile);
      for (int wall : tiling.wallsOf(tile)) {
        int next = tiling.across(wall, tile);
        if (sources[next] == null) {
          sources[next] = sources[tile];
          queue.add(next);
        } else if (position.distanceSq(sources[next]) < position.distanceSq(sources[tile])) {
          sources[tile] = sources[next];
        }
      }
      double depth = position.distanceSq(sources[tile]);
      if (depth > depths[ofTile[tile]] && tiling.area(tile) > 0) {
        depths[ofTile[tile]] = depth;
        deepest[ofTile[tile]] = tile;
      }
    }
    return Arrays.stream(deepest).mapToObj(tiling::centre).toList();
  }

  /** Returns a tile's territory, or NONE if the tile does not exist. */
  int of(int tile) {
    return ofTile[tile];
  }

  int beside(int wall, int side) {
    return ofTile[tiling.tile(wall, side)];
  }

  int label(int tile) {
    return all.get(ofTile[tile]).label();
  }

  double area() {
    return all.stream().mapToDouble(Territory::area).sum();
  }

  /** Returns the walls between territories. */
  int[] frontier() {
    return frontier;
  }

  private Territory flood(int start, int[] labels, IntList walls) {
    var stack = new IntList();
    stack.add(start);
    ofTile[start] = all.size();
    double area = 0;
    int count = 0;
    while (!stack.isEmpty()) {
      Cancellation.check(count++);
      int tile = stack.removeLast();
      area += tiling.area(tile);
      for (int wall : tiling.wallsOf(tile)) {
        int next = tiling.across(wall, tile);
        if (ofTile[next] == NONE && labels[next] == labels[tile]) {
          ofTile[next] = all.size();
          stack.add(next);
        } else if (ofTile[next] == NONE) {
          walls.add(wall);
        }
      }
    }
    return new Territory(labels[start], area, count);
  }
}
