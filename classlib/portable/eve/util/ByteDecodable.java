package eve.util;

import java.io.StreamCorruptedException;

/** Restores its own state from bytes. */
public interface ByteDecodable {
  /** Gives the number of bytes that it read. */
  int decodeBytes(byte[] bytes, int start, int length) throws StreamCorruptedException, ClassNotFoundException;
}
