/** Triangle meshes: adjacency, picking, repair, files and cutting. */
module org.geoconic.mesh {
  requires transitive org.apache.commons.geometry.euclidean;
  requires transitive org.jspecify;
  requires ch.randelshofer.fastdoubleparser;
  requires com.fasterxml.jackson.databind;
  requires java.xml;
  requires jgltf.impl.v2;
  requires jgltf.model;
  requires org.apache.commons.csv;
  requires org.locationtech.jts;

  exports org.geoconic.mesh;
  exports org.geoconic.mesh.cut;
  exports org.geoconic.mesh.io;
  exports org.geoconic.mesh.solid;
  exports org.geoconic.mesh.internal to
      org.geoconic.cli,
      org.geoconic.geodesic,
      org.geoconic.plugin,
      org.geoconic.render;
  exports org.geoconic.mesh.cut.internal to
      org.geoconic.plugin;
  exports org.geoconic.mesh.io.internal.points to
      org.geoconic.plugin;
  exports org.geoconic.mesh.io.internal.points.read to
      org.geoconic.plugin;

  uses org.geoconic.mesh.io.MeshFormat;
}
