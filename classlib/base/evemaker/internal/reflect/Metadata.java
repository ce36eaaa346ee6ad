package evemaker.internal.reflect;

/** What a class file declares. A member is a handle from fields or methods; null stands for the class itself. */
public final class Metadata {

  private Metadata() {}

  public static native Object[] fields(Class<?> type);

  public static native Object[] methods(Class<?> type);

  public static native Object[] fieldsNamed(Class<?> type, String name);

  public static native Object[] methodsNamed(Class<?> type, String name);

  public static native String name(Object member);

  public static native String descriptor(Object member);

  /** The first value that was attached to the member, or without one to the class. It lives as long as that does. */
  static native Object attach(Class<?> owner, Object member, Object value);

  public static native int flags(Object member);

  public static native byte[] attribute(Class<?> type, Object member, String name);

  public static native int tag(Class<?> type, int index);

  public static native int intAt(Class<?> type, int index);

  public static native long longAt(Class<?> type, int index);

  public static native float floatAt(Class<?> type, int index);

  public static native double doubleAt(Class<?> type, int index);

  /** The text of a Utf8, String, Class or MethodType constant. */
  public static native String textAt(Class<?> type, int index);

  /** A name and a descriptor; then a MethodHandle's kind and owner, or a dynamic constant's bootstrap index. */
  public static native String[] symbolAt(Class<?> type, int index);

  /** Loads a class by its internal name, as the given class would. */
  public static Class<?> classNamed(Class<?> from, String name) {
    return Members.typeOf(from, name.startsWith("[") ? name : "L" + name + ";");
  }

  /** The classes that an attribute lists, or null if it is absent. */
  public static Class<?>[] classList(Class<?> type, Object member, String attributeName) {
    Attribute list = Attribute.find(type, member, attributeName);
    if (list == null) return null;
    Class<?>[] classes = new Class<?>[list.u2()];
    for (int i = 0; i < classes.length; i++) classes[i] = classNamed(type, list.text());
    return classes;
  }

  /** The handle of the member with that name and descriptor, or null. */
  public static Object find(Object[] members, String name, String descriptor) {
    for (Object member : members) {
      if (name(member).equals(name) && descriptor(member).equals(descriptor)) return member;
    }
    return null;
  }

  /** Calls a static method that takes no arguments. */
  public static Object callStatic(Class<?> type, String name, String descriptor) {
    return Members.invoke(find(methods(type), name, descriptor), false, null, new Object[0]);
  }
}
