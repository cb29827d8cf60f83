package org.geoconic.plugin.editor.internal.shape;

import org.geoconic.mesh.LengthUnit;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Rounding;

/** Words measurements in a mesh's unit. */
public final class Units {
  private static final int DIGITS = 4;
  private static final double WALL_MILLIMETERS = 2;

  // A mesh of no stated unit that is this large across is taken to be in millimetres.
  private static final double SMALLEST_IN_MILLIMETERS = 30;
  private static final double LARGEST_IN_MILLIMETERS = 3000;

  private Units() {}

  /** Returns the unit's symbol, or "" if it is not known. */
  public static String symbol(Metadata metadata) {
    return metadata.unit().map(LengthUnit::symbol).orElse("");
  }

  public static String length(double length, Metadata metadata) {
    return (Rounding.text(length, DIGITS) + " " + symbol(metadata)).strip();
  }

  /** Says what a solid is, as in "solid of 12.3 mm³". */
  public static String solid(double volume, Metadata metadata) {
    return metadata.unit().isEmpty()
        ? "solid of volume " + length(volume, metadata)
        : "solid of " + length(volume, metadata) + "³";
  }

  /** Returns 2 mm where that suits the mesh's size, and else a round hundredth of its size. */
  public static double usualWall(TriangleMesh mesh) {
    double size = mesh.bounds().getDiagonal().norm();
    double millimeter = mesh.metadata().unit().map(LengthUnit.MILLIMETER::in).orElse(1.0);
    return size >= SMALLEST_IN_MILLIMETERS * millimeter
            && size <= LARGEST_IN_MILLIMETERS * millimeter
        ? Rounding.decimal(WALL_MILLIMETERS * millimeter, 2).doubleValue()
        : Rounding.decimal(size / 100, 1).doubleValue();
  }
}
