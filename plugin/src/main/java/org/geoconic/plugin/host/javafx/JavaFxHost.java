package org.geoconic.plugin.host.javafx;

import java.nio.FloatBuffer;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.collections.ObservableFloatArray;
import javafx.geometry.Point3D;
import javafx.scene.input.PickResult;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.shape.VertexFormat;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.plugin.host.Host;
import org.geoconic.plugin.host.MeshArrays;
import org.geoconic.plugin.host.Numbering;
import org.geoconic.plugin.host.internal.Floats;
import org.geoconic.plugin.host.internal.RenderMeshes;

/**
 * A triangle mesh of JavaFX, in either vertex format. Its points are the vertices. A piece of it
 * keeps the texture coordinates, and the normals or smoothing groups.
 */
public final class JavaFxHost extends Host<Point3D, TriangleMesh> {
  /** Kept only to know the picks that are on it. */
  private final TriangleMesh original;

  private final int[] smoothingGroups;

  private JavaFxHost(TriangleMesh original) {
    super(read(original).build());
    this.original = original;
    this.smoothingGroups = original.getFaceSmoothingGroups().toArray(null);
  }

  /**
   * Copies a mesh.
   *
   * @throws IllegalArgumentException if it has no faces, or an index is out of range
   */
  public static JavaFxHost of(TriangleMesh mesh) {
    return new JavaFxHost(mesh);
  }

  /** Makes a mesh to draw from any arrays, such as those of a file or of a tube. */
  public static TriangleMesh toJavaFx(MeshArrays arrays) {
    float[] normals = arrays.normals();
    float[] uvs = arrays.uvs();
    for (int v = 1; v < uvs.length; v += 2) {
      uvs[v] = 1 - uvs[v];
    }
    VertexFormat format =
        normals.length > 0 ? VertexFormat.POINT_NORMAL_TEXCOORD : VertexFormat.POINT_TEXCOORD;
    int[] corners = arrays.triangles();
    int[] points = arrays.weldedTriangles();
    int each = format.getVertexIndexSize();
    int[] faces = new int[each * corners.length];
    for (int i = 0; i < corners.length; i++) {
      faces[each * i + format.getPointIndexOffset()] = points[i];
      faces[each * i + format.getTexCoordIndexOffset()] = uvs.length > 0 ? corners[i] : 0;
      if (normals.length > 0) {
        faces[each * i + format.getNormalIndexOffset()] = corners[i];
      }
    }
    var mesh = new TriangleMesh(format);
    mesh.getPoints().setAll(arrays.floatPositions());
    mesh.getNormals().setAll(normals);
    // JavaFX draws nothing without at least one texture coordinate.
    mesh.getTexCoords().setAll(uvs.length > 0 ? uvs : new float[2]);
    mesh.getFaces().setAll(faces);
    return mesh;
  }

  /** Takes a mouse event's pick, if it is on a {@link MeshView} of the mesh that this copied. */
  public Optional<MeshPoint> pick(PickResult pick) {
    return pick.getIntersectedNode() instanceof MeshView view
            && original.equals(view.getMesh())
            && pick.getIntersectedFace() != PickResult.FACE_UNDEFINED
        ? Optional.of(pointOn(pick.getIntersectedFace(), pick.getIntersectedPoint()))
        : Optional.empty();
  }

  @Override
  protected Vector3D fromHost(Point3D vector) {
    return Vector3D.of(vector.getX(), vector.getY(), vector.getZ());
  }

  @Override
  protected Point3D toHost(Vector3D position) {
    return new Point3D(position.getX(), position.getY(), position.getZ());
  }

  @Override
  protected TriangleMesh toHost(MeshArrays arrays) {
    return toJavaFx(arrays);
  }

  @Override
  protected TriangleMesh toHost(MeshArrays arrays, Numbering numbering) {
    TriangleMesh piece = toJavaFx(arrays);
    piece
        .getFaceSmoothingGroups()
        .setAll(
            IntStream.range(0, numbering.faceCount())
                .map(face -> smoothingGroup(numbering.hostFace(face).orElse(-1)))
                .toArray());
    return piece;
  }

  /** A cap is in no group, so its rim is sharp; a mesh without groups is smooth all over. */
  private int smoothingGroup(int hostFace) {
    return hostFace < 0 ? 0 : hostFace < smoothingGroups.length ? smoothingGroups[hostFace] : 1;
  }

  private static MeshBuilder read(TriangleMesh mesh) {
    VertexFormat format = mesh.getVertexFormat();
    MeshBuilder builder =
        RenderMeshes.builder(
            Floats.widen(floats(mesh.getPoints())), column(mesh, format.getPointIndexOffset()));
    if (mesh.getTexCoords().size() > 0) {
      int[] indices = column(mesh, format.getTexCoordIndexOffset());
      double[] uvs = Floats.gather("texture coordinate", floats(mesh.getTexCoords()), 2, indices);
      // JavaFX counts v from the top of the image.
      for (int v = 1; v < uvs.length; v += 2) {
        uvs[v] = 1 - uvs[v];
      }
      builder.uvs(uvs);
    }
    if (format.getNormalIndexOffset() >= 0) {
      int[] indices = column(mesh, format.getNormalIndexOffset());
      builder.normals(Floats.gather("normal", floats(mesh.getNormals()), 3, indices));
    }
    return builder;
  }

  /** Returns one of the indices of every corner. */
  private static int[] column(TriangleMesh mesh, int offset) {
    int each = mesh.getVertexFormat().getVertexIndexSize();
    return IntStream.range(0, mesh.getFaces().size() / each)
        .map(corner -> mesh.getFaces().get(each * corner + offset))
        .toArray();
  }

  private static FloatBuffer floats(ObservableFloatArray array) {
    return FloatBuffer.wrap(array.toArray(null));
  }
}
