package java.util;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** The Base64 encodings of RFC 4648 and RFC 2045. */
public class Base64 {

  private static final String COMMON = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
  private static final String BASIC = COMMON + "+/";
  private static final String URL_SAFE = COMMON + "-_";

  private Base64() {}

  public static Encoder getEncoder() {
    return new Encoder(BASIC, 0, null, true);
  }

  public static Encoder getUrlEncoder() {
    return new Encoder(URL_SAFE, 0, null, true);
  }

  public static Encoder getMimeEncoder() {
    return getMimeEncoder(76, new byte[] { '\r', '\n' });
  }

  public static Encoder getMimeEncoder(int lineLength, byte[] separator) {
    return new Encoder(BASIC, (Math.max(lineLength, 0) / 4) * 4, separator.clone(), true);
  }

  public static Decoder getDecoder() {
    return new Decoder(BASIC, false);
  }

  public static Decoder getUrlDecoder() {
    return new Decoder(URL_SAFE, false);
  }

  public static Decoder getMimeDecoder() {
    return new Decoder(BASIC, true);
  }

  private static byte[] remaining(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.get(bytes);
    return bytes;
  }

  private static int copy(byte[] result, byte[] target, String verb) {
    if (target.length < result.length) {
      throw new IllegalArgumentException("Output byte array is too small for " + verb + " all input bytes");
    }
    System.arraycopy(result, 0, target, 0, result.length);
    return result.length;
  }

  /** Turns bytes into Base64. */
  public static class Encoder {

    private final String alphabet;
    private final int lineLength;
    private final byte[] separator;
    private final boolean padding;

    private Encoder(String alphabet, int lineLength, byte[] separator, boolean padding) {
      this.alphabet = alphabet;
      this.lineLength = lineLength;
      this.separator = separator;
      this.padding = padding;
    }

    public Encoder withoutPadding() {
      return new Encoder(alphabet, lineLength, separator, false);
    }

    public byte[] encode(byte[] bytes) {
      int digits = (bytes.length / 3) * 4 + ((bytes.length % 3) * 4 + 2) / 3;
      int count = padding ? ((digits + 3) / 4) * 4 : digits;
      byte[] out = new byte[count + (lineLength > 0 ? ((count - 1) / lineLength) * separator.length : 0)];
      int at = 0;
      for (int i = 0; i < count; i++) {
        if (lineLength > 0 && i > 0 && i % lineLength == 0) {
          for (byte b : separator) out[at++] = b;
        }
        int first = i - ((i + 3) >> 2);
        int pair =
          i >= digits ? 0 : ((bytes[first] & 0xff) << 8) | (first + 1 < bytes.length ? bytes[first + 1] & 0xff : 0);
        out[at++] = (byte) (i >= digits ? '=' : alphabet.charAt((pair >> (10 - ((i * 6) & 7))) & 63));
      }
      return out;
    }

    public int encode(byte[] bytes, byte[] target) {
      return copy(encode(bytes), target, "encoding");
    }

    public ByteBuffer encode(ByteBuffer buffer) {
      return ByteBuffer.wrap(encode(remaining(buffer)));
    }

    public String encodeToString(byte[] bytes) {
      return new String(encode(bytes), StandardCharsets.ISO_8859_1);
    }

    /** The stream keeps what it is given, and writes the encoding when it is closed. */
    public OutputStream wrap(OutputStream out) {
      return new ByteArrayOutputStream() {
        public void close() throws IOException {
          if (size() > 0) out.write(encode(toByteArray()));
          reset();
          out.close();
        }
      };
    }
  }

  /** Turns Base64 into bytes. */
  public static class Decoder {

    private final byte[] values = new byte[256];
    private final boolean skipsOthers;

    private Decoder(String alphabet, boolean skipsOthers) {
      Arrays.fill(values, (byte) -1);
      for (int i = 0; i < 64; i++) values[alphabet.charAt(i)] = (byte) i;
      this.skipsOthers = skipsOthers;
    }

    public byte[] decode(byte[] text) {
      if (text.length == 1 && !skipsOthers) {
        throw new IllegalArgumentException("Input byte[] should at least have 2 bytes for base64 bytes");
      }
      byte[] out = new byte[(text.length / 4) * 3 + 2];
      int count = 0;
      int bits = 0;
      int pending = 0;
      int at = 0;
      for (; at < text.length && text[at] != '='; at++) {
        int value = values[text[at] & 0xff];
        if (value < 0 && skipsOthers) continue;
        if (value < 0) throw new IllegalArgumentException("Illegal base64 character " + Integer.toString(text[at], 16));
        bits = (bits << 6) | value;
        pending += 6;
        if (pending >= 8) {
          pending -= 8;
          out[count++] = (byte) (bits >> pending);
        }
      }
      checkEnding(text, at, pending);
      return Arrays.copyOf(out, count);
    }

    private void checkEnding(byte[] text, int at, int spareBits) {
      if (spareBits == 6) throw new IllegalArgumentException("Last unit does not have enough valid bits");
      if (at == text.length) return;
      if (spareBits == 0 || (spareBits == 4 && (at + 1 == text.length || text[at + 1] != '='))) {
        throw new IllegalArgumentException("Input byte array has wrong 4-byte ending unit");
      }
      for (at += spareBits / 2; at < text.length; at++) {
        if (!skipsOthers || values[text[at] & 0xff] >= 0) {
          throw new IllegalArgumentException("Input byte array has incorrect ending byte at " + at);
        }
      }
    }

    public byte[] decode(String text) {
      return decode(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    public int decode(byte[] text, byte[] target) {
      return copy(decode(text), target, "decoding");
    }

    public ByteBuffer decode(ByteBuffer buffer) {
      return ByteBuffer.wrap(decode(remaining(buffer)));
    }

    public InputStream wrap(InputStream in) {
      return new InputStream() {
        private InputStream decoded;

        public int read() throws IOException {
          try {
            if (decoded == null) decoded = new ByteArrayInputStream(decode(in.readAllBytes()));
          } catch (IllegalArgumentException e) {
            throw new IOException(e.getMessage());
          }
          return decoded.read();
        }

        public void close() throws IOException {
          in.close();
        }
      };
    }
  }
}
