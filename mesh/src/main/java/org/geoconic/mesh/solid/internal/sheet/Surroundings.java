package org.geoconic.mesh.solid.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.solid.internal.exact.BoxTree;
import org.geoconic.mesh.solid.internal.exact.Soup;

/**
 * All that sheets must keep clear of: the skin, and the sheets made so far. Only the skin in the
 * box where they lie is indexed, which for one cut across a large mesh is very little of it.
 */
public final class Surroundings {
  /** A sheet that was made, with its box. */
  private record Placed(Bounds3D box, BoxTree tree) {}

  /** More than rounding to floats moves a face by, as a share of a box's diagonal. */
  private static final double MARGIN = 0.002;

  private final Skin skin;
  private final List<Placed> sheets = new ArrayList<>();
  private Bounds3D covered;
  private BoxTree tree;

  /** A box that proves too small gets more to spare each time, so that few do. */
  private double growth = 5 * MARGIN;

  /** Starts with the skin in the box round some points. */
  public Surroundings(Skin skin, List<Vector3D> points) {
    this.skin = skin;
    this.covered = grown(Bounds3D.from(points), MARGIN);
    this.tree = index();
  }

  public Skin skin() {
    return skin;
  }

  public void add(Soup sheet) {
    sheets.add(new Placed(sheet.bounds(), new BoxTree(sheet, sheet.faces().toArray(), true)));
  }

  /** Returns a tree that has at least the skin in a box. */
  BoxTree skinIn(Bounds3D box) {
    if (!covered.contains(box.getMin()) || !covered.contains(box.getMax())) {
      covered = grown(Bounds3D.builder().add(covered).add(box).build(), growth);
      growth *= 4;
      tree = index();
    }
    return tree;
  }

  List<BoxTree> sheetsIn(Bounds3D box) {
    Bounds3D wider = grown(box, MARGIN);
    return sheets.stream().filter(sheet -> sheet.box.intersects(wider)).map(Placed::tree).toList();
  }

  /** Returns a box with a share of its diagonal added on every side. */
  static Bounds3D grown(Bounds3D box, double share) {
    Vector3D margin = Vector3D.of(1, 1, 1).multiply(share * box.getDiagonal().norm());
    return Bounds3D.from(box.getMin().subtract(margin), box.getMax().add(margin));
  }

  private BoxTree index() {
    return new BoxTree(skin.triangles(), skin.triangles().facesIn(covered), true);
  }
}
