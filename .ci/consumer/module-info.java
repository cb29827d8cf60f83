module app {
  requires org.geoconic.plugin;
}
