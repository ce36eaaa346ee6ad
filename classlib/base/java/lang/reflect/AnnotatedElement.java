package java.lang.reflect;

import evemaker.internal.reflect.Annotations;
import java.lang.annotation.Annotation;

/** Something that can carry annotations. */
public interface AnnotatedElement {
  Annotation[] getDeclaredAnnotations();

  default Annotation[] getAnnotations() {
    return getDeclaredAnnotations();
  }

  default boolean isAnnotationPresent(Class<? extends Annotation> type) {
    return getAnnotation(type) != null;
  }

  default <A extends Annotation> A getAnnotation(Class<A> type) {
    return Annotations.find(getAnnotations(), type);
  }

  default <A extends Annotation> A getDeclaredAnnotation(Class<A> type) {
    return Annotations.find(getDeclaredAnnotations(), type);
  }

  default <A extends Annotation> A[] getAnnotationsByType(Class<A> type) {
    return Annotations.findRepeated(getAnnotations(), type);
  }

  default <A extends Annotation> A[] getDeclaredAnnotationsByType(Class<A> type) {
    return Annotations.findRepeated(getDeclaredAnnotations(), type);
  }
}
