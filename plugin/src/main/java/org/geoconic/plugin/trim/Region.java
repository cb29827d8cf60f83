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
  private final String name;

  Region(Cut cut, int index, String name) {
    this.cut = cut;
    this.index = index;
    this.name = name;
  }

  /** Returns the region's number, counted from 0 with the largest first. */
  public int index() {
    return index;
  }

  /** Returns the name that a seed gave it, or else {@code region-N} with its number. */
  public String name() {
    return name;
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

  @Override
  public String toString() {
    return "Region[" + name + ", area " + area() + ", " + faces() + " triangles]";
  }
}
