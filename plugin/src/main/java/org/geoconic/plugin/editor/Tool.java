package org.geoconic.plugin.editor;

import org.geoconic.plugin.editor.internal.tools.DrawTool;
import org.geoconic.plugin.editor.internal.tools.FreehandTool;
import org.geoconic.plugin.editor.internal.tools.MeasureTool;
import org.geoconic.plugin.editor.internal.tools.PartTool;
import org.geoconic.plugin.editor.internal.tools.RegionsTool;
import org.geoconic.plugin.editor.internal.tools.SliceTool;
import org.geoconic.plugin.editor.internal.tools.ToolKind;

/**
 * What the mouse does. Each tool describes itself, so a host can build its tool bar from {@link
 * #values}; later releases may append more.
 */
public enum Tool {
  /** Clicks add, insert and select control points, and handles can be dragged. */
  DRAW,
  /** The regions between the curves are shown in colour, and clicks keep or remove them. */
  REGIONS,

  /** A click outlines the part that it is in, and keeps it. Further clicks correct it. */
  PART,

  /** A stroke across a limb draws a loop round it. Clicks keep or remove regions. */
  SLICE,

  /** A stroke on the surface becomes a curve of few points. */
  FREEHAND,

  /** A click gives the girth there, and a second one the distance between them. */
  MEASURE;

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
      case PART -> PartTool.KIND;
      case SLICE -> SliceTool.KIND;
      case FREEHAND -> FreehandTool.KIND;
      case MEASURE -> MeasureTool.KIND;
    };
  }
}
