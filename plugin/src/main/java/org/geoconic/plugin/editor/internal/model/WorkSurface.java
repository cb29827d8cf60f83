package org.geoconic.plugin.editor.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.canvas.Canvas;
import org.geoconic.plugin.canvas.Holes;
import org.geoconic.plugin.canvas.MeshCanvas;
import org.geoconic.plugin.curve.EdgeKind;
import org.geoconic.plugin.drawing.Coloring;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.plugin.editor.internal.shape.MeshFeatures;
import org.geoconic.plugin.editor.internal.shape.Rims;
import org.geoconic.plugin.editor.internal.shape.Units;
import org.geoconic.plugin.find.PartFinder;
import org.geoconic.plugin.scene.PlacedStep;
import org.geoconic.plugin.scene.ScenePoint;
import org.geoconic.plugin.scene.Sketch;
import org.geoconic.plugin.scene.Step;
import org.jspecify.annotations.Nullable;

/**
 * A surface as some cuts have left it, with the latest results that were computed on it. All the
 * documents on one surface share this object, so no point ever meets a mesh that is not its own.
 * Only the holder of the editor's lock may use it, unless a method says otherwise.
 *
 * <p>A surface that a cut made can be unloaded to save memory. Cutting again gives the very same
 * mesh, so the points of its documents hold when it is reloaded.
 */
public final class WorkSurface<P> {
  /** What a mesh takes with its search tree and its prepared geodesics, rounded up. */
  private static final long BYTES_PER_FACE = 400;

  /** Something that was computed for a step: a value, or the reason that there is none. */
  public record Result<P, T>(Step<P> step, @Nullable T value, String problem) {}

  private final @Nullable WorkSurface<?> uncut;
  private final List<Step<ScenePoint>> cuts;
  private final Holes holes;
  private final List<Number> measures;
  private volatile @Nullable Geometry<P> geometry;

  List<SolvedCurve<P>> solved = List.of();
  @Nullable Result<P, List<List<P>>> shortEnds;
  @Nullable Result<P, RegionPreview<P>> regions;
  @Nullable Result<P, CutPreview> cut;
  Optional<Coloring> isolines = Optional.empty();
  Optional<Coloring> channelColors = Optional.empty();

  private WorkSurface(
      @Nullable WorkSurface<?> uncut,
      List<Step<ScenePoint>> cuts,
      Holes holes,
      Geometry<P> geometry) {
    this.uncut = uncut;
    this.cuts = List.copyOf(cuts);
    this.holes = holes;
    this.measures = geometry.measures();
    this.geometry = geometry;
  }

  /** Does all that takes long on a large mesh, so call it in the background. */
  static <P> WorkSurface<P> of(PlacedStep<P> work, List<Step<ScenePoint>> cuts) {
    return new WorkSurface<>(
        null, cuts, work.step().holes(), Geometry.of(work.canvas(), pointsOf(work.step())));
  }

  /** Returns the surface that one more cut leaves. Call it in the background. */
  WorkSurface<MeshPoint> after(Step<ScenePoint> cut, PlacedStep<MeshPoint> rest) {
    List<Step<ScenePoint>> all = Stream.concat(cuts.stream(), Stream.of(cut)).toList();
    return new WorkSurface<>(this, all, rest.step().holes(), Geometry.of(rest.canvas(), List.of()));
  }

  /** Returns the same surface with its holes treated in another way. Call it in the background. */
  WorkSurface<P> withHoles(Holes other) {
    return new WorkSurface<>(this, cuts, other, Geometry.of(canvas().withHoles(other), List.of()));
  }

  public Canvas<P> canvas() {
    return geometry().canvas();
  }

  public List<Step<ScenePoint>> cuts() {
    return cuts;
  }

  /** Returns the curves as they were last solved, which may be behind the document. */
  public List<SolvedCurve<P>> solved() {
    return solved;
  }

  /** Returns the ends of one of a step's curves that stop short, once they are known. */
  public List<P> shortEndsOf(Step<P> step, int curve) {
    return Optional.ofNullable(shortEnds)
        .filter(found -> found.step().curves().equals(step.curves()))
        .map(Result::value)
        .filter(ends -> curve < ends.size())
        .map(ends -> ends.get(curve))
        .orElse(List.of());
  }

  public List<String> labelSources() {
    return geometry().labelSources();
  }

  public Rims rims() {
    return geometry().rims();
  }

  public Optional<MeshFeatures> features() {
    return geometry().features();
  }

  /** Returns what prepares the mesh for finding parts, once, on whatever thread asks it. */
  public Supplier<PartFinder> parts() {
    return geometry().parts()::get;
  }

  public int holeCount() {
    return geometry().holeCount();
  }

  public EdgeKind usualFeature() {
    return features().map(MeshFeatures::usual).orElse(EdgeKind.VALLEY);
  }

  public double usualThickness() {
    return Units.usualWall(backdrop());
  }

  /** Returns this surface's channel of the same name and domain as another. */
  public Optional<Channel> channelLike(Channel other) {
    return backdrop().channel(other.domain(), other.name());
  }

  public boolean isLoaded() {
    return geometry != null;
  }

  boolean canReload() {
    return uncut != null;
  }

  long bytes() {
    return BYTES_PER_FACE * backdrop().faceCount();
  }

  /** Frees the results that are as large as the mesh. */
  void dropOverlays() {
    regions = null;
    cut = null;
    isolines = Optional.empty();
    channelColors = Optional.empty();
  }

  void unload() {
    geometry = null;
    solved = List.of();
    shortEnds = null;
  }

  /**
   * Repeats the cuts since the last surface that is still loaded. Call it in the background.
   *
   * @return what puts the mesh back in place, under the lock
   */
  @SuppressWarnings("unchecked") // a surface that a cut made is a mesh
  public Runnable reload() {
    WorkSurface<?> start = this;
    while (!start.isLoaded()) {
      start = Objects.requireNonNull(start.uncut);
    }
    Canvas<?> canvas = start.canvas();
    for (Step<ScenePoint> applied : cuts.subList(start.cuts.size(), cuts.size())) {
      canvas = cutAgain(canvas.withHoles(applied.holes()), applied);
    }
    Geometry<P> again = Geometry.of((Canvas<P>) canvas.withHoles(holes), List.of());
    if (!again.measures().equals(measures)) {
      throw new IllegalStateException(
          "cut " + cuts.size() + " gave another mesh when it was repeated, so it cannot be shown");
    }
    return () -> geometry = again;
  }

  private static <Q> MeshCanvas cutAgain(Canvas<Q> canvas, Step<ScenePoint> cut) {
    // The user heard the warnings when the cut was applied.
    return Canvas.of(new PlacedStep<>(canvas, cut.map(at -> at.on(canvas))).trim(warning -> {}));
  }

  private Geometry<P> geometry() {
    return Objects.requireNonNull(geometry, "the surface is not loaded");
  }

  /** Returns a document on this surface with the type of its points. */
  @SuppressWarnings("unchecked") // one surface has one type of point
  public Document<P> own(Document<?> document) {
    if (!equals(document.surface())) {
      throw new IllegalStateException("the document is on another surface");
    }
    return (Document<P>) document;
  }

  /** Returns a host's step, once it is known to lie on this surface. */
  @SuppressWarnings("unchecked") // one surface has one type of point
  Step<P> own(PlacedStep<?> work) {
    boolean sameMesh =
        work.canvas() instanceof MeshCanvas other
            && canvas() instanceof MeshCanvas mine
            && other.withHoles(Holes.AROUND).mesh().equals(mine.withHoles(Holes.AROUND).mesh());
    if (!sameMesh && !work.canvas().equals(canvas())) {
      throw new IllegalArgumentException(
          "the curves are on another surface than the one that the editor shows");
    }
    return ((Step<P>) work.step()).map(this::checked);
  }

  private P checked(P point) {
    if (!canvas().surface().position(point).isFinite()) {
      throw new IllegalArgumentException("the point " + point + " is not finite");
    }
    return point;
  }

  static <P> List<P> pointsOf(Step<P> step) {
    return step.curves().stream().flatMap(sketch -> sketch.points().stream()).toList();
  }

  /** Returns the mesh, unless the surface is the plane or the sphere. */
  public Optional<TriangleMesh> mesh() {
    return canvas() instanceof MeshCanvas real ? Optional.of(real.mesh()) : Optional.empty();
  }

  public void requireMesh() {
    if (mesh().isEmpty()) {
      throw new IllegalArgumentException("only a mesh can be cut, not the plane or the sphere");
    }
  }

  boolean isPlane() {
    return canvas().dimension() == 2;
  }

  TriangleMesh backdrop() {
    return geometry().backdrop();
  }

  /** Returns the view that shows the whole surface. */
  public Viewpoint home() {
    return geometry().home();
  }

  Coloring curvature() {
    return geometry().curvature();
  }

  /** Returns a view of the whole surface from the side where a drawing's points are. */
  static Viewpoint facing(Drawing drawing) {
    return Viewpoint.facing(drawing, Geometry.FREE_ASPECT);
  }

  /** Enlarges the square that shows the plane, if a point has left it. */
  void makeRoomFor(Step<P> step) {
    if (!isPlane()) {
      return;
    }
    Canvas<P> canvas = canvas();
    Bounds3D bounds = backdrop().bounds();
    List<P> points = new ArrayList<>(pointsOf(step));
    if (!points.stream().map(canvas.surface()::position).allMatch(bounds::contains)) {
      for (Vector3D corner : List.of(bounds.getMin(), bounds.getMax())) {
        points.add(canvas.nearest(corner));
      }
      geometry = Geometry.of(canvas, points);
    }
  }

  /** Tells whether the curves are those that replaying a step gives, which a drag's need not be. */
  boolean hasSolved(Step<P> step) {
    return hasDrawn(step) && solved.stream().noneMatch(SolvedCurve::isProvisional);
  }

  boolean hasDrawn(Step<P> step) {
    return solved.stream().map(SolvedCurve::sketch).toList().equals(step.curves());
  }

  /**
   * Returns what is drawn for a curve, if its edges and weights are numbered as the curve's are.
   */
  public Optional<SolvedCurve<P>> solvedLike(Document<P> document, int curve) {
    if (curve >= solved.size() || solved.size() != document.curves().size()) {
      return Optional.empty();
    }
    Sketch<P> now = document.curves().get(curve);
    Sketch<P> then = solved.get(curve).sketch();
    boolean alike =
        now.points().size() == then.points().size()
            && now.style().isClosed() == then.style().isClosed()
            && now.style().scheme().equals(then.style().scheme());
    return alike ? Optional.of(solved.get(curve)) : Optional.empty();
  }

  /** Returns the latest attempt at the regions, if it was for these very curves and settings. */
  public Optional<Result<P, RegionPreview<P>>> regionsResult(Step<P> step) {
    return Optional.ofNullable(regions)
        .filter(tried -> tried.step().equals(RegionPreview.basisOf(step)));
  }

  public Optional<RegionPreview<P>> currentRegions(Step<P> step) {
    return regionsResult(step).map(Result::value);
  }

  /** Returns what cutting this very step would give, if that is known. */
  public Optional<CutPreview> currentCut(Step<P> step) {
    return Optional.ofNullable(cut).filter(tried -> tried.step().equals(step)).map(Result::value);
  }
}
