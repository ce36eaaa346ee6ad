package java.io;

import evemaker.internal.WeakTable;
import evemaker.internal.serial.Migrations;
import evemaker.internal.serial.PublishedClass;
import evemaker.internal.serial.SerialForm;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.util.Arrays;

/** How a class appears in a stream of objects. */
public class ObjectStreamClass implements Serializable {

  public static final ObjectStreamField[] NO_FIELDS = {};
  private static final long serialVersionUID = -6120832682080437368L;
  private static final ObjectStreamField[] serialPersistentFields = NO_FIELDS;
  private static final WeakTable<Class<?>, ObjectStreamClass> KNOWN = new WeakTable<>();

  String name;
  /** Null until it is asked for, since computing one is slow. */
  Long version;
  int flags;
  ObjectStreamField[] fields = NO_FIELDS;
  ObjectStreamClass parent;
  Class<?> type;
  boolean isProxy;
  /** How the values in the stream relate to the fields of a library class. Null if they go by name. */
  SerialForm form;
  /** Of a description that was read: why objects of it cannot be made. */
  Exception failure;

  ObjectStreamClass() {}

  private ObjectStreamClass(Class<?> type) {
    this.type = type;
    name = type.getName();
    isProxy = Proxy.isProxyClass(type);
    boolean isEnum = Enum.class.isAssignableFrom(type);
    boolean isSerializable = Serializable.class.isAssignableFrom(type);
    if (isEnum || isProxy || !isSerializable) version = 0L;
    if (!isSerializable) return;
    SerialClass local = SerialClass.of(type);
    PublishedClass published = local.published != null && local.published.isSupported() ? local.published : null;
    Class<?> above = type.getSuperclass();
    while (published != null && above != null && !above.getName().equals(published.parent))
      above = above.getSuperclass();
    parent = above == null ? null : lookup(above);
    flags = ObjectStreamConstants.SC_SERIALIZABLE | (isEnum ? ObjectStreamConstants.SC_ENUM : 0);
    if (published != null) adopt(published);
    else if (version == null) describe(local);
    Arrays.sort(fields);
    placeFields();
  }

  private void adopt(PublishedClass published) {
    name = published.name;
    version = published.version;
    form = published.form();
    fields = new ObjectStreamField[published.fields.size()];
    for (int i = 0; i < fields.length; i++) {
      fields[i] = new ObjectStreamField(published.fields.get(i).name, published.fields.get(i).descriptor);
    }
    if (published.writesMore) flags |= ObjectStreamConstants.SC_WRITE_METHOD;
  }

  private void describe(SerialClass local) {
    Object declared = local.constant("serialVersionUID");
    if (declared instanceof Number) version = ((Number) declared).longValue();
    else if (type.isRecord()) version = 0L;
    if (Externalizable.class.isAssignableFrom(type) && !type.isRecord()) {
      flags = ObjectStreamConstants.SC_EXTERNALIZABLE | ObjectStreamConstants.SC_BLOCK_DATA;
      return;
    }
    fields = local.serialFields();
    if (local.writeObject != null) flags |= ObjectStreamConstants.SC_WRITE_METHOD;
  }

  void placeFields() {
    int bytes = 0;
    int objects = 0;
    for (ObjectStreamField field : fields) {
      field.setOffset(field.isPrimitive() ? bytes : objects++);
      if (field.isPrimitive()) bytes += field.size();
    }
  }

  public static ObjectStreamClass lookup(Class<?> type) {
    return Serializable.class.isAssignableFrom(type) ? lookupAny(type) : null;
  }

  public static synchronized ObjectStreamClass lookupAny(Class<?> type) {
    ObjectStreamClass known = KNOWN.get(type);
    if (known == null) KNOWN.put(type, (known = new ObjectStreamClass(type)));
    return known;
  }

  /** Takes over what a stream, or a subclass of one, has said of a class. */
  void copy(ObjectStreamClass said) {
    name = said.name;
    version = said.getSerialVersionUID();
    flags = said.flags;
    fields = said.fields;
  }

  /** Joins a description that was read to the class that it turned out to mean. */
  void bind(Class<?> found) throws InvalidClassException {
    type = found;
    if (isProxy || found.isArray()) return;
    ObjectStreamClass local = lookupAny(found);
    if (has(ObjectStreamConstants.SC_ENUM) != local.has(ObjectStreamConstants.SC_ENUM)) {
      throw new InvalidClassException(
        has(ObjectStreamConstants.SC_ENUM)
          ? "cannot bind enum descriptor to a non-enum class"
          : "cannot bind non-enum descriptor to an enum class"
      );
    }
    if (local.flags == 0 || flags == 0) return;
    if (found.getClassLoader() == null) {
      // A library class has had other fields in other releases, so its version only tells which form this is.
      PublishedClass published = SerialClass.of(found).published;
      if (published == null || published.version != version) return;
      if (published.isSupported()) form = local.form;
      else failure = new InvalidClassException(name, "reading the form that Java writes is not implemented");
      return;
    }
    if (!found.isRecord() && local.getSerialVersionUID() != version) {
      throw new InvalidClassException(
        local.name,
        "local class incompatible: stream classdesc serialVersionUID = " +
          version +
          ", local class serialVersionUID = " +
          local.version
      );
    }
    if (has(ObjectStreamConstants.SC_EXTERNALIZABLE) != local.has(ObjectStreamConstants.SC_EXTERNALIZABLE)) {
      throw new InvalidClassException(local.name, "Serializable incompatible with Externalizable");
    }
    for (ObjectStreamField field : fields) {
      ObjectStreamField own = local.getField(field.getName());
      if (own != null && (own.isPrimitive() || field.isPrimitive()) && own.getTypeCode() != field.getTypeCode()) {
        throw new InvalidClassException(local.name, "incompatible types for field " + field.getName());
      }
    }
  }

  /** The field that takes a value from the stream, or null if the class no longer serializes it. */
  Field target(String fieldName) {
    Field field = SerialClass.of(type).field(fieldName);
    if (field == null) return type.getClassLoader() == null
      ? SerialClass.of(type).field(Migrations.renamed(type, fieldName))
      : null;
    ObjectStreamClass local = lookupAny(type);
    return local.form != null || local.getField(fieldName) != null ? field : null;
  }

  boolean has(int flag) {
    return (flags & flag) != 0;
  }

  public String getName() {
    return name;
  }

  public long getSerialVersionUID() {
    if (version == null) version = SerialVersion.of(type);
    return version;
  }

  public Class<?> forClass() {
    return type;
  }

  public ObjectStreamField[] getFields() {
    return fields.clone();
  }

  public ObjectStreamField getField(String fieldName) {
    for (ObjectStreamField field : fields) {
      if (field.getName().equals(fieldName)) return field;
    }
    return null;
  }

  public String toString() {
    return name + ": static final long serialVersionUID = " + getSerialVersionUID() + "L;";
  }
}
