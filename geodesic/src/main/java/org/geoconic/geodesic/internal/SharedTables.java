package org.geoconic.geodesic.internal;

import java.util.BitSet;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;
import org.geoconic.geodesic.internal.march.Landmarks;
import org.geoconic.geodesic.internal.march.Roughness;
import org.geoconic.mesh.internal.Lazy;

/** What all queries on a mesh share. Each is made when it is first needed. */
record SharedTables(Preparation<Landmarks> landmarks, Surveyor surveyor, Lazy<BitSet> roughParts) {
  SharedTables(IntrinsicMesh mesh, Preparation<Landmarks> landmarks) {
    this(landmarks, new Surveyor(mesh), new Lazy<>(() -> Roughness.roughParts(mesh)));
  }
}
