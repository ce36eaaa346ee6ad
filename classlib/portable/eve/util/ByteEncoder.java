package eve.util;

import eve.sys.Wrapper;
import evemaker.support.ValueReader;
import evemaker.support.ValueWriter;
import java.io.StreamCorruptedException;
import java.util.Arrays;

/** Writes values, objects and named fields as bytes. Each encoder gives their number, and with no destination only counts. */
public class ByteEncoder {

  public static ByteEncoder encoder = new ByteEncoder();

  private interface Writing {
    void to(ValueWriter writer);
  }

  private static int write(ByteArray destination, Writing writing) {
    if (destination == null) destination = new ByteArray();
    int before = destination.length;
    writing.to(new ValueWriter(destination));
    return destination.length - before;
  }

  private static ValueReader reader(byte[] bytes, int start, int count) {
    return new ValueReader(bytes, start, count, null);
  }

  public int encode(ByteArray destination, Wrapper value) {
    return write(destination, writer -> writer.value(value));
  }

  public int encode(ByteArray destination, byte[] bytes, int start, int count) {
    return write(destination, writer -> writer.bytes(bytes, start, count));
  }

  public int encodeObject(ByteArray destination, Object value) {
    if (value instanceof String) return write(destination, writer -> writer.text((String) value));
    return write(destination, writer -> writer.value(value, false));
  }

  public int encodeObjectData(ByteArray destination, Object value) {
    return write(destination, writer -> writer.state(value));
  }

  public int encodeEncodableObjectData(ByteArray destination, Encodable value) {
    return write(destination, writer -> writer.fields(value));
  }

  public int encodeField(ByteArray destination, String name, Wrapper value) {
    return encodeObject(destination, name) + encode(destination, value);
  }

  public int encodeField(ByteArray destination, String name, Object value) {
    return encodeObject(destination, name) + encodeObject(destination, value);
  }

  public int encodeField(ByteArray destination, String name, byte[] bytes, int start, int count) {
    return encodeObject(destination, name) + encode(destination, bytes, start, count);
  }

  public static int sizeOfData(byte[] bytes, int start, int count) throws StreamCorruptedException {
    ValueReader reader = reader(bytes, start, count);
    reader.skip();
    return reader.position() - start;
  }

  public static int countEncoded(byte[] bytes, int start, int count) throws StreamCorruptedException {
    int values = 0;
    for (ValueReader reader = reader(bytes, start, count); reader.hasMore(); reader.skip()) values++;
    return values;
  }

  /** The letter that the value's type has in a descriptor. */
  public static int typeOfData(byte[] bytes, int start, int count) throws StreamCorruptedException {
    ValueReader reader = reader(bytes, start, count);
    int shortForm = "012Y;,.".indexOf(reader.tag());
    if (reader.atPrimitive()) return shortForm < 0 ? reader.tag() : "IIIZJFD".charAt(shortForm);
    return mString.toString(reader.className()).startsWith("[") ? '[' : 'L';
  }

  /** Null for null and for a primitive. */
  public static String classOfData(byte[] bytes, int start, int count) throws StreamCorruptedException {
    return isObjectOrArray(bytes, start, count) ? reader(bytes, start, count).className() : null;
  }

  public static boolean isString(byte[] bytes, int start, int count) throws StreamCorruptedException {
    return reader(bytes, start, count).atString();
  }

  public static boolean isObjectOrArray(byte[] bytes, int start, int count) throws StreamCorruptedException {
    return !reader(bytes, start, count).atPrimitive();
  }

  /** Gives the number of bytes that it read. */
  public int decode(byte[] bytes, int start, int count, Wrapper destination)
    throws StreamCorruptedException, ClassNotFoundException {
    ValueReader reader = reader(bytes, start, count);
    reader.wrapped(destination == null ? new Wrapper() : destination);
    return reader.position() - start;
  }

  public int decodeString(byte[] bytes, int start, int count, Wrapper destination) throws StreamCorruptedException {
    ValueReader reader = reader(bytes, start, count);
    destination.setObject(reader.text());
    return reader.position() - start;
  }

  public Wrapper[] decode(byte[] bytes, int start, int count) throws StreamCorruptedException, ClassNotFoundException {
    Wrapper[] values = new Wrapper[countEncoded(bytes, start, count)];
    ValueReader reader = reader(bytes, start, count);
    for (int i = 0; i < values.length; i++) values[i] = reader.wrapped(new Wrapper());
    return values;
  }

  public Object[] decodeObjects(byte[] bytes, int start, int count, Object[] reused)
    throws StreamCorruptedException, ClassNotFoundException {
    int size = countEncoded(bytes, start, count);
    Object[] values = reused == null ? new Object[size] : reused.length < size ? Arrays.copyOf(reused, size) : reused;
    ValueReader reader = reader(bytes, start, count);
    for (int i = 0; i < size; i++) values[i] = reader.value(values[i]);
    return values;
  }

  public Object decodeObject(byte[] bytes, int start, int count, Object reused)
    throws StreamCorruptedException, ClassNotFoundException {
    return new ValueReader(bytes, start, count, reused == null ? null : reused.getClass()).value(reused);
  }

  public void decodeObjectData(byte[] bytes, int start, int count, Object target)
    throws StreamCorruptedException, ClassNotFoundException {
    new ValueReader(bytes, start, count, target.getClass()).state(target);
  }

  public void decodeEncodableObjectData(byte[] bytes, int start, int count, Object target)
    throws StreamCorruptedException {
    try {
      new ValueReader(bytes, start, count, target.getClass()).fields(target);
    } catch (ClassNotFoundException e) {
      throw new StreamCorruptedException("The class " + e.getMessage() + " was not found.");
    }
  }

  /** The bytes of the field's value. This and the other methods for fields give null if there is none of that name. */
  public ArraySection findField(byte[] bytes, int start, int count, String name, ArraySection destination)
    throws StreamCorruptedException {
    for (ValueReader reader = reader(bytes, start, count); reader.hasMore(); ) {
      boolean isWanted = name.equals(reader.text());
      int value = reader.position();
      reader.skip();
      if (isWanted) return section(bytes, value, reader.position() - value, destination);
    }
    return null;
  }

  public Wrapper decodeField(byte[] bytes, int start, int count, String name, Wrapper destination)
    throws StreamCorruptedException, ClassNotFoundException {
    ArraySection field = findField(bytes, start, count, name, null);
    return field == null
      ? null
      : reader(bytes, field.startIndex, field.length).wrapped(destination == null ? new Wrapper() : destination);
  }

  public Object decodeObjectField(byte[] bytes, int start, int count, String name, Object reused)
    throws StreamCorruptedException, ClassNotFoundException {
    ArraySection field = findField(bytes, start, count, name, null);
    return field == null ? null : decodeObject(bytes, field.startIndex, field.length, reused);
  }

  public Object decodeObjectField(ByteArray source, String name)
    throws StreamCorruptedException, ClassNotFoundException {
    return decodeObjectField(source.data, 0, source.length, name, null);
  }

  public String decodeStringField(byte[] bytes, int start, int count, String name) throws StreamCorruptedException {
    ArraySection field = findField(bytes, start, count, name, null);
    return field == null ? null : reader(bytes, field.startIndex, field.length).text();
  }

  public String decodeStringField(ByteArray source, String name) throws StreamCorruptedException {
    return decodeStringField(source.data, 0, source.length, name);
  }

  public ArraySection getFieldByteArray(byte[] bytes, int start, int count, String name, ArraySection destination)
    throws StreamCorruptedException {
    ArraySection field = findField(bytes, start, count, name, null);
    return field == null ? null : getByteArrayBytes(field, destination);
  }

  public ArraySection getByteArrayBytes(ArraySection encoded, ArraySection destination)
    throws StreamCorruptedException {
    return getByteArrayBytes((byte[]) encoded.data, encoded.startIndex, encoded.length, destination);
  }

  /** Where the content of an encoded byte array lies; nothing is copied. */
  public ArraySection getByteArrayBytes(byte[] bytes, int start, int count, ArraySection destination)
    throws StreamCorruptedException {
    ValueReader content = reader(bytes, start, count).byteArray();
    return section(bytes, content.position(), content.remaining(), destination);
  }

  private static ArraySection section(byte[] bytes, int start, int count, ArraySection section) {
    if (section == null) section = new ArraySection();
    section.data = bytes;
    section.startIndex = start;
    section.length = count;
    return section;
  }
}
