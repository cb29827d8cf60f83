package org.geoconic.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.geoconic.mesh.internal.repair.Stitcher;

/**
 * Collects the arrays of one mesh. Every array is copied and checked as it is given; a wrong
 * length, an index out of range or a coordinate that is not finite throws {@link
 * IllegalArgumentException}. A builder builds once, and is not safe to share between threads.
 */
public final class MeshBuilder {
  /** Products of four coordinates, which geometry needs, must stay within the range of a double. */
  private static final double LARGEST_COORDINATE = 1e60;

  private final double[] positions;
  private final int[] corners;
  private final int faceCount;
  private final Attributes.Data data = new Attributes.Data();
  private final List<Channel> channels = new ArrayList<>();
  private final Set<Map.Entry<Channel.Domain, String>> channelNames = new HashSet<>();
  private Metadata metadata = Metadata.NONE;
  private Repair repair = Repair.STANDARD;
  private boolean expectsSeams;
  private boolean built;

  MeshBuilder(double[] positions, int[] corners) {
    if (positions.length % 3 != 0 || corners.length % 3 != 0) {
      throw new IllegalArgumentException(
          "coordinates and corners come in threes, but there are %s and %s"
              .formatted(positions.length, corners.length));
    }
    if (corners.length == 0) {
      throw new IllegalArgumentException("the mesh has no triangles");
    }
    this.positions = positions.clone();
    this.corners = corners.clone();
    this.faceCount = corners.length / 3;
    checkPositions();
    checkCorners();
  }

  /** Gives u and v for each corner: six numbers a triangle. */
  public MeshBuilder uvs(double[] uvs) {
    expect("texture coordinates", uvs.length, 6L * faceCount);
    data.uvs = uvs.clone();
    return this;
  }

  /** Gives a shading normal for each corner: nine numbers a triangle. */
  public MeshBuilder normals(double[] normals) {
    expect("normal coordinates", normals.length, 9L * faceCount);
    data.normals = normals.clone();
    return this;
  }

  /** Gives a colour, {@code 0xAARRGGBB}, for each vertex. */
  public MeshBuilder vertexColors(int[] colors) {
    expect("vertex colours", colors.length, positions.length / 3);
    data.vertexColors = colors.clone();
    return this;
  }

  /** Gives a colour, {@code 0xAARRGGBB}, for each triangle. */
  public MeshBuilder faceColors(int[] colors) {
    expect("face colours", colors.length, faceCount);
    data.faceColors = colors.clone();
    return this;
  }

  /** Gives the materials and, for each triangle, its index among them or -1 for none. */
  public MeshBuilder materials(List<Material> materials, int[] faceMaterials) {
    return materials(
        materials, Collections.nCopies(materials.size(), FormatData.NONE), faceMaterials);
  }

  /**
   * Gives the materials, the {@linkplain Attributes#materialData data} of each, and the indices.
   */
  public MeshBuilder materials(
      List<Material> materials, List<FormatData> materialData, int[] faceMaterials) {
    expect("entries of material data", materialData.size(), materials.size());
    data.faceMaterials = perFace("material", faceMaterials, -1, materials.size());
    data.materialData = List.copyOf(materialData);
    data.materials = List.copyOf(materials);
    return this;
  }

  /** Gives the groups' names and, for each triangle, its index among them or -1 for none. */
  public MeshBuilder groups(List<String> names, int[] faceGroups) {
    data.faceGroups = perFace("group", faceGroups, -1, names.size());
    data.groups = List.copyOf(names);
    return this;
  }

  /** Gives each triangle's {@linkplain Attributes#sourceFace source face}, among so many. */
  public MeshBuilder sourceFaces(int[] sourceFaces, int count) {
    data.sourceFaces = perFace("source face", sourceFaces, 0, count);
    data.sourceFaceCount = count;
    return this;
  }

  /** Adds a channel. Its name must be new among those on the same domain. */
  public MeshBuilder channel(Channel channel) {
    checkUnbuilt();
    channel.checkFits(positions.length / 3, faceCount);
    if (!channelNames.add(Map.entry(channel.domain(), channel.name()))) {
      throw new IllegalArgumentException("the channel '" + channel.name() + "' is given twice");
    }
    channels.add(channel);
    return this;
  }

  /** Gives the frame, the unit and whatever else is known of the mesh as a whole. */
  public MeshBuilder metadata(Metadata metadata) {
    checkUnbuilt();
    this.metadata = Objects.requireNonNull(metadata);
    return this;
  }

  /**
   * Says that vertices come split wherever an attribute changes, as in glTF and GPU buffers.
   * Joining them is then no repair: it is neither listed nor refused.
   */
  public MeshBuilder expectSeams() {
    checkUnbuilt();
    expectsSeams = true;
    return this;
  }

  /** Chooses the repair; the default is {@link Repair#STANDARD}. */
  public MeshBuilder repair(Repair repair) {
    checkUnbuilt();
    this.repair = repair;
    return this;
  }

  /**
   * Joins the triangles into a mesh.
   *
   * @throws IllegalArgumentException if every triangle is collapsed, or if the mesh needs a repair
   *     and {@link Repair#REFUSE} was chosen
   */
  public TriangleMesh build() {
    checkUnbuilt();
    built = true;
    Stitcher.Seams joined = expectsSeams ? Stitcher.Seams.EXPECT : Stitcher.Seams.JOIN;
    Stitcher.Seams seams = repair.joinsSeams() ? joined : Stitcher.Seams.KEEP;
    var stitched = Stitcher.stitch(positions, corners, seams, repair.tolerance());
    if (repair.refuses() && !stitched.faults().isEmpty()) {
      throw new IllegalArgumentException(
          "the mesh needs repair, which would have " + String.join("; ", stitched.faults()));
    }
    var attributes = new Attributes(data, faceCount, stitched.reversed());
    return new TriangleMesh(stitched, attributes, List.copyOf(channels), metadata);
  }

  private void checkPositions() {
    for (int i = 0; i < positions.length; i++) {
      if (!(Math.abs(positions[i]) <= LARGEST_COORDINATE)) {
        throw new IllegalArgumentException(
            "vertex %s has the coordinate %s; coordinates must be numbers within +-%s"
                .formatted(i / 3, positions[i], LARGEST_COORDINATE));
      }
    }
  }

  private void checkCorners() {
    int vertexCount = positions.length / 3;
    for (int i = 0; i < corners.length; i++) {
      if (corners[i] < 0 || corners[i] >= vertexCount) {
        throw new IllegalArgumentException(
            "triangle %s uses vertex %s, but there are %s vertices"
                .formatted(i / 3, corners[i], vertexCount));
      }
    }
  }

  private int[] perFace(String name, int[] indices, int lowest, int bound) {
    expect(name + " numbers", indices.length, faceCount);
    int[] copy = indices.clone();
    for (int face = 0; face < faceCount; face++) {
      if (copy[face] < lowest || copy[face] >= bound) {
        throw new IllegalArgumentException(
            "triangle %s has %s %s, which does not exist".formatted(face, name, copy[face]));
      }
    }
    return copy;
  }

  private void expect(String name, int given, long needed) {
    checkUnbuilt();
    if (given != needed) {
      throw new IllegalArgumentException(
          "the mesh needs %s %s, not %s".formatted(needed, name, given));
    }
  }

  private void checkUnbuilt() {
    if (built) {
      throw new IllegalStateException("this builder has already built its mesh");
    }
  }
}
