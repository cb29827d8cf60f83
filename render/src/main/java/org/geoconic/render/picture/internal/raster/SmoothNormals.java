package org.geoconic.render.picture.internal.raster;

import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.geoconic.plugin.drawing.internal.ShadingNormals;

/** The normals that a mesh is lit by, in view space and on the side that is seen. */
final class SmoothNormals {
  private final ProjectedFace facet;
  private final float[] normals;

  SmoothNormals(ProjectedFace facet) {
    this.facet = facet;
    this.normals = ShadingNormals.of(facet.mesh());
  }

  Vector3D at(int face, double x, double y) {
    facet.moveTo(face);
    Vector3D sum = Vector3D.ZERO;
    for (int k = 0; k < 3; k++) {
      int i = 9 * face + 3 * k;
      sum = sum.add(facet.edge(k, x, y), Vector3D.of(normals[i], normals[i + 1], normals[i + 2]));
    }
    double length = Math.sqrt(PinholeCamera.dot(sum, sum));
    return length > 0
        ? facet.camera().turn(sum).multiply((facet.showsBack() ? -1 : 1) / length)
        : Vector3D.Unit.MINUS_Z;
  }
}
