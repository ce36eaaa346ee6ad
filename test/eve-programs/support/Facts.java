import eve.util.ByteArray;
import java.lang.reflect.Array;
import java.util.concurrent.Callable;

/** Prints one value a line, in ASCII, for the programs that compare our Eve library with the original. */
public class Facts {

  static void show(String label, Callable<Object> source) {
    String text;
    try {
      text = describe(source.call());
    } catch (Throwable failure) {
      text = "throws " + failure.getClass().getName();
    }
    StringBuilder line = new StringBuilder();
    for (char c : (label + " => " + text).toCharArray()) {
      if (c >= ' ' && c < 127) line.append(c);
      else line.append("\\u").append(Integer.toHexString(0x10000 + c).substring(1));
    }
    System.out.println(line);
  }

  static Object[] all(Object... values) {
    return values;
  }

  static byte[] count(int length) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) bytes[i] = (byte) i;
    return bytes;
  }

  static byte[] unhex(String hex) {
    byte[] bytes = new byte[hex.length() / 2];
    for (int i = 0; i < bytes.length; i++) bytes[i] = (byte) Integer.parseInt(hex.substring(2 * i, 2 * i + 2), 16);
    return bytes;
  }

  static String describe(Object value) {
    if (value instanceof ByteArray) return describe(((ByteArray) value).toBytes());
    if (value == null || !value.getClass().isArray()) return String.valueOf(value);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < Array.getLength(value); i++) {
      Object element = Array.get(value, i);
      if (value instanceof byte[]) text.append(Integer.toHexString(256 + ((Byte) element & 255)).substring(1));
      else text.append('<').append(describe(element)).append('>');
    }
    return text.toString();
  }
}
