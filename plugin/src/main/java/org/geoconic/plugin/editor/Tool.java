package org.geoconic.plugin.editor;

/** What a click does. */
public enum Tool {
  /** Clicks add, insert and select control points, and handles can be dragged. */
  DRAW,
  /** The regions between the curves are shown in colour, and clicks keep or remove them. */
  REGIONS
}
