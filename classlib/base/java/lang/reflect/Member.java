package java.lang.reflect;

import java.util.Set;

/** A field, method or constructor. */
public interface Member {
  int PUBLIC = 0;
  int DECLARED = 1;

  Class<?> getDeclaringClass();

  String getName();

  int getModifiers();

  default boolean isSynthetic() {
    return (getModifiers() & 0x1000) != 0;
  }

  default Set<AccessFlag> accessFlags() {
    return AccessFlag.of(
      getModifiers(),
      this instanceof Field ? AccessFlag.Location.FIELD : AccessFlag.Location.METHOD
    );
  }
}
