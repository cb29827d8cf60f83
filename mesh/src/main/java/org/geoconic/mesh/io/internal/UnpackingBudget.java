package org.geoconic.mesh.io.internal;

import java.io.IOException;

/** Holds all the packed data of one file, taken together, to the limit that gzip has. */
public final class UnpackingBudget {
  private long left;

  public UnpackingBudget(long fileSize) {
    left = Limits.GZIP_ALLOWANCE + Limits.GZIP_RATIO * fileSize;
  }

  /** Accounts for bytes before they are unpacked. A negative count is one that overflowed. */
  public void spend(long bytes) throws IOException {
    if (bytes < 0 || bytes > left) {
      throw new IOException(
          "the file unpacks to more than the limit of %s times its size; if you trust it, save it without compression"
              .formatted(Limits.GZIP_RATIO));
    }
    left -= bytes;
  }
}
