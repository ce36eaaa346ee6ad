package java.io;

import evemaker.internal.serial.Reflective;
import evemaker.internal.serial.StandIns;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;

/** The grammar of a stream of objects, written on behalf of an {@link ObjectOutputStream}. */
final class ObjectWriting implements ObjectStreamConstants {

  private final ObjectOutputStream stream;
  private final BlockWriter blocks;
  private final DataOutputStream wire;
  private final Map<Object, Integer> handles = new IdentityHashMap<>();
  private final Map<Object, Object> replacements = new IdentityHashMap<>();
  private int handleCount;
  private int depth;
  boolean replacing;
  boolean isFirstProtocol;
  /** The object, and the class of it, whose own writeObject is running. */
  private Object current;
  private ObjectStreamClass level;
  private PendingFields pending;

  ObjectWriting(ObjectOutputStream stream, BlockWriter blocks, DataOutputStream wire) {
    this.stream = stream;
    this.blocks = blocks;
    this.wire = wire;
  }

  boolean hasWritten() {
    return handleCount > 0;
  }

  private void forget() {
    handles.clear();
    replacements.clear();
    handleCount = 0;
  }

  void reset() throws IOException {
    if (depth > 0) throw new IOException("stream active");
    blocks.setBlocking(false);
    wire.write(TC_RESET);
    forget();
    blocks.setBlocking(true);
  }

  void writeTop(Object object, boolean shared) throws IOException {
    boolean wasBlocking = blocks.setBlocking(false);
    try {
      writeValue(object, shared);
    } catch (IOException e) {
      if (depth == 0) writeFailure(e);
      throw e;
    } finally {
      blocks.setBlocking(wasBlocking);
    }
  }

  private void writeFailure(IOException failure) throws IOException {
    forget();
    blocks.setBlocking(false);
    wire.write(TC_EXCEPTION);
    writeValue(failure, true);
    forget();
  }

  private void remember(Object object, boolean shared) {
    if (shared) handles.put(object, handleCount);
    handleCount++;
  }

  private boolean writeIfKnown(Object object, boolean shared) throws IOException {
    Integer handle = shared && object != null ? handles.get(object) : null;
    if (object == null) wire.write(TC_NULL);
    if (handle == null) return object == null;
    wire.write(TC_REFERENCE);
    wire.writeInt(baseWireHandle + handle);
    return true;
  }

  private Object replace(Object original) throws IOException {
    if (original instanceof Class || original instanceof ObjectStreamClass) return original;
    Object object = original;
    for (
      Class<?> before = null;
      object instanceof Serializable && !(object instanceof String) && object.getClass() != before;

    ) {
      before = object.getClass();
      Method hook = SerialClass.of(before).writeReplace;
      try {
        if (hook != null) object = SerialClass.call(hook, object);
      } catch (ClassNotFoundException e) {
        throw new IOException("unexpected exception type", e);
      }
    }
    if (replacing) object = stream.replaceObject(object);
    if (object != null) object = StandIns.replace(object);
    if (object != original) replacements.put(original, object);
    return object;
  }

  private void writeValue(Object original, boolean shared) throws IOException {
    boolean isReplaced = !replacements.isEmpty() && replacements.containsKey(original);
    Object object = isReplaced ? replacements.get(original) : original;
    if (writeIfKnown(object, shared)) return;
    depth++;
    try {
      if (!isReplaced) object = replace(original);
      if (object == original || !writeIfKnown(object, shared)) writeNew(object, shared);
    } finally {
      depth--;
    }
  }

  private void writeNew(Object object, boolean shared) throws IOException {
    if (object instanceof String) {
      writeString((String) object, shared);
      return;
    }
    if (object instanceof ObjectStreamClass) {
      writeDescription((ObjectStreamClass) object, shared);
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
    writeDescription(description, true);
    remember(object, shared || object instanceof Enum);
    if (object instanceof Class) return;
    if (object instanceof Enum) {
      writeString(((Enum<?>) object).name(), true);
    } else if (type.isArray()) {
      wire.writeInt(Array.getLength(object));
      if (object instanceof Object[]) for (Object element : (Object[]) object) writeValue(element, true);
      else WireValues.writeAll(wire, type.getName().charAt(1), object);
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

  private void writeDescription(ObjectStreamClass description, boolean shared) throws IOException {
    if (writeIfKnown(description, shared)) return;
    wire.write(description.isProxy ? TC_PROXYCLASSDESC : TC_CLASSDESC);
    remember(description, shared);
    if (description.isProxy) {
      wire.writeInt(description.type.getInterfaces().length);
      for (Class<?> each : description.type.getInterfaces()) wire.writeUTF(each.getName());
    } else if (isFirstProtocol) {
      writeDescriptor(description);
    } else {
      stream.writeClassDescriptor(description);
    }
    blocks.setBlocking(true);
    if (description.isProxy) stream.annotateProxyClass(description.type);
    else stream.annotateClass(description.type);
    endBlocks();
    writeDescription(description.parent, true);
  }

  private void endBlocks() throws IOException {
    blocks.setBlocking(false);
    wire.write(TC_ENDBLOCKDATA);
  }

  void writeDescriptor(ObjectStreamClass description) throws IOException {
    wire.writeUTF(description.name);
    wire.writeLong(description.getSerialVersionUID());
    wire.write(isFirstProtocol ? description.flags & ~SC_BLOCK_DATA : description.flags);
    wire.writeShort(description.fields.length);
    for (ObjectStreamField field : description.fields) {
      wire.write(field.getTypeCode());
      wire.writeUTF(field.getName());
      if (!field.isPrimitive() && !writeIfKnown(field.getTypeString(), true)) writeString(field.getTypeString(), true);
    }
  }

  private void writeLevel(ObjectStreamClass description, Object object) throws IOException {
    boolean external = description.has(SC_EXTERNALIZABLE);
    if (description.parent != null && !external) writeLevel(description.parent, object);
    Object outerObject = current;
    ObjectStreamClass outerLevel = level;
    PendingFields outerFields = pending;
    current = object;
    level = external ? null : description;
    pending = null;
    boolean inBlocks = external ? !isFirstProtocol : description.has(SC_WRITE_METHOD);
    try {
      blocks.setBlocking(inBlocks);
      if (external) ((Externalizable) object).writeExternal(stream);
      else if (description.form != null) description.form.write(object, putFields().values, stream);
      else if (inBlocks) SerialClass.call(SerialClass.of(description.type).writeObject, object, stream);
      else defaultWriteObject();
      if (inBlocks) endBlocks();
    } catch (ClassNotFoundException e) {
      throw new IOException("unexpected exception type", e);
    } finally {
      current = outerObject;
      level = outerLevel;
      pending = outerFields;
    }
  }

  void defaultWriteObject() throws IOException {
    if (level == null) throw new NotActiveException("not in call to writeObject");
    Map<String, Object> values = new HashMap<>();
    for (ObjectStreamField each : level.fields) {
      Field field = SerialClass.of(level.type).field(each.getName());
      if (field == null) throw new InvalidClassException(level.name, "unmatched serializable field(s) declared");
      values.put(each.getName(), Reflective.get(field, current));
    }
    writeValues(values);
  }

  PendingFields putFields() throws IOException {
    if (level == null) throw new NotActiveException("not in call to writeObject");
    if (pending == null) pending = new PendingFields(level);
    return pending;
  }

  void writeFields() throws IOException {
    if (pending == null) throw new NotActiveException("no current PutField object");
    writeValues(pending.values);
  }

  private void writeValues(Map<String, Object> values) throws IOException {
    boolean wasBlocking = blocks.setBlocking(false);
    for (ObjectStreamField field : level.fields) {
      Object value = values.get(field.getName());
      if (field.isPrimitive()) WireValues.write(wire, field.getTypeCode(), value);
      else writeValue(value, !field.isUnshared());
    }
    blocks.setBlocking(wasBlocking);
  }
}
