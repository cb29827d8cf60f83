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

/** A mesh to draw on: the one kind of canvas that can be cut. */
public final class MeshCanvas implements Canvas<MeshPoint> {
  private static final Pattern VERTEX = Pattern.compile("[vV](-?\\d+)");
  private static final Pattern FACE = Pattern.compile("[fF](-?\\d+):(.*)");

  private final TriangleMesh mesh;
  private final MeshSurface surface;

  MeshCanvas(MeshSurface surface) {
    this.mesh = surface.mesh();
    this.surface = surface;
  }

  /** Returns the mesh. */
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
      return mesh.pointOn(point.index(face.group(1)), weights[0], weights[1], weights[2]);
    }
    boolean flat = mesh.bounds().getMin().getZ() == 0 && mesh.bounds().getMax().getZ() == 0;
    return nearest(point.position(flat));
  }

  @Override
  public String format(MeshPoint point) {
    MeshPoint given = mesh.asGiven(point);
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
    return mesh;
  }
}
