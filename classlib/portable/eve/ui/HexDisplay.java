package eve.ui;

/** An input for a number in hexadecimal. */
public class HexDisplay extends Input {

  public HexDisplay() {}

  public long getLong() {
    try {
      return Long.parseUnsignedLong(text.trim(), 16);
    } catch (NumberFormatException notHexadecimal) {
      return 0;
    }
  }

  public int getInt() {
    return (int) getLong();
  }

  public void setLong(long value) {
    setText(Long.toHexString(value));
  }

  public void setInt(int value) {
    setLong(value & 0xffffffffL);
  }
}
