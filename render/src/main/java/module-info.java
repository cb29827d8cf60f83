/** The editor window, and pictures without a display. */
module org.geoconic.render {
  requires transitive org.geoconic.plugin;
  requires com.formdev.flatlaf.fonts.inter;
  requires org.joml;
  requires org.lwjgl.glfw;
  requires org.lwjgl.nuklear;
  requires org.lwjgl.opengl;
  requires org.lwjgl.stb;
  requires org.lwjgl.tinyfd;

  exports org.geoconic.render.picture;
  exports org.geoconic.render.window;
}
