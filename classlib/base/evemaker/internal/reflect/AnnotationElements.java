package evemaker.internal.reflect;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** The elements of an annotation's interface, by name. */
final class AnnotationElements {

  final Map<String, Class<?>> types = new LinkedHashMap<>();
  final Map<String, Object> defaults = new HashMap<>();

  private AnnotationElements(Class<?> type) {
    for (Method element : type.getDeclaredMethods()) {
      if (!Modifier.isAbstract(element.getModifiers())) continue;
      types.put(element.getName(), element.getReturnType());
      defaults.put(element.getName(), element.getDefaultValue());
    }
  }

  static AnnotationElements of(Class<?> type) {
    AnnotationCache cache = AnnotationCache.of(type, null);
    if (cache.elements == null) cache.elements = new AnnotationElements(type);
    return cache.elements;
  }
}
