package evemaker.desktop.jpeg;

/** One component of an image that is being encoded. */
public final class Plane {

  /** The factors of the discrete cosine transform, by frequency and then by place. */
  private static final float[] COSINES = new float[64];

  static {
    for (int i = 0; i < 64; i++) COSINES[i] = (float) (Math.cos(((2 * (i % 8) + 1) * (i / 8) * Math.PI) / 16) /
      (i < 8 ? Math.sqrt(8) : 2));
  }

  /** At the image's full size. */
  public final byte[] samples;
  final int id;
  /** Its blocks in each coding unit. */
  final int across;
  final int down;
  final int quantizer;
  /** Quantized, in the order of the stream, for block after block. */
  short[] coefficients;
  int blocksInRow;

  public Plane(int size, int id, int across, int down, int quantizer) {
    samples = new byte[size];
    this.id = id;
    this.across = across;
    this.down = down;
    this.quantizer = quantizer;
  }

  void transform(JpegEncoder image, int[] steps) {
    blocksInRow = image.unitsAcross * across;
    coefficients = new short[64 * blocksInRow * image.unitsDown * down];
    float[] block = new float[64];
    float[] turned = new float[64];
    for (int index = 0; 64 * index < coefficients.length; index++) {
      sample(image, 8 * (index % blocksInRow), 8 * (index / blocksInRow), block);
      transformRows(block, turned);
      transformRows(turned, block);
      for (int i = 0; i < 64; i++) {
        float quotient = block[Segments.ZIGZAG[i]] / steps[Segments.ZIGZAG[i]];
        coefficients[64 * index + i] = (short) (quotient < 0 ? quotient - 0.5f : quotient + 0.5f);
      }
    }
  }

  /** Averages where the plane is coarser than the image. Beyond the edges, the last sample repeats. */
  private void sample(JpegEncoder image, int left, int top, float[] block) {
    int wide = image.mostAcross / across;
    int high = image.mostDown / down;
    for (int i = 0; i < 64; i++) {
      int sum = 0;
      for (int y = (top + (i >> 3)) * high, bottom = y + high; y < bottom; y++) {
        int row = Math.min(y, image.height - 1) * image.width;
        for (int x = (left + (i & 7)) * wide, right = x + wide; x < right; x++) sum +=
          samples[row + Math.min(x, image.width - 1)] & 0xff;
      }
      block[i] = (float) sum / (wide * high) - 128;
    }
  }

  /** Each row's result becomes a column. */
  private static void transformRows(float[] from, float[] to) {
    for (int row = 0; row < 8; row++) {
      for (int frequency = 0; frequency < 8; frequency++) {
        double sum = 0;
        for (int i = 0; i < 8; i++) sum += from[8 * row + i] * (double) COSINES[8 * frequency + i];
        to[8 * frequency + row] = (float) sum;
      }
    }
  }
}
