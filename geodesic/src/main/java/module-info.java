/** Straight lines on the plane, the sphere and triangle meshes. */
module org.geoconic.geodesic {
  requires transitive org.apache.commons.geometry.spherical;
  requires transitive org.geoconic.mesh;

  exports org.geoconic.geodesic;
}
