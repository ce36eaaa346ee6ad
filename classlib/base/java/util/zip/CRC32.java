package java.util.zip;

/** The CRC of zip, gzip and PNG. */
public class CRC32 implements Checksum {

  private static final CrcTable TABLE = new CrcTable(0xedb88320);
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
