package org.geoconic.mesh.io.internal.threemf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.geoconic.mesh.internal.Cancellation;
import org.geoconic.mesh.io.MeshInput;
import org.geoconic.mesh.io.internal.FileErrors;
import org.geoconic.mesh.io.internal.Limits;
import org.geoconic.mesh.io.internal.threemf.SlicerProject.Volume;

/**
 * The objects that a package's build places, through any components. Its size is known, and held to
 * the limit, before a single copy is made.
 */
final class BuildTree {
  /** Hears of each copy of an object's triangles. The name is "" if none is given. */
  interface Visitor {
    void visit(Node node, AffineTransformMatrix3D transform, String name) throws IOException;
  }

  /** An object, and the size of all that it places. Sizes are doubles, which cannot overflow. */
  static final class Node {
    final ModelPart part;
    final ModelObject object;

    /** The triangles that are not part of the shape. */
    final BitSet dropped = new BitSet();

    /** The runs of triangles that a slicer has named, if there are several. */
    final List<Volume> volumes = new ArrayList<>();

    private final List<Branch> branches = new ArrayList<>();
    private double vertices;
    private double triangles;
    private double copies = 1;
    private int height;
    private boolean measured;

    private Node(ModelPart part, ModelObject object) {
      this.part = part;
      this.object = object;
    }
  }

  private record Branch(Node node, AffineTransformMatrix3D transform, String name) {}

  private static final int DEEPEST = 64;

  /** Vertices, triangles and placements that copying may make, however few the file holds. */
  private static final int COPY_ALLOWANCE = 1_000_000;

  private static final int COPY_RATIO = 1000;

  private final ModelPackage models;
  private final SlicerProject project;
  private final MeshInput input;
  private final Map<ModelObject, Node> nodes = new HashMap<>();
  private final List<Branch> items = new ArrayList<>();
  private double stored;
  private double vertices;
  private double triangles;

  BuildTree(ModelPackage models, SlicerProject project, MeshInput input) throws IOException {
    this.models = models;
    this.project = project;
    this.input = input;
    double copies = 0;
    for (ObjectReference item : models.root().build) {
      for (Branch branch : branch(models.root(), item, Optional.empty(), 0).stream().toList()) {
        items.add(branch);
        vertices += branch.node().vertices;
        triangles += branch.node().triangles;
        copies += branch.node().copies;
      }
    }
    checkSize(copies);
    if (!nodes.keySet().containsAll(models.root().objects.values())) {
      input.skipped("objects that the build does not place");
    }
  }

  int vertexCount() {
    return (int) vertices;
  }

  int triangleCount() {
    return (int) triangles;
  }

  /** Visits the copies in the file's order, depth first. */
  void visit(Visitor visitor) throws IOException {
    for (Branch item : items) {
      visit(item.node(), item.transform(), item.name(), visitor);
    }
  }

  private static void visit(
      Node node, AffineTransformMatrix3D transform, String name, Visitor visitor)
      throws IOException {
    Cancellation.check();
    if (node.object.vertexCount() > 0) {
      visitor.visit(node, transform, name);
    }
    for (Branch branch : node.branches) {
      visit(
          branch.node(),
          transform.multiply(branch.transform()),
          branch.name().isEmpty() ? name : branch.name(),
          visitor);
    }
  }

  private void checkSize(double copies) throws IOException {
    if (triangles == 0) {
      throw new IOException("the build places no triangles");
    }
    if (vertices + triangles + copies > COPY_ALLOWANCE + COPY_RATIO * stored) {
      throw new IOException(
          "the copies of objects have more vertices and triangles than the limit of %s plus %s times those in the file"
              .formatted(COPY_ALLOWANCE, COPY_RATIO));
    }
    if (Math.max(vertices, triangles) > Limits.ELEMENTS) {
      throw new IOException(
          Limits.tooMany((long) Math.max(vertices, triangles), "vertices or triangles"));
    }
  }

  /** Returns nothing for what is no part of the shape. */
  private Optional<Branch> branch(
      ModelPart from, ObjectReference placement, Optional<Volume> volume, int depth)
      throws IOException {
    ModelPart part = placement.path().isEmpty() ? from : models.part(placement.path());
    ModelObject object = part.objects.get(placement.objectId());
    if (object == null) {
      throw new IOException("object " + placement.objectId() + " is placed, but does not exist");
    }
    Node node = node(part, object, depth);
    String name = volume.map(Volume::name).filter(given -> !given.isEmpty()).orElse(name(node));
    String kind = volume.map(Volume::kind).orElse("");
    if (!kind.isEmpty() || object.type.matches("other|support|solidsupport")) {
      skip(kind.isEmpty() ? object.type : kind, name);
      return Optional.empty();
    }
    var scale = AffineTransformMatrix3D.createScale(models.unit(part).in(models.unit(from)));
    return node.triangles == 0
        ? Optional.empty()
        : Optional.of(new Branch(node, placement.transform().multiply(scale), name));
  }

  private Node node(ModelPart part, ModelObject object, int depth) throws IOException {
    Node known = nodes.get(object);
    if (known != null && !known.measured) {
      throw new IOException("object " + object.id + " is a component of itself");
    }
    if (depth + (known == null ? 0 : known.height) > DEEPEST) {
      throw new IOException(
          "object " + object.id + ": components are nested deeper than the limit of " + DEEPEST);
    }
    if (known != null) {
      return known;
    }
    var node = new Node(part, object);
    nodes.put(object, node);
    measure(node, depth);
    node.measured = true;
    return node;
  }

  private void measure(Node node, int depth) throws IOException {
    ModelObject object = node.object;
    boolean inRoot = node.part.equals(models.root());
    if (inRoot) {
      applyVolumes(node);
    }
    stored += 1.0 + object.vertexCount() + object.triangleCount() + object.components.size();
    node.vertices = object.vertexCount();
    node.triangles = object.triangleCount() - node.dropped.cardinality();
    node.copies += node.dropped.cardinality();
    for (ObjectReference component : object.components) {
      Optional<Volume> volume =
          inRoot ? project.component(object.id, component.objectId()) : Optional.empty();
      // A slicer shows an object of one part under the object's name.
      if (object.components.size() == 1 && !name(node).isEmpty()) {
        volume = volume.map(only -> new Volume(only.first(), only.last(), name(node), only.kind()));
      }
      Branch branch = branch(node.part, component, volume, depth + 1).orElse(null);
      if (branch != null) {
        node.branches.add(branch);
        node.vertices += branch.node().vertices;
        node.triangles += branch.node().triangles;
        node.copies += branch.node().copies;
        node.height = Math.max(node.height, 1 + branch.node().height);
      }
    }
  }

  private void applyVolumes(Node node) throws IOException {
    int free = 0;
    for (Volume volume : project.ranges(node.object.id)) {
      if (volume.first() < free
          || volume.last() < volume.first()
          || volume.last() >= node.object.triangleCount()) {
        throw new IOException(
            "object " + node.object.id + ": the slicer's volumes do not fit its triangles");
      }
      free = volume.last() + 1;
      if (volume.kind().isEmpty()) {
        node.volumes.add(volume);
      } else {
        node.dropped.set(volume.first(), free);
        skip(volume.kind(), volume.name());
      }
    }
    if (node.volumes.size() == 1) {
      node.volumes.clear();
    }
  }

  private String name(Node node) {
    boolean inRoot = node.part.equals(models.root());
    return project.name(node.object.id).filter(name -> inRoot).orElse(node.object.name);
  }

  private void skip(String kind, String name) {
    input.skipped(
        "the part "
            + (name.isEmpty() ? "" : FileErrors.quote(name) + " ")
            + "of type "
            + FileErrors.quote(kind));
  }
}
