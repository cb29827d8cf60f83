package org.geoconic.plugin.drawing;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.geoconic.mesh.Attributes;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.Channel.Domain;
import org.geoconic.mesh.Material;
import org.geoconic.mesh.Texture;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Lazy;
import org.jspecify.annotations.Nullable;

/**
 * How a mesh is coloured before it is lit. Immutable, so a painter may keep what it has made from
 * one for as long as it is handed the same object.
 */
public final class Coloring {
  /** Plain clay all over. */
  public static final Coloring CLAY = new Coloring(false, null, null, Key.NONE);

  /** The mesh's own textures, vertex colours, face colours or materials; else clay. */
  public static final Coloring OWN = new Coloring(true, null, null, Key.NONE);

  /** What explains the colours to a reader. */
  record Key(String title, List<LegendEntry> entries, @Nullable ColorScale scale) {
    static final Key NONE = new Key("", List.of(), null);
  }

  /** A colour for each of so many faces or vertices. */
  private record Listed(Domain domain, int size, IntUnaryOperator color, boolean blends) {}

  private final boolean own;
  private final @Nullable Listed colors;
  private final @Nullable ScalarField field;
  private final Key key;

  private Coloring(boolean own, @Nullable Listed colors, @Nullable ScalarField field, Key key) {
    this.own = own;
    this.colors = colors;
    this.field = field;
    this.key = key;
  }

  /** Copies a colour, {@code 0xAARRGGBB}, for each triangle. */
  public static Coloring byFace(int[] colors) {
    return listed(Domain.FACE, colors.clone(), null, Key.NONE);
  }

  /** Shows a field, with its isolines. */
  public static Coloring byField(ScalarField field) {
    return new Coloring(false, null, field, new Key("", List.of(), field.scale()));
  }

  /**
   * Shows a channel, with a legend that bears its name.
   *
   * <p>Real numbers run through {@link Palette#ramp} from the least to the greatest; several
   * components count by their length, and a value that is not finite is {@link Palette#MISSING}.
   * Each label, or row of labels, has a colour of its own that is never blended with another. If
   * all labels are from 0 to 47, a colour depends on its label alone, and up to 9 it is that of the
   * {@linkplain Palette#region region} with the same number.
   *
   * @param channel need not be one of the mesh's own
   * @throws IllegalArgumentException if it does not have a value for each element of the mesh
   */
  public static Coloring byChannel(TriangleMesh mesh, Channel channel) {
    return ChannelColorings.of(mesh, channel);
  }

  /**
   * Shows one of a mesh's channels, as {@link #byChannel(TriangleMesh, Channel)} does.
   *
   * @param name may follow {@code vertex:} or {@code face:}, and must if both have that name
   * @throws IllegalArgumentException listing the channels, if the name picks none or two
   */
  public static Coloring byChannel(TriangleMesh mesh, String name) {
    return byChannel(mesh, ChannelColorings.find(mesh, name));
  }

  /**
   * Tints ridges orange and valleys blue, the more so the sharper they are compared with the rest
   * of the mesh. The work, in proportion to the mesh, is done when a colour is first read.
   */
  public static Coloring byCurvature(TriangleMesh mesh) {
    var colors = new Lazy<>(() -> CurvatureColors.of(mesh));
    var listed = new Listed(Domain.VERTEX, mesh.vertexCount(), i -> colors.get()[i], true);
    var entries =
        List.of(
            new LegendEntry("ridge", CurvatureColors.RIDGE),
            new LegendEntry("valley", CurvatureColors.VALLEY));
    return new Coloring(false, listed, null, new Key("curvature", entries, null));
  }

  static Coloring listed(Domain domain, int[] colors, @Nullable ScalarField field, Key key) {
    return new Coloring(
        false, new Listed(domain, colors.length, i -> colors[i], false), field, key);
  }

  /** Gives the same colours another {@link #title}. */
  public Coloring withTitle(String title) {
    return new Coloring(own, colors, field, new Key(title, key.entries(), key.scale()));
  }

  /** Returns the heading of the {@link #legend} and the {@link #scale}, or "" for none. */
  public String title() {
    return key.title();
  }

  /** Returns what single colours stand for. Painters show it below the drawing's own legend. */
  public List<LegendEntry> legend() {
    return key.entries();
  }

  /** Returns the range for a colour bar, if the colours stand for numbers. */
  public Optional<ColorScale> scale() {
    return Optional.ofNullable(key.scale());
  }

  /**
   * Tells whether the {@linkplain #color colours} of a triangle's corners blend. If not, each point
   * takes that of the corner with the greatest barycentric weight.
   */
  public boolean blendsCorners() {
    return colors == null || colors.blends();
  }

  /** Returns the field, which covers {@link #color} wherever it is finite. */
  public Optional<ScalarField> field() {
    return Optional.ofNullable(field);
  }

  /** Returns the image on a triangle, which covers {@link #color} if it can be read. */
  public Optional<Texture> texture(TriangleMesh mesh, int face) {
    return own && mesh.attributes().hasUvs()
        ? mesh.attributes().material(face).flatMap(Material::texture)
        : Optional.empty();
  }

  /** Returns the colour at a triangle's corner 0, 1 or 2. */
  public int color(TriangleMesh mesh, int face, int corner) {
    if (colors != null) {
      return colors
          .color()
          .applyAsInt(colors.domain() == Domain.FACE ? face : mesh.corner(face, corner));
    }
    if (!own) {
      return Palette.CLAY;
    }
    Attributes attributes = mesh.attributes();
    if (attributes.hasVertexColors()) {
      return attributes.vertexColor(mesh.corner(face, corner));
    }
    return attributes.hasFaceColors()
        ? attributes.faceColor(face)
        : attributes.material(face).map(Material::color).orElse(Palette.CLAY);
  }

  void checkFits(TriangleMesh mesh) {
    if (colors != null) {
      checkFits(mesh, colors.domain(), colors.size(), "there are", "colours");
    }
    if (field != null) {
      checkFits(mesh, Domain.VERTEX, field.size(), "the field has", "values");
    }
  }

  static void checkFits(TriangleMesh mesh, Domain domain, int size, String subject, String items) {
    boolean faces = domain == Domain.FACE;
    int needed = faces ? mesh.faceCount() : mesh.vertexCount();
    if (size != needed) {
      throw new IllegalArgumentException(
          "%s %s %s for %s %s"
              .formatted(subject, size, items, needed, faces ? "triangles" : "vertices"));
    }
  }
}
