package sun.awt.image;

import evemaker.desktop.Privates;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Method;

/** Expands one frame of a GIF, as appendices E and F of GIF89a say. The JDK does the rest, and the animation. */
final class GifImageDecoderNatives {

  private static final int MOST_CODES = 4096;
  /** For each pass of an interlaced frame. */
  private static final int[] FIRST_ROWS = { 0, 4, 2, 1 };
  private static final int[] ROW_STEPS = { 8, 8, 4, 2 };
  private static final Method SEND_PIXELS = Privates.method(GifImageDecoder.class, "sendPixels");

  /** Returns false once nobody wants the image. */
  static boolean parseImage(
    GifImageDecoder self,
    int x,
    int y,
    int width,
    int height,
    boolean isInterlaced,
    int rootBits,
    byte[] block,
    byte[] row,
    IndexColorModel colors
  ) throws IOException {
    byte[] indexes = expand(readBlocks(self, block), rootBits, width * height);
    int at = 0;
    for (int pass = 0; pass < (isInterlaced ? FIRST_ROWS.length : 1); pass++) {
      for (int line = FIRST_ROWS[pass]; line < height; line += isInterlaced ? ROW_STEPS[pass] : 1, at += width) {
        System.arraycopy(indexes, at, row, 0, width);
        if ((Integer) Privates.call(SEND_PIXELS, self, x, y + line, width, 1, row, colors) <= 0) return false;
      }
    }
    return true;
  }

  private static byte[] readBlocks(GifImageDecoder self, byte[] block) throws IOException {
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    for (int length; (length = self.input.read()) > 0; ) data.write(block, 0, self.input.readNBytes(block, 0, length));
    return data.toByteArray();
  }

  /** Each code stands for a stretch of what has been put out already. Damaged data leaves the rest at index 0. */
  private static byte[] expand(byte[] data, int rootBits, int size) {
    byte[] out = new byte[size];
    int[] starts = new int[MOST_CODES];
    int[] lengths = new int[MOST_CODES];
    int clear = 1 << rootBits;
    int nextCode = clear + 2;
    int codeBits = rootBits + 1;
    int lastLength = 0;
    for (int at = 0, from = 0, bits = 0, bitCount = 0; at < size; ) {
      for (; bitCount < codeBits && from < data.length; bitCount += 8) bits |= (data[from++] & 0xff) << bitCount;
      if (bitCount < codeBits) break;
      int code = bits & ((1 << codeBits) - 1);
      bits >>>= codeBits;
      bitCount -= codeBits;
      if (code == clear) {
        nextCode = clear + 2;
        codeBits = rootBits + 1;
        lastLength = 0;
        continue;
      }
      if (lastLength > 0 && nextCode < MOST_CODES) {
        starts[nextCode] = at - lastLength;
        lengths[nextCode++] = lastLength + 1;
        if (nextCode == 1 << codeBits && nextCode < MOST_CODES) codeBits++;
      }
      if (code == clear + 1 || code >= nextCode) break;
      lastLength = code < clear ? 1 : lengths[code];
      if (code < clear) out[at++] = (byte) code;
      else for (int i = 0; i < lastLength && at < size; i++) out[at++] = out[starts[code] + i];
    }
    return out;
  }
}
