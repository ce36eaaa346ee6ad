package eve.util;

/** Encodes its own state as bytes. */
public interface ByteEncodable {
  int encodeBytes(ByteArray destination);
}
