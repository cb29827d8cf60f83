package org.geoconic.geodesic.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.geoconic.geodesic.internal.bound.Beacons;
import org.geoconic.geodesic.internal.exact.WindowPropagation;
import org.geoconic.geodesic.internal.intrinsic.IntrinsicMesh;
import org.geoconic.geodesic.internal.intrinsic.Progress;
import org.geoconic.mesh.internal.Parallel;

/**
 * Adds {@link Beacons} to a mesh in the background, as its exact searches earn them. One query
 * never pays for them, and many soon have them all. They change how long a search takes, and never
 * what it finds, so no query waits for them.
 */
final class Surveyor {
  /** The work that may go into beacons, as a multiple of that which went into searches. */
  private static final int LEVERAGE = 8;

  private final IntrinsicMesh mesh;
  private final AtomicLong credit = new AtomicLong();
  private final AtomicBoolean busy = new AtomicBoolean();

  /** The steps that the last beacon took; before the first, about that. */
  private volatile long price;

  /** More would cost a search more than they save it, or take minutes to make. */
  private final int most;

  private volatile Beacons beacons;

  Surveyor(IntrinsicMesh mesh) {
    this.mesh = mesh;
    this.beacons = new Beacons(mesh);
    this.most = mesh.nodeCount() <= 20_000 ? 64 : mesh.nodeCount() <= 200_000 ? 48 : 0;
    this.price = (long) (mesh.nodeCount() * (10 + 0.1 * Math.sqrt(mesh.nodeCount())));
  }

  /** Returns those that are ready. */
  Beacons beacons() {
    return beacons;
  }

  /** Notes the steps that a search took. Little is saved up, so the survey ends with its use. */
  void earn(long steps) {
    if (beacons.count() < most
        && credit.updateAndGet(saved -> Math.min(saved + LEVERAGE * steps, 2 * price)) >= price
        && busy.compareAndSet(false, true)
        && !Parallel.offer(this::spend)) {
      busy.set(false);
    }
  }

  private void spend() {
    try {
      var propagation = new WindowPropagation(mesh);
      while (beacons.count() < most && credit.get() >= price) {
        credit.addAndGet(-price);
        propagation.cover(beacons.nextSources(), Double.POSITIVE_INFINITY, Progress.UNHEARD);
        price = Math.max(propagation.steps(), mesh.nodeCount());
        beacons = beacons.with(propagation.arrivals.distances);
      }
      busy.set(false);
    } catch (CancellationException stopped) {
      busy.set(false);
    } catch (OutOfMemoryError full) {
      // Staying busy ends the survey. Searches need the memory more, and do without.
    }
  }
}
