package java.io;

import java.lang.reflect.Array;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;

/** Writes graphs of objects in Java's serialization protocol. */
public class ObjectOutputStream extends OutputStream implements ObjectOutput, ObjectStreamConstants {

  private static final int BLOCK_SIZE = 1024;

  private final OutputStream target;
  /** Keeps the target from seeing a write for every byte. */
  private final ByteArrayOutputStream staged = new ByteArrayOutputStream();
  private final DataOutputStream wire = new DataOutputStream(staged);
  /** Primitive data that waits to be written as blocks. */
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private final DataOutputStream data = new DataOutputStream(pending);
  private final Map<Object, Integer> handles = new IdentityHashMap<>();
  private final Map<Object, Object> replacements = new IdentityHashMap<>();
  private int handleCount;
  private boolean replacing;
  /** The object, and the class of it, whose own writeObject is running. */
  private Object current;
  private ObjectStreamClass level;
  private PutField putField;

  public ObjectOutputStream(OutputStream out) throws IOException {
    target = Objects.requireNonNull(out);
    writeStreamHeader();
    send();
  }

  private void send() throws IOException {
    staged.writeTo(target);
    staged.reset();
  }

  protected void writeStreamHeader() throws IOException {
    wire.writeShort(STREAM_MAGIC);
    wire.writeShort(STREAM_VERSION);
  }

  protected boolean enableReplaceObject(boolean enable) {
    boolean before = replacing;
    replacing = enable;
    return before;
  }

  protected Object replaceObject(Object object) throws IOException {
    return object;
  }

  protected void drain() throws IOException {
    byte[] bytes = pending.toByteArray();
    pending.reset();
    for (int at = 0; at < bytes.length; at += BLOCK_SIZE) {
      int size = Math.min(BLOCK_SIZE, bytes.length - at);
      wire.write(size > 0xff ? TC_BLOCKDATALONG : TC_BLOCKDATA);
      if (size > 0xff) wire.writeInt(size);
      else wire.write(size);
      wire.write(bytes, at, size);
    }
  }

  public void flush() throws IOException {
    drain();
    send();
    target.flush();
  }

  public void close() throws IOException {
    flush();
    target.close();
  }

  public void reset() throws IOException {
    drain();
    wire.write(TC_RESET);
    handles.clear();
    replacements.clear();
    handleCount = 0;
  }

  public final void writeObject(Object object) throws IOException {
    writeTop(object, true);
  }

  public void writeUnshared(Object object) throws IOException {
    writeTop(object, false);
  }

  private void writeTop(Object object, boolean shared) throws IOException {
    drain();
    writeValue(object, shared);
    if (current == null) send();
  }

  private void remember(Object object, boolean shared) {
    if (shared) handles.put(object, handleCount);
    handleCount++;
  }

  private boolean writeIfKnown(Object object) throws IOException {
    if (object == null) {
      wire.write(TC_NULL);
    } else if (handles.containsKey(object)) {
      wire.write(TC_REFERENCE);
      wire.writeInt(baseWireHandle + handles.get(object));
    } else {
      return false;
    }
    return true;
  }

  private Object replace(Object original) throws IOException {
    if (original == null || original instanceof Class || handles.containsKey(original)) return original;
    if (replacements.containsKey(original)) return replacements.get(original);
    Object object =
      original instanceof Serializable && !(original instanceof String)
        ? ObjectStreamClass.substitute(original, "writeReplace")
        : original;
    if (replacing) object = replaceObject(object);
    if (object != null) object = LibraryReplica.replace(object);
    if (object != original) replacements.put(original, object);
    return object;
  }

  private void writeValue(Object original, boolean shared) throws IOException {
    Object object = replace(original);
    if ((shared || object == null) && writeIfKnown(object)) return;
    if (object instanceof String) {
      writeString((String) object, shared);
      return;
    }
    if (!(object instanceof Serializable)) throw new NotSerializableException(object.getClass().getName());
    Class<?> type =
      object instanceof Class
        ? (Class<?>) object
        : object instanceof Enum
          ? ((Enum<?>) object).getDeclaringClass()
          : object.getClass();
    ObjectStreamClass description = ObjectStreamClass.lookupAny(type);
    wire.write(
      object instanceof Class ? TC_CLASS : object instanceof Enum ? TC_ENUM : type.isArray() ? TC_ARRAY : TC_OBJECT
    );
    writeDescription(description);
    remember(object, shared);
    if (object instanceof Class) return;
    if (object instanceof Enum) {
      writeString(((Enum<?>) object).name(), true);
    } else if (type.isArray()) {
      wire.writeInt(Array.getLength(object));
      for (int i = 0; i < Array.getLength(object); i++) writeTyped(type.getName().charAt(1), Array.get(object, i));
    } else {
      writeLevel(description, object);
    }
  }

  private void writeString(String text, boolean shared) throws IOException {
    remember(text, shared);
    byte[] bytes = ModifiedUtf8.encode(text);
    wire.write(bytes.length > 0xffff ? TC_LONGSTRING : TC_STRING);
    if (bytes.length > 0xffff) wire.writeLong(bytes.length);
    else wire.writeShort(bytes.length);
    wire.write(bytes);
  }

  private void writeDescription(ObjectStreamClass description) throws IOException {
    if (writeIfKnown(description)) return;
    wire.write(TC_CLASSDESC);
    remember(description, true);
    wire.writeUTF(description.name);
    wire.writeLong(description.version);
    wire.write(description.flags);
    wire.writeShort(description.fields.length);
    for (ObjectStreamField field : description.fields) {
      wire.write(field.getTypeCode());
      wire.writeUTF(field.getName());
      if (!field.isPrimitive() && !writeIfKnown(field.getTypeString())) writeString(field.getTypeString(), true);
    }
    wire.write(TC_ENDBLOCKDATA);
    writeDescription(description.parent);
  }

  private void writeTyped(char code, Object value) throws IOException {
    switch (code) {
      case 'Z':
        wire.writeBoolean(Boolean.TRUE.equals(value));
        break;
      case 'C':
        wire.writeChar(value == null ? 0 : (Character) value);
        break;
      case 'L':
      case '[':
        writeValue(value, true);
        break;
      default:
        writeNumber(code, value == null ? (Number) 0 : (Number) value);
    }
  }

  private void writeNumber(char code, Number value) throws IOException {
    if (code == 'B') wire.writeByte(value.intValue());
    else if (code == 'S') wire.writeShort(value.intValue());
    else if (code == 'I') wire.writeInt(value.intValue());
    else if (code == 'J') wire.writeLong(value.longValue());
    else if (code == 'F') wire.writeFloat(value.floatValue());
    else wire.writeDouble(value.doubleValue());
  }

  private void writeLevel(ObjectStreamClass description, Object object) throws IOException {
    boolean external = description.has(SC_EXTERNALIZABLE);
    if (description.parent != null && !external) writeLevel(description.parent, object);
    Object outerObject = current;
    ObjectStreamClass outerLevel = level;
    PutField outerFields = putField;
    current = object;
    level = description;
    putField = null;
    try {
      if (external) ((Externalizable) object).writeExternal(this);
      else if (LibraryForm.needsConstructor(description.type)) LibraryForm.write(description, object, this);
      else if (description.has(SC_WRITE_METHOD)) {
        ObjectStreamClass.call(description.hook("writeObject", ObjectOutputStream.class), object, this);
      } else {
        defaultWriteObject();
      }
      drain();
      if (external || description.has(SC_WRITE_METHOD)) wire.write(TC_ENDBLOCKDATA);
    } catch (ClassNotFoundException e) {
      throw new IOException(e);
    } finally {
      current = outerObject;
      level = outerLevel;
      putField = outerFields;
    }
  }

  public void defaultWriteObject() throws IOException {
    putFields();
    for (ObjectStreamField field : level.fields) putField.put(field.getName(), level.valueOf(field.getName(), current));
    writeFields();
  }

  public PutField putFields() throws IOException {
    if (current == null) throw new NotActiveException("not in call to writeObject");
    if (putField == null) putField = new PutField();
    return putField;
  }

  public void writeFields() throws IOException {
    if (putField == null) throw new NotActiveException("no current PutField object");
    drain();
    for (ObjectStreamField field : level.fields) writeTyped(field.getTypeCode(), putField.values.get(field.getName()));
  }

  public void write(int value) throws IOException {
    pending.write(value);
  }

  public void write(byte[] bytes, int offset, int length) throws IOException {
    pending.write(bytes, offset, length);
  }

  public void writeBoolean(boolean value) throws IOException {
    data.writeBoolean(value);
  }

  public void writeByte(int value) throws IOException {
    data.writeByte(value);
  }

  public void writeShort(int value) throws IOException {
    data.writeShort(value);
  }

  public void writeChar(int value) throws IOException {
    data.writeChar(value);
  }

  public void writeInt(int value) throws IOException {
    data.writeInt(value);
  }

  public void writeLong(long value) throws IOException {
    data.writeLong(value);
  }

  public void writeFloat(float value) throws IOException {
    data.writeFloat(value);
  }

  public void writeDouble(double value) throws IOException {
    data.writeDouble(value);
  }

  public void writeBytes(String text) throws IOException {
    data.writeBytes(text);
  }

  public void writeChars(String text) throws IOException {
    data.writeChars(text);
  }

  public void writeUTF(String text) throws IOException {
    data.writeUTF(text);
  }

  /** The values to write for one class's fields. */
  public static class PutField {

    final Map<String, Object> values = new HashMap<>();

    public void put(String name, Object value) {
      values.put(name, value);
    }

    public void put(String name, boolean value) {
      values.put(name, value);
    }

    public void put(String name, byte value) {
      values.put(name, value);
    }

    public void put(String name, char value) {
      values.put(name, value);
    }

    public void put(String name, short value) {
      values.put(name, value);
    }

    public void put(String name, int value) {
      values.put(name, value);
    }

    public void put(String name, long value) {
      values.put(name, value);
    }

    public void put(String name, float value) {
      values.put(name, value);
    }

    public void put(String name, double value) {
      values.put(name, value);
    }
  }
}
