package java.util;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;

/** A 128-bit identifier, as in RFC 4122. */
public final class UUID implements Serializable, Comparable<UUID> {

  private final long high;
  private final long low;

  public UUID(long high, long low) {
    this.high = high;
    this.low = low;
  }

  private static UUID of(byte[] bytes, int version) {
    ByteBuffer words = ByteBuffer.wrap(bytes);
    return new UUID((words.getLong() & ~0xf000L) | (version << 12), ((words.getLong() << 2) >>> 2) | Long.MIN_VALUE);
  }

  public static UUID randomUUID() {
    byte[] bytes = new byte[16];
    new SecureRandom().nextBytes(bytes);
    return of(bytes, 4);
  }

  public static UUID nameUUIDFromBytes(byte[] name) {
    try {
      return of(MessageDigest.getInstance("MD5").digest(name), 3);
    } catch (NoSuchAlgorithmException e) {
      throw new InternalError(e);
    }
  }

  public static UUID fromString(String text) {
    if (text.length() > 36) throw new IllegalArgumentException("UUID string too large");
    String[] parts = text.split("-", -1);
    if (parts.length != 5) throw new IllegalArgumentException("Invalid UUID string: " + text);
    return new UUID(
      (field(parts[0], 32) << 32) | (field(parts[1], 16) << 16) | field(parts[2], 16),
      (field(parts[3], 16) << 48) | field(parts[4], 48)
    );
  }

  private static long field(String digits, int bits) {
    return Long.parseLong(digits, 16) & ((1L << bits) - 1);
  }

  public long getMostSignificantBits() {
    return high;
  }

  public long getLeastSignificantBits() {
    return low;
  }

  public int version() {
    return ((int) high >> 12) & 15;
  }

  public int variant() {
    int top = (int) (low >>> 61);
    return top < 4 ? 0 : top < 6 ? 2 : top;
  }

  public String toString() {
    HexFormat hex = HexFormat.of();
    return (
      hex.toHexDigits(high >> 32, 8) +
      "-" +
      hex.toHexDigits(high >> 16, 4) +
      "-" +
      hex.toHexDigits(high, 4) +
      "-" +
      hex.toHexDigits(low >> 48, 4) +
      "-" +
      hex.toHexDigits(low, 12)
    );
  }

  public int hashCode() {
    return Long.hashCode(high ^ low);
  }

  public boolean equals(Object other) {
    return other instanceof UUID && compareTo((UUID) other) == 0;
  }

  public int compareTo(UUID other) {
    return high != other.high ? Long.compare(high, other.high) : Long.compare(low, other.low);
  }
}
