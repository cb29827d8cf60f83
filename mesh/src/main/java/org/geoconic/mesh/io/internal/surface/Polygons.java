package org.geoconic.mesh.io.internal.surface;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.FormatData;
import org.geoconic.mesh.Material;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.DoubleList;
import org.geoconic.mesh.internal.IntList;
import org.geoconic.mesh.io.MeshInput;
import org.geoconic.mesh.io.internal.Limits;

/**
 * Gathers a mesh as a file gives it, and splits its polygons into triangles at the end. Readers
 * check indices and coordinates themselves, since they know the place in the file.
 */
public final class Polygons {
  /** The largest magnitude that {@link MeshBuilder} takes. */
  public static final double LARGEST_COORDINATE = 1e60;

  private static final int NONE = -1;

  /** What a vertex or a triangle takes in a large file: three numbers of 32 bits. */
  private static final int USUAL_LEAST_BYTES = 12;

  private final DoubleList positions = new DoubleList();
  private final DoubleList uvs = new DoubleList();
  private final DoubleList normals = new DoubleList();
  private final IntList corners = new IntList();
  private final IntList faceEnds = new IntList();
  private final OptionalColumn cornerUvs = new OptionalColumn(NONE);
  private final OptionalColumn cornerNormals = new OptionalColumn(NONE);
  private final OptionalColumn vertexColors = new OptionalColumn(PackedColors.UNKNOWN);
  private final OptionalColumn faceColors = new OptionalColumn(PackedColors.UNKNOWN);
  private final OptionalColumn faceMaterials = new OptionalColumn(NONE);
  private final OptionalColumn faceGroups = new OptionalColumn(NONE);
  private final Map<String, Integer> groups = new LinkedHashMap<>();
  private final List<Material> materials = new ArrayList<>();
  private final List<FormatData> materialData = new ArrayList<>();
  private final List<Channel> channels = new ArrayList<>();
  private String pendingGroup = "";
  private int group = NONE;
  private int material = NONE;
  private int faceStart;
  private int triangleCount;
  private int shortFaces;

  public static boolean isCoordinate(double value) {
    return Math.abs(value) <= LARGEST_COORDINATE;
  }

  /** As {@link #expect}, for the counts in a header, unless the file seems too short for them. */
  public void expectClaimed(int vertices, int triangles, MeshInput input) {
    if (USUAL_LEAST_BYTES * ((long) vertices + triangles) <= input.size().orElse(0)) {
      expect(vertices, triangles);
    }
  }

  /** Says how many vertices and triangles will probably come, which saves time and memory. */
  public void expect(int vertices, int triangles) {
    positions.expect(3 * Math.min(vertices, Limits.ELEMENTS));
    corners.expect(3 * Math.min(triangles, Limits.ELEMENTS));
    faceEnds.expect(Math.min(triangles, Limits.ELEMENTS));
  }

  public int vertexCount() {
    return positions.size() / 3;
  }

  public int uvCount() {
    return uvs.size() / 2;
  }

  public int normalCount() {
    return normals.size() / 3;
  }

  public int faceCount() {
    return faceEnds.size();
  }

  public void addVertex(double x, double y, double z) throws IOException {
    checkRoom(vertexCount(), "vertices");
    positions.add(x);
    positions.add(y);
    positions.add(z);
  }

  public void colorVertex(int vertex, int color) {
    vertexColors.set(vertex, color);
  }

  /** Adds texture coordinates for corners to refer to, and returns their number. */
  public int addUv(double u, double v) throws IOException {
    checkRoom(uvCount() / 3, "triangles with texture coordinates");
    uvs.add(Double.isFinite(u) ? u : 0);
    uvs.add(Double.isFinite(v) ? v : 0);
    return uvCount() - 1;
  }

  /** Adds a normal for corners to refer to, and returns its number. */
  public int addNormal(double x, double y, double z) throws IOException {
    checkRoom(normalCount() / 2, "triangles with normals");
    normals.add(x);
    normals.add(y);
    normals.add(z);
    return normalCount() - 1;
  }

  /** Adds a corner to the current face; a negative {@code uv} or {@code normal} means none. */
  public void addCorner(int vertex, int uv, int normal) throws IOException {
    if (corners.size() - faceStart == Limits.POLYGON_CORNERS) {
      throw new IOException(
          "face %s has more than the limit of %s corners"
              .formatted(faceCount(), Limits.POLYGON_CORNERS));
    }
    if (uv >= 0) {
      cornerUvs.set(corners.size(), uv);
    }
    if (normal >= 0) {
      cornerNormals.set(corners.size(), normal);
    }
    corners.add(vertex);
  }

  public void addCorner(int vertex) throws IOException {
    addCorner(vertex, NONE, NONE);
  }

  /** Colours the current face. */
  public void colorFace(int color) {
    faceColors.set(faceCount(), color);
  }

  /** Ends the current face, and returns how many corners it has. */
  public int endFace() throws IOException {
    int size = corners.size() - faceStart;
    triangleCount += Math.max(0, size - 2);
    shortFaces += size < 3 ? 1 : 0;
    checkRoom(triangleCount + shortFaces - 1, "triangles");
    if (!pendingGroup.isEmpty()) {
      group = groups.computeIfAbsent(pendingGroup, name -> groups.size());
      pendingGroup = "";
    }
    if (group != NONE) {
      faceGroups.set(faceCount(), group);
    }
    if (material != NONE) {
      faceMaterials.set(faceCount(), material);
    }
    faceStart = corners.size();
    faceEnds.add(faceStart);
    return size;
  }

  /** Puts the faces that follow in a group, or in none if the name is empty. */
  public void useGroup(String name) {
    pendingGroup = name;
    group = NONE;
  }

  /** Tells whether a face is in the group of this name. */
  public boolean hasGroup(String name) {
    return groups.containsKey(name);
  }

  /** Tells whether a vertex that was added lies exactly here. */
  public boolean isAt(int vertex, double x, double y, double z) {
    int i = 3 * vertex;
    return positions.get(i) == x && positions.get(i + 1) == y && positions.get(i + 2) == z;
  }

  /** Gives the faces that follow the material with this number, or none if it is negative. */
  public void useMaterial(int number) {
    material = Math.max(NONE, number);
  }

  /** Adds a material, and returns its number. */
  public int addMaterial(Material added) {
    return addMaterial(added, FormatData.NONE);
  }

  /** Adds a material with what only its format understands, and returns its number. */
  public int addMaterial(Material added, FormatData data) {
    materials.add(added);
    materialData.add(data);
    return materials.size() - 1;
  }

  /** Adds a channel. One on faces has values for each polygon, short ones included. */
  public void addChannel(Channel channel) {
    channels.add(channel);
  }

  /** Returns the triangles, each of which knows the face that it came from. */
  public MeshBuilder toBuilder(MeshInput input) throws IOException {
    if (triangleCount == 0) {
      throw new IOException(
          "the file has no triangles"
              + (vertexCount() == 0 ? "" : ", only " + vertexCount() + " vertices"));
    }
    if (shortFaces > 0) {
      input.skipped("faces with fewer than three corners (" + shortFaces + ")");
    }
    double[] xyz = positions.finish();
    if (shortFaces == 0 && triangleCount == faceCount()) {
      int[] vertices = corners.finish();
      MeshBuilder builder = TriangleMesh.builder(xyz, vertices);
      channels.forEach(builder::channel);
      return dress(builder, xyz, vertices, corner -> corner, column -> column.toArray(faceCount()));
    }
    int[] picks = new int[3 * triangleCount];
    int[] sources = new int[triangleCount];
    triangulate(xyz, picks, sources);
    int[] vertices = new int[picks.length];
    for (int i = 0; i < picks.length; i++) {
      vertices[i] = corners.get(picks[i]);
    }
    MeshBuilder builder = TriangleMesh.builder(xyz, vertices).sourceFaces(sources, faceCount());
    for (Channel channel : channels) {
      boolean spreads = channel.domain() == Channel.Domain.FACE;
      builder.channel(spreads ? PolygonChannels.spread(channel, sources) : channel);
    }
    return dress(builder, xyz, vertices, corner -> picks[corner], column -> column.gather(sources));
  }

  /**
   * Adds the attributes.
   *
   * @param picks gives the polygon's corner for each corner of a triangle
   * @param byTriangle turns a value for each polygon into one for each triangle
   */
  private MeshBuilder dress(
      MeshBuilder builder,
      double[] xyz,
      int[] vertices,
      IntUnaryOperator picks,
      Function<OptionalColumn, int[]> byTriangle) {
    if (cornerUvs.isUsed() && uvCount() > 0) {
      builder.uvs(expandUvs(picks));
    }
    if (cornerNormals.isUsed() && normalCount() > 0) {
      builder.normals(expandNormals(picks, xyz, vertices));
    }
    if (vertexColors.isUsed()) {
      builder.vertexColors(vertexColors.toArray(vertexCount()));
    }
    if (faceColors.isUsed()) {
      builder.faceColors(byTriangle.apply(faceColors));
    }
    if (faceMaterials.isUsed()) {
      builder.materials(materials, materialData, byTriangle.apply(faceMaterials));
    }
    if (faceGroups.isUsed()) {
      builder.groups(List.copyOf(groups.keySet()), byTriangle.apply(faceGroups));
    }
    return builder;
  }

  private void triangulate(double[] xyz, int[] picks, int[] sources) throws IOException {
    var triangulator = new Triangulator(xyz, corners, picks);
    for (int face = 0, from = 0, triangle = 0; face < faceCount(); from = faceEnds.get(face++)) {
      int size = faceEnds.get(face) - from;
      try {
        triangulator.split(from, size);
      } catch (IOException e) {
        throw new IOException("face " + face + ": " + e.getMessage(), e);
      }
      for (int i = 2; i < size; i++) {
        sources[triangle++] = face;
      }
    }
  }

  private double[] expandUvs(IntUnaryOperator picks) {
    double[] all = new double[6 * triangleCount];
    for (int i = 0; i < 3 * triangleCount; i++) {
      int uv = cornerUvs.get(picks.applyAsInt(i));
      if (uv != NONE) {
        all[2 * i] = uvs.get(2 * uv);
        all[2 * i + 1] = uvs.get(2 * uv + 1);
      }
    }
    return all;
  }

  /** A corner without a usable normal gets that of its triangle. */
  private double[] expandNormals(IntUnaryOperator picks, double[] xyz, int[] vertices) {
    double[] all = new double[9 * triangleCount];
    for (int i = 0; i < 3 * triangleCount; i++) {
      int normal = cornerNormals.get(picks.applyAsInt(i));
      for (int axis = 0; normal != NONE && axis < 3; axis++) {
        all[3 * i + axis] = normals.get(3 * normal + axis);
      }
      if (normal == NONE || !Double.isFinite(all[3 * i] + all[3 * i + 1] + all[3 * i + 2])) {
        System.arraycopy(flatNormal(xyz, vertices, i - i % 3).toArray(), 0, all, 3 * i, 3);
      }
    }
    return all;
  }

  private static Vector3D flatNormal(double[] xyz, int[] vertices, int first) {
    Vector3D a = point(xyz, vertices[first]);
    Vector3D b = point(xyz, vertices[first + 1]);
    Vector3D c = point(xyz, vertices[first + 2]);
    Vector3D unit = a.vectorTo(b).cross(a.vectorTo(c)).normalizeOrNull();
    return unit == null ? Vector3D.ZERO : unit;
  }

  private static Vector3D point(double[] xyz, int vertex) {
    return Vector3D.of(xyz[3 * vertex], xyz[3 * vertex + 1], xyz[3 * vertex + 2]);
  }

  private static void checkRoom(int count, String things) throws IOException {
    if (count >= Limits.ELEMENTS) {
      throw new IOException(Limits.tooMany(count + 1L, things));
    }
  }
}
