package java.io;

import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Map;

/** What our first release wrote in the place of big numbers, URLs, string builders and the rarer collections. */
@SuppressWarnings({ "unchecked", "rawtypes" })
final class LibraryReplica implements Serializable {

  private static final long serialVersionUID = 1;
  private String className;
  private Object content;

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
