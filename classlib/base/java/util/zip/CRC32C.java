package java.util.zip;

/** The Castagnoli CRC. */
public final class CRC32C implements Checksum {

  private static final CrcTable TABLE = new CrcTable(0x82f63b78);
  private int crc;

  public void update(int value) {
    crc = TABLE.update(crc, value);
  }

  public void update(byte[] bytes, int offset, int length) {
    crc = TABLE.update(crc, bytes, offset, length);
  }

  public long getValue() {
    return crc & 0xffffffffL;
  }

  public void reset() {
    crc = 0;
  }
}
