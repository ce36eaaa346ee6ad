package java.nio;

/** The order of the bytes of a wider value. */
public final class ByteOrder {

  public static final ByteOrder BIG_ENDIAN = new ByteOrder();
  public static final ByteOrder LITTLE_ENDIAN = new ByteOrder();

  private ByteOrder() {}

  public static ByteOrder nativeOrder() {
    return LITTLE_ENDIAN;
  }

  public String toString() {
    return this == BIG_ENDIAN ? "BIG_ENDIAN" : "LITTLE_ENDIAN";
  }
}
