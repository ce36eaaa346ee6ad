package evemaker.desktop.jpeg;

/** JFIF's colour space. */
public final class YCbCr {

  private YCbCr() {}

  /** Replaces red, green and blue at the start of the array. */
  public static void fromRgb(int[] samples) {
    double luma = 0.299 * samples[0] + 0.587 * samples[1] + 0.114 * samples[2];
    samples[1] = Math.min((int) ((samples[2] - luma) / 1.772 + 128.5), 255);
    samples[2] = Math.min((int) ((samples[0] - luma) / 1.402 + 128.5), 255);
    samples[0] = (int) (luma + 0.5);
  }
}
