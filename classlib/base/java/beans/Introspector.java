package java.beans;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Finds the properties of a class by the names of its methods. Classes named {@code ...BeanInfo} are not asked. */
public class Introspector {

  private Introspector() {}

  public static BeanInfo getBeanInfo(Class<?> bean) throws IntrospectionException {
    return getBeanInfo(bean, null);
  }

  public static BeanInfo getBeanInfo(Class<?> bean, Class<?> stop) throws IntrospectionException {
    Map<String, Method> readers = new HashMap<>();
    Map<String, List<Method>> writers = new HashMap<>();
    for (Method method : bean.getMethods()) {
      if (Modifier.isStatic(method.getModifiers())) continue;
      if (stop != null && method.getDeclaringClass().isAssignableFrom(stop)) continue;
      if (isAccessor(method, "is", 0) && method.getReturnType() == boolean.class) {
        readers.put(propertyOf(method, "is"), method);
      } else if (isAccessor(method, "get", 0) && method.getReturnType() != void.class) {
        readers.merge(propertyOf(method, "get"), method, (known, next) -> known.isBridge() ? next : known);
      } else if (isAccessor(method, "set", 1) && method.getReturnType() == void.class) {
        writers.computeIfAbsent(propertyOf(method, "set"), unused -> new ArrayList<>()).add(method);
      }
    }
    Set<String> names = new TreeSet<>(readers.keySet());
    names.addAll(writers.keySet());
    List<PropertyDescriptor> properties = new ArrayList<>();
    for (String name : names) {
      Method reader = readers.get(name);
      properties.add(new PropertyDescriptor(name, reader, writerFor(reader, writers.getOrDefault(name, List.of()))));
    }
    return () -> properties.toArray(new PropertyDescriptor[0]);
  }

  private static boolean isAccessor(Method method, String prefix, int parameters) {
    String name = method.getName();
    return name.startsWith(prefix) && name.length() > prefix.length() && method.getParameterCount() == parameters;
  }

  private static String propertyOf(Method method, String prefix) {
    return decapitalize(method.getName().substring(prefix.length()));
  }

  private static Method writerFor(Method reader, List<Method> writers) {
    for (Method writer : writers) {
      if (reader == null || writer.getParameterTypes()[0] == reader.getReturnType()) return writer;
    }
    return null;
  }

  public static String decapitalize(String name) {
    if (name == null || name.isEmpty()) return name;
    boolean isAcronym = name.length() > 1 && name.substring(0, 2).chars().allMatch(Character::isUpperCase);
    return isAcronym ? name : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }
}
