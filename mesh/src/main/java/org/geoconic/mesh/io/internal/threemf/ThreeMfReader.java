package org.geoconic.mesh.io.internal.threemf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.Channel;
import org.geoconic.mesh.LabelChannel;
import org.geoconic.mesh.MeshBuilder;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.mesh.internal.DoubleList;
import org.geoconic.mesh.io.MeshInput;
import org.geoconic.mesh.io.internal.surface.Polygons;
import org.geoconic.mesh.io.internal.threemf.BuildTree.Node;
import org.geoconic.mesh.io.internal.threemf.PropertyGroups.Property;
import org.geoconic.mesh.io.internal.threemf.SlicerProject.Volume;
import org.geoconic.mesh.io.internal.zip.ZipArchive;

/**
 * Makes one mesh of all that a package builds. Each copy of an object has its own vertices, so
 * solids that touch stay apart, and is a group.
 */
final class ThreeMfReader {
  /** So that many copies of one long name take no more room than their triangles. */
  private static final int LONGEST_NAME = 256;

  private final MeshInput input;
  private final double[] positions;
  private final int[] corners;
  private final int[] faceGroups;
  private final CornerLooks looks;
  private final List<String> groups = new ArrayList<>();
  private final Set<String> groupNames = new HashSet<>();
  private final Map<String, Integer> namesakes = new HashMap<>();
  private final Map<Painting, int[]> paint = new EnumMap<>(Painting.class);
  private boolean anyNamed;
  private int vertexCount;
  private int faceCount;

  private ThreeMfReader(BuildTree build, MeshInput input) {
    this.input = input;
    positions = new double[3 * build.vertexCount()];
    corners = new int[3 * build.triangleCount()];
    faceGroups = new int[build.triangleCount()];
    looks = new CornerLooks(corners);
  }

  static MeshBuilder read(ZipArchive archive, MeshInput input) throws IOException {
    var models = new ModelPackage(archive, input);
    var build = new BuildTree(models, new SlicerProject(archive, input::skipped), input);
    var reader = new ThreeMfReader(build, input);
    build.visit(reader::add);
    return reader.toBuilder().metadata(models.metadata());
  }

  private void add(Node node, AffineTransformMatrix3D transform, String name) throws IOException {
    ModelObject object = node.object;
    int firstVertex = vertexCount;
    addVertices(object, transform);
    // A mirror image must not be inside out.
    boolean mirrored = transform.determinant() < 0;
    int nextVolume = 0;
    int firstFace = faceCount;
    for (int triangle = 0; triangle < object.triangleCount(); triangle++) {
      if (node.dropped.get(triangle)) {
        continue;
      }
      Volume volume = nextVolume < node.volumes.size() ? node.volumes.get(nextVolume) : null;
      if (volume != null && volume.first() == triangle) {
        startGroup(volume.name().isEmpty() ? name : volume.name(), object);
        nextVolume++;
      } else if (faceCount == firstFace) {
        startGroup(name, object);
      }
      for (int k = 0; k < 3; k++) {
        int given = mirrored ? (3 - k) % 3 : k;
        corners[3 * faceCount + k] = firstVertex + object.corners.get(3 * triangle + given);
        addProperty(node, triangle, given, 3 * faceCount + k);
      }
      addPaint(object, triangle);
      faceGroups[faceCount++] = groups.size() - 1;
    }
  }

  private void addVertices(ModelObject object, AffineTransformMatrix3D transform)
      throws IOException {
    DoubleList xyz = object.positions;
    for (int i = 0; i < xyz.size(); i += 3) {
      double[] placed =
          transform.apply(Vector3D.of(xyz.get(i), xyz.get(i + 1), xyz.get(i + 2))).toArray();
      for (double coordinate : placed) {
        if (!Polygons.isCoordinate(coordinate)) {
          throw new IOException(
              "object %s: vertex %s is not within +-%s"
                  .formatted(object.id, i / 3, Polygons.LARGEST_COORDINATE));
        }
      }
      System.arraycopy(placed, 0, positions, 3 * vertexCount++, 3);
    }
  }

  private void addProperty(Node node, int triangle, int given, int corner) {
    int group = node.object.propertyGroup(triangle);
    if (group == ModelObject.NONE) {
      return;
    }
    Property property = node.part.properties.get(group, node.object.propertyIndex(triangle, given));
    if (property == null) {
      input.skipped("references to colours or materials that do not exist");
    } else {
      looks.set(corner, property);
    }
  }

  private void addPaint(ModelObject object, int triangle) {
    object.paint.forEach(
        (painting, states) -> {
          if (triangle < states.size()) {
            paint.computeIfAbsent(painting, absent -> new int[faceGroups.length])[faceCount] =
                states.get(triangle);
          }
        });
  }

  private void startGroup(String given, ModelObject object) {
    anyNamed |= !given.isEmpty();
    String wanted =
        given.isEmpty()
            ? "object " + object.id
            : given.substring(0, Math.min(given.length(), LONGEST_NAME));
    String name = wanted;
    while (!groupNames.add(name)) {
      name = wanted + " (" + (1 + namesakes.merge(wanted, 1, Integer::sum)) + ")";
    }
    groups.add(name);
  }

  private MeshBuilder toBuilder() {
    MeshBuilder builder = TriangleMesh.builder(positions, corners);
    if (anyNamed || groups.size() > 1) {
      builder.groups(groups, faceGroups);
    }
    looks.addTo(builder, vertexCount, input);
    paint.forEach(
        (painting, states) -> {
          if (Arrays.stream(states).anyMatch(state -> state == ModelObject.UNREADABLE)) {
            input.skipped("the painting " + painting.channel + ", whose code is not understood");
          } else {
            builder.channel(LabelChannel.of(painting.channel, Channel.Domain.FACE, states));
          }
        });
    return builder;
  }
}
