package evemaker.internal.serial;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Objects that go into a stream in the place of ours, shaped like classes that only Java has. The table gives their names. */
public final class StandIns {

  private StandIns() {}

  public static Object replace(Object object) {
    Class<?> type = object.getClass();
    if (type.getClassLoader() != null || !type.getName().startsWith("java.util.")) return object;
    switch (type.getName()) {
      case "java.util.ImmutableList":
        return new Immutable(Immutable.LIST, object);
      case "java.util.ImmutableSet":
        return new Immutable(Immutable.SET, object);
      case "java.util.ImmutableMap":
        return new Immutable(Immutable.MAP, object);
      case "java.util.RepeatedList":
        List<?> list = (List<?>) object;
        return list.size() > 1 ? list : list.isEmpty() ? new EmptyList() : new SingletonList(list.get(0));
      case "java.util.TinySet":
        Object[] elements = CollectionForms.partsOf(object);
        return elements.length == 0 ? new EmptySet() : new SingletonSet(elements[0]);
      case "java.util.TinyMap":
        Object[] entry = CollectionForms.partsOf(object);
        return entry.length == 0 ? new EmptyMap() : new SingletonMap(entry[0], entry[1]);
      case "java.util.NaturalOrder":
        return object == Collections.reverseOrder() ? new Descending() : Ascending.INSTANCE;
      case "java.util.EnumSet":
        return new Constants((Class<?>) Reflective.get(Reflective.get(object, "members"), "type"), (Set<?>) object);
      default:
        return isView(object) ? plainCopy(object) : object;
    }
  }

  public static Object resolve(Object constant) {
    return constant == Ascending.INSTANCE ? Comparator.naturalOrder() : constant;
  }

  /** Whether this is one of our collections that has no name in Java, such as a part or a checked view of another. */
  private static boolean isView(Object object) {
    Class<?> type = object.getClass();
    if (
      !(object instanceof Map || object instanceof Set || object instanceof List) ||
      Modifier.isPublic(type.getModifiers())
    ) return false;
    return !Reflective.declaresVersion(type) && PublishedClass.of(type.getName()) == null;
  }

  private static Object plainCopy(Object view) {
    if (view instanceof SortedMap) return new TreeMap<>((SortedMap<?, ?>) view);
    if (view instanceof SortedSet) return new TreeSet<>((SortedSet<?>) view);
    if (view instanceof Map) return new LinkedHashMap<>((Map<?, ?>) view);
    return view instanceof Set ? new LinkedHashSet<>((Set<?>) view) : new ArrayList<>((List<?>) view);
  }

  static final class Immutable implements Serializable {

    static final int LIST = 1;
    static final int SET = 2;
    static final int MAP = 3;
    static final int LIST_WITH_NULLS = 4;

    private final int tag;
    private final transient Object[] parts;

    Immutable(int tag, Object collection) {
      this.tag = tag;
      parts = CollectionForms.partsOf(collection);
    }

    void writeElements(ObjectOutputStream out) throws IOException {
      out.writeInt(parts.length);
      for (Object part : parts) out.writeObject(part);
    }

    static Object read(int tag, ObjectInputStream in) throws IOException, ClassNotFoundException {
      int count = in.readInt();
      ObjectInputStream.checkArray(in, Object[].class, count);
      List<Object> parts = new ArrayList<>();
      for (int i = 0; i < count; i++) parts.add(in.readObject());
      int kind = tag & 0xff;
      if (kind == LIST) return List.copyOf(parts);
      if (kind == SET) return Set.of(parts.toArray());
      if (kind == LIST_WITH_NULLS) return Collections.unmodifiableList(parts);
      if (kind != MAP || count % 2 != 0) throw new InvalidObjectException(
        "invalid flags 0x" + Integer.toHexString(tag)
      );
      Map<Object, Object> map = new LinkedHashMap<>();
      for (int i = 0; i < count; i += 2) map.put(parts.get(i), parts.get(i + 1));
      return Map.copyOf(map);
    }
  }

  static final class Constants implements Serializable {

    private final Class<?> elementType;
    private final Enum<?>[] elements;

    Constants(Class<?> elementType, Set<?> set) {
      this.elementType = elementType;
      elements = set.toArray(new Enum<?>[0]);
    }

    private Object readResolve() {
      Set<Object> set = EnumSet.noneOf((Class) elementType);
      Collections.addAll(set, (Object[]) elements);
      return set;
    }
  }

  enum Ascending {
    INSTANCE,
  }

  static final class Descending implements Serializable {

    private Object readResolve() {
      return Collections.reverseOrder();
    }
  }

  static final class EmptyList implements Serializable {

    private Object readResolve() {
      return Collections.emptyList();
    }
  }

  static final class EmptySet implements Serializable {

    private Object readResolve() {
      return Collections.emptySet();
    }
  }

  static final class EmptyMap implements Serializable {

    private Object readResolve() {
      return Collections.emptyMap();
    }
  }

  static final class SingletonList implements Serializable {

    private final Object element;

    SingletonList(Object element) {
      this.element = element;
    }

    private Object readResolve() {
      return Collections.singletonList(element);
    }
  }

  static final class SingletonSet implements Serializable {

    private final Object element;

    SingletonSet(Object element) {
      this.element = element;
    }

    private Object readResolve() {
      return Collections.singleton(element);
    }
  }

  static final class SingletonMap implements Serializable {

    private final Object k;
    private final Object v;

    SingletonMap(Object k, Object v) {
      this.k = k;
      this.v = v;
    }

    private Object readResolve() {
      return Collections.singletonMap(k, v);
    }
  }
}
