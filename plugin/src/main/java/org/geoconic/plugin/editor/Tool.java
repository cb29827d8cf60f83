package org.geoconic.plugin.editor;

import org.geoconic.plugin.editor.internal.tools.DrawTool;
import org.geoconic.plugin.editor.internal.tools.RegionsTool;
import org.geoconic.plugin.editor.internal.tools.ToolKind;

/**
 * What the mouse does. Each tool describes itself, so a host can build its tool bar from {@link
 * #values}; later releases may append more.
 */
public enum Tool {
  /** Clicks add, insert and select control points, and handles can be dragged. */
  DRAW,
  /** The regions between the curves are shown in colour, and clicks keep or remove them. */
  REGIONS;

  /** Returns a word for its button. */
  public String label() {
    return kind().label();
  }

  /** Returns the upper-case letter that chooses it. */
  public char key() {
    return kind().key();
  }

  /** Returns a phrase that says what it is for. */
  public String description() {
    return kind().description();
  }

  /** Tells whether it is refused on the plane and the sphere. */
  public boolean needsMesh() {
    return kind().needsMesh();
  }

  ToolKind kind() {
    return switch (this) {
      case DRAW -> DrawTool.KIND;
      case REGIONS -> RegionsTool.KIND;
    };
  }
}
