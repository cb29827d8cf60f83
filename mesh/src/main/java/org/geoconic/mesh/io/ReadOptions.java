package org.geoconic.mesh.io;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.geoconic.mesh.Repair;

/** How to read a mesh. Immutable. Listeners are called on the reading thread. */
public final class ReadOptions {
  /** {@link Repair#STANDARD}, and nobody listens. */
  public static final ReadOptions DEFAULT =
      new ReadOptions(Repair.STANDARD, fraction -> {}, warning -> {});

  private final Repair repair;
  private final DoubleConsumer progress;
  private final Consumer<String> warnings;

  private ReadOptions(Repair repair, DoubleConsumer progress, Consumer<String> warnings) {
    this.repair = repair;
    this.progress = progress;
    this.warnings = warnings;
  }

  /** Chooses the repair. */
  public ReadOptions withRepair(Repair repair) {
    return new ReadOptions(repair, progress, warnings);
  }

  /** Sets who hears the fraction of the work that is done. It never falls, and ends at 1. */
  public ReadOptions withProgress(DoubleConsumer progress) {
    return new ReadOptions(repair, progress, warnings);
  }

  /**
   * Sets who hears of what was passed over, such as a missing texture. Each warning is one line
   * that names the file. Repairs are not warnings: the mesh lists them.
   */
  public ReadOptions withWarnings(Consumer<String> warnings) {
    return new ReadOptions(repair, progress, warnings);
  }

  Repair repair() {
    return repair;
  }

  DoubleConsumer progress() {
    return progress;
  }

  Consumer<String> warnings() {
    return warnings;
  }
}
