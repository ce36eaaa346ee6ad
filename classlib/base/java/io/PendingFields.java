package java.io;

import java.util.HashMap;
import java.util.Map;

/** The values that are to be written for one class's fields. */
final class PendingFields extends ObjectOutputStream.PutField {

  final ObjectStreamClass description;
  final Map<String, Object> values = new HashMap<>();

  PendingFields(ObjectStreamClass description) {
    this.description = description;
  }

  private void put(String name, Class<?> type, Object value) {
    if (!StreamFields.matches(description.getField(name), type)) {
      throw new IllegalArgumentException("no such field " + name + " with type " + type);
    }
    values.put(name, value);
  }

  @Deprecated
  public void write(ObjectOutput out) throws IOException {
    DataOutputStream data = new DataOutputStream((ObjectOutputStream) out);
    for (ObjectStreamField field : description.fields) {
      if (field.isPrimitive()) WireValues.write(data, field.getTypeCode(), values.get(field.getName()));
      else out.writeObject(values.get(field.getName()));
    }
  }

  public void put(String name, boolean value) {
    put(name, boolean.class, value);
  }

  public void put(String name, byte value) {
    put(name, byte.class, value);
  }

  public void put(String name, char value) {
    put(name, char.class, value);
  }

  public void put(String name, short value) {
    put(name, short.class, value);
  }

  public void put(String name, int value) {
    put(name, int.class, value);
  }

  public void put(String name, long value) {
    put(name, long.class, value);
  }

  public void put(String name, float value) {
    put(name, float.class, value);
  }

  public void put(String name, double value) {
    put(name, double.class, value);
  }

  public void put(String name, Object value) {
    put(name, Object.class, value);
  }
}
