package evemaker.internal.reflect;

import java.lang.annotation.Annotation;
import java.lang.annotation.Inherited;
import java.lang.annotation.Repeatable;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads annotations from class files (JVMS 4.7.16). */
public final class Annotations {

  private Annotations() {}

  public static Annotation[] declaredOn(Class<?> owner, Object member) {
    AnnotationCache cache = AnnotationCache.of(owner, member);
    if (cache.declared == null) {
      Attribute attribute = Attribute.find(owner, member, "RuntimeVisibleAnnotations");
      cache.declared = attribute == null ? new Annotation[0] : readList(attribute);
    }
    return cache.declared.clone();
  }

  /** Those declared on the class, after those that it inherits. */
  public static Annotation[] presentOn(Class<?> type) {
    AnnotationCache cache = AnnotationCache.of(type, null);
    if (cache.present == null) cache.present = withInherited(type);
    return cache.present.clone();
  }

  private static Annotation[] withInherited(Class<?> type) {
    Map<Class<?>, Annotation> byType = new LinkedHashMap<>();
    if (type.getSuperclass() != null) {
      for (Annotation inherited : presentOn(type.getSuperclass())) {
        if (inherited.annotationType().isAnnotationPresent(Inherited.class)) {
          byType.put(inherited.annotationType(), inherited);
        }
      }
    }
    for (Annotation declared : declaredOn(type, null)) byType.put(declared.annotationType(), declared);
    return byType.values().toArray(new Annotation[0]);
  }

  public static Annotation[][] onParameters(Class<?> owner, Object method, int parameterCount) {
    Annotation[][] lists = new Annotation[parameterCount][0];
    Attribute attribute = Attribute.find(owner, method, "RuntimeVisibleParameterAnnotations");
    // Compilers leave out the parameters that they add in front.
    int first = attribute == null ? parameterCount : parameterCount - attribute.u1();
    for (int i = first; i < parameterCount; i++) lists[i] = readList(attribute);
    return lists;
  }

  public static Object defaultValue(Class<?> owner, Object method, Class<?> type) {
    Attribute attribute = Attribute.find(owner, method, "AnnotationDefault");
    return attribute == null ? null : AnnotationInstance.fit(readValue(attribute), type);
  }

  public static <A extends Annotation> A find(Annotation[] annotations, Class<A> type) {
    for (Annotation annotation : annotations) {
      if (annotation.annotationType() == type) return type.cast(annotation);
    }
    return null;
  }

  @SuppressWarnings("unchecked")
  public static <A extends Annotation> A[] findRepeated(Annotation[] annotations, Class<A> type) {
    Repeatable repeatable = type.getAnnotation(Repeatable.class);
    List<Object> found = new ArrayList<>();
    for (Annotation annotation : annotations) {
      if (annotation.annotationType() == type) {
        found.add(annotation);
      } else if (repeatable != null && annotation.annotationType() == repeatable.value()) {
        found.addAll(Arrays.asList((Object[]) AnnotationInstance.valueOf(annotation, "value")));
      }
    }
    return found.toArray((A[]) Array.newInstance(type, 0));
  }

  private static Annotation[] readList(Attribute attribute) {
    List<Annotation> annotations = new ArrayList<>();
    for (int count = attribute.u2(); count > 0; count--) {
      Annotation annotation = readAnnotation(attribute);
      if (annotation != null) annotations.add(annotation);
    }
    return annotations.toArray(new Annotation[0]);
  }

  /** Null if its class is missing: such annotations are ignored (JLS 13.5.7). */
  private static Annotation readAnnotation(Attribute attribute) {
    Class<?> type = readType(attribute);
    Map<String, Object> values = new LinkedHashMap<>();
    for (int count = attribute.u2(); count > 0; count--) values.put(attribute.text(), readValue(attribute));
    return type == null ? null : AnnotationInstance.create(type, values);
  }

  private static Class<?> readType(Attribute attribute) {
    try {
      Class<?> type = Members.typeOf(attribute.owner, attribute.text());
      // The VM makes up a synthetic class for one that the target's library does not carry.
      return type.isSynthetic() && type.getClassLoader() == null ? null : type;
    } catch (NoClassDefFoundError missing) {
      return null;
    }
  }

  @SuppressWarnings({ "unchecked", "rawtypes" })
  private static Object readValue(Attribute attribute) {
    int tag = attribute.u1();
    switch (tag) {
      case 's':
        return attribute.text();
      case 'c':
        return readType(attribute);
      case '@':
        return readAnnotation(attribute);
      case 'e':
        Class enumType = readType(attribute);
        String name = attribute.text();
        return enumType == null ? null : Enum.valueOf(enumType, name);
      case '[':
        Object[] elements = new Object[attribute.u2()];
        for (int i = 0; i < elements.length; i++) elements[i] = readValue(attribute);
        return elements;
      default:
        return primitive(attribute.owner, tag, attribute.u2());
    }
  }

  private static Object primitive(Class<?> owner, int tag, int index) {
    if (tag == 'J') return Metadata.longAt(owner, index);
    if (tag == 'F') return Metadata.floatAt(owner, index);
    if (tag == 'D') return Metadata.doubleAt(owner, index);
    int value = Metadata.intAt(owner, index);
    if (tag == 'Z') return value != 0;
    if (tag == 'B') return (byte) value;
    if (tag == 'C') return (char) value;
    if (tag == 'S') return (short) value;
    return value;
  }
}
