package java.lang.reflect;

import evemaker.internal.reflect.Coercion;
import evemaker.internal.reflect.Generics;
import evemaker.internal.reflect.Members;
import evemaker.internal.reflect.Metadata;
import evemaker.internal.reflect.TypeAnnotations;

/** A field of a class. */
public final class Field extends AccessibleObject implements Member {

  private static final int ENUM = 0x4000;

  private Class<?> type;

  public Field(Class<?> owner, Object handle) {
    super(owner, handle);
  }

  public Class<?> getDeclaringClass() {
    return owner;
  }

  public String getName() {
    return Metadata.name(handle).intern();
  }

  public int getModifiers() {
    return flags;
  }

  public boolean isEnumConstant() {
    return (flags & ENUM) != 0;
  }

  public Class<?> getType() {
    if (type == null) type = Members.typeOf(owner, Metadata.descriptor(handle));
    return type;
  }

  public Type getGenericType() {
    Type[] types = Generics.of(owner, owner, handle).types();
    return types == null ? getType() : types[0];
  }

  public AnnotatedType getAnnotatedType() {
    return TypeAnnotations.of(this, owner, handle, getGenericType(), "FIELD");
  }

  public Object get(Object target) throws IllegalAccessException {
    checkUse(target);
    return Members.get(handle, target);
  }

  public void set(Object target, Object value) throws IllegalAccessException {
    checkUse(target);
    if (Modifier.isFinal(flags) && (!isAccessible() || Modifier.isStatic(flags) || owner.isRecord())) {
      throw new IllegalAccessException(cannotSet(value));
    }
    if (!Coercion.accepts(getType(), value)) throw new IllegalArgumentException(cannotSet(value));
    Members.set(handle, target, Coercion.toExactType(value, getType()));
  }

  public boolean getBoolean(Object target) throws IllegalAccessException {
    return (Boolean) Coercion.toExactType(primitive().get(target), boolean.class);
  }

  public void setBoolean(Object target, boolean value) throws IllegalAccessException {
    primitive().set(target, value);
  }

  public byte getByte(Object target) throws IllegalAccessException {
    return (Byte) Coercion.toExactType(primitive().get(target), byte.class);
  }

  public void setByte(Object target, byte value) throws IllegalAccessException {
    primitive().set(target, value);
  }

  public char getChar(Object target) throws IllegalAccessException {
    return (Character) Coercion.toExactType(primitive().get(target), char.class);
  }

  public void setChar(Object target, char value) throws IllegalAccessException {
    primitive().set(target, value);
  }

  public short getShort(Object target) throws IllegalAccessException {
    return (Short) Coercion.toExactType(primitive().get(target), short.class);
  }

  public void setShort(Object target, short value) throws IllegalAccessException {
    primitive().set(target, value);
  }

  public int getInt(Object target) throws IllegalAccessException {
    return (Integer) Coercion.toExactType(primitive().get(target), int.class);
  }

  public void setInt(Object target, int value) throws IllegalAccessException {
    primitive().set(target, value);
  }

  public long getLong(Object target) throws IllegalAccessException {
    return (Long) Coercion.toExactType(primitive().get(target), long.class);
  }

  public void setLong(Object target, long value) throws IllegalAccessException {
    primitive().set(target, value);
  }

  public float getFloat(Object target) throws IllegalAccessException {
    return (Float) Coercion.toExactType(primitive().get(target), float.class);
  }

  public void setFloat(Object target, float value) throws IllegalAccessException {
    primitive().set(target, value);
  }

  public double getDouble(Object target) throws IllegalAccessException {
    return (Double) Coercion.toExactType(primitive().get(target), double.class);
  }

  public void setDouble(Object target, double value) throws IllegalAccessException {
    primitive().set(target, value);
  }

  public String toString() {
    return describe(getType());
  }

  public String toGenericString() {
    return describe(getGenericType());
  }

  private String describe(Type shown) {
    String modifiers = Modifier.toString(flags & Modifier.fieldModifiers());
    return (modifiers + " " + shown.getTypeName()).trim() + " " + owner.getTypeName() + "." + getName();
  }

  private Field primitive() {
    if (getType().isPrimitive()) return this;
    throw new IllegalArgumentException(
      "The field " + owner.getName() + "." + getName() + " is not of a primitive type"
    );
  }

  private String cannotSet(Object value) {
    String kind = (Modifier.isStatic(flags) ? "static " : "") + (Modifier.isFinal(flags) ? "final " : "");
    String given = value == null ? "null value" : value.getClass().getName();
    return "Can not set " + kind + getType().getName() + " field " + owner.getName() + "." + getName() + " to " + given;
  }
}
