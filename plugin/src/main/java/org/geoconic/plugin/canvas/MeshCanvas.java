package org.geoconic.plugin.canvas;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.geodesic.MeshSurface;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.Metadata;
import org.geoconic.mesh.Ray;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.Lazy;
import org.geoconic.mesh.solid.Filling;
import org.jspecify.annotations.Nullable;

/** A mesh to draw on: the one kind of canvas that can be cut. */
public final class MeshCanvas implements Canvas<MeshPoint> {
  private static final Pattern VERTEX = Pattern.compile("[vV](-?\\d+)");
  private static final Pattern FACE = Pattern.compile("[fF](-?\\d+):(.*)");

  private final TriangleMesh mesh;
  private final MeshSurface surface;

  /** Null unless this canvas came from another by filling its holes. */
  private final @Nullable MeshCanvas unfilled;

  private final Holes holes;
  private final Lazy<Filled> filled = new Lazy<>(this::fill);

  private record Filled(Filling filling, MeshCanvas crossing, MeshCanvas forGood) {}

  MeshCanvas(MeshSurface surface) {
    this(surface, null, Holes.AROUND);
  }

  private MeshCanvas(MeshSurface surface, @Nullable MeshCanvas unfilled, Holes holes) {
    this.mesh = surface.mesh();
    this.surface = surface;
    this.unfilled = unfilled;
    this.holes = holes;
  }

  @Override
  public MeshCanvas withHoles(Holes holes) {
    return switch (holes) {
      case AROUND -> unfilled();
      case CROSS -> unfilled().filled.get().crossing();
      case FILL -> unfilled().filled.get().forGood();
    };
  }

  /** Returns how the holes were filled, unless curves on this canvas go round them. */
  public Optional<Filling> filling() {
    return Optional.ofNullable(unfilled).map(source -> source.filled.get().filling());
  }

  /** Returns the mesh that curves lie on, with patches in any holes that they cross. */
  public TriangleMesh mesh() {
    return mesh;
  }

  @Override
  public MeshSurface surface() {
    return surface;
  }

  @Override
  public MeshPoint parse(String text) {
    var point = new PointText(text, "v123, f12:0.2,0.3,0.5 or x,y,z");
    Matcher vertex = VERTEX.matcher(text.strip());
    if (vertex.matches()) {
      return mesh.pointAt(point.index(vertex.group(1)));
    }
    Matcher face = FACE.matcher(text.strip());
    if (face.matches()) {
      double[] weights = point.numbers(face.group(2), 3);
      int index = point.index(face.group(1));
      return namerOf(index).pointOn(index, weights[0], weights[1], weights[2]);
    }
    boolean flat = mesh.bounds().getMin().getZ() == 0 && mesh.bounds().getMax().getZ() == 0;
    return nearest(point.position(flat));
  }

  @Override
  public String format(MeshPoint point) {
    MeshPoint given = namerOf(point.face()).asGiven(point);
    return "f" + given.face() + ":" + PointText.join(given.a(), given.b(), given.c());
  }

  @Override
  public Metadata metadata() {
    return mesh.metadata();
  }

  @Override
  public MeshPoint nearest(Vector3D position) {
    return mesh.nearest(position);
  }

  @Override
  public Optional<MeshPoint> pick(Ray ray) {
    return mesh.pick(ray);
  }

  @Override
  public TriangleMesh backdrop(List<MeshPoint> around) {
    return holes == Holes.CROSS ? unfilled().mesh : mesh;
  }

  private MeshCanvas unfilled() {
    return unfilled == null ? this : unfilled;
  }

  /** Only the mesh that was read knows how the file ordered a triangle's corners. */
  private TriangleMesh namerOf(int face) {
    return face < unfilled().mesh.faceCount() ? unfilled().mesh : mesh;
  }

  private Filled fill() {
    Filling filling = Filling.of(mesh);
    MeshSurface whole = filling.filled().isEmpty() ? surface : MeshSurface.of(filling.mesh());
    return new Filled(
        filling, new MeshCanvas(whole, this, Holes.CROSS), new MeshCanvas(whole, this, Holes.FILL));
  }
}
