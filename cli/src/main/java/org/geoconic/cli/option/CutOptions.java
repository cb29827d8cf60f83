package org.geoconic.cli.option;

import org.geoconic.mesh.cut.Finishing;
import org.geoconic.mesh.io.WriteOptions;
import org.geoconic.plugin.scene.Step;
import org.jspecify.annotations.Nullable;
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

  @Option(
      names = "--thicken",
      paramLabel = "T",
      order = 52,
      description = "Make a piece a solid shell, T thick: outward, or inward if negative.")
  @Nullable Double thicken;

  @Option(names = "--tidy", order = 53, description = "Make well-shaped triangles along the cut.")
  boolean tidy;

  @Option(
      names = "--min-area",
      paramLabel = "SHARE",
      order = 54,
      description =
          "Merge each region below this share of the area, such as 0.001, into a neighbour.")
  @Nullable Double minArea;

  @Option(names = "--ascii", order = 55, description = "Write STL and PLY as text.")
  boolean ascii;

  /** Adds the finishes that were asked for to those that a step has. */
  public <P> Step<P> finished(Step<P> step) {
    Finishing finishing = step.finishing();
    return step.withFinishing(thicken == null ? finishing : finishing.withThickness(thicken))
        .withSlit(slit || step.isSlit())
        .withCap(cap || step.isCapped())
        .withTidy(tidy || step.isTidy())
        .withMinArea(minArea == null ? step.minArea() : minArea);
  }

  public boolean thickens() {
    return thicken != null;
  }

  public WriteOptions writing() {
    return ascii
        ? WriteOptions.DEFAULT.withEncoding(WriteOptions.Encoding.TEXT)
        : WriteOptions.DEFAULT;
  }
}
