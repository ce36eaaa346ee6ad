package java.io;

import evemaker.internal.reflect.Members;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads graphs of objects in Java's serialization protocol. */
public class ObjectInputStream extends InputStream implements ObjectInput, ObjectStreamConstants {

  private final DataInputStream wire;
  private final ObjectBlocks blocks;
  private final DataInputStream data;
  private final List<Object> handles = new ArrayList<>();
  private boolean resolving;
  /** The object, and the class of it, whose own readObject is running. */
  private Object current;
  private ObjectStreamClass level;

  public ObjectInputStream(InputStream in) throws IOException {
    wire = new DataInputStream(in);
    blocks = new ObjectBlocks(wire);
    data = new DataInputStream(blocks);
    readStreamHeader();
  }

  protected void readStreamHeader() throws IOException {
    int header = wire.readInt();
    if (header != ((STREAM_MAGIC << 16) | STREAM_VERSION)) {
      throw new StreamCorruptedException(String.format("invalid stream header: %08X", header));
    }
  }

  protected boolean enableResolveObject(boolean enable) {
    boolean before = resolving;
    resolving = enable;
    return before;
  }

  protected Object resolveObject(Object object) throws IOException {
    return object;
  }

  protected Class<?> resolveClass(ObjectStreamClass description) throws IOException, ClassNotFoundException {
    for (Class<?> primitive : new Class<?>[] {
      boolean.class,
      byte.class,
      char.class,
      short.class,
      int.class,
      long.class,
      float.class,
      double.class,
      void.class,
    }) {
      if (primitive.getName().equals(description.name)) return primitive;
    }
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    return Class.forName(description.name, false, loader == null ? ClassLoader.getSystemClassLoader() : loader);
  }

  public final Object readObject() throws IOException, ClassNotFoundException {
    if (blocks.absent || blocks.remaining() > 0 || blocks.peekTag() == TC_ENDBLOCKDATA) {
      throw new OptionalDataException(blocks.remaining());
    }
    return readValue();
  }

  public Object readUnshared() throws IOException, ClassNotFoundException {
    return readObject();
  }

  private int remember(Object object) {
    handles.add(object);
    return handles.size() - 1;
  }

  private Object readValue() throws IOException, ClassNotFoundException {
    int tag = blocks.takeTag();
    switch (tag) {
      case TC_NULL:
        return null;
      case TC_RESET:
        handles.clear();
        return readObject();
      case TC_REFERENCE:
        int handle = wire.readInt() - baseWireHandle;
        if (handle < 0 || handle >= handles.size()) {
          throw new StreamCorruptedException(String.format("invalid handle value: %08X", handle + baseWireHandle));
        }
        return handles.get(handle);
      case TC_STRING:
        return handles.get(remember(wire.readUTF()));
      case TC_LONGSTRING:
        return handles.get(remember(ModifiedUtf8.decode(wire.readNBytes((int) wire.readLong()))));
      case TC_CLASSDESC:
        return readNewDescription();
      case TC_CLASS:
        return handles.get(remember(readDescription().type));
      case TC_ENUM:
        return readEnum(readDescription());
      case TC_ARRAY:
        return readArray(readDescription());
      case TC_OBJECT:
        return readInstance(readDescription());
      default:
        throw new StreamCorruptedException(String.format("invalid type code: %02X", tag));
    }
  }

  private ObjectStreamClass readDescription() throws IOException, ClassNotFoundException {
    Object description = readValue();
    if (!(description instanceof ObjectStreamClass)) {
      throw new StreamCorruptedException("a class descriptor is missing");
    }
    return (ObjectStreamClass) description;
  }

  private ObjectStreamClass readNewDescription() throws IOException, ClassNotFoundException {
    ObjectStreamClass description = new ObjectStreamClass();
    remember(description);
    description.name = wire.readUTF();
    description.version = wire.readLong();
    description.flags = wire.readByte();
    description.fields = new ObjectStreamField[wire.readUnsignedShort()];
    for (int i = 0; i < description.fields.length; i++) {
      char code = (char) wire.readByte();
      description.fields[i] = new ObjectStreamField(
        wire.readUTF(),
        code == 'L' || code == '[' ? (String) readValue() : String.valueOf(code)
      );
    }
    description.type = resolveClass(description);
    skipExtraData();
    description.parent = (ObjectStreamClass) readValue();
    long local = ObjectStreamClass.lookupAny(description.type).version;
    if (local != description.version && !description.type.isArray() && !description.type.isRecord()) {
      throw new InvalidClassException(
        description.name,
        "local class incompatible: stream classdesc serialVersionUID = " +
          description.version +
          ", local class serialVersionUID = " +
          local
      );
    }
    return description;
  }

  private void skipExtraData() throws IOException, ClassNotFoundException {
    while (blocks.remaining() > 0 || blocks.peekTag() != TC_ENDBLOCKDATA) {
      if (blocks.remaining() > 0) blocks.skip(blocks.remaining());
      else readValue();
    }
    blocks.takeTag();
  }

  @SuppressWarnings({ "unchecked", "rawtypes" })
  private Object readEnum(ObjectStreamClass description) throws IOException, ClassNotFoundException {
    int handle = remember(null);
    String name = (String) readValue();
    try {
      handles.set(handle, Enum.valueOf((Class) description.type, name));
    } catch (IllegalArgumentException e) {
      throw new InvalidObjectException("enum constant " + name + " does not exist in " + description.type);
    }
    return handles.get(handle);
  }

  private Object readArray(ObjectStreamClass description) throws IOException, ClassNotFoundException {
    Object array = Array.newInstance(description.type.getComponentType(), wire.readInt());
    remember(array);
    if (array instanceof byte[]) wire.readFully((byte[]) array);
    else for (int i = 0; i < Array.getLength(array); i++) Array.set(array, i, readTyped(description.name.charAt(1)));
    return array;
  }

  private Object readTyped(char code) throws IOException, ClassNotFoundException {
    switch (code) {
      case 'Z':
        return wire.readBoolean();
      case 'B':
        return wire.readByte();
      case 'C':
        return wire.readChar();
      case 'S':
        return wire.readShort();
      case 'I':
        return wire.readInt();
      case 'J':
        return wire.readLong();
      case 'F':
        return wire.readFloat();
      case 'D':
        return wire.readDouble();
      default:
        return readValue();
    }
  }

  private Object readInstance(ObjectStreamClass description) throws IOException, ClassNotFoundException {
    if (!Serializable.class.isAssignableFrom(description.type)) {
      throw new InvalidClassException(description.name, "class invalid for deserialization");
    }
    boolean isRecord = description.type.isRecord();
    int handle = remember(isRecord ? null : description.instantiate());
    Object outerObject = current;
    ObjectStreamClass outerLevel = level;
    boolean outerAbsent = blocks.absent;
    try {
      if (isRecord) handles.set(handle, readRecord(description));
      else readLevel(description, handles.get(handle));
    } finally {
      current = outerObject;
      level = outerLevel;
      blocks.absent = outerAbsent;
    }
    Object object = ObjectStreamClass.substitute(handles.get(handle), "readResolve");
    handles.set(handle, resolving ? resolveObject(object) : object);
    return handles.get(handle);
  }

  private Object readRecord(ObjectStreamClass description) throws IOException, ClassNotFoundException {
    level = description;
    GetField fields = readFields();
    RecordComponent[] components = description.type.getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    Object[] values = new Object[components.length];
    for (int i = 0; i < types.length; i++) {
      types[i] = components[i].getType();
      values[i] = fields.get(components[i].getName(), Array.get(Array.newInstance(types[i], 1), 0));
    }
    try {
      Constructor<?> canonical = description.type.getDeclaredConstructor(types);
      canonical.setAccessible(true);
      return canonical.newInstance(values);
    } catch (ReflectiveOperationException e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw (IOException) new InvalidObjectException(cause.getMessage()).initCause(cause);
    }
  }

  private void readLevel(ObjectStreamClass description, Object object) throws IOException, ClassNotFoundException {
    boolean external = description.has(SC_EXTERNALIZABLE);
    if (description.parent != null && !external) readLevel(description.parent, object);
    current = object;
    level = description;
    blocks.absent = !external && !description.has(SC_WRITE_METHOD);
    Method hook = description.hook("readObject", ObjectInputStream.class);
    if (external) ((Externalizable) object).readExternal(this);
    else if (!description.type.isInstance(object)) readFields();
    else if (LibraryForm.needsConstructor(description.type)) LibraryForm.read(description, object, this);
    else if (hook != null) ObjectStreamClass.call(hook, object, this);
    else defaultReadObject();
    if (!blocks.absent) skipExtraData();
  }

  public void defaultReadObject() throws IOException, ClassNotFoundException {
    for (Map.Entry<String, Object> field : readFields().values.entrySet())
      level.assign(field.getKey(), current, field.getValue());
  }

  public GetField readFields() throws IOException, ClassNotFoundException {
    if (level == null) throw new NotActiveException("not in call to readObject");
    GetField fields = new GetField();
    for (ObjectStreamField field : level.fields) fields.values.put(field.getName(), readTyped(field.getTypeCode()));
    return fields;
  }

  public int read() throws IOException {
    return blocks.read();
  }

  public int read(byte[] bytes, int offset, int length) throws IOException {
    return blocks.read(bytes, offset, length);
  }

  public int available() throws IOException {
    return blocks.available();
  }

  public void close() throws IOException {
    wire.close();
  }

  public void readFully(byte[] bytes) throws IOException {
    data.readFully(bytes);
  }

  public void readFully(byte[] bytes, int offset, int length) throws IOException {
    data.readFully(bytes, offset, length);
  }

  public int skipBytes(int count) throws IOException {
    return data.skipBytes(count);
  }

  public boolean readBoolean() throws IOException {
    return data.readBoolean();
  }

  public byte readByte() throws IOException {
    return data.readByte();
  }

  public int readUnsignedByte() throws IOException {
    return data.readUnsignedByte();
  }

  public short readShort() throws IOException {
    return data.readShort();
  }

  public int readUnsignedShort() throws IOException {
    return data.readUnsignedShort();
  }

  public char readChar() throws IOException {
    return data.readChar();
  }

  public int readInt() throws IOException {
    return data.readInt();
  }

  public long readLong() throws IOException {
    return data.readLong();
  }

  public float readFloat() throws IOException {
    return data.readFloat();
  }

  public double readDouble() throws IOException {
    return data.readDouble();
  }

  @Deprecated
  public String readLine() throws IOException {
    return data.readLine();
  }

  public String readUTF() throws IOException {
    return data.readUTF();
  }

  /** The values that the stream holds for one class's fields. */
  public static class GetField {

    final Map<String, Object> values = new HashMap<>();

    public boolean defaulted(String name) throws IOException {
      return !values.containsKey(name);
    }

    public Object get(String name, Object fallback) throws IOException {
      return values.getOrDefault(name, fallback);
    }

    public boolean get(String name, boolean fallback) throws IOException {
      return (Boolean) values.getOrDefault(name, fallback);
    }

    public byte get(String name, byte fallback) throws IOException {
      return (Byte) values.getOrDefault(name, fallback);
    }

    public char get(String name, char fallback) throws IOException {
      return (Character) values.getOrDefault(name, fallback);
    }

    public short get(String name, short fallback) throws IOException {
      return (Short) values.getOrDefault(name, fallback);
    }

    public int get(String name, int fallback) throws IOException {
      return (Integer) values.getOrDefault(name, fallback);
    }

    public long get(String name, long fallback) throws IOException {
      return (Long) values.getOrDefault(name, fallback);
    }

    public float get(String name, float fallback) throws IOException {
      return (Float) values.getOrDefault(name, fallback);
    }

    public double get(String name, double fallback) throws IOException {
      return (Double) values.getOrDefault(name, fallback);
    }
  }

  /** Gson finds this by its name, to make an object of a class that has no constructor without arguments. */
  private static Object newInstance(Class<?> type, Class<?> unused) {
    return Members.allocate(type);
  }
}
