package org.geoconic.cli.option;

import org.geoconic.mesh.io.WriteOptions;
import org.geoconic.plugin.scene.Step;
import picocli.CommandLine.Option;

/** How the pieces of a cut are finished and written. */
public final class CutOptions {
  @Option(
      names = "--slit",
      order = 50,
      description = "Open the mesh along a curve that separates nothing.")
  boolean slit;

  @Option(names = "--cap", order = 51, description = "Close the new borders, as for printing.")
  boolean cap;

  @Option(names = "--ascii", order = 52, description = "Write STL and PLY as text.")
  boolean ascii;

  /** Adds the finishes that were asked for to those that a step has. */
  public <P> Step<P> finished(Step<P> step) {
    return step.withSlit(slit || step.isSlit()).withCap(cap || step.isCapped());
  }

  public WriteOptions writing() {
    return ascii
        ? WriteOptions.DEFAULT.withEncoding(WriteOptions.Encoding.TEXT)
        : WriteOptions.DEFAULT;
  }
}
