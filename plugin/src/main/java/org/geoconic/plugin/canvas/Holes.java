package org.geoconic.plugin.canvas;

/** What curves do at the holes of a mesh. The outer border of an open scan is no hole. */
public enum Holes {
  /** They go round them. */
  AROUND,
  /** They keep their course as if the holes were filled, and the holes stay open. */
  CROSS,
  /** The holes are filled first, for good. */
  FILL
}
