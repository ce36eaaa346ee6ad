package evemaker.internal.reflect;

import java.lang.annotation.Annotation;
import java.lang.annotation.IncompleteAnnotationException;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;

/** The values of one annotation, behind a proxy of its interface. */
final class AnnotationInstance implements InvocationHandler {

  private final Class<? extends Annotation> type;
  private final Map<String, Object> written;

  private AnnotationInstance(Class<? extends Annotation> type, Map<String, Object> written) {
    this.type = type;
    this.written = written;
  }

  static Annotation create(Class<?> type, Map<String, Object> written) {
    AnnotationInstance instance = new AnnotationInstance(type.asSubclass(Annotation.class), written);
    return (Annotation) Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] { type }, instance);
  }

  static Object valueOf(Annotation annotation, String name) {
    return ((AnnotationInstance) Proxy.getInvocationHandler(annotation)).value(name);
  }

  /** Null if it has none. */
  private Object value(String name) {
    AnnotationElements elements = AnnotationElements.of(type);
    Object value = written.get(name);
    if (value == null) value = elements.defaults.get(name);
    return value == null ? null : fit(value, elements.types.get(name));
  }

  private Map<String, Object> values() {
    Map<String, Object> values = new LinkedHashMap<>();
    for (String name : AnnotationElements.of(type).types.keySet()) values.put(name, value(name));
    return values;
  }

  /** For an array type, a new array of that type with the elements of the value. */
  static Object fit(Object value, Class<?> type) {
    if (!type.isArray()) return value;
    Object array = Array.newInstance(type.getComponentType(), Array.getLength(value));
    for (int i = 0; i < Array.getLength(value); i++) Array.set(array, i, Array.get(value, i));
    return array;
  }

  public Object invoke(Object proxy, Method method, Object[] arguments) throws ReflectiveOperationException {
    String name = method.getName();
    if (arguments != null) return isEqualTo(arguments[0]);
    if (name.equals("annotationType")) return type;
    if (name.equals("hashCode")) return hashValues();
    if (name.equals("toString")) return describe();
    Object value = value(name);
    if (value == null) throw new IncompleteAnnotationException(type, name);
    return value;
  }

  private boolean isEqualTo(Object other) throws ReflectiveOperationException {
    if (!type.isInstance(other)) return false;
    for (Map.Entry<String, Object> entry : values().entrySet()) {
      if (!Objects.deepEquals(entry.getValue(), type.getMethod(entry.getKey()).invoke(other))) return false;
    }
    return true;
  }

  private int hashValues() {
    int hash = 0;
    for (Map.Entry<String, Object> entry : values().entrySet()) {
      int valueHash = Arrays.deepHashCode(new Object[] { entry.getValue() }) - 31;
      hash += (127 * entry.getKey().hashCode()) ^ valueHash;
    }
    return hash;
  }

  private String describe() {
    StringJoiner text = new StringJoiner(", ", "@" + type.getName() + "(", ")");
    Map<String, Object> values = values();
    for (Map.Entry<String, Object> entry : values.entrySet()) {
      boolean isSoleValue = values.size() == 1 && entry.getKey().equals("value");
      text.add((isSoleValue ? "" : entry.getKey() + "=") + literal(entry.getValue()));
    }
    return text.toString();
  }

  private static String literal(Object value) {
    if (value instanceof String) return "\"" + ((String) value).replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
    if (value instanceof Character) return "'" + value + "'";
    if (value instanceof Class) return ((Class<?>) value).getTypeName() + ".class";
    if (value instanceof Long) return value + "L";
    if (value instanceof Float) return value + "f";
    if (value == null || !value.getClass().isArray()) return String.valueOf(value);
    StringJoiner elements = new StringJoiner(", ", "{", "}");
    for (int i = 0; i < Array.getLength(value); i++) elements.add(literal(Array.get(value, i)));
    return elements.toString();
  }
}
