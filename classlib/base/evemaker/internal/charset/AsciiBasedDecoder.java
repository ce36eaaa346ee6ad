package evemaker.internal.charset;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** A decoder that copies ASCII and leaves other bytes to its subclass. */
abstract class AsciiBasedDecoder extends CharsetDecoder {

  AsciiBasedDecoder(Charset charset) {
    super(charset, 1, 1);
  }

  /** Decodes the character that starts with a byte above 127, and returns null when it has. */
  abstract CoderResult decodeOne(int lead, ByteBuffer in, CharBuffer out);

  protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
    boolean arrays = in.hasArray() && out.hasArray();
    while (true) {
      if (arrays) copyAscii(in, out);
      if (!in.hasRemaining()) return CoderResult.UNDERFLOW;
      if (!out.hasRemaining()) return CoderResult.OVERFLOW;
      int lead = in.get(in.position()) & 0xff;
      if (lead < 0x80) {
        out.put((char) in.get());
        continue;
      }
      CoderResult failure = decodeOne(lead, in, out);
      if (failure != null) return failure;
    }
  }

  private static void copyAscii(ByteBuffer in, CharBuffer out) {
    byte[] bytes = in.array();
    char[] chars = out.array();
    int from = in.arrayOffset() + in.position();
    int to = out.arrayOffset() + out.position();
    int most = Math.min(in.remaining(), out.remaining());
    int count = 0;
    for (; count < most && bytes[from + count] >= 0; count++) chars[to + count] = (char) bytes[from + count];
    in.position(in.position() + count);
    out.position(out.position() + count);
  }
}
