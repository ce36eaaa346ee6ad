package java.io;

import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Stands in the stream for a library value that has no published form here; only our VM reads it back. */
@SuppressWarnings({ "unchecked", "rawtypes" })
final class LibraryReplica implements Serializable {

  private static final long serialVersionUID = 1;
  private final String className;
  private final Object content;

  private LibraryReplica(Object original, Object content) {
    className = original.getClass().getName();
    this.content = content;
  }

  static Object replace(Object object) {
    Class<?> type = object.getClass();
    if (
      !type.getName().startsWith("java.") ||
      LibraryForm.of(type) != null ||
      object instanceof String ||
      object instanceof EnumSet ||
      object instanceof EnumMap
    ) {
      return object;
    }
    if (
      object instanceof BigInteger ||
      object instanceof BigDecimal ||
      object instanceof CharSequence ||
      object instanceof URL
    ) {
      return new LibraryReplica(object, object.toString());
    }
    if (object instanceof SortedMap) return new LibraryReplica(object, new TreeMap((SortedMap) object));
    if (object instanceof Map) return new LibraryReplica(object, new LinkedHashMap((Map) object));
    if (object instanceof Set) return new LibraryReplica(object, new LinkedHashSet((Set) object));
    return object instanceof List ? new LibraryReplica(object, new ArrayList((List) object)) : object;
  }

  private Object readResolve() throws ObjectStreamException {
    try {
      Class<?> type = Class.forName(className);
      if (content instanceof String) return type.getConstructor(String.class).newInstance(content);
      if (!Modifier.isPublic(type.getModifiers())) return content;
      Object made = type.getConstructor().newInstance();
      if (content instanceof Map) ((Map) made).putAll((Map) content);
      else ((Collection) made).addAll((Collection) content);
      return made;
    } catch (ReflectiveOperationException e) {
      throw new InvalidClassException(className, e.toString());
    }
  }
}
