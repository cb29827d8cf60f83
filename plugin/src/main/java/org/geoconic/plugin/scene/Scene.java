package org.geoconic.plugin.scene;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.geoconic.mesh.NoAnswerException;
import org.geoconic.mesh.TJunctions;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.Holes;
import org.geoconic.plugin.canvas.MeshCanvas;
import org.geoconic.plugin.canvas.SurfaceSource;
import org.geoconic.plugin.drawing.Viewpoint;
import org.jspecify.annotations.Nullable;

/**
 * A surface, the cuts applied to it, what is drawn on their result, and the camera. Immutable.
 *
 * @see SceneFiles
 */
public final class Scene {
  private final SurfaceSource source;
  private final Optional<String> fingerprint;
  private final List<Step<ScenePoint>> cuts;
  private final Step<ScenePoint> current;
  private final Optional<Viewpoint> camera;
  private final boolean orthographic;

  Scene(
      SurfaceSource source,
      Optional<String> fingerprint,
      List<Step<ScenePoint>> cuts,
      Step<ScenePoint> current,
      Optional<Viewpoint> camera,
      boolean orthographic) {
    this.source = source;
    this.fingerprint = fingerprint;
    this.cuts = List.copyOf(cuts);
    this.current = current;
    this.camera = camera;
    this.orthographic = orthographic;
  }

  /**
   * Starts an empty scene. It takes the mesh's fingerprint, in time proportional to its size.
   *
   * @param canvas what the source opened as
   */
  public static Scene on(SurfaceSource source, Canvas<?> canvas) {
    return new Scene(source, fingerprint(canvas), List.of(), Step.empty(), Optional.empty(), false);
  }

  /** Returns where the surface comes from. */
  public SurfaceSource source() {
    return source;
  }

  /** Returns the steps that have been applied, each to what the one before it left. */
  public List<Step<ScenePoint>> cuts() {
    return cuts;
  }

  /** Returns what is drawn on the result of the {@link #cuts}. */
  public Step<ScenePoint> current() {
    return current;
  }

  /** Returns the camera's pose, if it was saved. */
  public Optional<Viewpoint> camera() {
    return camera;
  }

  /** Tells whether the camera sees without perspective. */
  public boolean isOrthographic() {
    return orthographic;
  }

  /** Sets whether the camera sees without perspective. */
  public Scene withOrthographic(boolean orthographic) {
    return new Scene(source, fingerprint, cuts, current, camera, orthographic);
  }

  /** Replaces the {@link #cuts}. */
  public Scene withCuts(List<Step<ScenePoint>> cuts) {
    return new Scene(source, fingerprint, cuts, current, camera, orthographic);
  }

  /** Replaces the {@link #current} step. */
  public Scene withCurrent(Step<ScenePoint> current) {
    return new Scene(source, fingerprint, cuts, current, camera, orthographic);
  }

  /** Sets the {@link #camera}. */
  public Scene withCamera(Viewpoint camera) {
    return new Scene(source, fingerprint, cuts, current, Optional.of(camera), orthographic);
  }

  /**
   * Returns the canvas that {@link #replay} starts from. It is the given one, unless the scene was
   * saved on this mesh with its {@link TJunctions} open, as release 1.0 left them.
   */
  public Canvas<?> asSaved(Canvas<?> surface) {
    if (surface instanceof MeshCanvas canvas) {
      TriangleMesh open = TJunctions.reopen(canvas.mesh());
      if (open.faceCount() < canvas.mesh().faceCount()
          && fingerprint.equals(Optional.of(MeshFingerprint.of(open)))) {
        return Canvas.of(open);
      }
    }
    return surface;
  }

  /**
   * Applies the cuts, and places the current step on their result without solving it.
   *
   * @param surface what the {@link #source} opens as, or another version of it; on a changed mesh
   *     the points are snapped again by position
   * @param warnings hears that the mesh has changed, and the warnings of the cuts
   * @throws IllegalArgumentException if a point or a cut does not suit the surface
   * @throws NoAnswerException if a cut no longer separates anything
   */
  public PlacedStep<?> replay(Canvas<?> surface, Consumer<String> warnings) {
    Canvas<?> canvas = asSaved(surface);
    if (fingerprint.isPresent() && !fingerprint.equals(fingerprint(canvas))) {
      warnings.accept(
          "the mesh has changed since the scene was saved; its points were snapped again by"
              + " position");
    }
    for (int i = 0; i < cuts.size(); i++) {
      String cut = "the scene's cut " + (i + 1) + ": ";
      Canvas<?> before = canvas;
      Step<ScenePoint> step = cuts.get(i);
      canvas =
          Canvas.of(
              ErrorPrefix.adding(
                  cut, () -> place(step, before).trim(text -> warnings.accept(cut + text))));
    }
    Canvas<?> last = canvas;
    return ErrorPrefix.adding("the scene: ", () -> place(current, last));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Scene that
        && source.equals(that.source)
        && fingerprint.equals(that.fingerprint)
        && cuts.equals(that.cuts)
        && current.equals(that.current)
        && camera.equals(that.camera)
        && orthographic == that.orthographic;
  }

  @Override
  public int hashCode() {
    return Objects.hash(source, fingerprint, cuts, current, camera, orthographic);
  }

  @Override
  public String toString() {
    return "Scene[" + source + ", " + cuts.size() + " cuts, " + current + "]";
  }

  Optional<String> fingerprint() {
    return fingerprint;
  }

  private static Optional<String> fingerprint(Canvas<?> canvas) {
    return canvas instanceof MeshCanvas mesh
        ? Optional.of(MeshFingerprint.of(mesh.withHoles(Holes.AROUND).mesh()))
        : Optional.empty();
  }

  private static <P> PlacedStep<P> place(Step<ScenePoint> step, Canvas<P> canvas) {
    Canvas<P> drawnOn = canvas.withHoles(step.holes());
    return new PlacedStep<>(drawnOn, step.map(point -> point.on(drawnOn)));
  }
}
