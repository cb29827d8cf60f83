package org.geoconic.plugin.drawing;

import java.util.List;
import java.util.Optional;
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
      new Drawing(null, Coloring.OWN, false, List.of(), List.of(), List.of());

  private final @Nullable TriangleMesh mesh;
  private final Coloring coloring;
  private final boolean wireframe;
  private final List<Stroke> strokes;
  private final List<Marker> markers;
  private final List<LegendEntry> legend;

  private Drawing(
      @Nullable TriangleMesh mesh,
      Coloring coloring,
      boolean wireframe,
      List<Stroke> strokes,
      List<Marker> markers,
      List<LegendEntry> legend) {
    if (mesh != null) {
      coloring.checkFits(mesh);
    }
    this.mesh = mesh;
    this.coloring = coloring;
    this.wireframe = wireframe;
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
    return new Drawing(mesh, Coloring.OWN, false, List.of(), List.of(), List.of());
  }

  /**
   * Colours the mesh in another way.
   *
   * @throws IllegalArgumentException if the colouring was made for a mesh of another size
   */
  public Drawing withColoring(Coloring coloring) {
    return new Drawing(mesh, coloring, wireframe, strokes, markers, legend);
  }

  /** Shows or hides the triangles' edges. */
  public Drawing withWireframe(boolean wireframe) {
    return new Drawing(mesh, coloring, wireframe, strokes, markers, legend);
  }

  /** Adds strokes over those that are there. */
  public Drawing plusStrokes(List<Stroke> more) {
    return new Drawing(mesh, coloring, wireframe, joined(strokes, more), markers, legend);
  }

  /** Adds markers over those that are there. */
  public Drawing plusMarkers(List<Marker> more) {
    return new Drawing(mesh, coloring, wireframe, strokes, joined(markers, more), legend);
  }

  /** Adds lines to the legend. */
  public Drawing plusLegend(List<LegendEntry> more) {
    return new Drawing(mesh, coloring, wireframe, strokes, markers, joined(legend, more));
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
    return wireframe;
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
   * one name in the {@link #legend} becomes a group of that name. Isolines and the wireframe are
   * left out.
   *
   * @throws IllegalArgumentException if there is nothing in the drawing
   */
  public TriangleMesh toMesh() {
    return DrawingMesh.of(this);
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
