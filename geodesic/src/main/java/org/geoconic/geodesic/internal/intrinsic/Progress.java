package org.geoconic.geodesic.internal.intrinsic;

import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Tells a listener how far one query has come, if it takes long enough to be worth telling. */
public final class Progress {
  /** For work that nobody listens to. */
  public static final Progress UNHEARD = new Progress(null);

  /** Steps of a search between reports: some milliseconds. */
  private static final int INTERVAL = 1 << 16;

  private final @Nullable DoubleConsumer listener;
  private double told = -1;

  public Progress(@Nullable DoubleConsumer listener) {
    this.listener = listener;
  }

  /** Tells whether a search should report on this step. */
  public static boolean isDue(long step) {
    return step % INTERVAL == INTERVAL - 1;
  }

  /** Reports the share that is done, unless more was reported before. Only the end reports 1. */
  public void report(double share) {
    double held = Planar.clamp(share, 0, 0.99);
    if (listener != null && held > told) {
      told = held;
      listener.accept(held);
    }
  }

  /** Reports on a field, which ends at its limit or with the last node, whichever comes first. */
  public void reportField(int reached, int nodeCount, double shareOfLimit) {
    report(Math.max((double) reached / nodeCount, shareOfLimit * shareOfLimit));
  }

  /** Reports the end, if anything was reported. */
  public void finish() {
    if (listener != null && told >= 0) {
      listener.accept(1);
    }
  }
}
