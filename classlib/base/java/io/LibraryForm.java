package java.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;

/** The published serialized forms of common library classes, whose fields here are not Java's. */
@SuppressWarnings({ "unchecked", "rawtypes" })
final class LibraryForm {

  private static final float LOAD_FACTOR = 0.75f;
  final long version;
  /** Null when the class's own fields are the published ones. */
  final ObjectStreamField[] fields;

  private LibraryForm(long version, ObjectStreamField[] fields) {
    this.version = version;
    this.fields = fields;
  }

  private static LibraryForm plain(long version) {
    return new LibraryForm(version, null);
  }

  private static LibraryForm custom(long version, Object... namesAndTypes) {
    ObjectStreamField[] fields = new ObjectStreamField[namesAndTypes.length / 2];
    for (int i = 0; i < fields.length; i++) fields[i] = new ObjectStreamField(
      (String) namesAndTypes[2 * i],
      (Class<?>) namesAndTypes[2 * i + 1]
    );
    return new LibraryForm(version, fields);
  }

  static LibraryForm of(Class<?> type) {
    switch (type.getName()) {
      case "java.lang.Number":
        return plain(-8742448824652078965L);
      case "java.lang.Integer":
        return plain(1360826667806852920L);
      case "java.lang.Long":
        return plain(4290774380558885855L);
      case "java.lang.Short":
        return plain(7515723908773894738L);
      case "java.lang.Byte":
        return plain(-7183698231559129828L);
      case "java.lang.Double":
        return plain(-9172774392245257468L);
      case "java.lang.Float":
        return plain(-2671257302660747028L);
      case "java.lang.Character":
        return plain(3786198910865385080L);
      case "java.lang.Boolean":
        return plain(-3665804199014368530L);
      case "java.util.ArrayList":
        return custom(8683452581122892189L, "size", int.class);
      case "java.util.LinkedList":
        return custom(876323262645176354L);
      case "java.util.ArrayDeque":
        return custom(2340985798034038923L);
      case "java.util.HashMap":
        return custom(362498820763181265L, "loadFactor", float.class, "threshold", int.class);
      case "java.util.Hashtable":
        return custom(1421746759512286392L, "loadFactor", float.class, "threshold", int.class);
      case "java.util.LinkedHashMap":
        return custom(3801124242820219131L, "accessOrder", boolean.class);
      case "java.util.HashSet":
        return custom(-5024744406713321676L);
      case "java.util.LinkedHashSet":
        return custom(-2851667679971038690L);
      case "java.util.TreeMap":
        return custom(919286545866124006L, "comparator", Comparator.class);
      case "java.util.TreeSet":
        return custom(-2479143000061671589L);
      case "java.util.Vector":
        return custom(
          -2767605614048989439L,
          "capacityIncrement",
          int.class,
          "elementCount",
          int.class,
          "elementData",
          Object[].class
        );
      case "java.util.Date":
        return custom(7523967970034938905L);
      default:
        return null;
    }
  }

  static boolean needsConstructor(Class<?> type) {
    return of(type) != null && of(type).fields != null;
  }

  /** The linked classes add only their order to what their superclasses write. */
  static boolean writesMoreThanFields(Class<?> type) {
    return type != LinkedHashMap.class && type != LinkedHashSet.class;
  }

  private static int bucketsFor(int size) {
    int buckets = 16;
    while (size > buckets * LOAD_FACTOR) buckets *= 2;
    return buckets;
  }

  static void write(ObjectStreamClass level, Object object, ObjectOutputStream out) throws IOException {
    Class<?> type = level.type;
    int size =
      object instanceof Map ? ((Map) object).size() : object instanceof Collection ? ((Collection) object).size() : 0;
    boolean hashed = type == HashMap.class || type == Hashtable.class;
    ObjectOutputStream.PutField fields = out.putFields();
    if (type == ArrayList.class) fields.put("size", size);
    if (type == TreeMap.class) fields.put("comparator", ((TreeMap) object).comparator());
    if (type == LinkedHashMap.class) fields.put("accessOrder", level.valueOf("accessOrder", object));
    if (hashed) {
      fields.put("loadFactor", LOAD_FACTOR);
      fields.put("threshold", (int) (bucketsFor(size) * LOAD_FACTOR));
    }
    if (type == Vector.class) {
      fields.put("elementCount", size);
      fields.put("elementData", Arrays.copyOf(((Vector) object).toArray(), ((Vector) object).capacity()));
    }
    out.writeFields();
    if (type == Date.class) out.writeLong(((Date) object).getTime());
    if (type == Date.class || type == Vector.class || !writesMoreThanFields(type)) return;
    if (type == TreeSet.class) out.writeObject(((TreeSet) object).comparator());
    if (hashed || type == HashSet.class) out.writeInt(bucketsFor(size));
    if (type == HashSet.class) out.writeFloat(LOAD_FACTOR);
    out.writeInt(size);
    if (object instanceof Collection) {
      for (Object element : (Collection) object) out.writeObject(element);
      return;
    }
    for (Map.Entry<?, ?> entry : ((Map<?, ?>) object).entrySet()) {
      out.writeObject(entry.getKey());
      out.writeObject(entry.getValue());
    }
  }

  static void read(ObjectStreamClass level, Object object, ObjectInputStream in)
    throws IOException, ClassNotFoundException {
    Class<?> type = level.type;
    ObjectInputStream.GetField fields = in.readFields();
    if (type == LinkedHashMap.class) level.assign("accessOrder", object, fields.get("accessOrder", false));
    if (type == Date.class) ((Date) object).setTime(in.readLong());
    if (type == Vector.class) {
      ((Vector) object).addAll(
        Arrays.asList((Object[]) fields.get("elementData", null)).subList(0, fields.get("elementCount", 0))
      );
    }
    if (type == Date.class || type == Vector.class || !writesMoreThanFields(type)) return;
    if (type == TreeMap.class || type == TreeSet.class) {
      order(type, object, type == TreeSet.class ? in.readObject() : fields.get("comparator", null));
    }
    if (type == HashMap.class || type == Hashtable.class || type == HashSet.class) in.readInt();
    if (type == HashSet.class) in.readFloat();
    int size = type == ArrayList.class ? fields.get("size", 0) : in.readInt();
    if (type == ArrayList.class) in.readInt();
    for (int i = 0; i < size; i++) {
      if (object instanceof Map) ((Map) object).put(in.readObject(), in.readObject());
      else ((Collection) object).add(in.readObject());
    }
  }

  private static void order(Class<?> type, Object object, Object comparator) {
    try {
      type.getConstructor(Comparator.class).runOn(object, comparator);
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }
}
