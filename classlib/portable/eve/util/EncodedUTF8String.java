package eve.util;

/** Text in an array of bytes: a two-byte size, the UTF-8, and a zero that the size includes. */
public class EncodedUTF8String {

  public byte[] data;
  public int start;

  public EncodedUTF8String set(byte[] data, int start) {
    this.data = data;
    this.start = start;
    return this;
  }

  public static String load(byte[] bytes, int at) {
    return Utils.decodeJavaUtf8String(bytes, at + 2, Utils.readInt(bytes, at, 2) - 1);
  }

  public static char[] loadChars(byte[] bytes, int at) {
    return load(bytes, at).toCharArray();
  }

  public static CharArray load(byte[] bytes, int at, CharArray destination) {
    return CharArray.unNull(destination).clear().append(load(bytes, at));
  }

  public static SubString load(byte[] bytes, int at, SubString destination) {
    return (destination == null ? new SubString() : destination).set(load(bytes, at));
  }

  public static int load(byte[] bytes, int at, char[] target, int targetAt) {
    String text = load(bytes, at);
    if (target != null) mString.copyInto(text, target, targetAt);
    return text.length();
  }

  public static byte[] store(String text) {
    ByteArray bytes = new ByteArray(Utils.encodeJavaUtf8String(text));
    bytes.append((byte) 0);
    bytes.insertInt(0, bytes.length, 2);
    return bytes.toBytes();
  }

  public static int store(String text, byte[] target, int at) {
    byte[] bytes = store(text);
    if (target != null) System.arraycopy(bytes, 0, target, at, bytes.length);
    return bytes.length;
  }

  public static int store(char[] chars, int start, int length, byte[] target, int at) {
    return store(new String(chars, start, length), target, at);
  }

  public String toString() {
    return load(data, start);
  }
}
