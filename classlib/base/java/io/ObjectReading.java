package java.io;

import evemaker.internal.serial.Migrations;
import evemaker.internal.serial.PublishedClass;
import evemaker.internal.serial.Reflective;
import evemaker.internal.serial.StandIns;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The grammar of a stream of objects, read on behalf of an {@link ObjectInputStream}. */
final class ObjectReading implements ObjectStreamConstants {

  private static final Object UNSHARED = new Object();

  private final ObjectInputStream stream;
  private final DataInputStream wire;
  private final ObjectBlocks blocks;
  private final List<Object> handles = new ArrayList<>();
  boolean resolving;
  int depth;
  long references;
  /** The object whose own readObject is running, and the class of it whose fields are yet to be read. */
  private Object current;
  private ObjectStreamClass level;
  /** Why the object being read cannot be whole. */
  private Missing missing;

  /** Stands for a value whose class is not to be had. Reading goes on, since the value may never be needed. */
  static final class Missing {

    private final Exception cause;

    Missing(Exception cause) {
      this.cause = cause;
    }

    static Object check(Object value) throws IOException, ClassNotFoundException {
      if (!(value instanceof Missing)) return value;
      Exception cause = ((Missing) value).cause;
      if (cause instanceof IOException) throw (IOException) cause;
      throw (ClassNotFoundException) cause;
    }
  }

  ObjectReading(ObjectInputStream stream, DataInputStream wire, ObjectBlocks blocks) {
    this.stream = stream;
    this.wire = wire;
    this.blocks = blocks;
    blocks.reading = this;
  }

  void reset() throws StreamCorruptedException {
    if (depth > 0) throw new StreamCorruptedException("unexpected reset; recursion depth: " + depth);
    handles.clear();
  }

  private int remember(Object object, boolean shared) {
    handles.add(shared ? object : UNSHARED);
    return handles.size() - 1;
  }

  private Object settle(int handle, Object object) throws IOException {
    if (resolving && !(object instanceof Missing)) object = stream.resolveObject(object);
    if (handles.get(handle) != UNSHARED) handles.set(handle, object);
    return object;
  }

  private static StreamCorruptedException badTag(int tag) {
    return new StreamCorruptedException("invalid type code: " + hex(tag, 2));
  }

  static String hex(int value, int digits) {
    String text = Integer.toHexString(value).toUpperCase();
    return "0".repeat(digits - text.length()) + text;
  }

  Object readValue(boolean shared) throws IOException {
    int tag = blocks.takeTag();
    depth++;
    references++;
    try {
      switch (tag) {
        case TC_NULL:
          return null;
        case TC_REFERENCE:
          return readReference(shared);
        case TC_STRING:
        case TC_LONGSTRING:
          String text = readText(tag);
          return settle(remember(text, shared), text);
        case TC_CLASSDESC:
        case TC_PROXYCLASSDESC:
          return readNewDescription(tag, shared);
        case TC_CLASS:
          ObjectStreamClass description = readDescription();
          Object type = description.type != null ? description.type : new Missing(description.failure);
          remember(type, shared);
          return type;
        case TC_ENUM:
          return readEnum(readDescription(), shared);
        case TC_ARRAY:
          return readArray(readDescription(), shared);
        case TC_OBJECT:
          return readInstance(readDescription(), shared);
        case TC_EXCEPTION:
          handles.clear();
          Object cause = readValue(true);
          handles.clear();
          throw new WriteAbortedException("writing aborted", cause instanceof Exception ? (Exception) cause : null);
        default:
          throw badTag(tag);
      }
    } finally {
      depth--;
    }
  }

  private Object readReference(boolean shared) throws IOException {
    int handle = wire.readInt() - baseWireHandle;
    if (handle < 0 || handle >= handles.size()) {
      throw new StreamCorruptedException("invalid handle value: " + hex(handle + baseWireHandle, 8));
    }
    if (!shared) throw new InvalidObjectException("cannot read back reference as unshared");
    if (handles.get(handle) == UNSHARED) throw new InvalidObjectException(
      "cannot read back reference to unshared object"
    );
    stream.filter(null, -1);
    return handles.get(handle);
  }

  private String readText(int tag) throws IOException {
    if (tag == TC_STRING) return wire.readUTF();
    long length = wire.readLong();
    if (length >>> 31 != 0) throw new StreamCorruptedException("invalid string length: " + length);
    byte[] bytes = wire.readNBytes((int) length);
    if (bytes.length < length) throw new EOFException();
    return ModifiedUtf8.decode(bytes);
  }

  /** A string that is part of the grammar, which no subclass may replace. */
  private String readName() throws IOException {
    int tag = blocks.takeTag();
    if (tag != TC_REFERENCE && tag != TC_STRING && tag != TC_LONGSTRING) throw badTag(tag);
    Object name = tag == TC_REFERENCE ? readReference(true) : handles.get(remember(readText(tag), true));
    if (!(name instanceof String)) throw badTag(tag);
    return (String) name;
  }

  private ObjectStreamClass readDescription() throws IOException {
    ObjectStreamClass description = readDescriptionOrNull();
    if (description == null || description.version == null) throw new StreamCorruptedException(
      "a class descriptor is missing"
    );
    return description;
  }

  private ObjectStreamClass readDescriptionOrNull() throws IOException {
    int tag = blocks.takeTag();
    if (tag == TC_NULL) return null;
    if (tag == TC_CLASSDESC || tag == TC_PROXYCLASSDESC) return readNewDescription(tag, true);
    Object known = tag == TC_REFERENCE ? readReference(true) : null;
    if (!(known instanceof ObjectStreamClass)) throw badTag(tag);
    return (ObjectStreamClass) known;
  }

  /** Reads from the wire, which a subclass of the stream sees as plain data meanwhile. */
  ObjectStreamClass readDescriptor() throws IOException {
    ObjectStreamClass said = new ObjectStreamClass();
    said.name = wire.readUTF();
    said.version = wire.readLong();
    said.flags = wire.readByte();
    said.fields = new ObjectStreamField[wire.readUnsignedShort()];
    for (int i = 0; i < said.fields.length; i++) {
      char code = (char) wire.readByte();
      String name = wire.readUTF();
      String descriptor = code == 'L' || code == '[' ? readName() : String.valueOf(code);
      if ("ZBCSIJFDL[".indexOf(code) < 0 || (descriptor.length() < 2 && (code == 'L' || code == '['))) {
        throw new InvalidClassException(said.name, "invalid descriptor for field " + name);
      }
      said.fields[i] = new ObjectStreamField(name, descriptor);
    }
    said.placeFields();
    return said;
  }

  private ObjectStreamClass readNewDescription(int tag, boolean shared) throws IOException {
    ObjectStreamClass description = new ObjectStreamClass();
    remember(description, shared);
    boolean wasAbsent = blocks.absent;
    blocks.absent = false;
    Class<?> type = null;
    try {
      type = tag == TC_PROXYCLASSDESC ? readProxy(description) : readOrdinary(description);
    } catch (ClassNotFoundException e) {
      description.failure = e;
    }
    stream.filter(type, -1);
    skipExtraData();
    blocks.absent = wasAbsent;
    depth++;
    references++;
    ObjectStreamClass parent = readDescriptionOrNull();
    depth--;
    for (ObjectStreamClass above = parent; above != null; above = above.parent) {
      if (above == description) throw new StreamCorruptedException("Circular reference.");
    }
    description.parent = parent;
    if (type != null) description.bind(type);
    return description;
  }

  private Class<?> readOrdinary(ObjectStreamClass description) throws IOException, ClassNotFoundException {
    ObjectStreamClass said;
    blocks.raw = true;
    try {
      said = stream.readClassDescriptor();
    } catch (ClassNotFoundException e) {
      throw new InvalidClassException("failed to read class descriptor", e);
    } finally {
      blocks.raw = false;
    }
    description.copy(said);
    // Java's own class of that name is another here, which no class loader could find.
    String alias = PublishedClass.aliasOf(said.name);
    Class<?> type = alias != null ? Class.forName(alias, false, null) : stream.resolveClass(said);
    if (type == null) throw new ClassNotFoundException("null class");
    return type;
  }

  private Class<?> readProxy(ObjectStreamClass description) throws IOException, ClassNotFoundException {
    int count = wire.readInt();
    if (count >>> 16 != 0) throw new InvalidObjectException("interface limit exceeded: " + count);
    String[] interfaces = new String[count];
    for (int i = 0; i < count; i++) interfaces[i] = wire.readUTF();
    description.isProxy = true;
    description.version = 0L;
    description.flags = SC_SERIALIZABLE;
    Class<?> type = stream.resolveProxyClass(interfaces);
    if (type == null) throw new ClassNotFoundException("null class");
    if (!Proxy.isProxyClass(type)) throw new InvalidClassException("Not a proxy");
    for (Class<?> each : type.getInterfaces()) stream.filter(each, -1);
    description.name = type.getName();
    return type;
  }

  private void skipExtraData() throws IOException {
    while (blocks.remaining() > 0 || blocks.peekTag() != TC_ENDBLOCKDATA) {
      if (blocks.remaining() > 0) blocks.skip(blocks.remaining());
      else readValue(true);
    }
    blocks.takeTag();
  }

  @SuppressWarnings({ "unchecked", "rawtypes" })
  private Object readEnum(ObjectStreamClass description, boolean shared) throws IOException {
    if (!description.has(SC_ENUM)) throw new InvalidClassException("non-enum class: " + description);
    int handle = remember(null, shared);
    String name = readName();
    if (description.failure != null) return settle(handle, new Missing(description.failure));
    Object constant;
    try {
      constant = Enum.valueOf((Class) description.type, name);
    } catch (IllegalArgumentException e) {
      throw new InvalidObjectException("enum constant " + name + " does not exist in " + description.type, e);
    }
    return settle(handle, StandIns.resolve(constant));
  }

  private Object readArray(ObjectStreamClass description, boolean shared) throws IOException {
    int length = wire.readInt();
    if (length < 0) throw new StreamCorruptedException("Array length is negative");
    stream.filter(description.type, length);
    if (description.type == null) {
      int handle = remember(null, shared);
      for (int i = 0; i < length; i++) readValue(true);
      return settle(handle, new Missing(description.failure));
    }
    if (!description.type.isArray()) throw new InvalidClassException(description.name, "not an array");
    Object array = Array.newInstance(description.type.getComponentType(), length);
    int handle = remember(array, shared);
    Object result = array;
    if (array instanceof Object[]) {
      for (int i = 0; i < length; i++) {
        Object element = readValue(true);
        if (element instanceof Missing) result = element;
        else ((Object[]) array)[i] = element;
      }
    } else {
      WireValues.readAll(wire, description.type.getName().charAt(1), array);
    }
    return settle(handle, result);
  }

  private Object readInstance(ObjectStreamClass description, boolean shared) throws IOException {
    Object outerObject = current;
    ObjectStreamClass outerLevel = level;
    Missing outerMissing = missing;
    boolean outerAbsent = blocks.absent;
    missing = null;
    try {
      for (ObjectStreamClass each = description; each != null; each = each.parent) {
        // The class may have lost a superclass since.
        if (each.failure != null && (each == description || each.type != null)) missing = new Missing(each.failure);
      }
      int handle = remember(missing, shared);
      Object object = null;
      if (missing != null) skipLevels(description, new HashMap<>());
      else object = readObjectOf(description, handle);
      return settle(handle, missing != null ? missing : object);
    } finally {
      current = outerObject;
      level = outerLevel;
      missing = outerMissing;
      blocks.absent = outerAbsent;
    }
  }

  private Object readObjectOf(ObjectStreamClass description, int handle) throws IOException {
    if (!Serializable.class.isAssignableFrom(description.type) || description.has(SC_ENUM) || description.flags == 0) {
      throw new InvalidClassException(description.name, "class invalid for deserialization");
    }
    SerialClass local = SerialClass.of(description.type);
    boolean isRecord = description.type.isRecord();
    Function<Map<String, Object>, Object> migration = Migrations.of(description.type, description.version);
    Object object;
    if (isRecord || migration != null) {
      Map<String, Object> values = skipLevels(description, new HashMap<>());
      for (Object value : values.values()) if (value instanceof Missing) missing = (Missing) value;
      if (missing != null) return null;
      if (!isRecord) return migration.apply(values);
      object = local.makeRecord(values);
    } else {
      object = local.instantiate();
      if (handles.get(handle) != UNSHARED) handles.set(handle, object);
      object = description.has(SC_EXTERNALIZABLE) ? readExternal(description, object) : readLevels(description, object);
      if (description.form == null) Migrations.complete(object);
    }
    if (missing != null || local.readResolve == null) return object;
    try {
      object = SerialClass.call(local.readResolve, object);
    } catch (ClassNotFoundException e) {
      throw new IOException("unexpected exception type", e);
    }
    if (object != null && object.getClass() != description.type) {
      stream.filter(object.getClass(), object.getClass().isArray() ? Array.getLength(object) : -1);
    }
    return object;
  }

  /** Reads an object without making it, and gives the values of its fields. */
  private Map<String, Object> skipLevels(ObjectStreamClass description, Map<String, Object> values) throws IOException {
    boolean external = description.has(SC_EXTERNALIZABLE);
    if (description.parent != null && !external) skipLevels(description.parent, values);
    values.putAll(readValues(description));
    blocks.absent = false;
    if (external || description.has(SC_WRITE_METHOD)) skipExtraData();
    return values;
  }

  private Object readExternal(ObjectStreamClass description, Object object) throws IOException {
    if (!(object instanceof Externalizable)) throw new InvalidClassException(
      description.name,
      "Serializable incompatible with Externalizable"
    );
    boolean inBlocks = description.has(SC_BLOCK_DATA);
    level = null;
    blocks.absent = false;
    blocks.raw = !inBlocks;
    try {
      ((Externalizable) object).readExternal(stream);
    } catch (ClassNotFoundException e) {
      missing = new Missing(e);
    } finally {
      blocks.raw = false;
    }
    if (inBlocks) skipExtraData();
    return object;
  }

  /** From the top class down. Gives the object, or what a library class's form has made in its place. */
  private Object readLevels(ObjectStreamClass description, Object object) throws IOException {
    if (description.parent != null) object = readLevels(description.parent, object);
    try {
      boolean belongs = description.type != null && description.type.isInstance(object);
      if (belongs) fillGapAbove(description, object);
      current = object;
      level = description;
      blocks.absent = !description.has(SC_WRITE_METHOD);
      Method hook = belongs ? SerialClass.of(description.type).readObject : null;
      if (!belongs || missing != null) readFields();
      else if (description.form != null) object = description.form.read(object, readFields(), stream);
      else if (hook != null) SerialClass.call(hook, object, stream);
      else defaultReadObject();
    } catch (ClassNotFoundException e) {
      missing = new Missing(e);
    }
    level = null;
    if (!blocks.absent) skipExtraData();
    return object;
  }

  /** Tells the superclasses that have come between two of the stream's that it has nothing for them. */
  private void fillGapAbove(ObjectStreamClass description, Object object) throws IOException, ClassNotFoundException {
    fillGap(description.type.getSuperclass(), description.parent, object);
  }

  private void fillGap(Class<?> type, ObjectStreamClass written, Object object)
    throws IOException, ClassNotFoundException {
    if (type == null || !Serializable.class.isAssignableFrom(type)) return;
    for (ObjectStreamClass each = written; each != null; each = each.parent) if (each.type == type) return;
    fillGap(type.getSuperclass(), written, object);
    Method hook = SerialClass.of(type).readObjectNoData;
    if (hook != null) SerialClass.call(hook, object);
  }

  private Map<String, Object> readValues(ObjectStreamClass description) throws IOException {
    Map<String, Object> values = new HashMap<>();
    for (ObjectStreamField field : description.fields) {
      values.put(field.getName(), field.isPrimitive() ? WireValues.read(wire, field.getTypeCode()) : readValue(true));
    }
    return values;
  }

  StreamFields readFields() throws IOException {
    if (level == null) throw new NotActiveException("not in call to readObject");
    ObjectStreamClass description = level;
    level = null;
    return new StreamFields(description, readValues(description));
  }

  void defaultReadObject() throws IOException, ClassNotFoundException {
    StreamFields fields = readFields();
    for (ObjectStreamField each : fields.description.fields) {
      Field field = fields.description.target(each.getName());
      Object value = fields.values.get(each.getName());
      if (field == null) continue;
      if (value instanceof Missing) missing = (Missing) value;
      else Reflective.assign(field, current, value);
    }
    if (missing != null && missing.cause instanceof ClassNotFoundException) Missing.check(missing);
  }
}
