package evemaker.database;

import eve.database.DatabaseTypes;
import eve.util.ByteArray;
import eve.util.CharArray;
import eve.util.Utils;
import evemaker.support.Utf8;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;

/** The fields of a record: each is 0x50 plus its type, a two-byte id and a value. A zero follows the last. */
final class RecordBytes implements DatabaseTypes {

  static final int TAG = 0x50;
  static final int VALUE = 3;
  /** Stands for null as a time, and as the length of bytes or of an object. */
  static final int NULL = -1;
  /** A string too long for its two-byte length is stored as an object that begins with this. */
  static final int LONG_STRING = '$';
  /** By type; -1 where the value begins with its length. */
  private static final int[] SIZES = { 0, 4, 8, 1, -1, 8, -1, 8, -1, 8, 8, 8, -1, 4, 4 };
  private static final int MOST_SCALE = 100_000;

  private RecordBytes() {}

  static int typeAt(byte[] bytes, int at) {
    return bytes[at] - TAG;
  }

  static int idAt(byte[] bytes, int at) {
    return ((bytes[at + 1] & 0xff) << 8) | (bytes[at + 2] & 0xff);
  }

  /** Where the field after this one begins, or -1 if this one is not whole. */
  static int next(byte[] bytes, int at, int end) {
    int type = typeAt(bytes, at);
    if (type < 0 || type >= SIZES.length) return -1;
    at += VALUE;
    if (SIZES[type] >= 0) return SIZES[type] > end - at ? -1 : at + SIZES[type];
    if (type == STRING) {
      if (at + 2 > end) return -1;
      int after = at + 2 + (((bytes[at] & 0xff) << 8) | (bytes[at + 1] & 0xff));
      // The original writes only the low 16 bits of a longer string's length.
      while (after > 0 && after <= end && (after == at + 2 || bytes[after - 1] != 0)) after += 0x10000;
      return after < 0 || after > end ? -1 : after;
    }
    if (at + 4 > end) return -1;
    int length = Utils.readInt(bytes, at, 4);
    if (length < NULL || length > end - at - 4) return -1;
    if (type == DECIMAL && length != NULL) {
      int scale = length < 5 ? Integer.MAX_VALUE : Utils.readInt(bytes, at + 4, 4);
      if (scale > MOST_SCALE || scale < -MOST_SCALE) return -1;
    }
    return at + 4 + Math.max(length, 0);
  }

  /** Where the fields stop, or -1 if one of them is not whole. */
  static int endOfFields(byte[] bytes, int at, int end) {
    while (at >= 0 && at < end && bytes[at] != 0) at = next(bytes, at, end);
    return at;
  }

  /** The fields must be whole. Gives -1 if there is no such field. */
  static int find(byte[] bytes, int at, int end, int id) {
    while (at < end && idAt(bytes, at) != id) at = next(bytes, at, end);
    return at < end ? at : -1;
  }

  static boolean isTime(int type) {
    return type == DATE_TIME || type == DATE || type == TIME || type == TIMESTAMP;
  }

  /** Whether the field can be read as the type. */
  static boolean holds(byte[] bytes, int at, int type) {
    int stored = typeAt(bytes, at);
    if (stored == type || (isTime(stored) && isTime(type))) return true;
    return (
      type == STRING &&
      stored == JAVA_OBJECT &&
      Utils.readInt(bytes, at + VALUE, 4) > 1 &&
      bytes[at + VALUE + 4] == LONG_STRING
    );
  }

  /** A number for a time or a date, bytes for an object, and otherwise what one would expect. */
  static Object value(byte[] bytes, int at, int end, int type) {
    int value = at + VALUE;
    switch (type) {
      case INTEGER:
      case PLAIN_DATE:
      case PLAIN_TIME:
        return Utils.readInt(bytes, value, 4);
      case BOOLEAN:
        return bytes[value] != 0;
      case DOUBLE:
        return Double.longBitsToDouble(Utils.readLong(bytes, value));
      case STRING:
        value += typeAt(bytes, at) == STRING ? 2 : 5;
        return text(bytes, value, next(bytes, at, end) - 1 - value);
      case BYTE_ARRAY:
      case JAVA_OBJECT:
      case DECIMAL:
        int length = Utils.readInt(bytes, value, 4);
        if (length == NULL) return null;
        byte[] content = Arrays.copyOfRange(bytes, value + (type == DECIMAL ? 8 : 4), value + 4 + length);
        return type == DECIMAL ? new BigDecimal(new BigInteger(content), Utils.readInt(bytes, value + 4, 4)) : content;
      default:
        return Utils.readLong(bytes, value);
    }
  }

  /** Takes what {@link #value} gives. */
  static void append(ByteArray out, int id, int type, Object value) {
    int at = out.length;
    out.appendInt(((TAG + type) << 16) | (id & 0xffff), VALUE);
    switch (type) {
      case INTEGER:
      case PLAIN_DATE:
      case PLAIN_TIME:
        out.appendInt((Integer) value);
        break;
      case BOOLEAN:
        out.append((byte) ((Boolean) value ? 1 : 0));
        break;
      case DOUBLE:
        out.appendLong(Double.doubleToLongBits((Double) value));
        break;
      case STRING:
        appendString(out, at, (String) value);
        break;
      case DECIMAL:
        BigDecimal decimal = (BigDecimal) value;
        if (decimal.scale() < 0) decimal = decimal.setScale(0);
        if (decimal.scale() > MOST_SCALE) decimal = decimal.setScale(MOST_SCALE, java.math.RoundingMode.HALF_EVEN);
        byte[] digits = decimal.unscaledValue().toByteArray();
        out.appendInt(4 + digits.length);
        out.appendInt(decimal.scale());
        out.append(digits, 0, digits.length);
        break;
      case BYTE_ARRAY:
      case JAVA_OBJECT:
        byte[] content = (byte[]) value;
        out.appendInt(content == null ? NULL : content.length);
        if (content != null) out.append(content, 0, content.length);
        break;
      default:
        out.appendLong((Long) value);
    }
  }

  private static void appendString(ByteArray out, int field, String text) {
    int at = out.length;
    out.appendInt(0, 2);
    Utf8.encode(text.toCharArray(), 0, text.length(), true, out).append((byte) 0);
    int length = out.length - at - 2;
    if (length <= 0xffff) {
      Utils.writeInt(length, out.data, at, 2);
      return;
    }
    out.data[field] = TAG + JAVA_OBJECT;
    out.makeSpace(at, 3);
    Utils.writeInt(length + 1, out.data, at, 4);
    out.data[at + 4] = LONG_STRING;
  }

  static byte[] utf8(String text) {
    return Utf8.encode(text.toCharArray(), 0, text.length(), true, new ByteArray()).toBytes();
  }

  @SuppressWarnings("deprecation")
  static String text(byte[] bytes, int start, int length) {
    int ascii = 0;
    while (ascii < length && bytes[start + ascii] >= 0) ascii++;
    if (ascii == length) return new String(bytes, 0, start, length);
    CharArray chars = new CharArray();
    Utf8.decode(bytes, start, length, chars);
    return chars.toString();
  }
}
