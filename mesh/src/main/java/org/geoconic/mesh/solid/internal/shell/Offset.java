package org.geoconic.mesh.solid.internal.shell;

import static org.geoconic.mesh.internal.Topology.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.internal.Topology;
import org.geoconic.mesh.solid.internal.remesh.EditableMesh;

/**
 * A shell in the making: one closed surface that faces outward. Its first vertices are the skin's
 * nodes, and its first faces the skin's; these never change. Each other vertex has a <em>base</em>,
 * the node whose height it is to keep from the skin.
 */
final class Offset {
  /** A position at the wanted height, and the way up from the skin there. */
  record Spot(Vector3D position, Vector3D up) {}

  /** A vertex counts as high enough at this share of its height. */
  private static final double HIGH_ENOUGH = 0.97;

  /** A vertex is buried if it needs lifting by more than this share of its height. */
  private static final double LONGEST_LIFT = 0.6;

  private static final int MOST_LIFTS = 4;

  private final ShellSkin skin;
  private final double[] heights;
  private final EditableMesh mesh = new EditableMesh();
  private final int skinFaces;
  private final IntList bases = new IntList();

  /** The vertex that each has merged into, or itself. */
  private final IntList heirs = new IntList();

  private final List<Vector3D> ups = new ArrayList<>();
  private final BitSet onRim = new BitSet();
  private final BitSet touched = new BitSet();

  Offset(ShellSkin skin, double[] heights, boolean outward) {
    this.skin = skin;
    this.heights = heights;
    int count = skin.nodeCount();
    for (int i = 0; i < 2 * count; i++) {
      int node = i % count;
      mesh.addVertex(i < count ? skin.position(node) : raised(node, skin.up(node)));
      register(node, skin.up(node));
    }
    Topology topology = skin.topology();
    int[] faces =
        IntStream.range(0, topology.faceCount()).filter(f -> !topology.isIgnored(f)).toArray();
    this.skinFaces = faces.length;
    int b = outward ? 2 : 1;
    int c = 3 - b;
    for (int face : faces) {
      int h = 3 * face;
      mesh.addFace(topology.node(h), topology.node(h + b), topology.node(h + c));
    }
    for (int face = 0; face < skinFaces; face++) {
      mesh.addFace(
          count + mesh.corner(face, 0), count + mesh.corner(face, 2), count + mesh.corner(face, 1));
    }
    for (int[] border : topology.borderLoops()) {
      int[] nodes = Arrays.stream(border).map(topology::node).toArray();
      var slant = new RimSlant(skin, nodes);
      for (int i = 0; i < nodes.length; i++) {
        mesh.move(count + nodes[i], raised(nodes[i], slant.up(i, heights[nodes[i]])));
        int from = nodes[(outward ? i + 1 : i) % nodes.length];
        int to = nodes[(outward ? i : i + 1) % nodes.length];
        mesh.addFace(to, from, count + from);
        mesh.addFace(to, count + from, count + to);
        onRim.set(count + from);
      }
    }
  }

  EditableMesh mesh() {
    return mesh;
  }

  ShellSkin skin() {
    return skin;
  }

  boolean isOfSkin(int vertex) {
    return vertex < skin.nodeCount();
  }

  /** Tells whether a vertex is on the offset's border. */
  boolean isOnRim(int vertex) {
    return onRim.get(vertex);
  }

  /** Tells whether a face is part of the offset, and not of the skin or the rim. */
  boolean has(int face) {
    return !isOfSkin(mesh.corner(face, 0))
        && !isOfSkin(mesh.corner(face, 1))
        && !isOfSkin(mesh.corner(face, 2));
  }

  boolean isRimEdge(int a, int b) {
    return isOfSkin(mesh.apex(a, b)) || isOfSkin(mesh.apex(b, a));
  }

  /** Returns the faces of the offset and the rim. */
  IntStream addedFaces() {
    return IntStream.range(skinFaces, mesh.faceCount()).filter(mesh::exists);
  }

  int[] vertices() {
    return IntStream.range(skin.nodeCount(), mesh.vertexCount()).filter(mesh::isUsed).toArray();
  }

  int base(int vertex) {
    return bases.get(vertex);
  }

  double height(int vertex) {
    return heights[base(vertex)];
  }

  double leastHeight(int face) {
    return Math.min(
        height(mesh.corner(face, 0)),
        Math.min(height(mesh.corner(face, 1)), height(mesh.corner(face, 2))));
  }

  Vector3D up(int vertex) {
    return ups.get(vertex);
  }

  /** Returns the vertex that a node's raised copy has become. */
  int heirOf(int node) {
    int vertex = skin.nodeCount() + node;
    while (heirs.get(vertex) != vertex) {
      heirs.set(vertex, heirs.get(heirs.get(vertex)));
      vertex = heirs.get(vertex);
    }
    return vertex;
  }

  /** Returns the neighbours that a vertex may merge into: on the rim, only those along it. */
  int[] partners(int vertex) {
    int[] all = mesh.neighbors(vertex);
    return isOnRim(vertex)
        ? Arrays.stream(all).filter(other -> !isOfSkin(other) && isRimEdge(vertex, other)).toArray()
        : all;
  }

  /** Returns the nearest of the {@link #partners}, or NONE. */
  int nearestPartner(int vertex) {
    int nearest = NONE;
    for (int other : partners(vertex)) {
      if (nearest == NONE || mesh.length(vertex, other) < mesh.length(vertex, nearest)) {
        nearest = other;
      }
    }
    return nearest;
  }

  /** Tells whether a vertex can merge into one of its partners, and leave a border a loop. */
  boolean canMerge(int gone, int kept) {
    if (isOnRim(gone)) {
      int apex = Math.max(mesh.apex(gone, kept), mesh.apex(kept, gone));
      if (isOfSkin(apex) || (isRimEdge(gone, apex) && isRimEdge(kept, apex))) {
        return false;
      }
    }
    return mesh.canCollapse(gone, kept);
  }

  void merge(int gone, int kept) {
    mesh.collapse(gone, kept);
    heirs.set(gone, kept);
    touched.set(kept);
  }

  void flip(int a, int b) {
    touched.set(Math.max(mesh.apex(a, b), mesh.apex(b, a)));
    mesh.flip(a, b);
  }

  int split(int a, int b, Spot spot) {
    onRim.set(mesh.vertexCount(), isRimEdge(a, b));
    int middle = mesh.split(a, b, spot.position());
    register(base(height(a) <= height(b) ? a : b), spot.up());
    touched.set(middle);
    return middle;
  }

  void addFace(int a, int b, int c) {
    mesh.addFace(a, b, c);
    touched.set(a);
  }

  int copy(int vertex) {
    int copy = mesh.addVertex(mesh.position(vertex));
    register(base(vertex), up(vertex));
    touched.set(vertex);
    touched.set(copy);
    return copy;
  }

  void move(int vertex, Vector3D position) {
    mesh.move(vertex, position);
    touched.set(vertex);
  }

  /** Moves a vertex to its height near a position, and tells whether there was room. */
  boolean lift(int vertex, Vector3D from) {
    Optional<Spot> spot = spotNear(from, height(vertex));
    if (spot.isPresent()) {
      ups.set(vertex, spot.get().up());
      if (!spot.get().position().equals(mesh.position(vertex))) {
        move(vertex, spot.get().position());
      }
    }
    return spot.isPresent();
  }

  Optional<Spot> spotNear(Vector3D start, double height) {
    return spotNear(start, height, LONGEST_LIFT);
  }

  /**
   * Pushes a position away from the skin, which in a hollow takes a push from each side.
   *
   * @param reach how far it may move, as a share of the height
   */
  Optional<Spot> spotNear(Vector3D start, double height, double reach) {
    Vector3D position = start;
    for (int lift = 0; lift < MOST_LIFTS; lift++) {
      ShellSkin.Foot foot = skin.foot(position);
      if (foot.height() <= Math.max(1 - reach, 1e-3) * height
          || position.distance(start) > reach * height) {
        break;
      }
      Vector3D up = foot.position().directionTo(position);
      if (foot.height() >= HIGH_ENOUGH * height) {
        return Optional.of(new Spot(position, up));
      }
      position = foot.position().add(height, up);
    }
    return Optional.empty();
  }

  /** Returns the middle of a vertex's partners. */
  Vector3D middleRound(int vertex) {
    int[] partners = partners(vertex);
    Vector3D position = mesh.position(vertex);
    Vector3D sum = Vector3D.ZERO;
    for (int other : partners) {
      sum = sum.add(position.vectorTo(mesh.position(other)));
    }
    return position.add(1.0 / Math.max(1, partners.length), sum);
  }

  /** Tells whether a triangle would face the skin. */
  boolean isFolded(int a, int b, int c) {
    return mesh.normal(a, b, c).dot(up(a).add(up(b)).add(up(c))) <= 0;
  }

  boolean isFolded(int face) {
    return isFolded(mesh.corner(face, 0), mesh.corner(face, 1), mesh.corner(face, 2));
  }

  /** Returns the faces that have changed since {@link #forgetChanges}, and some beside them. */
  BitSet changedFaces() {
    var faces = new BitSet();
    touched.stream().flatMap(vertex -> Arrays.stream(mesh.facesAt(vertex))).forEach(faces::set);
    return faces;
  }

  void forgetChanges() {
    touched.clear();
  }

  private Vector3D raised(int node, Vector3D up) {
    return skin.position(node).add(skin.reach(node, heights[node]), up);
  }

  private void register(int base, Vector3D up) {
    heirs.add(bases.size());
    bases.add(base);
    ups.add(up);
  }
}
