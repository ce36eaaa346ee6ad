package java.lang.reflect;

/** A type as Java source can write it. */
public interface Type {
  default String getTypeName() {
    return toString();
  }
}
