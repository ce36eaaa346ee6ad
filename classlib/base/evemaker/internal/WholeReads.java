package evemaker.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Arrays;

/** Reads all of a file, and refuses one that is too large before the memory is spent. */
public final class WholeReads {

  /** The engine's limit. */
  public static final int LONGEST_STRING = (1 << 29) - 24;

  private WholeReads() {}

  /** The stream may turn out shorter or longer than `expected`. */
  public static byte[] bytes(InputStream in, long expected) throws IOException {
    checkArraySize(expected);
    byte[] bytes = new byte[(int) Math.max(expected, 0)];
    int count = in.readNBytes(bytes, 0, bytes.length);
    if (count < bytes.length) return Arrays.copyOf(bytes, count);
    byte[] rest = in.readNBytes(Integer.MAX_VALUE);
    if (rest.length == 0) return bytes;
    checkArraySize((long) count + rest.length);
    bytes = Arrays.copyOf(bytes, count + rest.length);
    System.arraycopy(rest, 0, bytes, count, rest.length);
    return bytes;
  }

  public static void checkArraySize(long bytes) {
    if (bytes > Integer.MAX_VALUE) throw new OutOfMemoryError("Required array size too large");
  }

  /** Counts the characters, and keeps none. */
  public static void checkStringLength(Reader reader) throws IOException {
    char[] part = new char[1 << 16];
    long length = 0;
    for (int count; (count = reader.read(part)) >= 0; ) {
      length += count;
      if (length > LONGEST_STRING) throw new OutOfMemoryError("Requested string length exceeds VM limit");
    }
  }
}
