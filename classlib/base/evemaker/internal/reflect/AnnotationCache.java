package evemaker.internal.reflect;

import java.lang.annotation.Annotation;

/** What has been read of a class's or a member's annotations. Each part is null until it is asked for. */
final class AnnotationCache {

  Annotation[] declared;
  Annotation[] present;
  /** If the class is itself an annotation's. */
  AnnotationElements elements;

  /** `member` is null for the class. */
  static AnnotationCache of(Class<?> owner, Object member) {
    return (AnnotationCache) Metadata.attach(owner, member, new AnnotationCache());
  }
}
