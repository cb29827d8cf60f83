package org.geoconic.plugin.editor;

/** A part of the drawing that can be shown or hidden. */
public enum Layer {
  /** The geodesics from each control point to the next. Shown at first. */
  CONTROL_POLYGON,
  /** Teeth along each curve, as long as its geodesic curvature. */
  CURVATURE_COMB,
  /** The distance along a mesh from the curves, with isolines. */
  ISOLINES,
  /** The edges of a mesh's triangles. */
  WIREFRAME,
  /** A mesh's own textures and colours. Shown at first. */
  TEXTURE,

  /**
   * What the cut would give: its {@linkplain EditorState.Work#forecast forecast} in every tool, and
   * in those that show regions, its caps or shell beside a ghost of what would go.
   */
  CUT_PREVIEW,

  /** Lines along a mesh's creases and borders. */
  FEATURE_EDGES,

  /** A mesh's ridges and valleys in colour, in place of its own colours. */
  CURVATURE,

  /**
   * On the plane, a drawing that {@linkplain org.geoconic.plugin.drawing.Drawing#hasGrid asks for a
   * grid}, for a host that paints one to fit its view. Otherwise a fixed grid comes as strokes.
   */
  GRAPH_PAPER
}
