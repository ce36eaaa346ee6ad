package evemaker.desktop.color;

import java.nio.ByteBuffer;

/** A "curv" or "para" tag of an ICC profile, which leads from a device's value to light. Both run from 0 to 1. */
final class ToneCurve {

  private static final int PARAMETRIC = 0x70617261;
  private static final int[] PARAMETER_COUNTS = { 1, 3, 4, 5, 7 };
  private static final int STEPS = 1020;

  private final double[] levels;

  ToneCurve(double[] levels) {
    this.levels = levels;
  }

  ToneCurve(byte[] tag) {
    ByteBuffer data = ByteBuffer.wrap(tag);
    boolean isParametric = data.getInt(0) == PARAMETRIC;
    int count = isParametric ? 0 : data.getInt(8);
    levels = new double[count > 1 ? count : STEPS + 1];
    for (int i = 0; i < levels.length; i++) {
      double x = (double) i / STEPS;
      if (isParametric) levels[i] = parametric(data, x);
      else if (count > 1) levels[i] = data.getChar(12 + 2 * i) / 65535.0;
      else levels[i] = count == 0 ? x : Math.pow(x, data.getChar(12) / 256.0);
    }
  }

  /** In bytes, of the tag that starts there. */
  static int sizeOf(ByteBuffer data, int at) {
    return 12 + (data.getInt(at) == PARAMETRIC ? 4 * PARAMETER_COUNTS[data.getChar(at + 8)] : 2 * data.getInt(at + 8));
  }

  double toLight(double value) {
    double place = Math.max(Math.min(value, 1), 0) * (levels.length - 1);
    int below = Math.min((int) place, levels.length - 2);
    return levels[below] + (levels[below + 1] - levels[below]) * (place - below);
  }

  double fromLight(double light) {
    int low = 0;
    int high = levels.length - 1;
    if (light <= levels[low] || light >= levels[high]) return light <= levels[low] ? 0 : 1;
    while (high - low > 1) {
      int middle = (low + high) >> 1;
      if (levels[middle] <= light) low = middle;
      else high = middle;
    }
    return (low + (light - levels[low]) / (levels[high] - levels[low])) / (levels.length - 1);
  }

  /** The parameters are those that the specification calls g and a to f. */
  private static double parametric(ByteBuffer data, double x) {
    int kind = data.getChar(8);
    double[] p = { 1, 1, 0, 0, 0, 0, 0 };
    for (int i = 0; i < PARAMETER_COUNTS[kind]; i++) p[i] = data.getInt(12 + 4 * i) / 65536.0;
    double power = Math.pow(Math.max(p[1] * x + p[2], 0), p[0]);
    if (kind < 3) return power + p[3];
    return x >= p[4] ? power + p[5] : p[3] * x + p[6];
  }
}
