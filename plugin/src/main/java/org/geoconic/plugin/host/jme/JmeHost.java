package org.geoconic.plugin.host.jme;

import com.jme3.collision.CollisionResult;
import com.jme3.math.Vector3f;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.VertexBuffer.Format;
import com.jme3.scene.mesh.IndexBuffer;
import com.jme3.util.BufferUtils;
import java.nio.FloatBuffer;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.plugin.host.Host;
import org.geoconic.plugin.host.MeshArrays;
import org.geoconic.plugin.host.Numbering;
import org.geoconic.plugin.host.internal.Floats;
import org.geoconic.plugin.host.internal.RenderMeshes;

/**
 * A mesh of jMonkeyEngine. A piece of it has all its vertex buffers: floats are blended at new
 * vertices, while bone weights and whole numbers come from the nearest old one.
 */
public final class JmeHost extends Host<Vector3f, Mesh> {
  private static final Set<Mesh.Mode> TRIANGLE_MODES =
      EnumSet.of(Mesh.Mode.Triangles, Mesh.Mode.TriangleStrip, Mesh.Mode.TriangleFan);

  private final Mesh original;

  private JmeHost(Mesh original) {
    super(read(original));
    this.original = original;
  }

  /**
   * Copies a mesh of triangles, strips or fans, indexed or not.
   *
   * @throws IllegalArgumentException if it is of another kind, is interleaved, or has no positions
   *     of three floats
   */
  public static JmeHost of(Mesh mesh) {
    if (!TRIANGLE_MODES.contains(mesh.getMode())) {
      throw new IllegalArgumentException(
          "the mesh is made of " + mesh.getMode() + ", not triangles");
    }
    if (mesh.getBuffer(VertexBuffer.Type.InterleavedData) != null
        || !hasFloats(mesh, VertexBuffer.Type.Position, 3)) {
      throw new IllegalArgumentException(
          "the mesh needs a Position buffer of three floats a vertex, not interleaved");
    }
    return new JmeHost(mesh.deepClone());
  }

  /** Makes a mesh to draw from any arrays, such as those of a file or of a tube. */
  public static Mesh toJme(MeshArrays arrays) {
    var mesh = new Mesh();
    mesh.setBuffer(VertexBuffer.Type.Position, 3, arrays.floatPositions());
    mesh.setBuffer(VertexBuffer.Type.Index, 3, arrays.triangles());
    setIfAny(mesh, VertexBuffer.Type.Normal, 3, arrays.normals());
    setIfAny(mesh, VertexBuffer.Type.TexCoord, 2, arrays.uvs());
    mesh.updateBound();
    return mesh;
  }

  /**
   * Takes the engine's own pick on a geometry that shows this mesh, wherever it stands in the
   * world.
   *
   * @throws IllegalArgumentException if the collision has no geometry, or names no face of this
   *     mesh
   */
  public MeshPoint pointOn(CollisionResult collision) {
    Geometry geometry = collision.getGeometry();
    if (geometry == null) {
      throw new IllegalArgumentException("the collision is with no geometry");
    }
    return pointOn(
        collision.getTriangleIndex(), geometry.worldToLocal(collision.getContactPoint(), null));
  }

  @Override
  protected Vector3D fromHost(Vector3f vector) {
    return Vector3D.of(vector.x, vector.y, vector.z);
  }

  @Override
  protected Vector3f toHost(Vector3D position) {
    return new Vector3f((float) position.getX(), (float) position.getY(), (float) position.getZ());
  }

  @Override
  protected Mesh toHost(MeshArrays arrays) {
    return toJme(arrays);
  }

  @Override
  protected Mesh toHost(MeshArrays arrays, Numbering numbering) {
    Mesh piece = toJme(arrays);
    // Copying moves the positions of the buffers, so each piece works on its own.
    Mesh source = cloneOfOriginal();
    for (VertexBuffer buffer : source.getBufferList()) {
      if (piece.getBuffer(buffer.getBufferType()) == null
          && buffer.getData() != null
          && !buffer.isInstanced()
          && buffer.getNumElements() == mesh().vertexCount()) {
        piece.setBuffer(carry(buffer, numbering));
      }
    }
    piece.setMaxNumWeights(source.getMaxNumWeights());
    return piece;
  }

  private synchronized Mesh cloneOfOriginal() {
    return original.deepClone();
  }

  private static VertexBuffer carry(VertexBuffer from, Numbering numbering) {
    VertexBuffer.Type type = from.getBufferType();
    int each = from.getNumComponents();
    var to = new VertexBuffer(type);
    to.setNormalized(from.isNormalized());
    if (from.getFormat() == Format.Float
        && type != VertexBuffer.Type.BoneWeight
        && type != VertexBuffer.Type.HWBoneWeight) {
      float[] values = numbering.carry(BufferUtils.getFloatArray((FloatBuffer) from.getData()));
      to.setupData(from.getUsage(), each, Format.Float, BufferUtils.createFloatBuffer(values));
      return to;
    }
    int count = numbering.vertexCount();
    to.setupData(
        from.getUsage(),
        each,
        from.getFormat(),
        VertexBuffer.createBuffer(from.getFormat(), each, count));
    for (int vertex = 0; vertex < count; vertex++) {
      from.copyElement(numbering.nearestHostVertex(vertex), to, vertex);
    }
    return to;
  }

  private static TriangleMesh read(Mesh mesh) {
    mesh.updateCounts();
    IndexBuffer indices = mesh.getIndicesAsList();
    int[] corners = IntStream.range(0, indices.size()).map(indices::get).toArray();
    MeshBuilder builder =
        RenderMeshes.builder(Floats.widen(floats(mesh, VertexBuffer.Type.Position)), corners);
    if (hasFloats(mesh, VertexBuffer.Type.Normal, 3)) {
      builder.normals(Floats.gather("normal", floats(mesh, VertexBuffer.Type.Normal), 3, corners));
    }
    if (hasFloats(mesh, VertexBuffer.Type.TexCoord, 2)) {
      builder.uvs(
          Floats.gather(
              "texture coordinate", floats(mesh, VertexBuffer.Type.TexCoord), 2, corners));
    }
    return builder.build();
  }

  private static boolean hasFloats(Mesh mesh, VertexBuffer.Type type, int each) {
    VertexBuffer buffer = mesh.getBuffer(type);
    return buffer != null
        && buffer.getFormat() == Format.Float
        && buffer.getNumComponents() == each;
  }

  private static FloatBuffer floats(Mesh mesh, VertexBuffer.Type type) {
    return mesh.getFloatBuffer(type).duplicate().rewind();
  }

  private static void setIfAny(Mesh mesh, VertexBuffer.Type type, int each, float[] values) {
    if (values.length > 0) {
      mesh.setBuffer(type, each, values);
    }
  }
}
