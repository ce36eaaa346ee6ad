package evemaker.internal.serial;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Map;

/**
 * Takes the part of writeObject and readObject for one library class. Each published field goes to and from our own that
 * the table names, if there is one, unless a step says otherwise.
 */
public final class SerialForm {

  interface Putter {
    void put(Object self, Map<String, Object> fields);
  }

  interface Writer {
    void write(Object self, ObjectOutputStream out) throws IOException;
  }

  interface Reader {
    Object read(Object self, ObjectInputStream.GetField fields, ObjectInputStream in)
      throws IOException, ClassNotFoundException;
  }

  private static final Map<Class<?>, Boolean> LISTED = new HashMap<>();

  /** Whether an object is first made by the class's constructor without parameters. */
  public boolean startsEmpty;
  PublishedClass published;
  private Putter putter;
  private Writer writer;
  private Reader reader;

  /** Changes the values of fields before they are written. */
  SerialForm putting(Putter putter) {
    this.putter = putter;
    return this;
  }

  /** Writes what follows the fields. */
  SerialForm writing(Writer writer) {
    this.writer = writer;
    return this;
  }

  /** Does all the reading. It gives the object, or another to take its place. */
  SerialForm reading(Reader reader) {
    this.reader = reader;
    return this;
  }

  SerialForm startingEmpty() {
    startsEmpty = true;
    return this;
  }

  /** The object's nearest class that has a published form. */
  static Class<?> libraryClassOf(Object self) {
    Class<?> type = self.getClass();
    while (
      type.getClassLoader() != null || !LISTED.computeIfAbsent(type, each -> PublishedClass.of(each.getName()) != null)
    ) {
      type = type.getSuperclass();
    }
    return type;
  }

  private Field ownField(Object self, PublishedClass.PublishedField field) {
    Class<?> type = self.getClass();
    while (!type.getName().equals(published.ownName)) type = type.getSuperclass();
    return Reflective.field(type, field.ownName);
  }

  public void write(Object self, Map<String, Object> fields, ObjectOutputStream out) throws IOException {
    for (PublishedClass.PublishedField field : published.fields) {
      Field own = ownField(self, field);
      if (own != null) fields.put(field.name, Reflective.get(own, self));
    }
    if (putter != null) putter.put(self, fields);
    out.writeFields();
    if (writer != null) writer.write(self, out);
  }

  public Object read(Object self, ObjectInputStream.GetField fields, ObjectInputStream in)
    throws IOException, ClassNotFoundException {
    if (reader != null) return reader.read(self, fields, in);
    for (PublishedClass.PublishedField field : published.fields) {
      Field own = ownField(self, field);
      if (own != null && !fields.defaulted(field.name)) Reflective.assign(own, self, valueOf(fields, field));
    }
    return self;
  }

  private static Object valueOf(ObjectInputStream.GetField fields, PublishedClass.PublishedField field)
    throws IOException {
    switch (field.descriptor) {
      case "Z":
        return fields.get(field.name, false);
      case "B":
        return fields.get(field.name, (byte) 0);
      case "C":
        return fields.get(field.name, '\0');
      case "S":
        return fields.get(field.name, (short) 0);
      case "I":
        return fields.get(field.name, 0);
      case "J":
        return fields.get(field.name, 0L);
      case "F":
        return fields.get(field.name, 0f);
      case "D":
        return fields.get(field.name, 0d);
      default:
        return fields.get(field.name, null);
    }
  }
}
