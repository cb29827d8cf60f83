package org.geoconic.geodesic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.mesh.MeshPoint;
import org.geoconic.mesh.TriangleMesh;
import org.geoconic.testing.Shapes;

/** Random meshes with the triangles that break geodesic solvers. */
final class RoughMeshes {
  private RoughMeshes() {}

  /** A noisy, stretched or holed shape, or a plate with many handles, with splinters in it. */
  static TriangleMesh any(Random random) {
    TriangleMesh shape =
        switch (random.nextInt(5)) {
          case 0 -> Shapes.sphere(2 + random.nextInt(7));
          case 1 -> Shapes.torus(4 + random.nextInt(20), 3 + random.nextInt(10));
          case 2 -> Shapes.grid(12, 12, cell -> cell == 0 || random.nextInt(6) > 0);
          case 3 -> perforatedPlate(1 + random.nextInt(4));
          default -> Shapes.cube();
        };
    double noise = random.nextInt(3) * 0.1;
    double stretch = random.nextInt(3) == 0 ? 30 : 1;
    long salt = random.nextLong();
    TriangleMesh shaken =
        Shapes.moved(
            shape,
            p -> {
              // Vertices that coincide along a seam must move together.
              var local = new Random(salt + 7919L * p.add(Vector3D.ZERO).toString().hashCode());
              return Vector3D.of(
                  stretch * (p.getX() + noise * local.nextGaussian()),
                  p.getY() + noise * local.nextGaussian(),
                  p.getZ() + noise * local.nextGaussian());
            });
    return splintered(shaken, random);
  }

  /** A square grid of unit cells whose vertices are shaken, mostly up and down. */
  static TriangleMesh noisyGrid(int cells, double noise, Random random) {
    return Shapes.moved(
        Shapes.grid(cells),
        p ->
            p.add(
                noise,
                Vector3D.of(
                    random.nextGaussian() / 3, random.nextGaussian() / 3, random.nextGaussian())));
  }

  /** The same surface, with faces split at points inside them, on their edges or very near. */
  static TriangleMesh splintered(TriangleMesh mesh, Random random) {
    var vertices = new ArrayList<Vector3D>();
    for (int v = 0; v < mesh.vertexCount(); v++) {
      vertices.add(mesh.vertex(v));
    }
    var faces = new ArrayList<List<Integer>>();
    for (int f = 0; f < mesh.faceCount(); f++) {
      faces.add(List.of(mesh.corner(f, 0), mesh.corner(f, 1), mesh.corner(f, 2)));
    }
    for (int splits = random.nextInt(60); splits > 0; splits--) {
      // Splitting the newest face again makes the density very uneven.
      int index = random.nextInt(3) == 0 ? faces.size() - 1 : random.nextInt(faces.size());
      List<Integer> face = faces.remove(index);
      Vector3D a = vertices.get(face.get(0));
      Vector3D onEdge = a.lerp(vertices.get(face.get(1)), random.nextDouble(0.1, 0.9));
      double height = new double[] {0, 1e-12, 1e-6, 0.01, 0.4}[random.nextInt(5)];
      vertices.add(onEdge.lerp(vertices.get(face.get(2)), height));
      for (int k = 0; k < 3; k++) {
        faces.add(List.of(face.get(k), face.get((k + 1) % 3), vertices.size() - 1));
      }
    }
    return TriangleMesh.of(
        vertices.stream().flatMapToDouble(v -> Arrays.stream(v.toArray())).toArray(),
        faces.stream().flatMap(List::stream).mapToInt(Integer::intValue).toArray());
  }

  /** A vertex, a point on an edge or a point inside a face. */
  static MeshPoint point(TriangleMesh mesh, Random random) {
    int kind = random.nextInt(3);
    return mesh.pointOn(
        random.nextInt(mesh.faceCount()),
        kind > 1 ? random.nextDouble() : 0,
        random.nextDouble(0.01, 1),
        kind > 0 ? random.nextDouble() : 0);
  }

  /** Two sheets with the same holes, joined round each: a surface with many handles. */
  private static TriangleMesh perforatedPlate(int n) {
    int size = 4 * n + 3;
    TriangleMesh sheet =
        Shapes.grid(size, size, cell -> cell % size % 4 != 3 || cell / size % 4 != 3);
    var sides = new TriangleMesh[2];
    for (int side = 0; side < 2; side++) {
      double lift = side - 0.5;
      sides[side] =
          Shapes.moved(
              sheet,
              p -> {
                boolean hole = (p.getX() + 1) % 4 < 2 && (p.getY() + 1) % 4 < 2;
                return Vector3D.of(p.getX(), p.getY(), hole ? 0 : lift);
              });
    }
    return Shapes.union(sides);
  }
}
