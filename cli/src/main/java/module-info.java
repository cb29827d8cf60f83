/**
 * The {@code geoconic} command. Its flags and JSON fields are its interface; its classes are not.
 */
module org.geoconic.cli {
  requires com.fasterxml.jackson.core;
  requires info.picocli;
  requires me.tongfei.progressbar;
  requires org.geoconic.samples;

  opens org.geoconic.cli to
      info.picocli;
  opens org.geoconic.cli.command to
      info.picocli;
  opens org.geoconic.cli.option to
      info.picocli;
}
