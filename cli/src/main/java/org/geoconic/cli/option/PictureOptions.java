package org.geoconic.cli.option;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.cli.output.FileKind;
import org.geoconic.cli.output.Outputs;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Lazy;
import org.geoconic.mesh.io.WriteOptions;
import org.geoconic.plugin.drawing.Coloring;
import org.geoconic.plugin.drawing.Drawing;
import org.geoconic.plugin.drawing.StandardView;
import org.geoconic.plugin.drawing.Viewpoint;
import org.geoconic.plugin.scene.Scene;
import org.geoconic.render.picture.Picture;
import org.geoconic.render.picture.Pictures;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** How PNG and SVG outputs are framed. */
public final class PictureOptions {
  private static final Size USUAL_SIZE = new Size(1280, 960);

  @Option(
      names = "--size",
      paramLabel = "WxH",
      converter = SizeConverter.class,
      order = 800,
      description = "The size of pictures in pixels (default: 1280x960).")
  @Nullable Size size;

  @Option(
      names = "--eye",
      paramLabel = "X,Y,Z",
      converter = VectorConverter.class,
      order = 801,
      description = "Where the camera stands (default: facing the curves).")
  @Nullable Vector3D eye;

  @Option(
      names = "--target",
      paramLabel = "X,Y,Z",
      converter = VectorConverter.class,
      order = 802,
      description = "What the camera looks at.")
  @Nullable Vector3D target;

  @Option(
      names = "--up",
      paramLabel = "X,Y,Z",
      converter = VectorConverter.class,
      order = 803,
      description = "The direction that is up in pictures (default: 0,1,0).")
  @Nullable Vector3D up;

  @Option(names = "--wireframe", order = 804, description = "Show the triangles' edges.")
  boolean wireframe;

  @Option(
      names = "--color-by",
      paramLabel = "CHANNEL",
      order = 805,
      description = "Colour the mesh by one of its channels, which 'info' lists.")
  @Nullable String channel;

  @Option(
      names = "--view",
      paramLabel = "SIDE",
      order = 806,
      description = "Look from the front, back, left, right, top or bottom.")
  @Nullable StandardView side;

  @Option(names = "--orthographic", order = 807, description = "Draw without perspective.")
  boolean orthographic;

  @Option(
      names = "--feature-edges",
      order = 808,
      description = "Draw the mesh's creases and borders.")
  boolean featureEdges;

  @Option(
      names = "--hidden-lines",
      order = 809,
      description = "Draw faintly the stretches of curves that the mesh hides.")
  boolean hiddenLines;

  @Option(
      names = "--shade-curvature",
      order = 810,
      description = "Tint the mesh's ridges and valleys.")
  boolean curvature;

  @Option(names = "--grid", order = 811, description = "Draw the plane's grid, with coordinates.")
  boolean grid;

  /** Does what {@link #paint} does, and writes those of the files that are glTF as 3D models. */
  public void paintAndModel(
      List<Path> files, Supplier<Drawing> subject, Optional<Scene> saved, Outputs outputs)
      throws IOException {
    var drawing = new Lazy<>(subject);
    paint(files, drawing::get, saved, outputs);
    for (Path file : FileKind.MODEL.among(files)) {
      if (wireframe) {
        outputs.warn(file + " has no wireframe; a 3D viewer can show one");
      }
      if (featureEdges || grid) {
        outputs.warn(file + " has no feature edges or grid; only PNG and SVG files do");
      }
      outputs.write(file, colored(drawing.get()).toMesh(), WriteOptions.DEFAULT);
    }
  }

  /** Paints those of the files that are pictures. The drawing is made only if there are any. */
  public void paint(
      List<Path> files, Supplier<Drawing> subject, Optional<Scene> saved, Outputs outputs)
      throws IOException {
    List<Path> pictures = FileKind.PICTURE.among(files);
    if (pictures.isEmpty()) {
      return;
    }
    Drawing drawing =
        colored(subject.get())
            .withWireframe(wireframe)
            .withFeatureEdges(featureEdges)
            .withHiddenLines(hiddenLines)
            .withGrid(grid)
            .withOrthographic(orthographic || saved.filter(Scene::isOrthographic).isPresent());
    if (grid
        && (drawing.mesh().isPresent()
            || side != null
            || eye != null
            || target != null
            || up != null)) {
      throw new IllegalArgumentException(
          "--grid needs the plane, without --view, --eye, --target or --up");
    }
    Size frame = Objects.requireNonNullElse(size, USUAL_SIZE);
    Viewpoint camera = camera(drawing, saved, (double) frame.width() / frame.height());
    for (Path file : pictures) {
      outputs.write(file, Pictures.of(drawing, camera).withSize(frame.width(), frame.height()));
    }
  }

  /** Applies {@code --size}, if it was given. */
  public Picture sized(Picture picture) {
    return size == null ? picture : picture.withSize(size.width(), size.height());
  }

  private Viewpoint camera(Drawing drawing, Optional<Scene> saved, double aspect) {
    if (side != null && (eye != null || target != null)) {
      throw new IllegalArgumentException("--view cannot be given with --eye or --target");
    }
    // A scene's camera may be tilted, and the grid is drawn only straight on.
    Viewpoint usual =
        saved
            .flatMap(Scene::camera)
            .filter(any -> !grid)
            .orElseGet(() -> Viewpoint.facing(drawing, aspect));
    Vector3D upward = Objects.requireNonNullElse(up, usual.up());
    if (side != null) {
      return new Viewpoint(upward.orthogonal(), Vector3D.ZERO, upward)
          .from(side)
          .fitting(drawing, aspect);
    }
    return new Viewpoint(
        Objects.requireNonNullElse(eye, usual.eye()),
        Objects.requireNonNullElse(target, usual.target()),
        upward);
  }

  private Drawing colored(Drawing drawing) {
    if (channel == null && !curvature) {
      return drawing;
    }
    if (channel != null && curvature) {
      throw new IllegalArgumentException("--color-by cannot be given with --shade-curvature");
    }
    String option = curvature ? "--shade-curvature" : "--color-by";
    TriangleMesh mesh =
        drawing.mesh().orElseThrow(() -> new IllegalArgumentException(option + " needs a mesh"));
    return drawing.withColoring(
        channel == null ? Coloring.byCurvature(mesh) : Coloring.byChannel(mesh, channel));
  }

  record Size(int width, int height) {}

  static final class SizeConverter implements ITypeConverter<Size> {
    private static final Pattern SIZE = Pattern.compile("(\\d{1,9})[xX](\\d{1,9})");

    @Override
    public Size convert(String text) {
      Matcher sides = SIZE.matcher(text);
      if (!sides.matches()) {
        throw new TypeConversionException("'" + text + "' is not a size such as 1280x960");
      }
      var size = new Size(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)));
      try {
        // Nothing is painted yet: this only has the size checked before the work.
        Pictures.of(Drawing.empty()).withSize(size.width(), size.height());
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
      return size;
    }
  }
}
