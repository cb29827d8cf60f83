package org.geoconic.plugin.drawing;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.drawing.internal.DrawingMesh;
import org.jspecify.annotations.Nullable;

/**
 * Everything in one picture: a mesh, then strokes, then markers, each over those before it unless
 * the mesh hides it. Immutable.
 */
public final class Drawing {
  private static final Drawing EMPTY =
      new Drawing(null, null, Coloring.OWN, Set.of(), List.of(), List.of(), List.of());

  private enum Aid {
    WIREFRAME,
    FEATURE_EDGES,
    HIDDEN_LINES,
    GRID,
    ORTHOGRAPHIC
  }

  private final @Nullable TriangleMesh mesh;
  private final @Nullable TriangleMesh ghost;
  private final Coloring coloring;
  private final Set<Aid> aids;
  private final List<Stroke> strokes;
  private final List<Marker> markers;
  private final List<LegendEntry> legend;

  private Drawing(
      @Nullable TriangleMesh mesh,
      @Nullable TriangleMesh ghost,
      Coloring coloring,
      Set<Aid> aids,
      List<Stroke> strokes,
      List<Marker> markers,
      List<LegendEntry> legend) {
    if (mesh != null) {
      coloring.checkFits(mesh);
    }
    this.mesh = mesh;
    this.ghost = ghost;
    this.coloring = coloring;
    this.aids = aids;
    this.strokes = strokes;
    this.markers = markers;
    this.legend = legend;
  }

  /** Returns a drawing of nothing, as for curves on the plane. */
  public static Drawing empty() {
    return EMPTY;
  }

  /** Returns a drawing of a mesh in {@linkplain Coloring#OWN its own colours}. */
  public static Drawing of(TriangleMesh mesh) {
    return new Drawing(mesh, null, Coloring.OWN, Set.of(), List.of(), List.of(), List.of());
  }

  /**
   * Colours the mesh in another way.
   *
   * @throws IllegalArgumentException if the colouring was made for a mesh of another size
   */
  public Drawing withColoring(Coloring coloring) {
    return new Drawing(mesh, ghost, coloring, aids, strokes, markers, legend);
  }

  /** Shows or hides the triangles' edges. */
  public Drawing withWireframe(boolean wireframe) {
    return with(Aid.WIREFRAME, wireframe);
  }

  /** Shows or hides thin lines along the mesh's creases, and coloured ones along its borders. */
  public Drawing withFeatureEdges(boolean shown) {
    return with(Aid.FEATURE_EDGES, shown);
  }

  /**
   * Shows faintly, or leaves out, the stretches of curves that the mesh hides. Guides, which are
   * strokes less than three pixels wide, stay hidden, and so do markers.
   */
  public Drawing withHiddenLines(boolean shown) {
    return with(Aid.HIDDEN_LINES, shown);
  }

  /**
   * Says whether this is a drawing of the plane z = 0 on a grid. Seen straight from above with y
   * up, a grid with coordinates then fills the view in place of the mesh.
   */
  public Drawing withGrid(boolean shown) {
    return with(Aid.GRID, shown);
  }

  /**
   * Says whether it is seen along parallel lines of sight. Everything then has the size that it
   * would have in perspective at the depth of the {@link Viewpoint#target}, and what lies behind
   * the eye is seen too.
   */
  public Drawing withOrthographic(boolean orthographic) {
    return with(Aid.ORTHOGRAPHIC, orthographic);
  }

  /**
   * Adds a second mesh that is seen through and hides nothing, such as what a cut would remove. It
   * is shown only beside a {@link #mesh}.
   */
  public Drawing withGhost(TriangleMesh ghost) {
    return new Drawing(mesh, ghost, coloring, aids, strokes, markers, legend);
  }

  /** Adds strokes over those that are there. */
  public Drawing plusStrokes(List<Stroke> more) {
    return new Drawing(mesh, ghost, coloring, aids, joined(strokes, more), markers, legend);
  }

  /** Adds markers over those that are there. */
  public Drawing plusMarkers(List<Marker> more) {
    return new Drawing(mesh, ghost, coloring, aids, strokes, joined(markers, more), legend);
  }

  /** Adds lines to the legend. */
  public Drawing plusLegend(List<LegendEntry> more) {
    return new Drawing(mesh, ghost, coloring, aids, strokes, markers, joined(legend, more));
  }

  /** Returns the mesh, if there is one. */
  public Optional<TriangleMesh> mesh() {
    return Optional.ofNullable(mesh);
  }

  /** Returns how the mesh is coloured. */
  public Coloring coloring() {
    return coloring;
  }

  /** Tells whether the triangles' edges are shown. */
  public boolean hasWireframe() {
    return aids.contains(Aid.WIREFRAME);
  }

  /** Tells whether {@linkplain #withFeatureEdges creases and borders} are shown. */
  public boolean hasFeatureEdges() {
    return aids.contains(Aid.FEATURE_EDGES);
  }

  /** Tells whether {@linkplain #withHiddenLines hidden stretches of curves} are shown. */
  public boolean hasHiddenLines() {
    return aids.contains(Aid.HIDDEN_LINES);
  }

  /** Tells whether this is a drawing of the plane {@linkplain #withGrid on a grid}. */
  public boolean hasGrid() {
    return aids.contains(Aid.GRID);
  }

  /** Tells whether it is seen {@linkplain #withOrthographic without perspective}. */
  public boolean isOrthographic() {
    return aids.contains(Aid.ORTHOGRAPHIC);
  }

  /** Returns the {@linkplain #withGhost mesh that is seen through}, if there is one. */
  public Optional<TriangleMesh> ghost() {
    return Optional.ofNullable(ghost);
  }

  /** Returns the strokes, from the bottom up. */
  public List<Stroke> strokes() {
    return strokes;
  }

  /** Returns the markers, from the bottom up. */
  public List<Marker> markers() {
    return markers;
  }

  /** Returns the legend's lines, from the top down. */
  public List<LegendEntry> legend() {
    return legend;
  }

  /**
   * Builds the drawing as one coloured mesh, to be written as glTF for any 3D viewer. The surface
   * keeps its coordinates, and its materials if it is shown in its own colours. Strokes become
   * tubes and markers balls, where a pixel is 1/800 of the drawing's diagonal. A colour that has
   * one name in the {@link #legend} becomes a group of that name. Isolines, the wireframe, feature
   * edges, the grid and the ghost are left out.
   *
   * @throws IllegalArgumentException if there is nothing in the drawing
   */
  public TriangleMesh toMesh() {
    return DrawingMesh.of(this);
  }

  private Drawing with(Aid aid, boolean shown) {
    Set<Aid> changed = EnumSet.noneOf(Aid.class);
    changed.addAll(aids);
    if (shown) {
      changed.add(aid);
    } else {
      changed.remove(aid);
    }
    return new Drawing(mesh, ghost, coloring, changed, strokes, markers, legend);
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
