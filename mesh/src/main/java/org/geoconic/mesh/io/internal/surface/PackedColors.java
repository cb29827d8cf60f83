package org.geoconic.mesh.io.internal.surface;

/** Converts between {@code 0xAARRGGBB} and the channels that files hold. */
public final class PackedColors {
  /** What an element without a colour gets, in a file where others have one. */
  public static final int UNKNOWN = 0xFFCCCCCC;

  public static final int WHITE = 0xFFFFFFFF;

  private static final int[] SHIFTS = {16, 8, 0, 24};

  private PackedColors() {}

  /** Packs channels that run from 0 to 1. */
  public static int of(double red, double green, double blue, double alpha) {
    if (!Double.isFinite(red + green + blue + alpha)) {
      return UNKNOWN;
    }
    return toByte(alpha) << 24 | toByte(red) << 16 | toByte(green) << 8 | toByte(blue);
  }

  /** Returns red, green, blue or alpha (0 to 3), from 0 to 255. */
  public static int channel(int color, int channel) {
    return (color >>> SHIFTS[channel]) & 0xFF;
  }

  /** Returns a channel from 0 to 1, with no more digits than tell the 256 levels apart. */
  public static double fraction(int color, int channel) {
    return Math.rint(channel(color, channel) / 255.0 * 1e4) / 1e4;
  }

  /** Packs channels in linear light, as glTF has them. */
  public static int ofLinear(double red, double green, double blue, double alpha) {
    return of(toSrgb(red), toSrgb(green), toSrgb(blue), alpha);
  }

  /** Returns red, green and blue in linear light, and alpha. */
  public static double[] linear(int color) {
    double[] channels = new double[4];
    for (int i = 0; i < 4; i++) {
      double fraction = channel(color, i) / 255.0;
      channels[i] = i < 3 ? toLinear(fraction) : fraction;
    }
    return channels;
  }

  private static double toLinear(double value) {
    return value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4);
  }

  private static double toSrgb(double value) {
    return value <= 0.0031308 ? 12.92 * value : 1.055 * StrictMath.pow(value, 1 / 2.4) - 0.055;
  }

  private static int toByte(double fraction) {
    return (int) Math.round(255 * Math.max(0, Math.min(1, fraction)));
  }
}
