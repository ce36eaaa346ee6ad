package eve.io;

/** The checksum of zip files. */
public class CRC32 implements Checksum {

  private final java.util.zip.CRC32 crc = new java.util.zip.CRC32();

  public void update(int value) {
    crc.update(value);
  }

  public void update(byte[] bytes) {
    crc.update(bytes);
  }

  public void update(byte[] bytes, int offset, int length) {
    crc.update(bytes, offset, length);
  }

  public long getValue() {
    return crc.getValue();
  }

  public void reset() {
    crc.reset();
  }
}
