package eve.io;

/** A running checksum. */
public interface Checksum {
  void update(int value);

  void update(byte[] bytes, int offset, int length);

  long getValue();

  void reset();
}
