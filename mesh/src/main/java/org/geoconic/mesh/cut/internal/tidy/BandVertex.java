package org.geoconic.mesh.cut.internal.tidy;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;

/** A vertex of the band, the same on both sides of a seam. It never moves: another replaces it. */
final class BandVertex {
  final Vector3D position;
  final MeshPoint origin;

  /** The corners of the untidied mesh that it stands for; none if tidying made it. */
  final List<Integer> corners;

  final List<BandFace> faces = new ArrayList<>();
  final List<Guide> guides = new ArrayList<>();

  /** Whether the source has it too. */
  boolean ofSource;

  /** Whether it must stay. */
  boolean pinned;

  /** Whether it lies on a border, a crease or a seam of the source. */
  boolean onFeature;

  BandVertex(Vector3D position, MeshPoint origin, List<Integer> corners) {
    this.position = position;
    this.origin = origin;
    this.corners = corners;
  }

  List<BandFace> facesWith(BandVertex other) {
    boolean fewer = faces.size() <= other.faces.size();
    var both = new ArrayList<BandFace>(2);
    for (BandFace face : fewer ? faces : other.faces) {
      if (face.has(fewer ? other : this)) {
        both.add(face);
      }
    }
    return both;
  }

  List<BandVertex> neighbours() {
    var neighbours = new LinkedHashSet<BandVertex>();
    faces.forEach(face -> neighbours.addAll(face.vertices));
    neighbours.remove(this);
    return List.copyOf(neighbours);
  }

  List<Guide> curves() {
    return guides.isEmpty() ? List.of() : guides.stream().filter(Guide::isCurve).toList();
  }

  List<Guide> features() {
    return guides.isEmpty() ? List.of() : guides.stream().filter(g -> !g.isCurve()).toList();
  }

  List<Guide> guidesTo(BandVertex other) {
    return guides.isEmpty()
        ? List.of()
        : guides.stream().filter(g -> g.other(this).equals(other)).toList();
  }

  double distance(BandVertex other) {
    return position.distance(other.position);
  }
}
