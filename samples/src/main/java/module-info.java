/** Meshes made by code, and the programs that the manual quotes. */
module org.geoconic.samples {
  requires transitive org.geoconic.render;
  requires static javafx.graphics;

  exports org.geoconic.samples;
  exports org.geoconic.samples.javafx to
      javafx.graphics;
}
