package java.util;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;

/** A 128-bit identifier, as in RFC 4122. */
public final class UUID implements Serializable, Comparable<UUID> {

  private static final long serialVersionUID = -4856846361193249489L;
  private final long mostSigBits;
  private final long leastSigBits;

  public UUID(long mostSigBits, long leastSigBits) {
    this.mostSigBits = mostSigBits;
    this.leastSigBits = leastSigBits;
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
    return mostSigBits;
  }

  public long getLeastSignificantBits() {
    return leastSigBits;
  }

  public int version() {
    return ((int) mostSigBits >> 12) & 15;
  }

  public int variant() {
    int top = (int) (leastSigBits >>> 61);
    return top < 4 ? 0 : top < 6 ? 2 : top;
  }

  public String toString() {
    HexFormat hex = HexFormat.of();
    return (
      hex.toHexDigits(mostSigBits >> 32, 8) +
      "-" +
      hex.toHexDigits(mostSigBits >> 16, 4) +
      "-" +
      hex.toHexDigits(mostSigBits, 4) +
      "-" +
      hex.toHexDigits(leastSigBits >> 48, 4) +
      "-" +
      hex.toHexDigits(leastSigBits, 12)
    );
  }

  public int hashCode() {
    return Long.hashCode(mostSigBits ^ leastSigBits);
  }

  public boolean equals(Object other) {
    return other instanceof UUID && compareTo((UUID) other) == 0;
  }

  public int compareTo(UUID other) {
    return mostSigBits != other.mostSigBits
      ? Long.compare(mostSigBits, other.mostSigBits)
      : Long.compare(leastSigBits, other.leastSigBits);
  }

  private void requireTimeBased() {
    if (version() != 1) throw new UnsupportedOperationException("Not a time-based UUID");
  }

  public long timestamp() {
    requireTimeBased();
    return ((mostSigBits & 0xfff) << 48) | ((mostSigBits & 0xffff0000L) << 16) | (mostSigBits >>> 32);
  }

  public int clockSequence() {
    requireTimeBased();
    return (int) (leastSigBits >>> 48) & 0x3fff;
  }

  public long node() {
    requireTimeBased();
    return leastSigBits & 0xffffffffffffL;
  }
}
