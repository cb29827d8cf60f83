package org.geoconic.render.internal;

/** What a ghost is made of: nearly clear face on, and denser toward its outline. */
public final class GhostGlass {
  public static final int COLOR = 0xFF93A3BC;
  public static final double CLEAREST = 0.16;
  public static final double DENSEST = 0.62;

  private GhostGlass() {}

  /** Takes the part of the unit normal that points at the eye, as {@code ghost.frag} does. */
  public static double opacity(double toward) {
    double slant = 1 - Math.abs(toward);
    return CLEAREST + (DENSEST - CLEAREST) * slant * slant;
  }
}
