package org.geoconic.plugin.trim;

import java.util.List;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.cut.Cut;
import org.geoconic.mesh.cut.Finish;
import org.geoconic.mesh.cut.Finishing;
import org.geoconic.mesh.cut.Piece;

/** One region of a {@link Segmentation}: faces that hang together without crossing a curve. */
public final class Region {
  private final Cut cut;
  private final int index;
  private final RegionLabel label;
  private final boolean fixed;

  Region(Cut cut, int index, String name) {
    this(cut, index, RegionLabel.of(index).withName(name), false);
  }

  private Region(Cut cut, int index, RegionLabel label, boolean fixed) {
    this.cut = cut;
    this.index = index;
    this.label = label;
    this.fixed = fixed;
  }

  /** Returns the region's place among the regions, counted from 0 with the largest first. */
  public int index() {
    return index;
  }

  /**
   * Returns the number that labels and files give it: the one that a seed {@linkplain
   * Segmentation#labelled fixed}, or else the lowest that is free. If none is fixed, it is the
   * {@link #index}.
   */
  public int number() {
    return label.number();
  }

  /** Tells whether a seed fixed the {@link #number}. */
  public boolean hasFixedNumber() {
    return fixed;
  }

  /** Returns the number, with whatever name and colour seeds gave it. */
  public RegionLabel label() {
    return label;
  }

  /** Returns the name that a seed gave it, or else {@code region-N} with its number. */
  public String name() {
    return label.name().isEmpty() ? "region-" + number() : label.name();
  }

  /** Returns the area. */
  public double area() {
    return cut.area(index);
  }

  /** Returns the number of triangles. */
  public int faces() {
    return cut.faceCount(index);
  }

  /** Returns the length of the whole border: along other regions and the mesh's own. */
  public double boundaryLength() {
    return cut.boundaryLength(index);
  }

  /** Returns the length of the border with other regions. */
  public double cutLength() {
    return cut.cutLength(index);
  }

  /** Builds the region's mesh, with the attributes of the mesh that was cut. */
  public TriangleMesh mesh() {
    return piece().mesh();
  }

  /** Builds the region's mesh, slit or capped if asked, with the origin of each face and vertex. */
  public Piece piece(Finish... finish) {
    return piece(Finishing.of(List.of(finish)));
  }

  /** Builds the region's finished mesh. For a body with walls, see {@link Segmentation#parts}. */
  public Piece piece(Finishing finishing) {
    return finishing.isCapped() && cut.parts(finishing).contains(List.of(index))
        ? cut.part(index, finishing)
        : cut.piece(List.of(index), finishing);
  }

  Region labelled(RegionLabel other, boolean isFixed) {
    return new Region(cut, index, other, isFixed);
  }

  @Override
  public String toString() {
    return "Region[" + name() + ", area " + area() + ", " + faces() + " triangles]";
  }
}
